import fc from 'fast-check';
import { expect, test } from 'vitest';
import { loadCore } from '../../../profiles/generated/core.js';
import { Library } from '../definitions/library';
import { Report } from '../walk/report';
import { Element } from '../walk/element';
import { readResource } from '../walk/read-resource';
import { FhirPathEngine } from './fhirpath-engine';
import { truthOf } from './operators';
import { compileShortcut } from './shortcut';

const { types } = new Library(await loadCore(), []);
const engine = new FhirPathEngine();
const nowhere = () => ({ resolve: () => undefined, memberOf: () => false, conformsTo: () => false });
const absent = { extension: [{ url: 'e', valueCode: 'a' }] };
const moments = fc.constantFrom(
  '2020',
  '2020-03',
  '2020-03-01',
  '2020-03-02',
  '2020-03-01T23:30:00-02:00',
  '2020-03-02T01:00:00Z',
  '2020-03-02T01:00:00.5Z',
);
const optional = { requiredKeys: [] };

const patients = fc.record(
  {
    active: fc.boolean(),
    _active: fc.constant(absent),
    gender: fc.constantFrom('male', 'other'),
    _gender: fc.constant(absent),
    multipleBirthInteger: fc.nat(2),
    deceasedDateTime: moments,
    name: fc.array(
      fc.record({
        text: fc.constantFrom('a', 'male'),
        given: fc.constantFrom(['a'], ['a', 'a'], ['a', 'b']),
        period: fc.record({ start: moments, end: moments }),
      }),
      { minLength: 1, maxLength: 2 },
    ),
  },
  optional,
);

const path = fc.constantFrom(
  'active',
  'gender',
  'Patient.gender',
  '%resource.active',
  'multipleBirth',
  'multipleBirthInteger',
  'deceased',
  'name',
  'name.text',
  'name.given',
  'name.given.count()',
  'name.first().period.start',
  'name.first().period.end',
  "gender.extension('e').value",
  "name.where(text = 'a').given",
  "name.select(text & 'x')",
  'deceased.ofType(dateTime)',
);
const term = fc.oneof(path, path, fc.constantFrom('true', 'false', '{}', '1', "'a'", "'male'"));
const tail = fc.constantFrom(
  'exists()',
  'empty()',
  'hasValue()',
  'not()',
  'isDistinct()',
  "startsWith('m')",
  "matches('^a$')",
  "all($this = 'a')",
  'exists(text.exists())',
  'is(string)',
);
const { condition } = fc.letrec<{ condition: string }>((tie) => ({
  condition: fc.oneof(
    { maxDepth: 2 },
    fc.tuple(path, tail).map((parts) => parts.join('.')),
    fc.tuple(term, fc.constantFrom('=', '!=', '<', '<=', '>', '>='), term).map((parts) => parts.join(' ')),
    term,
    fc
      .tuple(tie('condition'), fc.constantFrom('and', 'or', 'xor', 'implies'), tie('condition'))
      .map(([a, op, b]) => `(${a}) ${op} (${b})`),
  ),
}));

test('whatever the shortcut decides, fhirpath decides the same', () => {
  let compared = 0;
  fc.assert(
    fc.property(patients, condition, (content, expression) => {
      const element = (readResource({ resourceType: 'Patient', ...content }, types, new Report()) as any)
        .value;
      const scope = { element, resource: element };
      const quick = truthOf(compileShortcut(engine.parse(expression))([element], scope));
      if (quick === undefined) return;
      let items: unknown[];
      try {
        items = engine.evaluate(expression, scope, nowhere());
      } catch (error) {
        // fhirpath also evaluates a side that cannot change the answer, and may fail there.
        if (/ (and|or|implies) /.test(expression)) return;
        throw error;
      }
      compared++;
      expect(items.map((item) => (item instanceof Element ? item.value : item))).toEqual(
        quick === null ? [] : [quick],
      );
    }),
    { seed: 2, numRuns: 5000 },
  );
  expect(compared).toBeGreaterThan(1000);
});
