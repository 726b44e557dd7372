import type { FhirResource, OperationOutcomeIssue } from 'fhir/r4';
import { z } from 'zod';
import type { DossierEntry, Particulars } from '../../../core/dossier/entry';
import { FIELD_NAMES } from '../../../core/visit/field';
import type { DeliveryEvent } from '../events';
import { prescribed } from './medicines';
import { foreign, number, numberOrNull, shapeOf, text, textOrNull } from './shape';
import { ruleSet } from './visit';

const receipt = z.array(z.object({ fullUrl: text, location: textOrNull, version: textOrNull }));

const issues = z.array(foreign<OperationOutcomeIssue>());

const dossierEntry = shapeOf<DossierEntry>()(
  z.object({
    kind: z.enum(['prescription', 'dispense', 'administration']),
    reference: text,
    ownId: textOrNull,
    status: textOrNull,
    at: textOrNull,
    patientId: textOrNull,
    patientName: textOrNull,
    medicine: prescribed,
    packs: numberOrNull,
    dose: textOrNull,
    lot: textOrNull,
    prescriptionId: textOrNull,
    request: z.object({ id: textOrNull, medicine: prescribed, packs: numberOrNull }).nullable(),
    by: textOrNull,
    note: textOrNull,
    particulars: foreign<Particulars>().optional(),
    flaws: issues,
  }),
);

const about = { of: z.enum(['visit', 'care']), recordId: text };

const answer = { ...about, revision: text };

export const deliveryEvent = shapeOf<DeliveryEvent>()(
  z.discriminatedUnion('type', [
    z.object({ type: z.literal('delivery-sent'), ...answer, receipt, rules: ruleSet.nullable() }),
    z.object({
      type: z.literal('delivery-refused'),
      ...answer,
      refusal: z.object({ status: number, issues }),
      fields: z.array(z.enum(FIELD_NAMES).nullable()),
    }),
    z.object({
      type: z.literal('delivery-contested'),
      ...answer,
      theirs: z.object({ dispenses: z.array(dossierEntry), resource: foreign<FhirResource>().nullable() }),
      seen: receipt,
    }),
    z.object({ type: z.literal('delivery-requeued'), ...about, overwrite: receipt.nullable() }),
    z.object({ type: z.literal('delivery-conceded'), ...about }),
  ]),
);
