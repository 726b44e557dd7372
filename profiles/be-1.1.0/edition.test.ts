import fc from 'fast-check';
import { expect, test } from 'vitest';
import { belgianDossier } from '../../core/countries/belgium/dossier';
import { EXTENSION, PROFILE, SYSTEM } from '../../core/countries/belgium/systems';
import { isError } from '../../core/validation';
import { anyBelgianRecord } from '../../core/testing/any-belgian-visit';
import { belgianBundles } from '../../core/testing/belgian-bundles';
import { belgianKinds } from '../../core/testing/belgian-visits';
import { loadValidator } from '../load-validator';
import { errorsIn, findingsIn } from '../samples/findings';

const edition = 'be-1.1.0';
const validator = await loadValidator(edition);

async function expectValid(bundle: unknown): Promise<void> {
  const { issue } = await validator.validate(bundle);
  expect(issue.filter(isError).map(({ expression, details }) => `${expression}: ${details?.text}`)).toEqual(
    [],
  );
  // Nothing passes only because its definition is missing.
  expect(issue.filter(({ details }) => /^The (profile|extension)/.test(details?.text ?? ''))).toEqual([]);
}

test.each(belgianBundles(0))('$name leaves as a valid Bundle', ({ resource }) => expectValid(resource));

test('so does any visit', () =>
  fc.assert(
    fc.asyncProperty(anyBelgianRecord, (record) =>
      expectValid(belgianDossier.project(record, edition).bundle),
    ),
    { seed: 7, numRuns: 200 },
  ));

function sample(type: string): any {
  const { record } = belgianKinds().find(({ kind }) => kind === 'a prescription with every term')!;
  const { entry = [] } = belgianDossier.project(record, edition).bundle;
  return entry.find(({ resource }) => resource?.resourceType === type)!.resource;
}

const offLabel = { url: EXTENSION.offLabel, extension: [{ url: 'isOffLabelUse', valueBoolean: true }] };
const reasoned = {
  ...offLabel,
  extension: [...offLabel.extension, { url: 'reason', valueCodeableConcept: { text: 'x' } }],
};

test.each<[string, string, object, string]>([
  [
    'MedicationDispense',
    'no hand-over',
    { whenHandedOver: undefined },
    'required at MedicationDispense.whenHandedOver',
  ],
  [
    'MedicationDispense',
    'no performer',
    { performer: undefined },
    'required at MedicationDispense.performer',
  ],
  [
    'MedicationDispense',
    'a visit number of another system',
    { context: { identifier: { system: SYSTEM.dguid, value: '1' } } },
    'at MedicationDispense.context.identifier.system',
  ],
  [
    'MedicationDispense',
    'a route outside the list',
    { dosageInstruction: [{ route: { coding: [{ system: SYSTEM.snomed, code: '360270004' }] } }] },
    'at MedicationDispense.dosageInstruction[0].route',
  ],
  [
    'MedicationDispense',
    'the off-label extension',
    { extension: [reasoned] },
    'at MedicationDispense.extension[0]',
  ],
  ['MedicationRequest', 'an unknown status', { status: 'unknown' }, 'at MedicationRequest.status'],
  [
    'MedicationRequest',
    'no dosage',
    { dosageInstruction: undefined },
    'required at MedicationRequest.dosageInstruction',
  ],
  [
    'MedicationRequest',
    'off-label use and no reason',
    { extension: [offLabel] },
    'invariant at MedicationRequest.extension[0]',
  ],
  [
    'Patient',
    'a punctuated SSIN',
    { identifier: [{ system: SYSTEM.ssin, value: '80.01.01-996.79' }] },
    'invariant at Patient.identifier[0]',
  ],
  ['Practitioner', 'no name', { name: undefined }, 'required at Practitioner.name'],
])('a %s with %s fails', async (type, _, change, error) => {
  expect(await errorsIn({ ...sample(type), ...change }, { edition })).toEqual([
    expect.stringContaining(error),
  ]);
});

test('a message holds 320 characters and no more', async () => {
  const message = (length: number) => ({
    resourceType: 'Communication',
    meta: { profile: [PROFILE.communication] },
    status: 'completed',
    payload: [{ contentString: 'é'.repeat(length) }],
  });
  expect(await findingsIn(message(320), { edition })).toEqual({ errors: [], warnings: [] });
  expect(await errorsIn(message(321), { edition })).toEqual([
    expect.stringContaining('at Communication.payload[0].content'),
  ]);
});
