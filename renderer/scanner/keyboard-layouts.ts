import { GS1_CHARACTERS } from '../../core/scanning/gs1-pack';
import { DOUBTFUL, GS } from '../../core/scanning/scan-text';

/** One character of a scan. */
export interface Stroke {
  /** What the system's layout made of it. */
  character: string;
  /** Null when the character does not depend on a layout. */
  key: { code: string; shift: boolean; capsLock: boolean } | null;
}

const named = (prefix: string, names: string): string[] => Array.from(names, (name) => prefix + name);

/** The keys that layouts differ on, row by row. */
const KEYS = [
  ['Backquote', ...named('Digit', '1234567890'), 'Minus', 'Equal'],
  [...named('Key', 'QWERTYUIOP'), 'BracketLeft', 'BracketRight'],
  [...named('Key', 'ASDFGHJKL'), 'Semicolon', 'Quote', 'Backslash'],
  ['IntlBackslash', ...named('Key', 'ZXCVBNM'), 'Comma', 'Period', 'Slash'],
].flat();

/** What those keys give, without and with Shift. */
type Layout = readonly [plain: string, shifted: string];

const US: Layout = [
  "`1234567890-=qwertyuiop[]asdfghjkl;'\\\\zxcvbnm,./",
  '~!@#$%^&*()_+QWERTYUIOP{}ASDFGHJKL:"||ZXCVBNM<>?',
];
const ITALIAN: Layout = [
  "\\1234567890'ìqwertyuiopè+asdfghjklòàù<zxcvbnm,.-",
  '|!"£$%&/()=?^QWERTYUIOPé*ASDFGHJKLç°§>ZXCVBNM;:_',
];
const BELGIAN: Layout = [
  '²&é"\'(§è!çà)-azertyuiop^$qsdfghjklmùµ<wxcvbn,;:=',
  '³1234567890°_AZERTYUIOP¨*QSDFGHJKLM%£>WXCVBN?./+',
];
const LAYOUTS = [US, ITALIAN, BELGIAN];

const characterOf = (layout: Layout, code: string, shift: boolean): string | undefined =>
  layout[shift ? 1 : 0][KEYS.indexOf(code)];

/** False when the keys were made up by software, or the system has a layout that is not listed here. */
function explains(layout: Layout, { character, key }: Stroke): boolean {
  if (!key || !KEYS.includes(key.code) || character === DOUBTFUL) return true;
  if (!key.capsLock) return characterOf(layout, key.code, key.shift) === character;
  // What Caps Lock does to each key differs between operating systems.
  return [false, true].some(
    (shift) => characterOf(layout, key.code, shift)?.toLowerCase() === character.toLowerCase(),
  );
}

/** A scanner presses Shift for a capital, unaware of Caps Lock. */
function withoutCapsLock({ character, key }: Stroke): string {
  if (!key?.capsLock || !/[a-z]/i.test(character)) return character;
  return key.shift ? character.toUpperCase() : character.toLowerCase();
}

const readAs = (layout: Layout, strokes: Stroke[]): string =>
  strokes
    .map(({ character, key }) => (key && characterOf(layout, key.code, key.shift)) ?? character)
    .join('');

const payload = (text: string): string => text.replace(/^\][A-Za-z]\d/, '').replaceAll(GS, '');

/** Holds only the punctuation that lots commonly have. */
const isOrdinary = (text: string): boolean => /^[\w ./-]*$/.test(payload(text));

const isPossibleGs1 = (text: string): boolean =>
  /^\d\d/.test(payload(text)) && GS1_CHARACTERS.test(payload(text));

/**
 * The text that the scanner meant. A scanner presses the keys of the layout it was set to, which may not be
 * the system's. Text that cannot be right is mended if just one layout makes sense of it; where two readings
 * are possible, the characters in dispute become `DOUBTFUL`, which every reader refuses.
 */
export function textOf(strokes: Stroke[]): string {
  const typed = strokes.map(withoutCapsLock).join('');
  const systems = LAYOUTS.filter((layout) => strokes.every((stroke) => explains(layout, stroke)));
  if (systems.length === 0) return typed;
  // Caps Lock on a Belgian system gives a US scanner its digits, and so hides that A and Q are swapped.
  if (isOrdinary(typed) && systems.some((layout) => readAs(layout, strokes) === typed)) return typed;
  const [reading, ...others] = new Set(LAYOUTS.map((layout) => readAs(layout, strokes)).filter(isOrdinary));
  if (reading === undefined) return typed;
  const rivals = isPossibleGs1(typed) ? [typed, ...others] : others;
  return Array.from(reading, (character, index) =>
    rivals.every((rival) => rival[index] === character) ? character : DOUBTFUL,
  ).join('');
}
