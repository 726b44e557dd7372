import type { Coding, Identifier } from 'fhir/r4';
import type { Patient } from '../../dispensing/visit';
import { stpSystem, SYSTEM } from './systems';

export function patientIdentifier(
  { scheme, id }: Pick<Patient, 'scheme' | 'id'>,
  region: string,
): Identifier {
  if (scheme === 'eni') return { system: SYSTEM.eni, value: id };
  return { system: scheme === 'stp' ? stpSystem(region) : SYSTEM.codiceFiscale, value: id };
}

export const prescriptionIdentifier = ({ scheme, id }: { scheme: string; id: string }): Identifier | null =>
  scheme === 'nre' ? { system: SYSTEM.nre, value: id } : null;

export const packCodings = (code: string): Coding[] =>
  [SYSTEM.aic, SYSTEM.aicTerminology].map((system) => ({ system, code }));
