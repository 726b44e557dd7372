import type { CarePlan, MedicationAdministration } from 'fhir/r4';
import { describe, expect, it } from 'vitest';
import { coverageResource } from '../../core/countries/italy/resources';
import { EXTENSION, SYSTEM } from '../../core/countries/italy/systems';
import { CANCEL_METHODS } from '../../core/dossier/withdrawal';
import { changeLine, exempt } from '../../core/testing/sample-corrections';
import {
  BRAND,
  DOCTOR,
  doctorsRequest,
  forPatient,
  sampleNre,
  samplePatient,
  scanPack,
  STATIN,
} from '../../core/testing/sample-visits';
import { openClashes } from '../../workstation/queries/neighbours';
import type { Inquiry } from '../../workstation/delivery/consultant';
import { prescribe, register } from '../support/doctor';
import type { HeadlessCounter } from '../support/headless-counter';
import { routine, testPharmacy } from '../support/test-pharmacy';
import { ask, create, hapi } from './peer';

const NOTHING: Inquiry = {
  patient: null,
  prescription: null,
  packCode: null,
  lot: null,
  from: null,
  to: null,
};

async function inquire({ consultant, pharmacy }: HeadlessCounter, inquiry: Partial<Inquiry>) {
  const answer = await consultant.inquire({ ...NOTHING, ...inquiry }, pharmacy);
  if (!answer.ok) throw new Error(JSON.stringify(answer.error));
  expect(answer.value).toMatchObject({ stale: null, value: { incomplete: false } });
  return answer.value.value.entries;
}

const administration = async (
  number: number,
  effectiveDateTime: string,
): Promise<MedicationAdministration> => ({
  resourceType: 'MedicationAdministration',
  status: 'completed',
  subject: await register(hapi.url, samplePatient(number)),
  medicationCodeableConcept: { coding: [{ system: SYSTEM.aic, code: BRAND }] },
  effectiveDateTime,
  dosage: { dose: { value: 5, unit: 'mg' } },
});

it('an NRE brings its prescription, exemption, plan and what was dispensed on it', async () => {
  const { counter } = await testPharmacy({ url: hapi.url });
  const patient = samplePatient(600);
  const order = { scheme: 'nre', id: sampleNre(600) };
  const subject = await register(hapi.url, patient);
  const coverage = await create(coverageResource('doctor 600', exempt('E01'), subject, '050'));
  const who = { identifier: { system: SYSTEM.codiceFiscale, value: DOCTOR } };
  const plan = await create<CarePlan>({
    resourceType: 'CarePlan',
    identifier: [{ system: SYSTEM.plan, value: 'PT600' }],
    status: 'active',
    intent: 'plan',
    subject,
    period: { start: '2025-01-01', end: '2025-12-31' },
    created: '2025-01-01',
    author: who,
    activity: [
      {
        detail: {
          status: 'in-progress',
          productCodeableConcept: { coding: [{ system: SYSTEM.aic, code: BRAND }] },
          dailyAmount: { value: 1 },
          quantity: { value: 1 },
        },
      },
    ],
  });
  const request = doctorsRequest(order.id, subject, BRAND);
  const parts = [
    { url: 'existPt', valueBoolean: true },
    { url: 'PT', valueReference: { reference: `CarePlan/${plan.id}` } },
  ];
  await create({
    ...request,
    extension: [...request.extension!, { url: EXTENSION.plan, extension: parts }],
    insurance: [{ reference: `Coverage/${coverage.id}` }],
  });
  await prescribe(hapi.url, patient, sampleNre(601), STATIN);
  await counter.dispense('on a plan', ...routine(600));
  await counter.sync();

  const original = { conforms: true, plan: { id: 'PT600', end: '2025-12-31' }, given: [{ packs: 1 }] };
  const prescription = { dossier: 'prescribed', exemption: { code: 'E01' }, items: [{ packs: 2, original }] };
  expect(await counter.consultant.prescription(order, patient, counter.pharmacy)).toMatchObject({
    value: { value: { prescription } },
  });
  // HAPI has no `$getDataByOrder`.
  expect(await counter.consultant.prescription(order, null, counter.pharmacy)).toMatchObject({
    value: { value: null },
  });
});

