import { describe, expect, test } from 'vitest';
import { definitionUrl, PROFILE, SYSTEM } from '../core/countries/italy/systems';
import { profile } from './authoring';
import { EDITIONS } from './editions';
import { loadEdition } from './load-edition';
import { sampleDispense, sampleFeed, samplePatient, sampleRequest } from './samples/feed';
import { errorsIn, findingsIn } from './samples/findings';

const absent = {
  extension: [{ url: 'http://hl7.org/fhir/StructureDefinition/data-absent-reason', valueCode: 'unknown' }],
};
const concept = (system: string, ...codes: string[]) => ({ coding: codes.map((code) => ({ system, code })) });

describe.each(EDITIONS)('%s', (id) => {
  test('its definitions and manifest are valid R4, each under an id of its own', async () => {
    const { manifest, definitions } = await loadEdition(id);
    for (const resource of [manifest, ...definitions])
      expect(await errorsIn(resource), resource.url).toEqual([]);
    expect(new Set(definitions.map((each) => `${each.resourceType}/${each.id}`)).size).toBe(
      definitions.length,
    );
  });

  test('its profiles name only elements that R4 has', async () => {
    for (const definition of (await loadEdition(id)).definitions) {
      if (definition.resourceType !== 'StructureDefinition' || definition.kind !== 'resource') continue;
      const { warnings } = await findingsIn(
        { resourceType: definition.type },
        { edition: id, profiles: [definition.url] },
      );
      expect(warnings, definition.url).toEqual([]);
    }
  });
});

test('a visit passes without a warning', async () => {
  expect(await findingsIn(sampleFeed(2))).toEqual({ errors: [], warnings: [] });
});

test('an entry that breaks its profile is reported once, at its field', async () => {
  const feed: any = sampleFeed();
  delete feed.entry[2].resource.meta;
  delete feed.entry[2].resource.quantity.value;
  expect(await errorsIn(feed)).toEqual(['required at Bundle.entry[2].resource.quantity.value']);
});

test('a feed needs a prescription', async () => {
  const feed = sampleFeed();
  feed.entry!.splice(1, 1);
  expect(await errorsIn(feed)).toEqual(['required at Bundle.entry']);
});

test('what the slip does not give can be sent as unknown', async () => {
  const request = {
    ...sampleRequest(),
    authoredOn: undefined,
    _authoredOn: absent,
    requester: { identifier: absent },
    reasonCode: [{ _text: absent }],
  };
  expect(await errorsIn(request)).toEqual([]);
  expect(
    await errorsIn({ ...samplePatient(), name: [absent], birthDate: undefined, _birthDate: absent }),
  ).toEqual([]);
});

test.each<[string, object, string[]]>([
  [
    'two dispensers',
    { performer: [0, 1].flatMap(() => sampleDispense().performer!) },
    ['tooMany at MedicationDispense.performer[1]'],
  ],
  [
    'two AICs',
    { medicationCodeableConcept: concept(SYSTEM.aic, '099000012', '099000024') },
    ['tooMany at MedicationDispense.medication.ofType(CodeableConcept).coding[1]'],
  ],
  [
    'a substitution that was not made',
    { substitution: { wasSubstituted: false } },
    [
      'required at MedicationDispense.substitution.type',
      'required at MedicationDispense.substitution.reason',
    ],
  ],
])('a dispense with %s fails', async (_, change, errors) => {
  expect(await errorsIn({ ...sampleDispense(), ...change })).toEqual(errors);
});

test('a codice fiscale may have omocodia letters, but not another shape', async () => {
  const withId = (value: string) => ({
    ...samplePatient(),
    identifier: [{ system: SYSTEM.codiceFiscale, value }],
  });
  expect(await errorsIn(withId('NVNLDA61E54Z99VK'))).toEqual([]);
  expect(await errorsIn(withId('NVNLDA61E54Z99AK'))).toEqual(['invariant at Patient.identifier[0].value']);
});

test('a prescription under a piano terapeutico must name it', async () => {
  const withPlan = (...extension: object[]) => {
    const request = sampleRequest();
    return {
      ...request,
      extension: [
        ...request.extension!,
        { url: definitionUrl('medicationRequest-pianoTerapeutico'), extension },
      ],
    };
  };
  const exists = (valueBoolean: boolean) => ({ url: 'existPt', valueBoolean });
  expect(await errorsIn(withPlan(exists(false)))).toEqual([]);
  expect(await errorsIn(withPlan(exists(true)))).toEqual(['invariant at MedicationRequest']);
  expect(
    await errorsIn(withPlan(exists(true), { url: 'PT', valueReference: { reference: 'CarePlan/1' } })),
  ).toEqual([]);
});

test('no substitution meets both editions', async () => {
  const later = sampleDispense();
  const earlier = {
    ...later,
    substitution: { ...later.substitution, type: concept(SYSTEM.substitutionTypeOid, 'S') },
  };
  expect(await findingsIn(earlier, { edition: 'it-0.1.0' })).toEqual({ errors: [], warnings: [] });
  expect(await errorsIn(later, { edition: 'it-0.1.0' })).toEqual([
    'fixedValue at MedicationDispense.substitution.type.coding[0].system',
  ]);
  expect(await errorsIn(earlier)).toEqual([
    'codeNotInValueSet at MedicationDispense.substitution.type.coding[0]',
  ]);
});

test("an imported definition takes over from the edition's", async () => {
  const definitions = [profile(PROFILE.dispense, 'MedicationDispense', { note: { min: 1 } })];
  expect(await errorsIn({ ...sampleDispense(), quantity: undefined }, { definitions })).toEqual([
    'required at MedicationDispense.note',
  ]);
});
