import { z } from 'zod';
import { concept, identifier, list, maybe, reference, text } from '../dossier/lenient';

// The parts of an R5 Bundle that are read.

const date = maybe(z.string().regex(/^\d{4}(-\d\d(-\d\d(T.+)?)?)?$/));
const period = maybe(z.object({ start: date, end: date }));
const quantity = maybe(z.object({ value: maybe(z.number()), unit: text, code: text }));
const codeableReference = maybe(z.object({ concept, reference }));
const humanName = z.object({ text, family: text, given: list(z.string()) });

const dosage = z.object({
  text,
  patientInstruction: text,
  timing: maybe(z.object({ code: concept, repeat: maybe(z.object({ when: list(z.string()) })) })),
  doseAndRate: list(z.object({ doseQuantity: quantity })),
});

const members = {
  resourceType: z.string(),
  id: text,
  identifier: list(identifier),
  status: text,
  subject: reference,
  note: list(z.object({ text })),
  modifierExtension: list(z.unknown()),
  // Of a party
  name: maybe(z.union([z.string(), z.array(humanName)])),
  birthDate: date,
  // Of a Medication or a Condition
  code: concept,
  batch: maybe(z.object({ lotNumber: text })),
  // Of a CarePlan
  title: text,
  description: text,
  period,
  contributor: list(reference),
  addresses: list(codeableReference),
  // Of a MedicationStatement
  medication: codeableReference,
  effectivePeriod: period,
  effectiveDateTime: date,
  adherence: maybe(z.object({ code: concept })),
  reason: list(codeableReference),
  dosage: list(dosage),
  informationSource: list(reference),
  // Of a MedicationDispense
  whenHandedOver: date,
  quantity,
  dosageInstruction: list(dosage),
  renderedDosageInstruction: text,
  performer: list(z.object({ actor: reference })),
  // What R4 has for `medication`
  medicationCodeableConcept: concept,
  medicationReference: reference,
};

const resource = z.object({ ...members, contained: list(z.object(members)) });

export const recordBundle = z.object({
  resourceType: z.literal('Bundle'),
  meta: maybe(z.object({ security: list(z.object({ code: text })) })),
  timestamp: date,
  entry: list(z.object({ fullUrl: text, resource })),
});

export type ReadResource = z.infer<typeof resource>;
export type ReadDosage = z.infer<typeof dosage>;
export type ReadReference = z.infer<typeof reference>;
export type ReadConcept = z.infer<typeof concept>;
export type ReadCodeable = z.infer<typeof codeableReference>;
