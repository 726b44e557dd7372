import fc from 'fast-check';
import { expect, test } from 'vitest';
import { profile } from '../../profiles/authoring';
import { loadCore } from '../../profiles/generated/core.js';
import { loadValidator } from '../../profiles/load-validator';
import { sampleDispense, sampleFeed } from '../../profiles/samples/feed';
import { errorsIn } from '../../profiles/samples/findings';
import { LIMITS } from './limits';
import { describeIssue, isError } from './outcome';
import { createValidator } from './validator';

const validator = await loadValidator('it-0.1.1');
const idsOf = async (resource: unknown, using = validator) =>
  (await using.validate(resource)).issue.map((issue) => describeIssue(issue)?.id);

function placesIn(value: any): [any, string][] {
  if (typeof value !== 'object' || value === null) return [];
  return Object.keys(value).flatMap((key): [any, string][] => [[value, key], ...placesIn(value[key])]);
}

/** A valid feed with some of its values replaced, renamed or given a partner. */
const damagedFeeds = fc
  .array(
    fc.tuple(
      fc.nat(),
      fc.constantFrom('', '_', 'x'),
      fc.oneof(
        fc.jsonValue({ maxDepth: 2 }),
        fc.nat().map((n) => ({ copyOf: n })),
      ),
    ),
    { minLength: 1, maxLength: 4 },
  )
  .map((edits) => {
    const feed = sampleFeed();
    for (const [place, prefix, value] of edits) {
      const places = placesIn(feed);
      const [holder, key] = places[place % places.length]!;
      const [source, name] = places[((value as any)?.copyOf ?? 0) % places.length]!;
      holder[prefix + key] = (value as any)?.copyOf === undefined ? value : structuredClone(source[name]);
    }
    return feed;
  });

test('any JSON gets an answer, which is itself a valid OperationOutcome', async () => {
  await fc.assert(
    fc.asyncProperty(
      fc.oneof({ arbitrary: damagedFeeds, weight: 9 }, { arbitrary: fc.jsonValue(), weight: 1 }),
      async (resource) => {
        const outcome = await validator.validate(resource);
        expect(outcome.issue.filter(({ severity }) => severity === 'fatal')).toEqual([]);
        expect((await validator.validate(outcome)).issue.filter(isError)).toEqual([]);
      },
    ),
    { seed: 1, numRuns: 1500 },
  );
});

test('the input is never changed, even where fhirpath runs', async () => {
  const dispense = { ...sampleDispense(), whenPrepared: '2027-01-01T00:00:00Z' };
  for (const [holder] of placesIn(dispense)) Object.freeze(holder);
  expect(await errorsIn(dispense)).toEqual(['invariant at MedicationDispense']);
});

test('an issue keeps its message id and parameters through JSON', async () => {
  const { issue } = JSON.parse(
    JSON.stringify(await validator.validate({ ...sampleDispense(), whenHandedOver: '2026-02-30' })),
  );
  expect(issue[0]).toMatchObject({
    severity: 'error',
    code: 'value',
    details: { text: '"2026-02-30" is not a day of the calendar' },
  });
  expect(describeIssue(issue[0])).toEqual({ id: 'invalidDate', params: { value: '2026-02-30' } });
  expect(describeIssue({ severity: 'error', code: 'invalid', diagnostics: 'From a server' })).toBeNull();
});

test('endless nesting is refused by name', async () => {
  const extension: any = { url: 'http://a.test/e' };
  extension.extension = [extension];
  expect(
    (await validator.validate({ resourceType: 'Patient', extension: [extension] })).issue.map(describeIssue),
  ).toEqual([{ id: 'tooDeep', params: { limit: 100 } }]);
});

test('an invariant is checked at the end of a very long list', async () => {
  const telecom = [...Array.from({ length: 200_000 }, () => ({ system: 'fax' })), { value: '1' }];
  expect(await errorsIn({ resourceType: 'Patient', telecom })).toEqual([
    'invariant at Patient.telecom[200000]',
  ]);
});

test('a flood of warnings is cut short, and hides no error', async () => {
  const extension = Array.from({ length: 3000 }, () => ({ url: 'http://a.test/e', valueBoolean: true }));
  const ids = await idsOf({ resourceType: 'Patient', extension, gender: 'x' });
  expect([ids.length, ids[0], ids.at(-1)]).toEqual([LIMITS.issues + 1, 'codeNotInValueSet', 'tooManyIssues']);
});

test('the rest of R4 loads when first needed, and a failed load is an error and is tried again', async () => {
  const core = await loadCore();
  let loads = 0;
  const parts = core.parts.map((part) => ({
    ...part,
    load: () => (++loads === 1 ? Promise.reject(new Error('offline')) : part.load()),
  }));
  const lazy = createValidator({ ...core, parts }, [profile('http://a.test/p', 'Patient', {})]);
  expect([await idsOf({ resourceType: 'Patient', gender: 'male' }, lazy), loads]).toEqual([['allOk'], 0]);
  expect(await idsOf({ resourceType: 'Device' }, lazy)).toEqual(['engineFailure']);
  expect(await idsOf({ resourceType: 'Device' }, lazy)).toEqual(['allOk']);
});

test("every one of R4's resource types is read, and its invariants evaluate", async () => {
  const { parents } = (await loadCore()).base;
  const types = Object.keys(parents).filter((type) => parents[type] === 'DomainResource');
  expect(types).toHaveLength(143);
  for (const resourceType of types) {
    const ids = await idsOf({ resourceType });
    expect(
      ids.filter((id) => !['allOk', 'required', 'invariant'].includes(id!)),
      resourceType,
    ).toEqual([]);
  }
});