it('finds by patient and drug in both forms, by period, and by AIC and lot, administrations included', async () => {
  const { counter } = await testPharmacy({ url: hapi.url });
  const patient = samplePatient(610);
  const lot = 'aB-6,1|0$';
  await prescribe(hapi.url, patient, sampleNre(610), BRAND);
  await create(await administration(610, '2025-02-28T23:30:00-10:00'));
  await counter.dispense('coded in place', ...routine(610));
  await counter.dispense('another patient', forPatient(samplePatient(611)), scanPack(BRAND, { lot }));
  counter.wait(86_400_000);
  await counter.dispense(
    'referred to',
    forPatient(patient),
    scanPack(BRAND, { lot }),
    scanPack(STATIN, { lot }),
  );
  await counter.sync();

  expect(await inquire(counter, { patient, packCode: BRAND })).toMatchObject([
    { kind: 'dispense', lot, flaws: [] },
    { kind: 'dispense', lot: null, prescriptionId: sampleNre(610), flaws: [] },
    { kind: 'administration', dose: '5 mg', flaws: expect.arrayContaining([expect.anything()]) },
    { kind: 'prescription', packs: 2, flaws: [] },
  ]);
  const during = async (from: string, to: string) =>
    (await inquire(counter, { patient, from, to })).map(({ kind }) => kind);
  expect(await during('2025-02-28', '2025-02-28')).toEqual(['administration']);
  expect(await during('2025-03-01', '2025-03-03')).toEqual(['dispense', 'prescription']);
  expect((await inquire(counter, { packCode: BRAND, lot })).map(({ patientId }) => patientId)).toEqual(
    [610, 611].map((number) => samplePatient(number).id),
  );
});

it('follows `_getpages` to the end', async () => {
  const { counter, line } = await testPharmacy({ url: hapi.url });
  const resource = await administration(620, '2025-03-01');
  const entry = Array.from({ length: 105 }, () => ({
    fullUrl: `urn:uuid:${crypto.randomUUID()}`,
    resource,
    request: { method: 'POST', url: resource.resourceType },
  }));
  await ask('POST', '', { resourceType: 'Bundle', type: 'transaction', entry });
  expect(await inquire(counter, { patient: samplePatient(620) })).toHaveLength(105);
  expect(line.seen.some(({ path }) => path.startsWith('?_getpages='))).toBe(true);
});

describe.each(CANCEL_METHODS)('two counters, cancelling by %s', (cancelBy) => {
  it('both flag a slip that both dispensed offline, follow a correction, and drop the flag at a reversal', async () => {
    const number = 630 + CANCEL_METHODS.indexOf(cancelBy);
    const { counter, addCounter, differences } = await testPharmacy({ url: hapi.url, cancelBy });
    const neighbour = await addCounter();
    await prescribe(hapi.url, samplePatient(number), sampleNre(number), BRAND);
    await counter.dispense(`here ${number}`, ...routine(number), changeLine({ packs: 2 }));
    const id = await neighbour.dispense(`there ${number}`, ...routine(number, 'L1'));
    async function clashes(): Promise<object[][]> {
      for (const each of [counter, neighbour, counter]) await each.sync();
      expect(await differences()).toEqual([]);
      return Promise.all([counter, neighbour].map(({ ledger }) => openClashes(ledger)));
    }
    expect(await clashes()).toMatchObject(Array(2).fill([{ given: 3, prescribed: 2 }]));
    await neighbour.correct(id, changeLine({ packs: 2 }));
    expect(await clashes()).toMatchObject(Array(2).fill([{ given: 4 }]));
    await neighbour.reverse(id);
    expect(await clashes()).toEqual([[], []]);
    expect(await counter.ledger.db.neighbours.count()).toBe(0);
  });
});
