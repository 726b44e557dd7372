import { currentLanguage } from '../locales/i18n';

type Kind = 'region' | 'language';

/** Regions that the browser can name, and ISO 3166-1 does not assign. */
const UNASSIGNED = new Set('AC CP CQ DG EA EU EZ IC QO TA UN XA XB XK ZZ'.split(' '));
const LETTERS = [...'abcdefghijklmnopqrstuvwxyz'];

const namer = (type: Kind): Intl.DisplayNames =>
  new Intl.DisplayNames(currentLanguage(), { type, fallback: 'none' });

/** A country's or a language's name. A code that is not one is shown as it is. */
export function nameOfCode(kind: Kind, code: string): string {
  try {
    return namer(kind).of(kind === 'region' ? code.toUpperCase() : code) ?? code;
  } catch {
    return code;
  }
}

/** Every country or language that has two letters, and the `present` codes whatever they are, by name. */
export function choicesOf(kind: Kind, present: string[]): { value: string; label: string }[] {
  const names = namer(kind);
  const isCurrent = (code: string): boolean =>
    new Intl.Locale(kind === 'region' ? `und-${code}` : code)[kind] === code && !UNASSIGNED.has(code);
  const codes = LETTERS.flatMap((first) => LETTERS.map((second) => first + second))
    .map((code) => (kind === 'region' ? code.toUpperCase() : code))
    .filter((code) => names.of(code) !== undefined && isCurrent(code));
  return [...new Set([...codes, ...present.filter(Boolean)])]
    .map((value) => ({ value, label: (codes.includes(value) && names.of(value)) || nameOfCode(kind, value) }))
    .sort((a, b) => a.label.localeCompare(b.label, currentLanguage()));
}
