import { expect, test } from 'vitest';
import {
  boundTo,
  codesOf,
  codeSystem,
  EXACTLY_ONE,
  ofType,
  profile,
  referenceTo,
  REQUIRED,
  slicedBy,
  valueSet,
  type Differential,
} from '../../../profiles/authoring';
import { readR4Structures } from '../../../profiles/build/read-r4';
import { diffDefinitions } from '../../../profiles/diff-definitions';

const [P, CS, VS] = ['http://a.test/p', 'http://a.test/cs', 'http://a.test/vs'];

async function changes(a: unknown, b: unknown): Promise<string[]> {
  const { definitions } = await diffDefinitions([a], [b]);
  return definitions
    .flatMap((each) => each.changes)
    .map(({ element, aspect, before, after }) => `${element} ${aspect}: ${before} > ${after}`);
}

const rule = (expression: string) => ({
  constraint: [{ key: 'a-1', severity: 'error' as const, human: 'h', expression }],
});
const slice: Differential = {
  identifier: slicedBy('value', 'system'),
  'identifier:a': {},
  'identifier:a.system': { fixedUri: CS },
};

test.each<[string, Differential, Differential, string[]]>([
  [
    "a cardinality, against R4's own",
    {},
    { birthDate: REQUIRED },
    ['Patient.birthDate cardinality: 0..1 > 1..1'],
  ],
  ['nothing, for restating R4', {}, { name: { min: 0, max: '*', ...ofType('HumanName') } }, []],
  [
    'a type',
    {},
    { 'deceased[x]': ofType('boolean') },
    ['Patient.deceased[x] type: boolean | dateTime > boolean'],
  ],
  [
    'a target',
    { managingOrganization: referenceTo(P) },
    {},
    [`Patient.managingOrganization type: Reference(${P}) > Reference(Organization)`],
  ],
  [
    'a binding',
    { maritalStatus: boundTo(VS, 'extensible') },
    { maritalStatus: boundTo(VS) },
    [`Patient.maritalStatus binding: extensible ${VS} > required ${VS}`],
  ],
  [
    'an invariant',
    { '': rule('active') },
    { '': rule('active.not()') },
    ['Patient invariant: a-1 (error): active > a-1 (error): active.not()'],
  ],
  [
    'a slice made required',
    slice,
    { ...slice, 'identifier:a': EXACTLY_ONE },
    ['Patient.identifier cardinality: 0..* > 1..*', 'Patient.identifier:a cardinality: 0..* > 1..1'],
  ],
  [
    'a new slice, with its rules',
    {},
    slice,
    [
      'Patient.identifier slicing: null > open, by value of system',
      'Patient.identifier:a element: null > 0..* Identifier',
      `Patient.identifier:a.system value: null > exactly "${CS}"`,
    ],
  ],
  [
    'nothing, for renaming the slice of an extension',
    { 'extension:a': ofType('Extension', CS) },
    { 'extension:b': ofType('Extension', CS) },
    [],
  ],
])('a comparison shows %s', async (_, a, b, expected) => {
  expect(await changes(profile(P, 'Patient', a), profile(P, 'Patient', b))).toEqual(expected);
});

test('a differential equals its published snapshot', async () => {
  const published = readR4Structures().filter(({ id }) =>
    ['actualgroup', 'shareablevalueset', 'patient-animal', 'cdshooksguidanceresponse'].includes(id!),
  );
  expect(published).toHaveLength(4);
  for (const { differential, snapshot, ...rest } of published) {
    expect(await changes({ ...rest, differential }, { ...rest, snapshot })).toEqual([]);
  }
});

test('codes and whole definitions that come and go are listed', async () => {
  expect(
    await changes(codeSystem(CS, 'complete', ['a', 'b']), codeSystem(CS, 'complete', ['b', 'c'])),
  ).toEqual([' code: a > null', ' code: null > c']);
  expect(await changes(valueSet(VS, CS), valueSet(VS, codesOf(CS, 'a')))).toEqual([
    ` code: ${CS}#* > null`,
    ` code: null > ${CS}#a`,
  ]);
  const same = profile(P, 'Patient', {});
  expect(await diffDefinitions([same, valueSet(VS, CS)], [same, codeSystem(CS, 'fragment')])).toMatchObject({
    definitions: [
      { url: CS, status: 'added' },
      { url: VS, status: 'removed' },
    ],
    unchanged: 1,
  });
});
