import { z } from 'zod';
import { calendarDate, type CalendarDate } from '../../calendar';
import { unlistedProduct } from '../../dispensing/product-label';
import type { Prescribed } from '../../dispensing/visit';
import { concept, identifier, list, maybe, reference, text } from '../../dossier/lenient';
import type { ReadingContext } from '../country';
import { SYSTEM } from './systems';

// The parts of the dossier's resources that Banco reads, and how.

export const period = maybe(z.object({ start: text, end: text }));

export const packCount = maybe(z.object({ value: maybe(z.int().positive()) }));

export const request = z.object({
  resourceType: z.literal('MedicationRequest'),
  id: z.string(),
  status: text,
  extension: list(
    z.object({
      url: text,
      extension: list(z.object({ url: text, valueBoolean: maybe(z.boolean()), valueReference: reference })),
    }),
  ),
  groupIdentifier: identifier,
  reportedBoolean: maybe(z.boolean()),
  subject: reference,
  requester: reference,
  authoredOn: text,
  medicationCodeableConcept: concept,
  insurance: list(reference),
  dispenseRequest: maybe(
    z.object({
      quantity: packCount,
      validityPeriod: period,
      numberOfRepeatsAllowed: maybe(z.int().nonnegative()),
    }),
  ),
  substitution: maybe(
    z.object({ allowedBoolean: maybe(z.boolean()), allowedCodeableConcept: concept, reason: concept }),
  ),
});

export type Request = z.infer<typeof request>;

export const patient = z.object({
  resourceType: z.literal('Patient'),
  id: text,
  identifier: list(identifier),
  name: list(z.object({ family: text, given: list(z.string()) })),
  birthDate: text,
  gender: maybe(z.enum(['female', 'male'])),
});

export const codeIn = (from: z.infer<typeof concept>, ...systems: string[]): string | undefined =>
  from?.coding.find((coding) => systems.includes(coding.system ?? ''))?.code;

export const pointsAt = (from: z.infer<typeof reference>, type: string, id: string | undefined): boolean =>
  `/${from?.reference?.replace(/\/_history\/.*/, '')}`.endsWith(`/${type}/${id}`);

export function dayIn(dateTime: string | undefined): CalendarDate | null {
  const [, year, month, day] = /^(\d{4})-(\d\d)-(\d\d)/.exec(dateTime ?? '') ?? [];
  return calendarDate(Number(year), Number(month), Number(day));
}

/** With its repeats. */
export function packsPrescribed({ dispenseRequest }: Request): number | null {
  const each = dispenseRequest?.quantity?.value;
  return each === undefined ? null : each * (1 + (dispenseRequest?.numberOfRepeatsAllowed ?? 0));
}

export async function medicineIn(
  drug: z.infer<typeof concept>,
  context: ReadingContext,
): Promise<Prescribed> {
  const name = drug?.text ?? drug?.coding.find((coding) => coding.display)?.display ?? '';
  const code = codeIn(drug, SYSTEM.aic, SYSTEM.aicTerminology);
  const group = codeIn(drug, SYSTEM.group) ?? null;
  if (code) {
    return {
      kind: 'pack',
      product: (await context.findProduct(code)) ?? { ...unlistedProduct(code, name), group },
    };
  }
  return group
    ? { kind: 'group', group, name }
    : { kind: 'text', name: name || (drug?.coding[0]?.code ?? '') };
}
