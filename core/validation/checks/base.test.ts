import { describe, expect, test } from 'vitest';
import { errorsIn, findingsIn } from '../../../profiles/samples/findings';

const CORE = 'http://hl7.org/fhir/StructureDefinition/';
const UCUM = 'http://unitsofmeasure.org';
const patient = (content: object) => ({ resourceType: 'Patient', ...content });
const holding = (value: object) => ({ resourceType: 'Parameters', parameter: [{ name: 'p', ...value }] });
const clinic = (content: object = {}) => ({
  resourceType: 'Organization',
  id: 'o',
  name: 'Clinic',
  ...content,
});
const managedBy = (reference: string) => ({ managingOrganization: { reference } });

describe('data types', () => {
  test.each<[string, object, boolean]>([
    [
      'a period in order across zones',
      { valuePeriod: { start: '2024-01-01T10:00:00+02:00', end: '2024-01-01T09:00:00Z' } },
      true,
    ],
    [
      'a period that ends before it starts',
      { valuePeriod: { start: '2024-02-01', end: '2024-01-01' } },
      false,
    ],
    [
      'a period whose order depends on precision',
      { valuePeriod: { start: '2024-01', end: '2024-01-15' } },
      false,
    ],
    ['a period of mixed precision in order', { valuePeriod: { start: '2023', end: '2024-01-15' } }, true],
    ['a range without units', { valueRange: { low: { value: 1 }, high: { value: 2 } } }, true],
    [
      'a range upside down',
      { valueRange: { low: { value: 3, unit: 'u' }, high: { value: 2, unit: 'u' } } },
      false,
    ],
    ['a comparator in a simple quantity', { valueRange: { low: { value: 1, comparator: '<' } } }, false],
    ['a UCUM unit', { valueQuantity: { value: 1, system: UCUM, code: 'mg/dL' } }, true],
    ['an invented UCUM unit', { valueQuantity: { value: 1, system: UCUM, code: 'compresse' } }, false],
    ['a unit code without a system', { valueQuantity: { value: 1, code: 'mg' } }, false],
    ['a negative age', { valueAge: { value: -1, system: UCUM, code: 'a' } }, false],
    ['a relative identifier system', { valueIdentifier: { system: 'local', value: '1' } }, false],
    [
      'a URI identifier that is none',
      { valueIdentifier: { system: 'urn:ietf:rfc:3986', value: '1' } },
      false,
    ],
    [
      'an attachment of the stated size',
      {
        valueAttachment: {
          contentType: 'text/plain',
          data: 'QUJD',
          size: 3,
          hash: 'PAG9uybzWLqyfyZ5JKosmgP8/bg=',
        },
      },
      true,
    ],
    [
      'an attachment of another size',
      { valueAttachment: { contentType: 'text/plain', data: 'QUJD', size: 4 } },
      false,
    ],
    [
      'an attachment with another hash',
      { valueAttachment: { contentType: 'text/plain', data: 'QUJE', hash: 'PAG9uybzWLqyfyZ5JKosmgP8/bg=' } },
      false,
    ],
    ['an offset from several events', { valueTiming: { repeat: { offset: 5, when: ['ACM', 'HS'] } } }, true],
    ['an offset from a meal', { valueTiming: { repeat: { offset: 5, when: ['HS', 'CM'] } } }, false],
    ['a currency', { valueMoney: { value: 1, currency: 'EUR' } }, true],
    ['an invented currency', { valueMoney: { value: 1, currency: 'EUO' } }, false],
    ['a language', { valueAttachment: { language: 'fr-BE' } }, true],
    ['an invented language', { valueAttachment: { language: 'xx' } }, false],
    [
      'a range whose units cannot be compared',
      { valueRange: { low: { value: 1, unit: 'a' }, high: { value: 2, unit: 'b' } } },
      false,
    ],
    [
      'a repeated security label',
      { valueMeta: { security: [0, 1].map(() => ({ system: 'http://a.test/c', code: 'a' })) } },
      false,
    ],
    [
      'a code that its system lacks',
      { valueCoding: { system: 'http://terminology.hl7.org/CodeSystem/v3-MaritalStatus', code: 'ZZ' } },
      false,
    ],
    [
      'a value set given as a system',
      { valueCoding: { system: 'http://hl7.org/fhir/ValueSet/administrative-gender', code: 'male' } },
      false,
    ],
  ])('%s', async (_, value, isValid) => {
    expect((await errorsIn(holding(value))).length === 0).toBe(isValid);
  });
});

describe('what cannot be checked is named in a warning', () => {
  test.each<[object, string]>([
    [{ meta: { profile: ['http://a.test/p'] } }, 'unknownProfile at Patient'],
    [
      { extension: [{ url: 'http://a.test/e', valueString: 'x' }] },
      'unknownExtension at Patient.extension[0]',
    ],
    [
      { meta: { tag: [{ system: 'http://a.test/c', code: 'x' }] } },
      'unknownCodeSystem at Patient.meta.tag[0]',
    ],
  ])('%j', async (content, warning) => {
    expect(await findingsIn(patient(content))).toEqual({ errors: [], warnings: [warning] });
  });

  test('but a profile asked for by name is an error', async () => {
    expect(await errorsIn(patient({}), { profiles: ['http://a.test/p'] })).toEqual([
      'unknownProfile at Patient',
    ]);
  });
});

