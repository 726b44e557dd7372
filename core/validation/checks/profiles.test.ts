import { describe, expect, test } from 'vitest';
import {
  boundTo,
  codesOf,
  codeSystem,
  EXACTLY_ONE,
  extension,
  ofType,
  profile,
  referenceTo,
  REQUIRED,
  simpleExtension,
  slicedBy,
  valueSet,
  type Differential,
} from '../../../profiles/authoring';
import { errorsIn, findingsIn } from '../../../profiles/samples/findings';

const CORE = 'http://hl7.org/fhir/StructureDefinition/';
const [P, Q, R, CS, VS] = ['p', 'q', 'r', 'cs', 'vs'].map((id) => `http://a.test/${id}`) as [
  string,
  string,
  string,
  string,
  string,
];
const UCUM = 'http://unitsofmeasure.org';
const patient = (content: object = {}) => ({ resourceType: 'Patient', ...content });
const observation = (content: object) => ({
  resourceType: 'Observation',
  status: 'final',
  code: { text: 'c' },
  ...content,
});
const coded = (...codes: string[]) => ({ coding: codes.map((code) => ({ system: CS, code })) });
const rule = (expression: string) => ({
  constraint: [{ key: 'a-1', severity: 'error' as const, human: 'A rule', expression }],
});
const dataType = (url: string, type: string, differential: Differential) => ({
  ...profile(url, type, differential),
  kind: 'complex-type',
});

/** The ids of the errors that a differential finds in a resource. */
async function against(differential: Differential, resource: { resourceType: string }, ...others: unknown[]) {
  const errors = await errorsIn(resource, {
    definitions: [profile(P, resource.resourceType, differential), ...others],
    profiles: [P],
  });
  return errors.map((error) => error.split(' ')[0]).join(' ');
}

describe('values', () => {
  const kilos = { value: 2, system: UCUM, code: 'kg' };
  const atMostKilos = { 'value[x]': { ...ofType('Quantity'), maxValueQuantity: kilos } };
  test.each<[string, Differential, object, string]>([
    [
      'a pattern allows more',
      { code: { patternCodeableConcept: coded('a') } },
      { code: coded('b', 'a') },
      '',
    ],
    [
      'a pattern must be there',
      { code: { patternCodeableConcept: coded('a') } },
      { code: coded('b') },
      'patternValue',
    ],
    [
      'a fixed value allows no more',
      { code: { fixedCodeableConcept: coded('a') } },
      { code: { ...coded('a'), text: 't' } },
      'fixedValue',
    ],
    ['a length', { 'code.text': { maxLength: 2 } }, { code: { text: 'abc' } }, 'tooLong'],
    [
      'a minimum',
      { 'value[x]': { ...ofType('integer'), minValueInteger: 3 } },
      { valueInteger: 2 },
      'belowMinimum',
    ],
    [
      'a latest date',
      { 'value[x]': { ...ofType('dateTime'), maxValueDateTime: '2020-01-01' } },
      { valueDateTime: '2020-01-02' },
      'aboveMaximum',
    ],
    [
      'a maximum met in another unit',
      atMostKilos,
      { valueQuantity: { ...kilos, value: 2000, code: 'g' } },
      '',
    ],
    [
      'a maximum passed in another unit',
      atMostKilos,
      { valueQuantity: { ...kilos, value: 2001, code: 'g' } },
      'aboveMaximum',
    ],
    ['a maximum of another kind', atMostKilos, { valueQuantity: { ...kilos, code: 'm' } }, 'notComparable'],
    [
      'decimal places',
      {
        'value[x]': {
          ...ofType('Quantity'),
          extension: [{ url: `${CORE}maxDecimalPlaces`, valueInteger: 1 }],
        },
      },
      { valueQuantity: { value: 1.25 } },
      'tooManyDecimals',
    ],
    [
      'a regex',
      { 'code.text': { extension: [{ url: `${CORE}regex`, valueString: '[a-z]' }] } },
      { code: { text: 'ab' } },
      'regexMismatch',
    ],
    ['a narrowed choice', { 'value[x]': ofType('Quantity') }, { valueString: 'a' }, 'wrongType'],
    [
      'a choice named by its type',
      { valueQuantity: {}, 'valueQuantity.unit': REQUIRED },
      { valueQuantity: { value: 1 } },
      'required',
    ],
    ['which leaves no other type', { valueQuantity: {} }, { valueString: 'a' }, 'sliceClosed'],
    [
      'unless the choice was named first',
      { 'value[x]': { mustSupport: true }, valueQuantity: {} },
      { valueString: 'a' },
      '',
    ],
    [
      'an absent value meets a fixed one',
      { issued: { fixedInstant: '2020-01-01T00:00:00Z' } },
      { _issued: { extension: [{ url: `${CORE}data-absent-reason`, valueCode: 'unknown' }] } },
      '',
    ],
    ['a forbidden element', { note: { max: '0' } }, { note: [{ text: 'a' }] }, 'prohibited'],
    [
      'a target that must be contained',
      {
        subject: {
          type: [{ code: 'Reference', targetProfile: [`${CORE}Patient`], aggregation: ['contained'] }],
        },
      },
      { subject: { reference: 'Patient/1' } },
      'referencePlace',
    ],
  ])('%s', async (_, differential, content, errors) => {
    expect(await against(differential, observation(content))).toBe(errors);
  });
});

