import { text } from 'node:stream/consumers';
import { beforeAll, expect, test } from 'vitest';
import { errorsIn } from '../../core/dossier/exchange';
import { RECORD_PROFILE } from '../../core/medication-record/resources';
import { belgianKinds } from '../../core/testing/belgian-visits';
import { sampleMedicationRecord } from '../../core/testing/sample-record';
import { visitKinds } from '../../core/testing/visit-kinds';
import { collection, runJava } from './hapi';

const profile = (url: string, type: string, ...element: object[]) => ({
  resourceType: 'StructureDefinition',
  url,
  name: url.split('/').at(-1),
  status: 'active',
  fhirVersion: '5.0.0',
  kind: 'resource',
  abstract: false,
  type,
  baseDefinition: `http://hl7.org/fhir/StructureDefinition/${type}`,
  derivation: 'constraint',
  differential: { element: [{ id: type, path: type }, ...element] },
});

/** All that IHE's two profiles constrain. */
const PROFILES = collection([
  profile(RECORD_PROFILE.treatment, 'CarePlan', {
    id: 'CarePlan.meta.profile',
    path: 'CarePlan.meta.profile',
    min: 1,
  }),
  profile(RECORD_PROFILE.dispense, 'MedicationDispense'),
]);

const visits = [
  ...visitKinds(),
  ...belgianKinds().map(({ kind, record }) => ({ kind: `${kind}, in Belgium`, record })),
];
const plain = visits[0]!.record;
const edited = (from: string, to: string) =>
  JSON.parse(JSON.stringify(sampleMedicationRecord(plain)).replace(from, to));

const RECORDS = new Map<string, unknown>([
  ...visits.map(({ kind, record }) => [kind, sampleMedicationRecord(record)] as const),
  ['practice', sampleMedicationRecord(plain, { practice: true })],
  ['a reversal', sampleMedicationRecord(plain, { reversed: true })],
]);
const FAULTY = new Map([
  ['an R4 element', edited('"encounter":', '"context":')],
  ['a missing intent', edited('"intent":"plan",', '')],
]);

const errors = new Map<string, ReturnType<typeof errorsIn>>();

beforeAll(async () => {
  const all = [...RECORDS, ...FAULTY];
  const java = await runJava('banco.interop.R5Check');
  java.stdin.end(
    [PROFILES, ...all.map(([, bundle]) => bundle)].map((each) => JSON.stringify(each)).join('\n'),
  );
  const outcomes = (await text(java.stdout)).trim().split('\n');
  all.forEach(([name], at) => errors.set(name, errorsIn(JSON.parse(outcomes[at]!))));
}, 600_000);

test.each([...RECORDS.keys()])('R5’s strict parser and validator accept the record of %s', (name) => {
  expect(errors.get(name)).toEqual([]);
});

test('the parser refuses an R4 element, and the validator a missing one', () => {
  expect(errors.get('an R4 element')).toMatchObject([{ severity: 'fatal' }]);
  expect(errors.get('a missing intent')).toContainEqual(expect.objectContaining({ severity: 'error' }));
});
