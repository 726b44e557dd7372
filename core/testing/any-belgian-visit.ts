import fc from 'fast-check';
import { readDosage } from '../medicines/dosage';
import { GENDERS, type PatientDetails } from '../visit/patient-details';
import type { PrescribingTerms } from '../visit/prescribing-terms';
import { unlistedProduct } from '../catalog/product';
import { magistralProduct } from '../visit/product-label';
import {
  linesOf,
  LOCAL_SCHEME,
  NO_SUBSTITUTION_REASONS,
  REGIMES,
  SUBSTITUTION_REASONS,
  SUBSTITUTION_TYPES,
  type Item,
  type Line,
  type Prescription,
  type VisitRecord,
} from '../visit/visit';
import { belgianPacks, sampleGtin } from '../practice/belgian-packs';
import { ALL_TERMS, belgianPatient, belgianRecord, sampleRid, SIGNED } from './belgian-visits';

const orNull = <T>(value: fc.Arbitrary<T>): fc.Arbitrary<T | null> => fc.option(value, { freq: 3 });

/** Any of the members, or none. */
const partOf = <T>(members: { [K in keyof T]-?: fc.Arbitrary<T[K]> }): fc.Arbitrary<T> =>
  fc.record(members, { requiredKeys: [], noNullPrototype: true }) as fc.Arbitrary<T>;

const id = fc.noShrink(fc.noBias(fc.uuid()));

/** With blanks, and what means something in a search, a URL or JSON. */
const typed = fc.string({ unit: fc.constantFrom(...`aZ9  èĳ'"\\|,$&%<>`), maxLength: 8 });

const count = fc.integer({ min: 1, max: 6 });
const gender = fc.constantFrom(...GENDERS);
const offLabel = fc.record({ reason: orNull(typed) });

const product = fc.oneof(
  { weight: 4, arbitrary: fc.constantFrom(...belgianPacks.slice(0, 8)) },
  typed.map((name) => unlistedProduct('9999999', name)),
  typed.map((name) => ({ ...magistralProduct('1'), name })),
);

const line: fc.Arbitrary<Line> = fc
  .tuple(
    fc.record({
      id,
      product,
      packs: count,
      gtin: orNull(fc.constant(sampleGtin('9900101'))),
      lot: orNull(typed),
      expiry: orNull(fc.constant('2028-02-29')),
      substitution: orNull(
        fc.record({
          type: fc.constantFrom(...SUBSTITUTION_TYPES),
          reason: orNull(fc.constantFrom(...SUBSTITUTION_REASONS)),
        }),
      ),
    }),
    partOf<Pick<Line, 'dosage' | 'offLabel' | 'note' | 'medicationLine'>>({
      dosage: fc
        .oneof(fc.constantFrom('1-0-1', '0-0-0-½; au coucher', '0-0-0', '1x2'), typed)
        .map(readDosage),
      offLabel,
      note: typed,
      medicationLine: id,
    }),
  )
  .map(([always, more]) => ({ ...always, ...more, listed: true, scanned: 1, serials: [] }));

const terms = partOf<Omit<PrescribingTerms, 'status'>>({
  minIntervalDays: fc.integer({ min: 1, max: 365 }),
  packsPerDispense: count,
  indication: typed,
  offLabel,
  reimbursement: fc.constantFrom(ALL_TERMS.reimbursement, 'non-reimbursable'),
  substitutionReason: typed,
  note: typed,
  organization: typed,
  medicationLine: id,
});

const item = fc.record<Item>({
  id,
  prescribed: fc.oneof(
    product.map((each) => ({ kind: 'pack' as const, product: each })),
    typed.map((name) => ({ kind: 'group' as const, group: '3889', name })),
    typed.map((name) => ({ kind: 'text' as const, name })),
  ),
  packs: orNull(count),
  notSubstitutable: orNull(fc.constantFrom(...NO_SUBSTITUTION_REASONS)),
  original: fc.constant(null),
  terms,
  lines: fc.array(line, { maxLength: 2 }),
});

const prescription: fc.Arbitrary<Prescription> = fc
  .tuple(
    fc.oneof(
      count.map((number) => ({ scheme: 'rid', id: sampleRid(9000 + number) })),
      fc.record({ scheme: fc.constant(LOCAL_SCHEME), id, regime: fc.constantFrom(...REGIMES) }),
    ),
    fc.record({
      issuedOn: fc.option(fc.constant(SIGNED.issuedOn), { freq: 6 }),
      prescriber: fc.option(fc.constant(SIGNED.prescriber), { freq: 6 }),
      validUntil: orNull(fc.constant('2025-06-01')),
      items: fc.array(item, { minLength: 1, maxLength: 2 }),
    }),
    partOf<Pick<Prescription, 'validFrom'>>({ validFrom: fc.constant('2025-03-02') }),
  )
  .map(([identity, rest, from]) => ({
    ...identity,
    ...rest,
    ...from,
    patientId: null,
    dossier: 'absent',
    exemption: null,
  }));

const telecom = { phone: typed, email: typed };

const details = partOf<PatientDetails>({
  ...telecom,
  usualName: typed,
  birthPlace: typed,
  gender,
  genderAtBirth: gender,
  genderIdentity: gender,
  nationality: fc.constantFrom('BE', 'MA'),
  address: partOf({
    street: typed,
    number: typed,
    box: typed,
    postalCode: typed,
    city: typed,
    country: fc.constant('BE'),
  }),
  deceased: fc.record({ on: orNull(fc.constant('2025-03-02')) }),
  languages: fc.subarray(['nl', 'fr', 'de', 'ar']),
  contacts: fc.array(
    fc.record({ name: typed, relationship: typed, ...telecom }, { requiredKeys: ['name'] }),
    { maxLength: 2 },
  ),
  generalPractitioner: fc.record({ id: orNull(fc.constant(SIGNED.prescriber)), name: typed }),
});

/** Any Belgian visit that can be sent, with any of what the record has room for. */
export const anyBelgianRecord: fc.Arbitrary<VisitRecord> = fc
  .tuple(
    id,
    fc.record({
      patient: fc
        .record({
          family: orNull(typed),
          given: orNull(typed),
          birthDate: orNull(fc.constant('1980-01-01')),
          details,
        })
        .map((person) => ({ ...belgianPatient(999), ...person })),
      prescriptions: fc.uniqueArray(prescription, { maxLength: 2, selector: (each) => each.id }),
      overTheCounter: fc.array(line, { maxLength: 2 }),
      collectedBy: typed,
    }),
  )
  .map(([name, content]) => belgianRecord(name, (visit) => ({ ...visit, ...content })))
  .filter((record) => linesOf(record).length > 0);