describe('extensions', () => {
  const birthTime = { url: `${CORE}patient-birthTime`, valueDateTime: '2000-01-01T10:00:00Z' };
  const animal = (url: string) => ({
    url: `${CORE}patient-animal`,
    extension: [
      { url: 'species', valueCodeableConcept: { text: 'a' } },
      { url, valueCodeableConcept: { text: 'b' } },
    ],
  });
  test.each<[string, object, string[]]>([
    ['in its context', { birthDate: '2000-01-01', _birthDate: { extension: [birthTime] } }, []],
    ['out of its context', { extension: [birthTime] }, ['extensionContext at Patient.extension[0]']],
    [
      'with a value of another type',
      { extension: [{ url: `${CORE}patient-birthPlace`, valueString: 'x' }] },
      ['wrongType at Patient.extension[0].value.ofType(string)'],
    ],
    ['with a defined part', { extension: [animal('breed')] }, []],
    [
      'with an undefined part',
      { extension: [animal('colour')] },
      ['extensionPart at Patient.extension[0].extension[1]'],
    ],
    [
      'as a modifier when it is none',
      { modifierExtension: [animal('breed')] },
      ['extensionModifier at Patient.modifierExtension[0]'],
    ],
    [
      'with a relative URL',
      { extension: [{ url: 'e', valueString: 'x' }] },
      ['extensionUrl at Patient.extension[0]'],
    ],
    [
      'with neither value nor parts',
      { extension: [{ url: 'http://a.test/e' }] },
      ['invariant at Patient.extension[0]'],
    ],
  ])('%s', async (_, content, errors) => {
    expect(await errorsIn(patient(content))).toEqual(errors);
  });
});

describe('references and contained resources', () => {
  test.each<[string, object, string[]]>([
    ['referred to', { contained: [clinic()], ...managedBy('#o') }, []],
    ['not referred to', { contained: [clinic()] }, ['invariant at Patient.contained[0]']],
    ['missing', managedBy('#o'), ['referenceNotFound at Patient.managingOrganization']],
    [
      'of the wrong type',
      { contained: [patient({ id: 'o' })], ...managedBy('#o') },
      ['referenceWrongType at Patient.managingOrganization'],
    ],
    [
      'without an id',
      { contained: [clinic({ id: undefined })] },
      ['containedWithoutId at Patient.contained[0]'],
    ],
    [
      'with a version',
      { contained: [clinic({ meta: { versionId: '1' } })], ...managedBy('#o') },
      ['invariant at Patient'],
    ],
    [
      'itself invalid',
      { contained: [clinic({ name: undefined })], ...managedBy('#o') },
      ['invariant at Patient.contained[0]'],
    ],
    [
      'to a type that R4 does not allow',
      { managingOrganization: { reference: 'Device/1', type: 'Device' } },
      ['referenceWrongType at Patient.managingOrganization'],
    ],
    [
      'whose stated type differs',
      { generalPractitioner: [{ reference: 'Organization/1', type: 'Practitioner' }] },
      ['referenceWrongType at Patient.generalPractitioner[0]'],
    ],
    ['by a search', managedBy('Organization?identifier=a|b'), []],
    [
      'by a broken search',
      managedBy('Organization?identifier'),
      ['referenceInvalid at Patient.managingOrganization'],
    ],
    ['with a space', managedBy('Organization/a b'), ['referenceInvalid at Patient.managingOrganization']],
  ])('%s', async (_, content, errors) => {
    expect(await errorsIn(patient(content))).toEqual(errors);
  });
});

describe('a narrative', () => {
  const narrated = (inner: string, attributes = ' xmlns="http://www.w3.org/1999/xhtml"') =>
    patient({ text: { status: 'generated', div: `<div${attributes}>${inner}</div>` } });
  test.each([
    '<p xml:lang="it" lang="it">a &amp; b<br/>&#233;</p><!-- c -->',
    '<a name="top"> </a><a href="#top">up</a>',
    '<table><tr><td><ul><li><p>a</p></li></ul></td></tr></table>',
    '<img src="data:image/png;base64,QUJD" alt="x"/>',
    '<ul>&#9;<li>a</li></ul>',
    '<p>&#160;</p>',
    '<![CDATA[a & b]]>',
    '<a name="é"> </a><a href="#&#233;">up</a>',
  ])('may hold %s', async (inner) => {
    expect(await errorsIn(narrated(inner))).toEqual([]);
  });

  test.each([
    ' ',
    '<script>a</script>',
    '<p onclick="a">b</p>',
    '<b>a</i>',
    '<b>a',
    'a & b',
    'a&nbsp;b',
    '<p><div>a</div></p>',
    '<li>a</li>',
    '<ul>a</ul>',
    '<table><td>a</td></table>',
    '<a href="#none">a</a>',
    '<a href="javascript:a()">a</a>',
    '<a href="a b">a</a>',
    '<a href="&#106;avascript:a()">a</a>',
    '&#32;',
    'a&#0;',
    'a\u001db',
    'a]]>b',
    'a<!-- b -- c -->',
    '<p id="a" id="b">a</p>',
  ])('may not hold %s', async (inner) => {
    expect(await errorsIn(narrated(inner))).toHaveLength(1);
  });

  test('needs its namespace', async () => {
    expect(await errorsIn(narrated('a', ''))).toEqual(['narrativeInvalid at Patient.text.div']);
  });
});

test('a vital sign is held to its profile without claiming it', async () => {
  const weight = (code: string) => ({
    resourceType: 'Observation',
    status: 'final',
    category: [
      {
        coding: [
          { system: 'http://terminology.hl7.org/CodeSystem/observation-category', code: 'vital-signs' },
        ],
      },
    ],
    code: { coding: [{ system: 'http://loinc.org', code: '29463-7' }] },
    subject: { reference: 'Patient/1' },
    effectivePeriod: { start: '2024-01-01' },
    valueQuantity: { value: 70, unit: code, system: UCUM, code },
  });
  expect(await errorsIn(weight('kg'))).toEqual([]);
  expect(await errorsIn(weight('cm'))).toEqual([
    'codeNotInValueSet at Observation.value.ofType(Quantity).code',
  ]);
});
