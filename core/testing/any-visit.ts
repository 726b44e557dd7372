import fc from 'fast-check';
import { addDays } from '../calendar';
import { editLine, describeUnlisted, removeLine, setPrescribed, withPacks } from '../visit/edits';
import { moveLine } from '../visit/placing';
import {
  EXEMPTION_STATUSES,
  linesOf,
  NO_SUBSTITUTION_REASONS,
  SUBSTITUTION_REASONS,
  SUBSTITUTION_TYPES,
  type Exemption,
  type Line,
  type Patient,
  type Visit,
  type VisitRecord,
} from '../visit/visit';
import { samplePacks } from '../practice/sample-packs';
import {
  copyFromSlip,
  DOCTOR,
  dossierAnswers,
  forPatient,
  onLastItem,
  sampleNre,
  samplePatient,
  sampleRecord,
  scanPack,
  scanSlip,
  substitute,
  type Step,
} from './sample-visits';

const UNLISTED = '099999011';

const orNull = <T>(value: fc.Arbitrary<T>): fc.Arbitrary<T | null> => fc.option(value, { freq: 3 });

/** With what means something in a search, a URL or JSON. */
const typed = fc.string({ unit: fc.constantFrom(...`aZ9 èß'"\\|,$&%<>`), maxLength: 8 });

const dayBetween = (min: number, max: number): fc.Arbitrary<string> =>
  fc.integer({ min, max }).map((days) => addDays('2025-03-03', days));

// Few products, so that they often meet in one group.
const code = fc.constantFrom(...samplePacks.slice(0, 12).map((product) => product.code), UNLISTED);

const patient: fc.Arbitrary<Patient> = fc
  .tuple(
    fc.oneof(
      { weight: 4, arbitrary: fc.integer({ min: 990, max: 999 }).map(samplePatient) },
      { weight: 1, arbitrary: fc.constant({ scheme: 'stp', id: 'STP0509990000002' }) },
      { weight: 1, arbitrary: fc.constant({ scheme: 'eni', id: 'ENI0509990000002' }) },
    ),
    fc.record({
      family: orNull(typed),
      given: orNull(typed),
      birthDate: orNull(dayBetween(-36_500, 0)),
      sex: orNull(fc.constantFrom('female', 'male')),
    }),
  )
  .map(([who, details]) => ({ ...who, ...details }));

const exemption: fc.Arbitrary<Exemption> = fc.record({
  code: fc.constantFrom('E01', 'G02', '048', '0A31', '013.250', 'RDG020', '7R2'),
  status: fc.constantFrom(...EXEMPTION_STATUSES),
  start: orNull(dayBetween(-400, 0)),
  end: orNull(dayBetween(0, 400)),
});

const slip = fc
  .tuple(
    fc.constantFrom(sampleNre(9001), sampleNre(9002), '1200A4000009003', 'A1234567890B'),
    fc.record({
      issuedOn: orNull(dayBetween(-40, 0)),
      prescriber: orNull(fc.constant(DOCTOR)),
      exemption: orNull(exemption),
    }),
  )
  .map(([id, details]) => scanSlip(id, { ...details, scheme: id.length === 15 ? 'nre' : 'nrbe' }));

const pack = fc
  .tuple(code, fc.record({ lot: orNull(typed), expiry: orNull(dayBetween(0, 900)), scanned: fc.boolean() }))
  .map((scan) => scanPack(...scan));

const onAnyLine = (edit: (visit: Visit, line: Line, newId: () => string) => Visit): fc.Arbitrary<Step> =>
  fc.nat().map((pick) => (visit, newId) => {
    const line = linesOf(visit)[pick % linesOf(visit).length];
    return line ? edit(visit, line, newId) : visit;
  });

const substitution = fc.record({
  type: fc.constantFrom(...SUBSTITUTION_TYPES),
  reason: fc.constantFrom(...SUBSTITUTION_REASONS),
});

const step: fc.Arbitrary<Step> = fc.oneof(
  { weight: 3, arbitrary: slip },
  { weight: 5, arbitrary: pack },
  { weight: 2, arbitrary: fc.tuple(code, substitution).map((choice) => substitute(...choice)) },
  { weight: 2, arbitrary: fc.tuple(code, fc.boolean()).map((answer) => dossierAnswers(...answer)) },
  fc
    .record({
      packs: orNull(fc.integer({ min: 1, max: 6 })),
      notSubstitutable: orNull(fc.constantFrom(...NO_SUBSTITUTION_REASONS)),
    })
    .map(copyFromSlip),
  fc.constant(
    onLastItem((visit, { id, original }) =>
      original ? visit : setPrescribed(visit, id, { kind: 'group', group: 'DOB', name: 'Amlodipina 5 mg' }),
    ),
  ),
  typed.map((name) => (visit: Visit) => describeUnlisted(visit, UNLISTED, { name })),
  onAnyLine((visit, { id }) => editLine(visit, id, (line) => withPacks(line, 3))),
  onAnyLine((visit, { id }) => removeLine(visit, id)),
  onAnyLine((visit, { id }, newId) => moveLine(visit, id, { kind: 'over-the-counter' }, newId)),
);

/** The counter does not confirm a substitution until its reason is given. */
const explain: Step = (visit) =>
  linesOf(visit).reduce(
    (rest, { id, substitution }) =>
      substitution?.reason === null
        ? editLine(rest, id, (line) => ({
            ...line,
            substitution: { ...substitution, reason: 'unavailable' },
          }))
        : rest,
    visit,
  );

/** Any visit that can be sent: a patient, then scans and edits in any order, with at least one pack left. */
export const anyRecord: fc.Arbitrary<VisitRecord> = fc
  .tuple(fc.uuid(), patient, fc.array(step, { minLength: 1, maxLength: 12, size: 'max' }))
  .map(([name, who, steps]) => sampleRecord(name, forPatient(who), ...steps, explain))
  .filter((record) => linesOf(record).length > 0);
