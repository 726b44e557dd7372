import { z } from 'zod';
import { CANCEL_METHODS } from '../../../core/dossier/withdrawal';
import { ACTIVITIES, type Entry } from '../events';
import { careRecord, outsideEntry } from './care';
import { deliveryEvent } from './delivery';
import { product } from './medicines';
import { performer, pharmacy, profile } from './people';
import { number, shapeOf, text, textOrNull } from './shape';
import { amendment, ruleSet, visitRecord } from './visit';

const operator = performer.extend({
  role: z.enum(['owner', 'pharmacist']),
  active: z.boolean(),
  pin: textOrNull,
});

const preferences = z.object({
  lockAfterMinutes: number,
  backupFolder: textOrNull,
  backupsKept: number,
  cancelBy: z.enum(CANCEL_METHODS),
});

const rate = z.object({
  perPack: number,
  dear: z.object({ overCents: number, perPack: number }).optional(),
  atMost: number.optional(),
});

const ticketTable = z.object({
  region: text,
  since: textOrNull,
  notExempt: rate,
  pathology: rate,
  freeUnderAge: number.optional(),
  onlyWithoutReferencePrice: z.boolean().optional(),
});

const recall = z.object({
  id: text,
  at: text,
  product,
  lots: z.array(text),
  note: text,
  contacted: z.array(text),
  lifted: z.boolean(),
});

const care = z.array(careRecord);

const event = z.discriminatedUnion('type', [
  z.object({
    type: z.literal('visit-confirmed'),
    record: visitRecord,
    profile: profile.nullable(),
    care: care.optional(),
  }),
  z.object({
    type: z.literal('visit-amended'),
    amendment,
    profile: profile.nullable(),
    care: care.optional(),
  }),
  ...deliveryEvent.options,
  z.object({ type: z.literal('care-saved'), care, profile: profile.nullable() }),
  z.object({ type: z.literal('messages-read'), careIds: z.array(text) }),
  z.object({ type: z.literal('clash-reviewed'), supplyId: text, prescriptionId: textOrNull }),
  z.object({ type: z.literal('patient-saved'), profile }),
  z.object({
    type: z.literal('history-imported'),
    patientId: text,
    entries: z.array(outsideEntry),
    profile: profile.nullable(),
  }),
  z.object({ type: z.literal('patient-viewed'), patientId: text }),
  z.object({ type: z.literal('pharmacy-saved'), pharmacy }),
  z.object({ type: z.literal('operator-saved'), operator }),
  z.object({ type: z.literal('preferences-saved'), preferences }),
  z.object({
    type: z.literal('rules-saved'),
    rules: z.object({ current: ruleSet, previous: ruleSet.nullable() }),
  }),
  z.object({ type: z.literal('tickets-saved'), tickets: z.array(ticketTable).nullable() }),
  z.object({ type: z.literal('recall-saved'), recall }),
  z.object({ type: z.literal('clock-accepted') }),
  z.object({ type: z.literal('activity'), activity: z.enum(ACTIVITIES), detail: text }),
]);

export const entry = shapeOf<Entry>()(
  z.object({
    id: text,
    at: text,
    actor: textOrNull,
    event,
    restored: z.literal(true).optional(),
    format: number,
    seq: number,
    previous: textOrNull,
  }),
);
