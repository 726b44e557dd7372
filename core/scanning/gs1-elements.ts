import { GS } from './scan-text';

/** One field of GS1 data: its application identifier and its value. */
export interface Gs1Element {
  ai: string;
  value: string;
}

interface Layout {
  ai: string;
  /** Null for a value that runs to the next separator. */
  length: number | null;
}

/** GS1 General Specifications: the identifiers whose value has a set length, and so no separator. */
const SET_LENGTHS: readonly [RegExp, number][] = [
  [/^00/, 18],
  [/^0[1-3]/, 14],
  [/^1[1-9]/, 6],
  [/^20/, 2],
  [/^3[1-6]\d\d/, 6],
  [/^41\d/, 13],
];

/** The other identifiers only need skipping, so their first two digits are enough. */
const VARIABLE = /^(71\d|10|2[1-5]|3[079]|4[0237]|7[02]|8[0-2]|9\d)/;

/**
 * What may begin in the middle of a field whose separator was lost: the fields printed on medicines. With
 * every identifier allowed, nearly any lot that holds two digits would be ambiguous.
 */
const PACK_FIELD = /^(01\d{14}|1[17]\d{6}|10.|21.|71[0-6]\d{7})/;

/** Longer than any medicine's code. Bounds the search for lost separators. */
const MAX_UNSEPARATED_LENGTH = 160;
const MAX_PACK_FIELD_LENGTH = 20;

function layoutAt(text: string): Layout | null {
  for (const [pattern, length] of SET_LENGTHS) {
    const ai = pattern.exec(text)?.[0];
    if (ai) return { ai, length };
  }
  const ai = VARIABLE.exec(text)?.[0];
  return ai ? { ai, length: null } : null;
}

export function isWellFormed({ ai, value }: Gs1Element): boolean {
  const layout = layoutAt(ai);
  if (!layout) return false;
  if (layout.length !== null) return value.length === layout.length && /^\d+$/.test(value);
  return value !== '' && (!/^(10|21|71\d)$/.test(ai) || value.length <= MAX_PACK_FIELD_LENGTH);
}

/** Reads `(01)…(17)…`, the form printed beside the symbol. */
export function splitBracketed(text: string): Gs1Element[] {
  const parts = text.replaceAll(GS, '').split(/\((\d{2,4})\)/);
  const elements: Gs1Element[] = [];
  for (let index = 1; index < parts.length; index += 2) {
    elements.push({ ai: parts[index] ?? '', value: (parts[index + 1] ?? '').trim() });
  }
  return elements;
}

/** Reads the data as it stands. Null when something in it is no identifier. */
export function splitSeparated(text: string): Gs1Element[] | null {
  const elements: Gs1Element[] = [];
  for (let rest of text.split(GS)) {
    while (rest !== '') {
      const layout = layoutAt(rest);
      if (!layout) return null;
      const end = layout.length === null ? rest.length : layout.ai.length + layout.length;
      elements.push({ ai: layout.ai, value: rest.slice(layout.ai.length, end) });
      rest = rest.slice(end);
    }
  }
  return elements;
}

/** Every well-formed way to read data that has no separators, in which no identifier repeats. */
export function* splitUnseparated(text: string, before: Gs1Element[] = []): Generator<Gs1Element[]> {
  if (text === '') return yield before;
  const layout = layoutAt(text);
  if (!layout || text.length > MAX_UNSEPARATED_LENGTH || before.some(({ ai }) => ai === layout.ai)) return;
  const data = text.slice(layout.ai.length);
  for (let end = 1; end <= data.length; end++) {
    const element = { ai: layout.ai, value: data.slice(0, end) };
    const rest = data.slice(end);
    const mayEnd = layout.length !== null || rest === '' || PACK_FIELD.test(rest);
    if (mayEnd && isWellFormed(element)) yield* splitUnseparated(rest, [...before, element]);
  }
}
