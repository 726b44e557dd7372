import type { DescribedPack } from './described-pack';

/** With the misspellings that AIFA's lists have. */
const UNIT = String.raw`(?:cpr|cps|compr|comres|caps|capus|bust|confett|pastigli)`;
const HOLDER = String.raw`(?:tub[oi]|blisters?|flacon[ei]|contenitor[ei]|strips?|confezion[ei]|astucci?o?|scatol[ae])`;

/** `28 cpr`, `2x14 cpr`, `3 tubi da 10 compresse`, `28 (2x14) compresse`. A number that is part of another is none. */
const COUNT = new RegExp(
  String.raw`(?<![\d.,/])(?:(\d+)\s*(?:x|${HOLDER}(?:\b[^\d+]{0,30}?\b(?:da|di|x|con))?)\s*)?(\d+)"?\s*(?:\([^)]*\)\s*)?${UNIT}`,
  'gi',
);

/** AIFA puts the medicine's own name first, in quotation marks, and a bare strength may be in it. */
const DENOMINATION = /^\s*(?:"[^"]*"|<[^>]*>|[^>"<]*>)/;

/** In English, French and Dutch. */
const COUNTED_FORM = /(tab|caps|compr|g[eé]l\.|g[eé]lule|drag|sachet|zakje)/i;
const PACK_SIZE = /^(?:(\d+)\s*[x×]\s*)?(\d+)(?![\d.,])\s*(.*)$/;

/** Parts joined by `+` add up. A count before a dash was the medicine's name, and any other says the same again. */
function countIn(text: string): number | null {
  let total = 0;
  let end = 0;
  for (const { 0: whole, 1: holders = '1', 2: units, index } of text.matchAll(COUNT)) {
    const between = text.slice(end, index);
    const count = Number(holders) * Number(units);
    if (total === 0 || /^\w*\s*-\s*$/.test(between)) total = count;
    else if (/\+\s*$/.test(between) && !/\([^)]*$/.test(text.slice(0, index))) total += count;
    end = index + whole.length;
  }
  return total || null;
}

/** Null for a pack that is not counted in tablets, capsules or sachets. */
export function unitsPerPack({ pack, packSize, form }: DescribedPack): number | null {
  if (!packSize) return countIn(pack?.replace(DENOMINATION, '') ?? '') ?? countIn(pack ?? '');
  const [, strips = '1', units, unit] = PACK_SIZE.exec(packSize) ?? [];
  return COUNTED_FORM.test(unit || (form ?? '')) ? Number(strips) * Number(units) || null : null;
}
