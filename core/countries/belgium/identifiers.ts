import type { Coding, Identifier } from 'fhir/r4';
import type { Patient, Prescription } from '../../visit/visit';
import { namesOf } from './naming';
import { SYSTEM } from './systems';

/** The value of the first identifier that is in the system, under any of its names. */
export const valueIn = (system: string, ...identifiers: (Identifier | undefined)[]): string | null =>
  identifiers.find((each) => each?.value && namesOf(system).includes(each.system ?? ''))?.value ?? null;

/** A BIS number is an SSIN too, and shares its system. */
export const patientIdentifier = ({ id }: Pick<Patient, 'id'>): Identifier => ({
  system: SYSTEM.ssin,
  value: id,
});

export const nihdiIdentifier = (value: string): Identifier => ({ system: SYSTEM.nihdi, value });

/** Null for a paper prescription, which has no national number. */
export const prescriptionIdentifier = ({
  scheme,
  id,
}: Pick<Prescription, 'scheme' | 'id'>): Identifier | null =>
  scheme === 'rid' ? { system: SYSTEM.rid, value: id } : null;

export const packCodings = (code: string): Coding[] =>
  namesOf(SYSTEM.cnk).map((system) => ({ system, code }));
