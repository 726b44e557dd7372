import { expect, it, onTestFinished } from 'vitest';
import { dayOf, instantOf } from '../../core/calendar';
import { BE, SYSTEM } from '../../core/countries/belgium/systems';
import { LOCAL_SCHEME } from '../../core/visit/visit';
import { FHIR_JSON } from '../../core/dossier/exchange';
import { CANCEL_METHODS } from '../../core/dossier/withdrawal';
import { belgianCases } from '../../core/practice/belgian-cases';
import {
  ALL_TERMS,
  BELGIAN_BRAND,
  belgianPatient,
  sampleRid,
  SIGNED,
  withTerms,
} from '../../core/testing/belgian-visits';
import { changeLine } from '../../core/testing/sample-corrections';
import { copyFromSlip, forPatient, scanPack, scanSlip } from '../../core/testing/sample-visits';
import {
  amendThroughout,
  belgianRoutine,
  edition,
  fillDoctorsPrescription,
} from '../../e2e/support/belgian-stories';
import { testPharmacy } from '../../e2e/support/test-pharmacy';
import { startPracticeDossier } from '../../host/practice-dossier/server';
import { openClashes } from '../queries/neighbours';

const NOTHING = { patient: null, prescription: null, packCode: null, lot: null, from: null, to: null };

const post = (url: string, resource: { resourceType: string } & Record<string, unknown>): Promise<Response> =>
  fetch(`${url}/${resource.resourceType}`, {
    method: 'POST',
    headers: FHIR_JSON,
    body: JSON.stringify(resource),
  });

it.each(CANCEL_METHODS)('a Belgian visit is sent, corrected, and reversed by %s', (cancelBy) =>
  amendThroughout(1, { cancelBy }),
);

it("a dispense is tied to the doctor's prescription, and counts against it", () =>
  fillDoctorsPrescription(1));

it('the terms copied from a slip reach the next counter', async () => {
  const { counter, addCounter } = await testPharmacy({ edition });
  await counter.dispense('first', ...belgianRoutine(1), copyFromSlip({ packs: 6 }), withTerms(ALL_TERMS));
  await counter.sync();
  const other = await addCounter();
  const answer = await other.consultant.prescription(
    { scheme: 'rid', id: sampleRid(1) },
    null,
    other.pharmacy,
  );
  expect(answer.ok && answer.value.value).toMatchObject({
    patient: belgianPatient(1),
    prescription: {
      ...SIGNED,
      dossier: 'reported',
      items: [{ packs: 6, terms: ALL_TERMS, original: { conforms: true, given: [{ packs: 1 }] } }],
    },
  });
});

it('a prescription dispensed at two offline counters is flagged, until one reverses it', async () => {
  const { counter, addCounter, differences } = await testPharmacy({ edition });
  const neighbour = await addCounter();
  const steps = [...belgianRoutine(1), changeLine({ packs: 2 }), copyFromSlip({ packs: 3 })];
  const id = await counter.dispense('here', ...steps);
  await neighbour.dispense('there', ...steps);
  for (const each of [counter, neighbour, counter]) await each.sync();
  expect([...(await openClashes(neighbour.ledger)), ...(await openClashes(counter.ledger))]).toMatchObject(
    Array(2).fill({ given: 4, prescribed: 3 }),
  );
  await counter.reverse(id);
  for (const each of [counter, neighbour]) await each.sync();
  expect([await openClashes(neighbour.ledger), await differences()]).toEqual([[], []]);
});

it('the copy of a paper prescription stays as long as one dispense is on it', async () => {
  const { counter, differences, search } = await testPharmacy({ edition });
  const steps = [
    forPatient(belgianPatient(1)),
    scanSlip('paper', { scheme: LOCAL_SCHEME, ...SIGNED }),
    scanPack(BELGIAN_BRAND),
  ];
  const visits = [await counter.dispense('March', ...steps), await counter.dispense('April', ...steps)];
  const copies: number[] = [];
  for (const id of [null, ...visits]) {
    if (id) await counter.reverse(id);
    await counter.sync();
    expect(await differences()).toEqual([]);
    copies.push((await search('MedicationRequest?status=active')).length);
  }
  expect(copies).toEqual([1, 1, 0]);
});

it("another pharmacy's dispense is found under the systems' older names", async () => {
  const { url, counter } = await testPharmacy({ edition });
  const patient = belgianPatient(1);
  await post(url, {
    resourceType: 'MedicationDispense',
    status: 'completed',
    medicationCodeableConcept: { coding: [{ system: SYSTEM.cnk, code: BELGIAN_BRAND }] },
    subject: { identifier: { system: `${BE}/NamingSystem/ssin`, value: patient.id } },
    performer: [{ actor: { display: 'Apotheek Elders' } }],
    authorizingPrescription: [
      { identifier: { system: `${BE}/NamingSystem/prescription-id`, value: sampleRid(1) } },
    ],
    whenHandedOver: '2025-03-01',
  });
  const prescription = { kind: 'prescription', scheme: 'rid', id: sampleRid(1) } as const;
  for (const question of [{ patient }, { prescription }]) {
    const answer = await counter.consultant.inquire({ ...NOTHING, ...question }, counter.pharmacy);
    expect(answer.ok && answer.value.value.entries).toMatchObject([
      { by: 'Apotheek Elders', patientId: patient.id, flaws: [] },
    ]);
  }
});

it('the practice dossier serves each sample prescription by its RID', async () => {
  const dossier = await startPracticeDossier({ port: 0, dataDir: null, seed: true, edition });
  onTestFinished(dossier.close);
  const { counter } = await testPharmacy({ url: dossier.baseUrl, edition });
  const cases = belgianCases(dayOf(instantOf(new Date()))).filter(({ prescription }) => prescription);
  expect(cases.length).toBeGreaterThan(0);
  for (const { slip, patient, prescription } of cases) {
    const { product, packs, terms, substitutionAllowed, validUntil } = prescription!;
    const answer = await counter.consultant.prescription(
      { scheme: 'rid', id: slip! },
      null,
      counter.pharmacy,
    );
    const item = {
      prescribed: { product },
      packs,
      terms,
      notSubstitutable: substitutionAllowed ? null : 'unstated',
    };
    expect(answer.ok && answer.value.value).toMatchObject({
      patient,
      prescription: { validUntil, items: [{ ...item, original: { conforms: true, dosage: { perDay: 1 } } }] },
    });
  }
});

it.each(['it-0.1.1', edition] as const)(
  'a practice dossier on %s refuses what breaks a Belgian profile',
  async (id) => {
    const { url } = await testPharmacy({ edition: id });
    const meta = { profile: [`${BE}/core/StructureDefinition/be-practitioner`] };
    expect((await post(url, { resourceType: 'Practitioner', meta })).status).toBe(422);
    expect((await post(url, { resourceType: 'Practitioner', meta, name: [{ text: 'An' }] })).status).toBe(
      201,
    );
  },
);