describe('bindings', () => {
  const tree = {
    ...codeSystem(CS, 'complete'),
    hierarchyMeaning: 'is-a',
    concept: [{ code: 'a', concept: [{ code: 'a1' }, { code: 'a2' }] }, { code: 'b' }],
  };
  const branch = {
    ...valueSet(VS),
    compose: {
      include: [{ system: CS, filter: [{ property: 'concept', op: 'is-a', value: 'a' }] }],
      exclude: [codesOf(CS, 'a2')],
    },
  };
  test.each([
    [coded('a1'), ''],
    [coded('b', 'a'), ''],
    [coded('b'), 'codeNotInValueSet'],
    [coded('a2'), 'codeNotInValueSet'],
    [{ text: 'a' }, 'codeMissing'],
  ])('required, for %j', async (code, errors) => {
    expect(await against({ code: boundTo(VS) }, observation({ code }), tree, branch)).toBe(errors);
  });

  test.each([
    ['extensible', [tree, branch], 'codeOutsideExtensible'],
    ['required', [tree], 'valueSetUnchecked'],
  ] as const)('%s can be a warning', async (strength, others, id) => {
    const definitions = [profile(P, 'Observation', { code: boundTo(VS, strength) }), ...others];
    expect(await findingsIn(observation({ code: coded('b') }), { definitions, profiles: [P] })).toEqual({
      errors: [],
      warnings: [`${id} at Observation.code`],
    });
  });
});

