import { z } from 'zod';
import { SUPPLY_CLASSES, type Product } from '../../../core/catalog/product';
import type { Dosage } from '../../../core/medicines/dosage';
import type { PrescribingTerms } from '../../../core/visit/prescribing-terms';
import type { Prescribed, TherapeuticPlan } from '../../../core/visit/visit';
import { number, numberOrNull, optionalText, shapeOf, text, textOrNull } from './shape';

export const product = shapeOf<Product>()(
  z.object({
    code: text,
    name: text,
    pack: textOrNull,
    ingredient: textOrNull,
    holder: textOrNull,
    group: textOrNull,
    groupName: textOrNull,
    atc: textOrNull,
    priceCents: numberOrNull,
    referencePriceCents: numberOrNull,
    note: textOrNull,
    names: z.record(text, text).optional(),
    form: optionalText,
    packSize: optionalText,
    ingredients: z.array(z.object({ name: text, strength: textOrNull })).optional(),
    devices: z.array(text).optional(),
    gtins: z.array(text).optional(),
    supply: z.enum(SUPPLY_CLASSES).optional(),
    ssnClass: z.enum(['A', 'H']).optional(),
    referenceUnknown: z.literal(true).optional(),
    borrowedAtc: optionalText,
  }),
);

export const prescribed = shapeOf<Prescribed>()(
  z.discriminatedUnion('kind', [
    z.object({ kind: z.literal('pack'), product }),
    z.object({ kind: z.literal('group'), group: text, name: text }),
    z.object({ kind: z.literal('text'), name: text }),
  ]),
);

export const dosage = shapeOf<Dosage>()(
  z.object({ text, perDay: numberOrNull, times: z.tuple([number, number, number, number]).nullable() }),
);

export const offLabel = z.object({ reason: textOrNull });

export const terms = shapeOf<PrescribingTerms>()(
  z.object({
    minIntervalDays: number.optional(),
    packsPerDispense: number.optional(),
    indication: optionalText,
    offLabel: offLabel.optional(),
    reimbursement: optionalText,
    substitutionReason: optionalText,
    note: optionalText,
    organization: optionalText,
    medicationLine: optionalText,
    status: z.object({ code: text, reason: textOrNull, changedAt: textOrNull }).optional(),
  }),
);

export const plan = shapeOf<TherapeuticPlan>()(
  z.object({
    id: textOrNull,
    start: textOrNull,
    end: textOrNull,
    medicine: prescribed.optional(),
    dose: number.optional(),
    dailyAmount: number.optional(),
  }),
);
