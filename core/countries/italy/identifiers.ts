import type { Coding, Identifier } from 'fhir/r4';
import type { Patient, Pharmacy } from '../../visit/visit';
import type { PatientScan } from '../../scanning/scan';
import { stpSystem, SYSTEM } from './systems';

export function patientIdentifier(
  { scheme, id }: Pick<Patient, 'scheme' | 'id'>,
  region: string,
): Identifier {
  if (scheme === 'team') return { system: SYSTEM.team, value: id };
  if (scheme === 'eni') return { system: SYSTEM.eni, value: id };
  return { system: scheme === 'stp' ? stpSystem(region) : SYSTEM.codiceFiscale, value: id };
}

export const prescriptionIdentifier = ({ scheme, id }: { scheme: string; id: string }): Identifier | null =>
  scheme === 'nre' ? { system: SYSTEM.nre, value: id } : null;

export const packCodings = (code: string): Coding[] =>
  [SYSTEM.aic, SYSTEM.aicTerminology].map((system) => ({ system, code }));

/** A TEAM card's number is unique only within its state, so the two together are the patient's id. */
export function readForeignCard(state: string, number: string): PatientScan | null {
  const id = `${state.trim()}.${number.replace(/[\s.-]/g, '')}`.toUpperCase();
  return /^[A-Z]{2}\.[A-Z\d]{4,20}$/.test(id)
    ? { kind: 'patient', scheme: 'team', id, birthDate: null, sex: null }
    : null;
}

export const pharmacyIdentifier = ({ code }: Pharmacy): Identifier => ({
  system: SYSTEM.pharmacy,
  value: code,
});
