import { z } from 'zod';
import type { Dosage } from '../../medicines/dosage';
import { unlistedProduct } from '../../catalog/product';
import type { Prescribed } from '../../visit/visit';
import { concept, identifier, list, maybe, period, reference, text } from '../../dossier/lenient';
import type { ReadingContext } from '../../counter/country';
import { amount, codeIn, packCount } from '../mapping/received';
import { SYSTEM } from './systems';

// The parts of the dossier's resources that Banco reads, and how.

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
  dosageInstruction: list(
    z.object({
      text,
      asNeededBoolean: maybe(z.boolean()),
      timing: maybe(
        z.object({
          repeat: maybe(
            z.object({
              frequency: maybe(z.number().positive()),
              period: maybe(z.number().positive()),
              periodUnit: text,
            }),
          ),
        }),
      ),
      doseAndRate: list(z.object({ doseQuantity: amount })),
    }),
  ),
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

/** Only a dose in tablets, capsules or sachets can be set against a pack's size; one in milligrams cannot. */
export const countedUnits = (dose: z.infer<typeof amount>): number | undefined =>
  /^(cpr|cps|compress|capsul|bust|tablet)/i.test(dose?.unit ?? '') ? dose?.value : undefined;

const PERIODS: Record<string, { days: number; name: string }> = {
  h: { days: 1 / 24, name: 'ore' },
  d: { days: 1, name: 'giorni' },
  wk: { days: 7, name: 'settimane' },
};

export function dosageIn({ dosageInstruction: [instruction] }: Request): Dosage | undefined {
  const dose = instruction?.doseAndRate[0]?.doseQuantity;
  const { frequency = 1, period: length, periodUnit = '' } = instruction?.timing?.repeat ?? {};
  const unit = PERIODS[periodUnit];
  if (!dose?.value || !length || !unit)
    return instruction?.text ? { text: instruction.text, perDay: null, times: null } : undefined;
  const every = length === 1 && periodUnit === 'd' ? 'al giorno' : `ogni ${length} ${unit.name}`;
  const worded = `${[dose.value, dose.unit].join(' ').trim()}${frequency > 1 ? `, ${frequency} volte` : ''} ${every}`;
  const units = instruction?.asNeededBoolean ? undefined : countedUnits(dose);
  return {
    text: instruction?.text ?? worded,
    perDay: units === undefined ? null : (units * frequency) / (length * unit.days),
    times: null,
  };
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
