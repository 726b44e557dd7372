import { z } from 'zod';
import { calendarDate, type CalendarDate } from '../../calendar';
import { identifier, list, maybe, text, type concept, type reference } from '../../dossier/lenient';
import { isOwnSystem } from '../../dossier/transaction';

// What Banco reads alike in every country's resources.

export const packCount = maybe(z.object({ value: maybe(z.int().positive()) }));

export const amount = maybe(z.object({ value: maybe(z.number().positive()), unit: text }));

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

/** One of Banco's own words, where a guide has no code for it. */
export const ownCodeIn = <T extends string>(from: z.infer<typeof concept>, words: readonly T[]): T | null =>
  words.find((word) => from?.coding.some(({ system, code }) => isOwnSystem(system) && code === word)) ?? null;

export const pointsAt = (from: z.infer<typeof reference>, type: string, id: string | undefined): boolean =>
  `/${from?.reference?.replace(/\/_history\/.*/, '')}`.endsWith(`/${type}/${id}`);

export function dayIn(dateTime: string | undefined): CalendarDate | null {
  const [, year, month, day] = /^(\d{4})-(\d\d)-(\d\d)/.exec(dateTime ?? '') ?? [];
  return calendarDate(Number(year), Number(month), Number(day));
}

/**
 * The requests that stand for a prescription. The doctor's own record prevails over what a pharmacy copied from the
 * slip. With the wrong card scanned, one slip can have been copied for two people: the first is taken.
 */
export function prevailing<T extends { read: Authored }>(found: readonly T[]): T[] {
  const all = found.filter(({ read }) => !(read.reportedBoolean && read.status === 'entered-in-error'));
  const doctors = all.filter(({ read }) => !read.reportedBoolean);
  const whose = all[0]?.read.subject?.identifier?.value;
  return doctors.length > 0 ? doctors : all.filter(({ read }) => read.subject?.identifier?.value === whose);
}

interface Authored {
  reportedBoolean?: boolean;
  status?: string;
  subject?: z.infer<typeof reference>;
}

/** What a dispense takes from its prescription. One that does not count in packs took at least one. */
export const givenBy = (
  dispense: { id: string; identifier: z.infer<typeof identifier>[] },
  packs: number | null | undefined,
): { id: string; packs: number } => ({
  id: dispense.identifier.find((each) => isOwnSystem(each?.system))?.value ?? dispense.id,
  packs: packs ?? 1,
});
