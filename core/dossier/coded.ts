import type { CodeableConcept } from 'fhir/r4';

export const coded = (system: string, code: string): CodeableConcept => ({ coding: [{ system, code }] });
