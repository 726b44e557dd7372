import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { italy } from '../countries/italy/italy';
import { LINE_ID, sampleMedicationRecord } from '../testing/sample-record';
import {
  BRAND,
  forPatient,
  sampleNre,
  samplePatient,
  sampleRecord,
  scanPack,
  scanSlip,
} from '../testing/sample-visits';
import { newsIn } from './outside-history';
import { MAX_RECORD_ENTRIES, readMedicationRecord } from './read-record';
import { RECORD_PROFILE } from './resources';
import { whoseRecord } from './whose-record';

const patient = samplePatient(1);
const visit = sampleRecord(
  'travels',
  forPatient(patient),
  scanSlip(sampleNre(1)),
  scanPack(BRAND, { lot: 'L7', expiry: '2027-06-30' }),
);
const written = (options = {}) => sampleMedicationRecord(visit, options);
const entriesOf = (type: string, bundle = written()) =>
  bundle.entry!.filter(({ resource }) => resource!.resourceType === type);

function read(json: unknown) {
  const record = readMedicationRecord(json);
  if (!record.ok) throw new Error(record.error);
  return record.value;
}

const PERSON = {
  resourceType: 'Patient',
  id: 'p',
  name: [{ family: 'Muster', given: ['Erika'] }],
  birthDate: '1980',
};
const DISPENSE = {
  resourceType: 'MedicationDispense',
  status: 'completed',
  subject: { reference: 'Patient/p' },
  medication: { reference: { reference: 'Medication/m/_history/2' } },
  quantity: { value: 30, unit: 'Tabletten' },
  whenHandedOver: '2024-05',
};
const MEDICATION = {
  resourceType: 'Medication',
  id: 'm',
  code: { coding: [{ code: '123', display: 'Ramipril' }] },
};
const foreign = (...resources: object[]) => ({
  resourceType: 'Bundle',
  entry: resources.map((resource) => ({ fullUrl: `urn:uuid:${crypto.randomUUID()}`, resource })),
});

describe('an exported record', () => {
  it('leads from the dispense to its treatment, and from that to its line', () => {
    const [dispense] = entriesOf('MedicationDispense');
    const [, treatment] = entriesOf('CarePlan');
    const [line] = entriesOf('MedicationStatement');
    expect(dispense!.resource).toMatchObject({
      meta: { profile: [RECORD_PROFILE.dispense] },
      basedOn: [{ reference: treatment!.fullUrl }],
      authorizingPrescription: [{ identifier: { value: sampleNre(1) } }],
      contained: [{ batch: { lotNumber: 'L7', expirationDate: '2027-06-30' } }],
    });
    expect(treatment!.resource).toMatchObject({
      meta: { profile: [RECORD_PROFILE.treatment] },
      status: 'active',
      created: '2025-02-01T09:00:00+01:00',
      period: { start: '2025-02-01', end: '2025-12-31' },
      careTeam: [{ reference: entriesOf('CareTeam')[0]!.fullUrl }],
      addresses: [{ concept: { text: 'Ipertensione' } }],
      supportingInfo: [{ reference: line!.fullUrl }],
    });
  });

  it('reads back with what a pharmacist needs', () => {
    const { entries, skipped } = read(written());
    expect(skipped).toBe(0);
    expect(entries).toMatchObject([
      { kind: 'treatment', start: '2025-01-01', end: '2025-06-30' },
      {
        kind: 'line',
        ownId: LINE_ID,
        status: 'taking',
        code: BRAND,
        dosage: '1-0-½',
        reason: 'Ipertensione',
      },
      { kind: 'treatment', status: 'active' },
      { kind: 'dispense', code: BRAND, lot: 'L7', quantity: { value: 1 }, start: visit.confirmedAt },
    ]);
  });
});

