import type { MedicationRequest } from 'fhir/r4';
import { z } from 'zod';
import { CHARGE_REASONS, type Charges } from '../../../core/pricing/charges';
import type { Amendment } from '../../../core/visit/amendment';
import {
  HOLD_REASONS,
  NO_SUBSTITUTION_REASONS,
  REGIMES,
  SUBSTITUTION_REASONS,
  SUBSTITUTION_TYPES,
  type Item,
  type Line,
  type Prescription,
  type RuleSet,
  type VisitRecord,
} from '../../../core/visit/visit';
import { dosage, offLabel, plan, prescribed, product, terms } from './medicines';
import { exemption, patient, performer, pharmacy } from './people';
import { foreign, number, numberOrNull, optionalText, shapeOf, text, textOrNull } from './shape';

const substitution = z.object({
  type: z.enum(SUBSTITUTION_TYPES),
  reason: z.enum(SUBSTITUTION_REASONS).nullable(),
});

const line = shapeOf<Line>()(
  z.object({
    id: text,
    product,
    listed: z.boolean(),
    packs: number,
    scanned: number,
    gtin: textOrNull,
    lot: textOrNull,
    expiry: textOrNull,
    serials: z.array(text),
    substitution: substitution.nullable(),
    dosage: dosage.optional(),
    offLabel: offLabel.optional(),
    note: optionalText,
    medicationLine: optionalText,
    scheme: z.enum(['starts', 'apart']).optional(),
  }),
);

const original = z.object({
  resource: foreign<MedicationRequest>(),
  conforms: z.boolean(),
  plan: plan.nullable(),
  dosage: dosage.optional(),
  given: z.array(z.object({ id: text, packs: number, on: optionalText })),
});

const hold = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('on-hold'), reason: z.enum(HOLD_REASONS['on-hold']), visitId: text }),
  z.object({ kind: z.literal('declined'), reason: z.enum(HOLD_REASONS.declined), visitId: text }),
]);

const item = shapeOf<Item>()(
  z.object({
    id: text,
    prescribed,
    packs: numberOrNull,
    notSubstitutable: z.enum(NO_SUBSTITUTION_REASONS).nullable(),
    original: original.nullable(),
    hold: hold.optional(),
    terms: terms.optional(),
    lines: z.array(line),
  }),
);

const prescription = shapeOf<Prescription>()(
  z.object({
    scheme: text,
    id: text,
    regime: z.enum(REGIMES).optional(),
    patientId: textOrNull,
    dossier: z.enum(['absent', 'reported', 'prescribed']),
    issuedOn: textOrNull,
    validFrom: optionalText,
    validUntil: textOrNull,
    prescriber: textOrNull,
    exemption: exemption.nullable(),
    items: z.array(item),
  }),
);

const charges = shapeOf<Charges>()(
  z.object({
    ticket: numberOrNull,
    difference: numberOrNull,
    fullPrice: numberOrNull,
    total: numberOrNull,
    parts: z.array(
      z.object({
        lineId: text,
        kind: z.enum(['ticket', 'difference', 'fullPrice']),
        cents: numberOrNull,
        reason: z.enum(CHARGE_REASONS),
      }),
    ),
  }),
);

export const ruleSet = shapeOf<RuleSet>()(
  z.object({ edition: text, pack: z.object({ name: text, version: text, digest: text }).nullable() }),
);

export const visitRecord = shapeOf<VisitRecord>()(
  z.object({
    id: text,
    startedAt: text,
    patient: patient.nullable(),
    prescriptions: z.array(prescription),
    overTheCounter: z.array(line),
    overrides: z.array(z.object({ warning: text, rule: text, reason: text })),
    collectedBy: optionalText,
    collectorDocument: optionalText,
    confirmedAt: text,
    enteredAt: optionalText,
    pharmacy,
    performer,
    charges,
    checkedWith: ruleSet,
  }),
);

export const amendment = shapeOf<Amendment>()(
  z.object({ id: text, visitId: text, at: text, performer, reason: text, record: visitRecord.nullable() }),
);
