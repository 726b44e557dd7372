// A support report leaves the pharmacy, so it has no room for text. It holds numbers, booleans, codes that are
// spelled out in Banco's own types, and the few shapes below, each cut from its source by a pattern.

declare const shape: unique symbol;

type Shaped<Name extends string> = string & { readonly [shape]: Name };

export type Version = Shaped<'version'>;
export type Digest = Shaped<'digest'>;
/** A day, or an instant in UTC. */
export type Moment = Shaped<'moment'>;

const cut = <T>(text: string | null | undefined, pattern: RegExp): T | null =>
  (pattern.exec(text ?? '')?.[0] as T | undefined) ?? null;

export const versionOf = (text?: string | null): Version | null => cut(text, /^\d{1,5}(\.\d{1,5}){1,3}/);

export const digestOf = (text?: string | null): Digest | null => cut(text, /^[0-9a-f]{8,12}/);

export function momentOf(text?: string | null): Moment | null {
  const time = Date.parse(text ?? '');
  const isDay = text?.length === 'YYYY-MM-DD'.length;
  if (Number.isNaN(time)) return null;
  return cut(new Date(time).toISOString(), isDay ? /^[\d-]{10}/ : /^.*/);
}

/** For a code that came from outside. */
export const oneOf = <const Code extends string>(codes: readonly Code[], given: unknown): Code | 'other' =>
  codes.find((code) => code === given) ?? 'other';

export function tally<Code extends string>(codes: readonly Code[]): Partial<Record<Code, number>> {
  const counts: Partial<Record<Code, number>> = {};
  for (const code of codes) counts[code] = (counts[code] ?? 0) + 1;
  return counts;
}

/** `T`, with `never` wherever it could hold any string, as a value or as a key. */
type WithoutText<T> = string extends T
  ? never
  : T extends string | number | boolean | null | undefined
    ? T
    : string extends keyof T
      ? never
      : { [Key in keyof T]: WithoutText<T[Key]> };

/** Every report is written here, so one with a member for free text does not compile. */
export const reportJson = <T>(report: T & WithoutText<T>, indent = 2): string =>
  JSON.stringify(report, null, indent);
