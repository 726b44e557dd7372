import { z } from 'zod';
import type { CareRecord } from '../../../core/care/care-record';
import {
  ADHERENCE_REASONS,
  ADHERENCES,
  EXPOSURES,
  ORIGINS,
  ROUTES,
  type MedicationLine,
} from '../../../core/care/medication-line';
import { TOPICS, type Message } from '../../../core/care/message';
import type { OutsideEntry } from '../../../core/medication-record/outside-history';
import { dosage, offLabel, prescribed } from './medicines';
import { member, patient, performer, pharmacy } from './people';
import { number, numberOrNull, optionalText, shapeOf, text, textOrNull } from './shape';

const line = shapeOf<MedicationLine>()(
  z.object({
    id: text,
    version: number,
    patientId: text,
    recordedAt: text,
    recorder: performer,
    registration: z.enum(['recorded', 'entered-in-error']),
    medicine: prescribed,
    start: text,
    end: textOrNull,
    dosage: dosage.nullable(),
    route: z.enum(ROUTES).nullable(),
    reason: textOrNull,
    adherence: z.enum(ADHERENCES),
    adherenceReason: z.enum(ADHERENCE_REASONS).nullable(),
    origin: z.enum(ORIGINS).nullable(),
    exposure: z.enum(EXPOSURES).nullable(),
    offLabel: offLabel.nullable(),
    note: textOrNull,
  }),
);

const correspondent = z.object({ name: textOrNull, personId: textOrNull, reference: optionalText });

const message = shapeOf<Message>()(
  z.object({
    id: text,
    at: text,
    from: correspondent,
    to: z.array(correspondent),
    topic: z.object({ code: z.enum(TOPICS).nullable(), text }).nullable(),
    text,
    attachments: z.array(z.object({ name: text, contentType: text, data: textOrNull, url: optionalText })),
    inResponseTo: z.object({ id: text, reference: textOrNull }).nullable(),
    about: textOrNull,
    received: textOrNull,
  }),
);

const setting = { patient, pharmacy, shared: z.boolean() };

export const careRecord = shapeOf<CareRecord>()(
  z.discriminatedUnion('kind', [
    z.object({ kind: z.literal('line'), content: line, ...setting }),
    z.object({
      kind: z.literal('team'),
      content: z.object({ id: text, members: z.array(member) }),
      ...setting,
    }),
    z.object({ kind: z.literal('message'), content: message, ...setting }),
  ]),
);

export const outsideEntry = shapeOf<OutsideEntry>()(
  z.object({
    key: text,
    kind: z.enum(['treatment', 'line', 'dispense']),
    asOf: numberOrNull,
    ownId: textOrNull,
    status: textOrNull,
    name: textOrNull,
    code: textOrNull,
    start: textOrNull,
    end: textOrNull,
    quantity: z.object({ value: number, unit: textOrNull }).nullable(),
    dosage: textOrNull,
    reason: textOrNull,
    lot: textOrNull,
    by: textOrNull,
    note: textOrNull,
  }),
);
