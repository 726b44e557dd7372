import fc from 'fast-check';
import { expect, test } from 'vitest';
import { italy } from '../core/countries/italy/italy';
import {
  EXEMPTION_STATUSES,
  linesOf,
  NO_SUBSTITUTION_REASONS,
  SUBSTITUTION_REASONS,
  SUBSTITUTION_TYPES,
  type Item,
  type Line,
  type Patient,
  type Prescription,
  type VisitRecord,
} from '../core/visit/visit';
import { samplePacks } from '../core/practice/sample-packs';
import { isError } from '../core/validation';
import { EDITIONS_OF } from './editions';
import { loadValidator } from './load-validator';

const maybe = <T>(value: fc.Arbitrary<T>) => fc.option(value, { freq: 3 });
const id = fc.noShrink(fc.noBias(fc.uuid()));
const typed = fc.oneof(
  fc.constantFrom("D'Àngelo", 'aB-12/3', ' a ', '<b>&', 'a|b,c$'),
  fc.string({ unit: 'grapheme', minLength: 1, maxLength: 8 }),
);
const earlier = fc.constantFrom('2024-02-29', '2026-03-09');
const later = fc.constantFrom('2026-03-09', '2028-12-31');

const listed = fc.constantFrom(...samplePacks);
const unlisted = fc.oneof(fc.constant(''), typed).map((name) => ({
  ...samplePacks[0]!,
  code: '099000012',
  name,
  pack: null,
  ingredient: null,
  holder: null,
  group: null,
  groupName: null,
  atc: null,
}));
const substitution = fc.record({
  type: fc.constantFrom(...SUBSTITUTION_TYPES),
  reason: fc.constantFrom(...SUBSTITUTION_REASONS),
});

const line = (substituted: fc.Arbitrary<Line['substitution']>) =>
  fc.record<Line>({
    id,
    product: fc.oneof(listed, unlisted),
    listed: fc.boolean(),
    packs: fc.integer({ min: 1, max: 99 }),
    scanned: fc.constant(1),
    gtin: maybe(fc.constant('08000000000002')),
    lot: maybe(typed),
    expiry: maybe(later),
    serials: fc.array(fc.constantFrom('S1', 'x/2'), { maxLength: 2 }),
    substitution: substituted,
  });

const item = fc.record<Item>({
  id,
  prescribed: fc.oneof(
    listed.map((product) => ({ kind: 'pack' as const, product })),
    fc.constant({ kind: 'group' as const, group: 'ABC', name: 'Un gruppo' }),
    typed.map((name) => ({ kind: 'text' as const, name })),
  ),
  packs: maybe(fc.integer({ min: 1, max: 6 })),
  notSubstitutable: maybe(fc.constantFrom(...NO_SUBSTITUTION_REASONS)),
  original: fc.constant(null),
  lines: fc.array(line(maybe(substitution)), { minLength: 1, maxLength: 2 }),
});

const prescription = fc
  .tuple(
    fc.constantFrom(
      { scheme: 'nre', id: '0900A4000000123' },
      { scheme: 'nre', id: '0410A4000000124' },
      { scheme: 'nrbe', id: 'A00000000123' },
    ),
    fc.record({
      patientId: fc.constant(null),
      dossier: fc.constantFrom('absent', 'reported', 'prescribed'),
      issuedOn: maybe(earlier),
      validUntil: maybe(later),
      prescriber: maybe(fc.constant('FNTGDU70A01Z999B')),
      exemption: maybe(
        fc.record({
          code: fc.constantFrom('E02', 'E05', 'G01', 'C03', '048', '0A31', 'RB0010', '7R2'),
          status: fc.constantFrom(...EXEMPTION_STATUSES),
          start: maybe(earlier),
          end: maybe(later),
        }),
      ),
      items: fc.array(item, { minLength: 1, maxLength: 2 }),
    }),
  )
  .map(([identity, rest]): Prescription => ({ ...identity, ...rest }));

const patient = fc
  .tuple(
    fc.constantFrom(
      { scheme: 'cf', id: 'NVNLDA61E54Z999K' },
      { scheme: 'cf', id: 'NVNLDA61E54Z99VK' },
      { scheme: 'stp', id: 'STP0901010000001' },
      { scheme: 'eni', id: 'ENI0901010000001' },
    ),
    fc.record({
      family: maybe(typed),
      given: maybe(typed),
      birthDate: maybe(earlier),
      sex: maybe(fc.constantFrom('female', 'male')),
    }),
  )
  .map(([identity, rest]): Patient => ({ ...identity, ...rest }));

const records = (edition: string) =>
  fc
    .record<VisitRecord>({
      id,
      startedAt: fc.constant('2026-03-09T17:41:30+01:00'),
      confirmedAt: fc.constant('2026-03-09T17:42:10+01:00'),
      patient,
      prescriptions: fc.uniqueArray(prescription, { maxLength: 2, selector: (each) => each.id }),
      overTheCounter: fc.array(line(fc.constant(null)), { maxLength: 2 }),
      overrides: fc.array(fc.record({ warning: fc.constant('w'), rule: fc.constant('r'), reason: typed }), {
        maxLength: 1,
      }),
      pharmacy: fc.record({
        country: fc.constant('it'),
        name: typed,
        code: fc.constant('99042'),
        region: fc.constantFrom(...italy.regions.map(({ code }) => code)),
      }),
      performer: fc.record({ id, name: typed, personId: fc.constant('SPZRTA82M41Z999C') }),
      charges: fc.constant({ ticket: null, difference: 179, fullPrice: 0, total: null }),
      checkedWith: fc.constant({ edition, pack: null }),
    })
    .filter((record) => linesOf(record).length > 0);

test.each(EDITIONS_OF.it)('every complete visit leaves as a Bundle that meets %s', async (edition) => {
  const validator = await loadValidator(edition);
  // 0.1.0 has no way to name a patient without a codice fiscale.
  const expressible = records(edition).filter(
    (record) => edition !== 'it-0.1.0' || record.patient?.scheme === 'cf',
  );
  await fc.assert(
    fc.asyncProperty(expressible, async (record) => {
      const { issue } = await validator.validate(italy.project(record, edition).bundle);
      expect(
        issue.filter(isError).map(({ expression, details }) => `${expression}: ${details?.text}`),
      ).toEqual([]);
    }),
    { seed: 9, numRuns: 200 },
  );
});
