import type { FhirResource } from 'fhir/r4';
import { z } from 'zod';
import type { PrescribingTerms } from '../../visit/prescribing-terms';
import { NO_SUBSTITUTION_REASONS, type Item } from '../../visit/visit';
import { concept, identifier, list, maybe, period, reference, text, wordsIn } from '../../dossier/lenient';
import { withoutUndefined } from '../../dossier/present';
import { isOwnSystem } from '../../dossier/transaction';
import { medicated } from '../mapping/read-entries';
import { codeIn, ownCodeIn, pointsAt } from '../mapping/received';
import { instruction } from './dosage';
import { extensionIn, extensions, lineIn, offLabelIn } from './extensions';
import { valueIn } from './identifiers';
import { packsIn, quantity } from './medicine';
import { TOTAL_NOTE } from './request';
import { EXTENSION, SYSTEM } from './systems';

// The parts of a BeMedicationPrescription that Banco reads, and how.

const party = z.object({
  resourceType: z.enum(['Practitioner', 'PractitionerRole', 'Organization']),
  id: text,
  identifier: list(identifier),
  name: z.unknown().optional(),
  practitioner: reference,
  organization: reference,
});

export const request = medicated.extend({
  resourceType: z.literal('MedicationRequest'),
  id: z.string(),
  extension: extensions,
  identifier: list(identifier),
  groupIdentifier: identifier,
  status: text,
  statusReason: concept,
  reportedBoolean: maybe(z.boolean()),
  subject: reference,
  requester: reference,
  authoredOn: text,
  reasonCode: list(concept),
  reasonReference: list(reference),
  note: list(z.object({ text: z.string() })),
  dosageInstruction: list(instruction),
  dispenseRequest: maybe(
    z.object({
      initialFill: maybe(z.object({ quantity })),
      dispenseInterval: quantity,
      validityPeriod: period,
      numberOfRepeatsAllowed: maybe(z.int().nonnegative()),
      _numberOfRepeatsAllowed: z.unknown().optional(),
      quantity,
    }),
  ),
  substitution: maybe(z.object({ allowedBoolean: maybe(z.boolean()), reason: concept })),
});

export type Request = z.infer<typeof request>;

/** Its Recip-e id, or the number that a counter gave to a paper prescription. */
export const numberOf = ({ identifier, groupIdentifier: group }: Request): string | null =>
  valueIn(SYSTEM.rid, ...identifier, group) ?? (isOwnSystem(group?.system) ? (group?.value ?? null) : null);

/** With its repeats. */
export function packsPrescribed({ dispenseRequest, note }: Request): number | null {
  const { quantity, initialFill, numberOfRepeatsAllowed: repeats } = dispenseRequest ?? {};
  if (repeats === undefined && dispenseRequest?._numberOfRepeatsAllowed)
    return Number(note.flatMap(({ text }) => TOTAL_NOTE.exec(text)?.[1] ?? [])[0]) || null;
  const each = packsIn(quantity);
  const first = initialFill?.quantity ? packsIn(initialFill.quantity) : each;
  return each === null || first === null ? null : first + each * (repeats ?? 0);
}

/** Units of time in days, by their UCUM code or their name. */
const DAYS: [RegExp, number][] = [
  [/^(h$|hour|heure|uur|uren)/i, 1 / 24],
  [/^(d$|da[yg]|jour)/i, 1],
  [/^(wk$|week|weken|semaine)/i, 7],
  [/^(mo$|month|mois|maand)/i, 30.4375],
  [/^(a$|year|an(s|née)?s?$|jaar|jaren)/i, 365.25],
];

export function notSubstitutableIn({ substitution }: Request): Item['notSubstitutable'] {
  if (substitution?.allowedBoolean !== false) return null;
  return ownCodeIn(substitution.reason, NO_SUBSTITUTION_REASONS) ?? 'unstated';
}

export interface Prescriber {
  nihdi: string | null;
  name: string | undefined;
  organization: string | undefined;
}

/** The requester is a practitioner or a role, which is contained, referred to, or only named. */
export function prescriberIn(
  { requester }: Request,
  resource: FhirResource,
  resources: readonly FhirResource[],
): Prescriber {
  const inside = list(party).parse('contained' in resource ? resource.contained : []);
  const outside = requester?.reference ? list(party).parse(resources) : [];
  const follow = (link: z.infer<typeof reference>): z.infer<typeof party> | undefined =>
    inside.find(({ id }) => link?.reference === `#${id}`) ??
    outside.find(({ resourceType, id }) => pointsAt(link, resourceType, id));
  const found = follow(requester);
  const identifiers = [found?.practitioner?.identifier, ...(follow(found?.practitioner)?.identifier ?? [])];
  return {
    nihdi: valueIn(SYSTEM.nihdi, requester?.identifier, ...identifiers, ...(found?.identifier ?? [])),
    name: requester?.display ?? found?.practitioner?.display,
    organization:
      found?.organization?.display ??
      text.parse(follow(found?.organization)?.name) ??
      found?.organization?.identifier?.value,
  };
}

/** A pharmacy's copy has a status only because it must. */
function statusOf({ status, statusReason, extension, reportedBoolean }: Request): PrescribingTerms['status'] {
  if (!status || reportedBoolean) return undefined;
  const changed = extensionIn(extension, EXTENSION.statusChanged)?.valueDateTime;
  const changedAt = z.iso.datetime({ offset: true }).safeParse(changed).data ?? null;
  return { code: status, reason: wordsIn(statusReason) ?? null, changedAt };
}

const joined = (texts: (string | undefined)[]): string | undefined =>
  texts.filter(Boolean).join('; ') || undefined;

export function termsIn(read: Request, { organization }: Prescriber): PrescribingTerms {
  const { extension, dispenseRequest: supply, substitution } = read;
  const { value: interval = 0, code, unit } = supply?.dispenseInterval ?? {};
  const isInParts = supply?.numberOfRepeatsAllowed !== undefined || Boolean(supply?._numberOfRepeatsAllowed);
  const reason = substitution?.reason;
  return withoutUndefined({
    minIntervalDays:
      Math.ceil(interval * (DAYS.find(([name]) => name.test(code ?? unit ?? ''))?.[1] ?? 0)) || undefined,
    packsPerDispense: (isInParts && packsIn(supply?.quantity)) || undefined,
    indication: joined([
      ...read.reasonCode.map(wordsIn),
      ...read.reasonReference.map((link) => link?.display),
    ]),
    offLabel: offLabelIn(extension),
    reimbursement: codeIn(
      extensionIn(extension, EXTENSION.reimbursement)?.valueCodeableConcept,
      SYSTEM.reimbursement,
    ),
    substitutionReason: ownCodeIn(reason, NO_SUBSTITUTION_REASONS) ? reason?.text : wordsIn(reason),
    note: joined(read.note.map(({ text }) => (TOTAL_NOTE.test(text) ? undefined : text))),
    organization,
    medicationLine: lineIn(extension),
    status: statusOf(read),
  });
}
