import { z } from 'zod';
import { concept, list, maybe, reference, text } from '../dossier/lenient';

const period = maybe(z.object({ start: text, end: text }));

const extension = z.object({ valueCode: text, valueCodeableConcept: concept });

const dosage = z.object({
  text,
  route: concept,
  timing: maybe(z.object({ repeat: maybe(z.object({ when: list(z.string()) })) })),
  doseAndRate: list(z.object({ doseQuantity: maybe(z.object({ value: maybe(z.number()), unit: text })) })),
});

const resource = z.object({
  status: text,
  extension: list(extension.extend({ extension: list(extension) })),
  medicationCodeableConcept: concept,
  medicationReference: reference,
  effectivePeriod: period,
  dosage: list(dosage),
  reasonCode: list(concept),
  participant: list(z.object({ member: reference, role: list(concept), period })),
  note: list(z.object({ text })),
});

const words = (each: z.infer<typeof concept>): string | undefined =>
  each?.text ?? each?.coding[0]?.display ?? each?.coding[0]?.code;

const span = (each: z.infer<typeof period>): string | undefined =>
  each && `${each.start ?? ''} → ${each.end ?? ''}`;

/** What a line or a team says, a fact to a row, so that ours and the dossier's can be read side by side. */
export function summaryOf(value: unknown): string[] {
  const read = resource.safeParse(value).data;
  if (!read) return [];
  const rows = [
    [words(read.medicationCodeableConcept) ?? read.medicationReference?.display],
    [span(read.effectivePeriod)],
    ...read.dosage.map(({ text, route, timing, doseAndRate: [dose] }) => [
      text,
      words(route),
      [...(timing?.repeat?.when ?? []), dose?.doseQuantity?.value, dose?.doseQuantity?.unit].join(' ').trim(),
    ]),
    read.reasonCode.map(words),
    ...read.participant.map(({ member, role, period }) => [
      member?.display ?? member?.identifier?.value ?? member?.reference,
      ...role.map(words),
      span(period),
    ]),
    [
      read.status !== 'unknown' && read.status,
      ...read.extension
        .flatMap((each) => [each, ...each.extension])
        .map(({ valueCode, valueCodeableConcept }) => valueCode ?? words(valueCodeableConcept)),
    ],
    ...read.note.map(({ text }) => [text && `«${text}»`]),
  ];
  return rows.map((row) => row.filter(Boolean).join(' · ')).filter(Boolean);
}
