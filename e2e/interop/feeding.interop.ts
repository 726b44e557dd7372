import fc from 'fast-check';
import type { MedicationDispense, MedicationRequest, Reference } from 'fhir/r4';
import { describe, expect, it } from 'vitest';
import { project } from '../../core/countries/italy/bundle';
import { patientIdentifier } from '../../core/countries/italy/identifiers';
import { patientResource } from '../../core/countries/italy/resources';
import { SYSTEM } from '../../core/countries/italy/systems';
import { linesOf, type Patient, type VisitRecord } from '../../core/visit/visit';
import { COUNTRIES } from '../../core/countries/countries';
import { requestsOfOrder } from '../../core/dossier/consult';
import { feed } from '../../core/dossier/feed';
import { anyRecord } from '../../core/testing/any-visit';
import {
  BRAND,
  codiceFiscaleOf,
  doctorsRequest,
  forPatient,
  sampleNre,
  samplePatient,
  sampleRecord,
  scanPack,
  scanSlip,
  STATIN,
} from '../../core/testing/sample-visits';
import { visitKinds } from '../../core/testing/visit-kinds';
import { DEFAULT_EDITION } from '../../profiles/editions';
import { attempt, client, create, deliver, read, search, send, resourcesHeld } from './peer';

const typeOf = (location: string): string => location.split('/')[0]!;
const ofType = (type: string, locations: string[]): string[] =>
  locations.filter((each) => typeOf(each) === type);

const dispenseIn = (locations: string[]): Promise<MedicationDispense> =>
  read(ofType('MedicationDispense', locations)[0]!);

const requestsFor = (patient: Patient): Promise<MedicationRequest[]> =>
  search(`MedicationRequest?patient.identifier=${patient.id}`);

const visitOf = (name: string, number: number): VisitRecord =>
  sampleRecord(name, forPatient(samplePatient(number)), scanSlip(sampleNre(number)), scanPack(BRAND));

async function expectStoredOnce(record: VisitRecord): Promise<void> {
  const locations = await deliver(record);
  expect(new Set(locations).size).toBe(locations.length);
  const dispenses = await Promise.all(ofType('MedicationDispense', locations).map(read<MedicationDispense>));
  expect(dispenses.map((each) => [each.identifier![0]!.value, each.quantity!.value])).toEqual(
    linesOf(record).map(({ id, packs }) => [id, packs]),
  );
  expect(JSON.stringify(dispenses)).not.toContain('urn:uuid:');

  const held = await resourcesHeld();
  expect((await deliver(record)).sort()).toEqual(locations.sort());
  expect(await resourcesHeld()).toBe(held);
}

it('recognises HAPI as a dossier', async () => {
  expect(await client.ping()).toMatchObject({ ok: true });
});

describe('a visit is stored once, however often it is sent', () => {
  it.each(visitKinds(100))('$kind', ({ record }) => expectStoredOnce(record));

  it('any visit', () =>
    fc.assert(fc.asyncProperty(anyRecord, expectStoredOnce), { seed: 1, numRuns: 20, endOnFailure: true }));

  it('the very same Bundle, with no look-up between', async () => {
    const { bundle } = project(visitOf('same Bundle', 200), DEFAULT_EDITION);
    const before = await resourcesHeld();
    const first = await feed(send, bundle);
    const held = await resourcesHeld();
    expect(first.kind).toBe('accepted');
    expect(held).toBeGreaterThan(before);
    const found = first.kind === 'accepted' && first.receipt.map((each) => ({ ...each, version: null }));
    expect(await feed(send, bundle)).toEqual({ kind: 'accepted', receipt: found });
    expect(await resourcesHeld()).toBe(held);
  });
});

it('shares the patient, pharmacy, exemption and prescription between two visits', async () => {
  const exemption = { code: '0A31', status: 'active', start: null, end: null } as const;
  const steps = [forPatient(samplePatient(201)), scanSlip(sampleNre(201), { exemption }), scanPack(BRAND)];
  const first = await deliver(sampleRecord('first half', ...steps));
  const second = await deliver(sampleRecord('second half', ...steps));
  expect(second.filter((each) => first.includes(each)).map(typeOf)).toEqual([
    'Patient',
    'Location',
    'Coverage',
    'MedicationRequest',
  ]);
  expect(second.filter((each) => !first.includes(each)).map(typeOf)).toEqual([
    'MedicationDispense',
    'Provenance',
  ]);
});

