import { expect, test } from 'vitest';
import { belgianPatient } from '../testing/belgian-visits';
import { withLatestPatient } from './patient-profile';
import { completePatient } from '../visit/prescriptions';
import { newVisit } from '../visit/visit';

const onFile = { ...belgianPatient(1), details: { phone: '0470 00 00 00' } };
const inDossier = { ...onFile, details: { phone: '02 000 00 00', deceased: { on: null } } };
const both = { phone: '0470 00 00 00', deceased: { on: null } };
const visit = { ...newVisit('visit', '2025-03-03T09:30:00+01:00'), patient: inDossier };

test('a death that the dossier reports joins the details on file, whichever is scanned first', () => {
  expect(completePatient(onFile, inDossier).details).toEqual(both);
  expect(withLatestPatient(visit, onFile).patient?.details).toEqual(both);
});

test('a death that is taken off the file leaves the draft too', () => {
  expect(withLatestPatient({ ...visit, patientOnFile: inDossier }, onFile).patient).toEqual(onFile);
});
