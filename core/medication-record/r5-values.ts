import type * as R4 from 'fhir/r4';
import type { CodeableConcept, Identifier } from 'fhir/r5';

// The parts of R4's datatypes that R5 has unchanged.

export const TEST_DATA = { system: 'http://terminology.hl7.org/CodeSystem/v3-ActReason', code: 'HTEST' };

export const identifierOf = ({ system, value }: R4.Identifier): Identifier => ({ system, value });

export const conceptOf = ({ coding, text }: R4.CodeableConcept): CodeableConcept => ({
  coding: coding?.map(({ system, code }) => ({ system, code })),
  text,
});
