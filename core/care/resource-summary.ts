import { z } from 'zod';
import { concept, list, maybe, period, reference, text, wordsIn } from '../dossier/lenient';

/** States that tell a reader nothing. */
const USUAL = ['unknown', 'recorded', 'active'];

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
  category: concept,
  reasonCode: list(concept),
  participant: list(z.object({ member: reference, role: list(concept), period })),
  note: list(z.object({ text })),
});

/**
 * What a line or a team says, a fact to a row, so that ours and the dossier's can be read side by side. `say` is given
 * each code and date, to put it in the reader's words.
 */
export function summaryOf(value: unknown, say: (code: string) => string = String): string[] {
  const read = resource.safeParse(value).data;
  if (!read) return [];
  const said = (code: string | undefined): string => (code ? say(code) : '');
  const coded = (each: z.infer<typeof concept>): string => said(wordsIn(each));
  const span = (each: z.infer<typeof period>): string | undefined =>
    each && `${said(each.start)} → ${said(each.end)}`;
  const rows = [
    [wordsIn(read.medicationCodeableConcept) ?? read.medicationReference?.display],
    [span(read.effectivePeriod)],
    read.dosage.map(({ text }) => text),
    read.dosage.map(({ timing, doseAndRate: [dose] }) =>
      [...(timing?.repeat?.when ?? []).map(said), dose?.doseQuantity?.value, dose?.doseQuantity?.unit]
        .join(' ')
        .trim(),
    ),
    [
      ...new Set(read.dosage.map(({ route }) => coded(route))),
      ...read.reasonCode.map(wordsIn),
      coded(read.category),
    ],
    ...read.participant.map(({ member, role, period }) => [
      member?.display ?? member?.identifier?.value ?? member?.reference,
      ...role.map(coded),
      span(period),
    ]),
    [
      read.status,
      ...read.extension
        .flatMap((each) => [each, ...each.extension])
        .map(({ valueCode, valueCodeableConcept }) => valueCode ?? wordsIn(valueCodeableConcept)),
    ].map((code) => !USUAL.includes(code ?? '') && said(code)),
    ...read.note.map(({ text }) => [text && `«${text}»`]),
  ];
  return rows.map((row) => row.filter(Boolean).join(' · ')).filter(Boolean);
}