it('stores nothing of a visit that HAPI refuses, and names the field', async () => {
  const record = sampleRecord(
    'refused',
    forPatient(samplePatient(202)),
    scanSlip(sampleNre(202), {
      exemption: { code: 'E01', status: 'active', start: '2025-02-01', end: '2024-02-01' },
    }),
    scanPack(BRAND),
  );
  const held = await resourcesHeld();
  expect(await attempt(record)).toMatchObject({
    value: {
      type: 'delivery-refused',
      refusal: { status: 422 },
      fields: expect.arrayContaining(['exemptionEnd']),
    },
  });
  expect(await resourcesHeld()).toBe(held);
});

describe('a slip whose prescription the doctor has already sent', () => {
  async function registered(number: number): Promise<Reference> {
    const patient = samplePatient(number);
    const { id } = await create(patientResource(patient, patientIdentifier(patient, '050')));
    return { reference: `Patient/${id}` };
  }

  async function expectLinked(number: number, request: MedicationRequest): Promise<void> {
    const doctors = await create(request);
    const record = visitOf(`from the slip ${number}`, number);
    await expectStoredOnce(record);
    const dispense = await dispenseIn(await deliver(record));
    expect(dispense.authorizingPrescription).toEqual([{ reference: `MedicationRequest/${doctors.id}` }]);
    expect(await read(`MedicationRequest/${doctors.id}`)).toEqual(doctors);
    expect((await requestsFor(samplePatient(number))).filter((each) => each.reportedBoolean)).toEqual([]);
  }

  it('is tied to it when it names the patient both ways', async () => {
    const subject = { ...(await registered(210)), ...codiceFiscaleOf(samplePatient(210)) };
    await expectLinked(210, doctorsRequest(sampleNre(210), subject, BRAND));
  });

  it('is tied to it when it names the patient by reference alone, against the profile', async () => {
    const { meta, ...request } = doctorsRequest(sampleNre(211), await registered(211), BRAND);
    await expectLinked(211, request);
  });

  // HAPI has neither `$getDataByOrder` nor `subject:identifier`, so no search by patient or NRE reaches it.
  it('goes beside it, marked as reported, when it names the patient by identifier alone', async () => {
    const doctors = await create(doctorsRequest(sampleNre(212), codiceFiscaleOf(samplePatient(212)), BRAND));
    await expectStoredOnce(visitOf('beside', 212));
    expect(await requestsFor(samplePatient(212))).toMatchObject([{ reportedBoolean: true }]);
    expect(await read(`MedicationRequest/${doctors.id}`)).toEqual(doctors);
  });

  it('is tied to it when it arrived just after a look-up that found nothing', async () => {
    const subject = { ...(await registered(213)), ...codiceFiscaleOf(samplePatient(213)) };
    const order = { system: SYSTEM.nre, value: sampleNre(213) };
    const early = await requestsOfOrder(client.server, COUNTRIES.it.naming, order, subject.identifier!);
    expect(early).toMatchObject({ value: { resources: [], incomplete: false } });
    await expectLinked(213, doctorsRequest(sampleNre(213), subject, BRAND));
  });

  it('names the NRE, and invents no prescription, for a medicine that the doctor did not write', async () => {
    const subject = { ...(await registered(214)), ...codiceFiscaleOf(samplePatient(214)) };
    await create(doctorsRequest(sampleNre(214), subject, STATIN));
    const dispense = await dispenseIn(await deliver(visitOf('not written', 214)));
    expect(dispense.authorizingPrescription).toEqual([
      { identifier: { system: SYSTEM.nre, value: sampleNre(214) } },
    ]);
    expect(await requestsFor(samplePatient(214))).toHaveLength(1);
  });
});
