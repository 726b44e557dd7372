import { expect } from 'vitest';
import { patientReference } from '../../core/countries/belgium/parties';
import { readDosage } from '../../core/medicines/dosage';
import { FHIR_JSON } from '../../core/dossier/exchange';
import type { CancelMethod } from '../../core/dossier/withdrawal';
import { belgianCases } from '../../core/practice/belgian-cases';
import { doctorsPrescription } from '../../core/practice/belgian-prescriptions';
import {
  ALL_TERMS,
  BELGIAN_BRAND,
  BELGIAN_GENERIC,
  BELGIAN_STATIN,
  belgianPatient,
  sampleRid,
  scanRid,
  withTerms,
} from '../../core/testing/belgian-visits';
import { changeLine, changeSlip, dropLine } from '../../core/testing/sample-corrections';
import { forPatient, scanPack, substitute, type Step } from '../../core/testing/sample-visits';
import { LOST_REPLY } from './faulty-line';
import { testPharmacy } from './test-pharmacy';

// Told against the practice dossier and against HAPI. Each uses the patients and RIDs from its number on.

export const edition = 'be-1.1.0';

export const belgianRoutine = (number: number, code = BELGIAN_BRAND): Step[] => [
  forPatient(belgianPatient(number)),
  scanRid(number),
  scanPack(code),
];

/** One visit is sent, corrected in every way and reversed, with each reply lost once. */
export async function amendThroughout(
  number: number,
  options: { url?: string; cancelBy: CancelMethod },
): Promise<void> {
  const { counter, line, differences, search } = await testPharmacy({ ...options, edition });
  const id = await counter.dispense(`amended ${number}`, ...belgianRoutine(number), withTerms(ALL_TERMS));
  const held = async (type: string, patient: number): Promise<any[]> =>
    (await search(`${type}?patient.identifier=${belgianPatient(patient).id}`)).filter(
      ({ status }) => status !== 'entered-in-error',
    );
  async function expectInStep(after: string): Promise<void> {
    line.onNextWrite(LOST_REPLY);
    await counter.sync();
    await counter.sync();
    const { state, trouble } = await counter.visit(id);
    expect({ after, state, trouble, differences: await differences() }).toEqual({
      after,
      state: 'sent',
      trouble: null,
      differences: [],
    });
  }
  await expectInStep('sending');
  const corrections: Record<string, Step> = {
    packs: changeLine({ packs: 3 }),
    lot: changeLine({ lot: 'aB-4,0' }),
    product: substitute(BELGIAN_GENERIC, { type: 'equivalent', reason: 'brand-to-generic' }),
    dosage: changeLine({ dosage: readDosage('1-0-½'), offLabel: { reason: 'Migraine' } }),
    terms: withTerms({ ...ALL_TERMS, minIntervalDays: 14 }),
    prescription: changeSlip({ id: sampleRid(number + 1) }),
    patient: forPatient(belgianPatient(number + 1)),
    'line added': scanPack(BELGIAN_STATIN, { lot: 'L2' }),
    'line removed': dropLine,
  };
  for (const [after, step] of Object.entries(corrections)) {
    await counter.correct(id, step);
    await expectInStep(after);
    if (after !== 'terms') continue;
    expect(await held('MedicationRequest', number)).toMatchObject([
      { dispenseRequest: { dispenseInterval: { value: 14 } } },
    ]);
    expect(await held('MedicationDispense', number)).toMatchObject([
      { dosageInstruction: [{ text: '1-0-½' }, {}] },
    ]);
  }
  await counter.reverse(id);
  await expectInStep('reversal');
  expect([
    ...(await held('MedicationDispense', number + 1)),
    ...(await held('MedicationRequest', number + 1)),
  ]).toEqual([]);
}

/** A visit made offline is tied to the doctor's prescription, and another counter then finds both. */
export async function fillDoctorsPrescription(number: number, server?: string): Promise<void> {
  const { url, counter, addCounter, search } = await testPharmacy({ url: server, edition });
  const sample = belgianCases('2025-03-03').find(({ id }) => id === 'interval')!.prescription!;
  const order = { scheme: 'rid', id: sampleRid(number) };
  const body = JSON.stringify(
    doctorsPrescription(order.id, sample, patientReference(belgianPatient(number))),
  );
  const written = await fetch(`${url}/MedicationRequest`, { method: 'POST', headers: FHIR_JSON, body });
  expect(written.status).toBe(201);

  await counter.dispense(`filled ${number}`, ...belgianRoutine(number, sample.product.code));
  await counter.sync();
  expect(await search(`MedicationRequest?identifier=${order.id}`)).toMatchObject([
    { meta: { versionId: '1' } },
  ]);

  const other = await addCounter();
  const answer = await other.consultant.prescription(order, null, other.pharmacy);
  expect(answer.ok && answer.value.value?.prescription).toMatchObject({
    dossier: 'prescribed',
    patientId: belgianPatient(number).id,
    prescriber: sample.prescriber.id,
    validUntil: sample.validUntil,
    items: [{ packs: 3, terms: sample.terms, original: { conforms: true, given: [{ packs: 1 }] } }],
  });
}
