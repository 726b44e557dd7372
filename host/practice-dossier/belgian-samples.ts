import { getReferenceString } from '@medplum/core';
import type { MedicationRequest, Patient } from '@medplum/fhirtypes';
import type { CalendarDate } from '../../core/calendar';
import { patientReference, patientResource } from '../../core/countries/belgium/parties';
import { readBelgianScan } from '../../core/countries/belgium/read-scan';
import { belgianCases } from '../../core/practice/belgian-cases';
import { doctorsPrescription } from '../../core/practice/belgian-prescriptions';
import { put } from './put-sample';
import type { DossierRepository } from './repository';

/** As it would arrive: without undefined members. */
const received = <T>(resource: object): T => JSON.parse(JSON.stringify(resource)) as T;

/** Puts the Belgian sample patients and their doctor's prescriptions in the dossier, dated from `today`. */
export async function loadBelgianSamples(repository: DossierRepository, today: CalendarDate): Promise<void> {
  for (const { patient, slip, prescription } of belgianCases(today)) {
    const card = readBelgianScan(patient.id, today);
    if (card.kind !== 'patient' || !slip || !prescription) continue;
    const stored = await put(repository, received<Patient>(patientResource({ ...card, ...patient })));
    const subject = { reference: getReferenceString(stored), ...patientReference(patient) };
    await put(repository, received<MedicationRequest>(doctorsPrescription(slip, prescription, subject)));
  }
}
