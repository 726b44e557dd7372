import { expect, test } from 'vitest';
import {
  BRAND,
  copyFromSlip,
  forPatient,
  GENERIC,
  onLastItem,
  sampleNre,
  samplePatient,
  sampleRecord,
  scanPack,
  scanSlip,
  STATIN,
  type Step,
} from '../testing/sample-visits';
import { setHold } from './edits';
import { addPrescription } from './prescriptions';
import { standingsAmong } from './standing';
import { suppliesOf } from './supply';
import { goesToDossier, type Hold, type VisitRecord } from './visit';

const NRE = sampleNre(1);
const patient = forPatient(samplePatient(1));

const standing = (...records: VisitRecord[]) =>
  standingsAmong(
    records,
    records.flatMap((record) => suppliesOf({ record, amendments: [] })),
  ).find(({ prescription }) => prescription.id === NRE)!;
const states = (...records: VisitRecord[]) =>
  standing(...records).items.map(({ given, remaining, state }) => [given, remaining, state]);

const hold = (decision: Omit<Hold, 'visitId'>): Step =>
  onLastItem((visit, { id }) => setHold(visit, id, { ...decision, visitId: visit.id } as Hold));

function later(earlier: VisitRecord, ...steps: Step[]): VisitRecord {
  const again: Step = (visit, newId) =>
    addPrescription(
      visit,
      { kind: 'prescription', scheme: 'nre', id: NRE },
      newId,
      standing(earlier).prescription,
    );
  return { ...sampleRecord('later', patient, again, ...steps), confirmedAt: '2025-03-10T09:00:00+01:00' };
}

test('what is owed is finished by scanning the slip again, with an equivalent too', () => {
  const first = sampleRecord('first', patient, scanSlip(NRE), scanPack(BRAND), copyFromSlip({ packs: 2 }));
  expect(states(first)).toEqual([[1, 1, 'owed']]);
  expect(states(first, later(first, scanPack(GENERIC)))).toEqual([[2, 0, 'done']]);
});

test('a pack that was taken off the prescription no longer counts, though the dossier told of it', () => {
  const sold = sampleRecord('moved', patient, scanPack(BRAND));
  const record = sampleRecord('second', patient, scanSlip(NRE), scanPack(BRAND), copyFromSlip({ packs: 2 }));
  const item = record.prescriptions[0]!.items[0]!;
  const told = (id: string) => {
    item.original = {
      resource: { resourceType: 'MedicationRequest' },
      given: [{ id, packs: 1 }],
    } as typeof item.original;
    return states(sold, record);
  };
  expect(told('somebody else’s')).toEqual([[2, 0, 'done']]);
  expect(told(sold.overTheCounter[0]!.id)).toEqual([[1, 1, 'owed']]);
});

test('a hold hands nothing over and goes to no dossier, and ends with the hand-over', () => {
  const first = sampleRecord(
    'first',
    patient,
    scanSlip(NRE),
    scanPack(BRAND, { scanned: false }),
    hold({ kind: 'on-hold', reason: 'out-of-stock' }),
  );
  expect(goesToDossier(first)).toBe(false);
  expect(states(first)).toEqual([[0, null, 'on-hold']]);
  expect(states(first, later(first, scanPack(BRAND)))).toEqual([[1, null, 'done']]);
});

test('a declined medicine stays declined when the rest of the prescription is finished', () => {
  const declined = [
    scanPack(STATIN, { scanned: false }),
    hold({ kind: 'declined', reason: 'no-longer-needed' }),
  ];
  const first = sampleRecord(
    'first',
    patient,
    scanSlip(NRE),
    scanPack(BRAND),
    copyFromSlip({ packs: 2 }),
    ...declined,
  );
  expect(states(first, later(first, scanPack(BRAND)))).toEqual([
    [2, 0, 'done'],
    [0, null, 'declined'],
  ]);
});

test('the rest of a repeatable prescription is not owed', () => {
  const first = sampleRecord(
    'first',
    patient,
    scanSlip(NRE, { regime: 'repeatable' }),
    scanPack(BRAND),
    copyFromSlip({ packs: 10 }),
  );
  expect(states(first)).toEqual([[1, 9, 'repeatable']]);
});
