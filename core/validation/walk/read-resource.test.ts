import { describe, expect, test } from 'vitest';
import { errorsIn, findingsIn } from '../../../profiles/samples/findings';

const patient = (content: object) => ({ resourceType: 'Patient', ...content });
const absent = {
  extension: [{ url: 'http://hl7.org/fhir/StructureDefinition/data-absent-reason', valueCode: 'unknown' }],
};
const holding = (value: object) => ({ resourceType: 'Parameters', parameter: [{ name: 'p', ...value }] });

describe("FHIR's JSON", () => {
  test.each<[string, object, string[]]>([
    ['an unknown property', { colour: 'red' }, ['unknownElement at Patient.colour']],
    ['a property of Object.prototype', { constructor: 1 }, ['unknownElement at Patient.constructor']],
    [
      "one of Medplum's additions to R4",
      { meta: { source: 'a:b', project: 'x' } },
      ['unknownElement at Patient.meta.project'],
    ],
    ['an object for a list', { name: { family: 'A' } }, ['wrongJsonType at Patient.name']],
    ['a list for a single value', { gender: ['male'] }, ['wrongJsonType at Patient.gender']],
    ['a text for a boolean', { active: 'true' }, ['wrongJsonType at Patient.active']],
    ['null', { active: null }, ['wrongJsonType at Patient.active']],
    ['an empty list', { name: [] }, ['emptyElement at Patient.name']],
    ['an empty object', { name: [{}] }, ['emptyElement at Patient.name[0]']],
    ['an element with only an id', { name: [{ id: 'a' }] }, ['emptyElement at Patient.name[0]']],
    ['an empty text', { name: [{ family: '' }] }, ['emptyElement at Patient.name[0].family']],
    [
      'two types of one choice',
      { deceasedBoolean: true, deceasedDateTime: '2020' },
      ['tooMany at Patient.deceased'],
    ],
    ['a partner without a value', { _birthDate: absent }, []],
    ['a partner that holds an id', { birthDate: '2000', _birthDate: { id: 'b' } }, []],
    ['null holding a place', { name: [{ given: [null, 'B'], _given: [absent, null] }] }, []],
    [
      'null on both sides',
      { name: [{ given: [null], _given: [null] }] },
      ['wrongJsonType at Patient.name[0].given[0]'],
    ],
    ['a partner of a complex element', { _name: [absent] }, ['unknownElement at Patient._name']],
    ['an absent code under a required binding', { _gender: absent }, ['codeMissing at Patient.gender']],
    [
      'a repeated element id',
      {
        name: [
          { id: 'a', text: 'A' },
          { id: 'a', text: 'B' },
        ],
      },
      ['duplicateId at Patient.name[1]'],
    ],
    ['a resource id with a slash', { id: 'a/b' }, ['invalidValue at Patient.id']],
  ])('%s', async (_, content, errors) => {
    expect(await errorsIn(patient(content))).toEqual(errors);
  });

  test.each([null, 3, [], {}, { resourceType: 3 }])('%j is not a resource', async (value) => {
    expect(await errorsIn(value)).toEqual(['notAResource at Resource']);
  });

  test.each(['Bot', 'DomainResource', 'HumanName', 'SubscriptionStatus', '__proto__'])(
    '%s is no R4 resource',
    async (resourceType) => {
      expect(await errorsIn({ resourceType })).toEqual(['unknownResourceType at Resource']);
    },
  );

  test('a missing element is pointed at by its own path', async () => {
    expect(await errorsIn({ resourceType: 'Flag', status: 'active', code: { text: 'x' } })).toEqual([
      'required at Flag.subject',
    ]);
  });
});

describe('primitives', () => {
  test.each<[string, unknown[], unknown[]]>([
    [
      'Date',
      ['2024', '2024-02', '2024-02-29'],
      ['2023-02-29', '2024-04-31', '2024-13', '0000', '29/02/2024'],
    ],
    [
      'DateTime',
      ['2024-02-29T23:59:59.123+14:00'],
      ['2024-02-29T10:00:00', '2024-02-29T10:00Z', '2024-01-01T24:00:00Z'],
    ],
    ['Instant', ['2024-01-01T00:00:00Z'], ['2024-01-01']],
    ['Time', ['08:30:00'], ['8:30:00', '08:30']],
    ['Integer', [-(2 ** 31), 0], [2 ** 31, 1.5, '1']],
    ['PositiveInt', [1], [0]],
    ['UnsignedInt', [0], [-1]],
    ['Code', ['a b'], [' a', 'a  b', 'a\tb']],
    [
      'Uri',
      ['a/b', 'urn:oid:2.25.1234.1', 'urn:oid:2.25.1234', 'urn:oid:1.3.88'],
      ['a b', 'oid:1.2.3.4', 'urn:oid:1.02.3.4', 'urn:oid:1.2.3', 'urn:uuid:12'],
    ],
    [
      'Uuid',
      ['urn:uuid:7c0ffee0-0000-4000-8000-00000000000a'],
      ['urn:uuid:7C0FFEE0-0000-4000-8000-00000000000A'],
    ],
    ['Canonical', ['http://a.test/b|1'], ['b']],
    ['Base64Binary', ['QUJD', 'QU JD QQ=='], ['QUJ', 'Q=JD', '****']],
  ])('%s', async (type, good, bad) => {
    for (const value of good)
      expect(await errorsIn(holding({ [`value${type}`]: value })), String(value)).toEqual([]);
    for (const value of bad)
      expect(await errorsIn(holding({ [`value${type}`]: value })), String(value)).toHaveLength(1);
  });

  test('a blank text is a warning', async () => {
    expect(await findingsIn(patient({ name: [{ text: ' ' }] }))).toEqual({
      errors: [],
      warnings: ['suspectText at Patient.name[0].text'],
    });
  });
});
