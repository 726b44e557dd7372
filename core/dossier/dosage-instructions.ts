import type { Dosage as FhirDosage } from 'fhir/r4';
import type { Dosage } from '../medicines/dosage';
import { said } from './present';

/** FHIR's codes for the four times of day. */
export const TIMES = ['MORN', 'NOON', 'EVE', 'NIGHT'] as const;

/** The words, and an instruction for each time of day that they name. Amounts count units, whose form is not known. */
export function dosageInstructions({ text, times }: Dosage): FhirDosage[] {
  const timed = TIMES.flatMap((when, at): FhirDosage[] => {
    const value = times?.[at];
    return value
      ? [{ timing: { repeat: { when: [when] } }, doseAndRate: [{ doseQuantity: { value } }] }]
      : [];
  });
  const [first, ...rest] = timed;
  return said(text) ? [{ text: said(text), ...first }, ...rest] : timed;
}