describe('slicing', () => {
  const telecoms = (rules: 'open' | 'closed' | 'openAtEnd', ordered = false): Differential => ({
    telecom: { slicing: { discriminator: [{ type: 'value', path: 'system' }], rules, ordered } },
    'telecom:phone': EXACTLY_ONE,
    'telecom:phone.system': { fixedCode: 'phone' },
    'telecom:email': {},
    'telecom:email.system': { fixedCode: 'email' },
  });
  test.each<[Parameters<typeof telecoms>, string, string]>([
    [['open'], 'fax phone', ''],
    [['open'], 'email', 'required'],
    [['open'], 'phone phone', 'tooMany'],
    [['closed'], 'phone fax', 'sliceClosed'],
    [['open', true], 'email phone', 'sliceOrder'],
    [['openAtEnd', true], 'phone fax', ''],
    [['openAtEnd', true], 'fax phone', 'sliceOrder'],
  ])('%j, for %s', async (slicing, systems, errors) => {
    const telecom = systems.split(' ').map((system) => ({ system, value: '1' }));
    expect(await against(telecoms(...slicing), patient({ telecom }))).toBe(errors);
  });

  const slice = (name: string, by: Parameters<typeof slicedBy>, rules: Differential): Differential => ({
    [name]: slicedBy(...by),
    [`${name}:s`]: EXACTLY_ONE,
    ...Object.fromEntries(
      Object.entries(rules).map(([key, value]) => [
        key ? `${name}:s.${key}` : `${name}:s`,
        key ? value : { ...EXACTLY_ONE, ...value },
      ]),
    ),
  });
  const component = (content: object) => ({ component: [{ code: coded('x'), ...content }] });
  const performedBy = (inner: object) => ({
    contained: [{ id: 'a', ...inner }],
    performer: [{ reference: '#a' }],
  });
  const marked = (valueCode: string) => component({ extension: [{ url: R, valueCode }] });
  const others = [
    profile(Q, 'Patient', { active: { ...REQUIRED, fixedBoolean: true } }),
    simpleExtension(R, 'Element', ofType('code')),
    codeSystem(CS, 'complete', ['a', 'x']),
    valueSet(VS, codesOf(CS, 'a')),
  ];

  test.each<[string, Differential, object, object]>([
    [
      'pattern',
      slice('category', ['pattern', '$this'], { '': { patternCodeableConcept: coded('a') } }),
      { category: [coded('x', 'a')] },
      { category: [coded('x')] },
    ],
    [
      'binding',
      slice('category', ['value', '$this'], { '': boundTo(VS) }),
      { category: [coded('a')] },
      { category: [coded('x')] },
    ],
    [
      'a path into a pattern',
      slice('component', ['value', 'code.coding.code'], { code: { patternCodeableConcept: coded('a') } }),
      component({ code: coded('a') }),
      component({}),
    ],
    [
      'a path through an inner slice',
      slice('component', ['value', 'code.coding.code'], {
        'code.coding': slicedBy('value', 'code'),
        'code.coding:c': EXACTLY_ONE,
        'code.coding:c.code': { ...REQUIRED, fixedCode: 'a' },
      }),
      component({ code: coded('x', 'a') }),
      component({}),
    ],
    [
      'type',
      slice('component', ['type', 'value'], { 'value[x]': ofType('string') }),
      component({ valueString: 'a' }),
      component({ valueInteger: 1 }),
    ],
    [
      'presence',
      slice('component', ['exists', 'interpretation'], { interpretation: REQUIRED }),
      component({ interpretation: [{ text: 'a' }] }),
      component({}),
    ],
    [
      'absence',
      slice('component', ['exists', 'interpretation'], { interpretation: { max: '0' } }),
      component({}),
      component({ interpretation: [{ text: 'a' }] }),
    ],
    [
      "an extension's value",
      slice('component', ['value', `extension('${R}').value`], {
        'extension:e': { ...EXACTLY_ONE, ...ofType('Extension', R) },
        'extension:e.value[x]': { fixedCode: 'a' },
      }),
      marked('a'),
      marked('b'),
    ],
    [
      "a target's type",
      slice('performer', ['type', 'resolve()'], { '': referenceTo(`${CORE}Patient`) }),
      performedBy(patient()),
      performedBy({ resourceType: 'Practitioner' }),
    ],
    [
      "a target's profile",
      slice('performer', ['profile', 'resolve()'], { '': referenceTo(Q) }),
      performedBy(patient({ active: true })),
      performedBy(patient()),
    ],
    [
      "a target's value",
      slice('performer', ['value', 'resolve().active'], { '': referenceTo(Q) }),
      performedBy(patient({ active: true })),
      performedBy(patient({ active: false })),
    ],
  ])('by %s', async (_, differential, member, stranger) => {
    expect(await against(differential, observation(member), ...others)).toBe('');
    expect(await against(differential, observation(stranger), ...others)).toBe('required');
  });

  test('a slice for an extension takes its maximum from the extension', async () => {
    const once = extension(R, 'Patient', { '': { max: '1' }, url: { fixedUri: R } });
    const twice = patient({ extension: ['a', 'b'].map((valueCode) => ({ url: R, valueCode })) });
    expect(await against({ 'extension:e': ofType('Extension', R) }, twice, once)).toBe('tooMany');
  });

  test('a profile narrows the parts of an extension without restating them', async () => {
    const complex = extension(R, 'Patient', {
      'extension:part': {},
      'extension:part.url': { fixedUri: 'piece' },
      url: { fixedUri: R },
    });
    const differential = {
      'extension:e': ofType('Extension', R),
      'extension:e.extension:part': {},
      'extension:e.extension:part.value[x]': ofType('code'),
    };
    const holding = (value: object) =>
      patient({ extension: [{ url: R, extension: [{ url: 'piece', ...value }] }] });
    expect(await against(differential, holding({ valueCode: 'a' }), complex)).toBe('');
    expect(await against(differential, holding({ valueInteger: 1 }), complex)).toBe('wrongType');
  });

  test('an element may fall in only one slice', async () => {
    const differential = {
      ...slice('category', ['pattern', '$this'], { '': { patternCodeableConcept: coded('a') } }),
      'category:t': { patternCodeableConcept: coded('x') },
    };
    expect(await against(differential, observation({ category: [coded('a', 'x')] }))).toBe('sliceAmbiguous');
  });

  test("a derived profile narrows its base's slice", async () => {
    const derived = {
      ...profile(Q, 'Patient', { 'telecom:phone': {}, 'telecom:phone.use': REQUIRED }),
      baseDefinition: P,
    };
    const resource = patient({
      telecom: [
        { system: 'phone', value: '1' },
        { system: 'email', value: '2' },
      ],
    });
    const definitions = [profile(P, 'Patient', telecoms('open')), derived];
    expect(await errorsIn(resource, { definitions, profiles: [Q] })).toEqual([
      'required at Patient.telecom[0].use',
    ]);
    expect(await errorsIn(resource, { definitions, profiles: [P] })).toEqual([]);
  });
});

