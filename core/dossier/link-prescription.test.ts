import { expect, it } from 'vitest';
import type { Item, Prescribed } from '../visit/visit';
import {
  BRAND,
  doctorsRequest,
  GENERIC,
  productOf,
  sampleNre,
  sampleRecord,
  scanPack,
  scanSlip,
} from '../testing/sample-visits';
import { linkPrescription } from './link-prescription';

const EQUIVALENTS: Prescribed[] = [
  { kind: 'pack', product: productOf(BRAND) },
  { kind: 'pack', product: productOf(GENERIC) },
  { kind: 'group', group: 'DOB', name: 'Amlodipina 28 cpr 5 mg' },
];

const slip = sampleRecord('slip', scanSlip(sampleNre(1)), scanPack(BRAND)).prescriptions[0]!;
const copied = EQUIVALENTS.map((prescribed): Item => ({ ...slip.items[0]!, prescribed }));

const inDossier = copied.map((item, at): Item => {
  const resource = { ...doctorsRequest(slip.id, {}, BRAND), id: `request-${at}` };
  return { ...item, lines: [], original: { resource, conforms: true, given: [] } };
});

const linkedAmong = (items: Item[]): (string | undefined)[] =>
  linkPrescription({ ...slip, items: copied }, '', {
    prescription: { ...slip, items },
    patient: null,
  }).items.map(({ original }) => original?.resource.id);

it('ties each of several equivalents on a prescription to its own request', () => {
  expect(linkedAmong(inDossier)).toEqual(['request-0', 'request-1', 'request-2']);
});

it('ties a medicine to an equivalent when the dossier has nothing closer', () => {
  expect(linkedAmong(inDossier.slice(1, 2))).toEqual(['request-1', 'request-1', 'request-1']);
});