describe('importing', () => {
  const first = read(written()).entries;
  const reversed = read(written({ at: '2025-03-09T10:00:00+01:00', reversed: true })).entries;

  it('finds nothing new in the same record, exported again', () => {
    expect(newsIn(first, first)).toEqual({ added: [], changed: [], confirmed: [] });
    expect(newsIn(read(written({ at: '2025-03-05T10:00:00+01:00' })).entries, first)).toMatchObject({
      added: [],
      changed: [],
    });
  });

  it('takes a later reversal, and an older file does not undo it', () => {
    expect(newsIn(reversed, first)).toMatchObject({
      added: [],
      changed: [{ kind: 'dispense', status: 'entered-in-error' }],
    });
    expect(newsIn(first, reversed)).toEqual({ added: [], changed: [], confirmed: [] });
  });

  it('keeps two like dispenses with no identifier apart, and knows them again under new addresses', () => {
    const [once, again] = [1, 2].map(() => read(foreign(PERSON, MEDICATION, DISPENSE, DISPENSE)).entries);
    expect(newsIn(once!, []).added).toMatchObject(Array(2).fill({ name: 'Ramipril', start: '2024-05' }));
    expect(newsIn(again!, once!).added).toEqual([]);
  });

  it('neither loses nor doubles dispenses that share an identifier, when a later file has only one', () => {
    const [a, b] = ['2024-05', '2024-06'].map((whenHandedOver) => ({
      ...DISPENSE,
      whenHandedOver,
      identifier: [{ system: 'urn:visit', value: '1' }],
    }));
    const stored = read(foreign(PERSON, a!, b!)).entries;
    expect(stored).toHaveLength(2);
    expect(newsIn(read(foreign(PERSON, b!)).entries, stored)).toEqual({
      added: [],
      changed: [],
      confirmed: [],
    });
  });

  it('keeps a dispense that reads like a stored one but has another identifier', () => {
    const [first, second] = ['1', '2'].map(
      (value) =>
        read(foreign(PERSON, { ...DISPENSE, identifier: [{ system: 'urn:dispense', value }] })).entries,
    );
    expect(newsIn(second!, first!).added.map(({ key }) => key)).toEqual([second![0]!.key]);
    expect(newsIn(read(foreign(PERSON, DISPENSE)).entries, first!).added).toEqual([]);
  });

  it('knows a dispense again when it goes by its identifier in one file and by its address in another', () => {
    const [a, b] = ['2024-05', '2024-06'].map((whenHandedOver) => ({
      ...DISPENSE,
      whenHandedOver,
      identifier: [{ system: 'urn:visit', value: '1' }],
    }));
    const [alone, both] = [foreign(PERSON, a!), foreign(PERSON, a!, b!)].map((bundle) => {
      const entry = bundle.entry.map((each, at) => ({ ...each, fullUrl: `https://example.org/${at}` }));
      return read({ ...bundle, entry }).entries;
    });
    expect(newsIn(both!, newsIn(alone!, []).added).added).toMatchObject([{ start: '2024-06' }]);
    expect(newsIn(alone!, newsIn(both!, []).added).added).toEqual([]);
  });

  it('leaves out, and counts, what is another’s or has a modifier', () => {
    const others = { ...DISPENSE, subject: { reference: 'Patient/q' } };
    const modified = { ...DISPENSE, modifierExtension: [{ url: 'urn:not-given' }] };
    expect(read(foreign(PERSON, DISPENSE, others, modified))).toMatchObject({ skipped: 2, entries: [{}] });
  });

  it.each([
    ['not-a-bundle', DISPENSE],
    ['r4', foreign(PERSON, { ...DISPENSE, medicationCodeableConcept: { text: 'x' } })],
    ['test-data', written({ practice: true })],
    ['no-patient', foreign(DISPENSE)],
    ['several-patients', foreign(PERSON, { ...PERSON, id: 'q' }, DISPENSE)],
    ['empty', foreign(PERSON)],
    ['too-long', foreign(PERSON, ...Array(MAX_RECORD_ENTRIES + 1).fill(DISPENSE))],
  ])('refuses a file as %s', (error, json) =>
    expect(readMedicationRecord(json)).toEqual({ ok: false, error }),
  );

  it('reads the rest, whatever one member of a dispense holds', () => {
    const member = fc.constantFrom(
      'medication',
      'quantity',
      'note',
      'performer',
      'contained',
      'identifier',
      'whenHandedOver',
    );
    const property = fc.property(member, fc.jsonValue(), (name, value) => {
      expect(read(foreign(PERSON, { ...DISPENSE, [name]: value })).entries).toMatchObject([
        { status: 'completed' },
      ]);
    });
    fc.assert(property, { seed: 7 });
  });

  it('tells whose record it is', () => {
    const of = (number: number, birthDate: string) => ({
      identifier: italy.patientIdentifier(samplePatient(number), '050'),
      birthDate,
    });
    const abroad = read(foreign(PERSON, DISPENSE));
    expect(whoseRecord(read(written()), of(1, '1980-01-01'), italy.naming)).toBe('theirs');
    expect(whoseRecord(read(written()), of(2, '1980-01-01'), italy.naming)).toBe('another');
    expect(whoseRecord(abroad, of(1, '1980-01-01'), italy.naming)).toBe('unproven');
    expect(whoseRecord(abroad, of(1, '1981-01-01'), italy.naming)).toBe('another');
  });
});