describe('invariants', () => {
  const absent = { extension: [{ url: `${CORE}data-absent-reason`, valueCode: 'unknown' }] };
  const managed = {
    contained: [{ resourceType: 'Organization', id: 'o', name: 'N' }],
    managingOrganization: { reference: '#o' },
  };
  test.each<[string, string, object, string]>([
    ['', 'active = true', {}, 'invariant'],
    ['birthDate', "extension.value.lower() = 'unknown'", { _birthDate: absent }, ''],
    [
      'name.given',
      '%resource.name.given.count() + $this.length() = 4',
      { name: [{ given: ['Al', 'Bea'] }] },
      'invariant',
    ],
    ['managingOrganization', "resolve().name = 'N'", managed, ''],
    ['managingOrganization', "resolve().name = 'M'", managed, 'invariant'],
    ['gender', "memberOf('http://hl7.org/fhir/ValueSet/administrative-gender')", { gender: 'other' }, ''],
    ['', `conformsTo('${CORE}Patient')`, {}, ''],
    ['name.text', "matches('^a\\\\_b$')", { name: [{ text: 'a_b' }] }, ''],
  ])('at "%s", %s', async (id, expression, content, errors) => {
    expect(await against({ [id]: rule(expression) }, patient(content))).toBe(errors);
  });

  test('one that cannot be evaluated is a warning', async () => {
    const definitions = [profile(P, 'Patient', { '': rule('name.unheardOf(') })];
    expect(await findingsIn(patient(), { definitions, profiles: [P] })).toEqual({
      errors: [],
      warnings: ['invariantUnchecked at Patient'],
    });
  });
});

describe('profiles of types and targets', () => {
  test("one of a type's profiles is enough", async () => {
    const others = [
      dataType(Q, 'Address', { city: REQUIRED }),
      dataType(R, 'Address', { country: REQUIRED }),
    ];
    const differential = { address: ofType('Address', Q, R) };
    expect(await against(differential, patient({ address: [{ country: 'IT' }] }), ...others)).toBe('');
    expect(await against(differential, patient({ address: [{ text: 'a' }] }), ...others)).toBe(
      'noProfileMatches required required',
    );
  });

  test('a profile of another type is refused', async () => {
    expect(await errorsIn(patient(), { profiles: [`${CORE}bp`] })).toEqual(['profileWrongType at Patient']);
  });

  test('a ring of references of any length is followed to its end', async () => {
    const size = 3000;
    const entry = Array.from({ length: size }, (_, id) => ({
      fullUrl: `http://a.test/Patient/${id}`,
      resource: patient({
        id: `${id}`,
        meta: { profile: [P] },
        active: id === 7 ? undefined : true,
        link: [{ type: 'seealso', other: { reference: `Patient/${(id + 1) % size}` } }],
      }),
    }));
    const definitions = [profile(P, 'Patient', { active: REQUIRED, 'link.other': referenceTo(P) })];
    expect(await errorsIn({ resourceType: 'Bundle', type: 'collection', entry }, { definitions })).toEqual([
      'required at Bundle.entry[7].resource.active',
    ]);
  });

  test.each<[string, object]>([
    ['is its own base', { baseDefinition: P }],
    ['has an unknown base', { baseDefinition: Q }],
    ['names no R4 element', { differential: { element: [{ path: 'Patient.colour', min: 1 }] } }],
    ['is malformed', { differential: { element: [7] } }],
  ])('a profile that %s is named in a warning', async (_, fault) => {
    const definitions = [{ ...profile(P, 'Patient', {}), ...fault }];
    expect(await findingsIn(patient(), { definitions, profiles: [P] })).toEqual({
      errors: [],
      warnings: ['profileUnusable at Patient'],
    });
  });

  test('a snapshot serves when the base is not at hand', async () => {
    const { differential, ...rest } = profile(P, 'Patient', { active: REQUIRED });
    const definitions = [{ ...rest, baseDefinition: Q, snapshot: differential }];
    expect(await findingsIn(patient(), { definitions, profiles: [P] })).toEqual({
      errors: ['required at Patient.active'],
      warnings: [],
    });
  });
});
