import type { CalendarDate } from '../../calendar';
import { fail, ok, type Result } from '../../result';
import { decodeText } from '../../text/decode-text';
import type { Product } from '../product';
import type { Chunks } from '../reading/list-source';
import type { FileProblem, RejectedRow } from '../reading/problems';
import { MAX_SAM_BYTES, MAX_SAM_MEGABYTES } from '../reading/table';
import type { TableProducts } from '../reading/table-products';
import { keptOnce, type Entry } from '../reading/table-rows';
import { AmpElements, EXPORT_ROOT, SamFault } from './amp-elements';
import { packsOf } from './amp-packs';

/** The roots of SAM's files, and how each file's name starts. */
const FILES = new Map([
  [EXPORT_ROOT, 'AMP'],
  ['Amp', 'AMP'],
  ['Ampp', 'AMP'],
  ['ExportVirtualMedicines', 'VMP'],
  ['Vmp', 'VMP'],
  ['ExportReimbursements', 'RMB'],
  ['ExportReimbursementLaws', 'RML'],
  ['ExportReferences', 'REF'],
  ['ExportCompanies', 'CPN'],
  ['ExportCompounding', 'CMP'],
  ['ExportNonMedicinal', 'NONMEDICINAL'],
  ['ExportChapterIV', 'CHAPTERIV'],
  ['ExportImportedMedicines', 'ImportedMedicines'],
  ['GenericExport', 'GenericExport'],
]);

export const SAM_TOO_LARGE: FileProblem = { code: 'sam-too-large', value: String(MAX_SAM_MEGABYTES) };

/** Which of SAM's files opens so, if any. */
export function samFileOf(opening: Uint8Array): string | undefined {
  const text = decodeText(opening).replace(/<\?.*?\?>|<!--.*?-->|<!DOCTYPE[^>]*>/gs, '');
  return FILES.get(/^\s*<(?:[\w.-]+:)?(\w+)[\s/>]/.exec(text)?.[1] ?? '');
}

/** SAM publishes UTF-8. An editor or PowerShell may have saved it otherwise. */
function encodingOf(opening: Uint8Array): string {
  const [first, second] = opening;
  if (first === 0xff || second === 0) return 'utf-16le';
  if (first === 0xfe || first === 0) return 'utf-16be';
  const declared = /^<\?xml[^>]*encoding=["'](iso-8859-15?|windows-1252)["']/i.exec(decodeText(opening));
  return declared?.[1] ?? 'utf-8';
}

export interface SamProducts extends TableProducts {
  samId: string;
}

/**
 * Holds one medicine's XML at a time, and throws a `SamFault` where the stream goes wrong. Packs that have ended,
 * have not begun or have no public CNK are left out.
 */
export async function readSam(
  opening: Uint8Array,
  chunks: Chunks,
  day: CalendarDate,
): Promise<Result<SamProducts, FileProblem>> {
  const file = samFileOf(opening);
  if (file !== 'AMP')
    return fail(file ? { code: 'other-sam-file', value: file } : { code: 'sam-malformed', value: '1' });

  const entries: Entry<Product>[] = [];
  const badGtins: RejectedRow[] = [];
  const elements = new AmpElements(day, (amp) => {
    // V8 keeps a whole chunk alive for any text cut from it, and so would keep the whole file. A copy does not.
    const packs = structuredClone(packsOf(amp));
    entries.push(...packs.entries);
    badGtins.push(...packs.badGtins);
  });
  const decoder = new TextDecoder(encodingOf(opening), { fatal: true });
  const decode = (chunk: Uint8Array): string => {
    try {
      return decoder.decode(chunk, { stream: true });
    } catch {
      throw new SamFault({ code: 'sam-encoding' });
    }
  };
  let size = 0;
  for await (const chunk of chunks) {
    size += chunk.length;
    if (size > MAX_SAM_BYTES) return fail(SAM_TOO_LARGE);
    elements.write(decode(chunk));
  }
  elements.end();

  if (entries.length === 0) return fail({ code: 'sam-no-packs' });
  const once = keptOnce(sharedCnksJoined(entries), ({ code }) => code);
  if (!once.ok) return once;
  const rejected = [...once.value.rejected, ...badGtins].sort((a, b) => a.line - b.line);
  return ok({ products: once.value.kept, rejected, samId: elements.samId });
}

/**
 * One CNK may stand for several authorised packs, such as two kinds of blister. Those of one composition are one pack
 * with all their GTINs, and a withdrawn pack gives way to one that is not. Any others are left to conflict.
 */
function sharedCnksJoined(entries: Entry<Product>[]): Entry<Product>[] {
  const packs = entries.flatMap(({ line, read }) => (read.ok ? { line, product: read.value } : []));
  const isAuthorised = ({ note }: Product): boolean => note === null;
  const authorised = new Set(packs.flatMap(({ product }) => (isAuthorised(product) ? product.code : [])));
  const kept = new Map<string, (typeof packs)[number]>();
  for (const pack of packs.toSorted(
    (a, b) => Number(isAuthorised(b.product)) - Number(isAuthorised(a.product)),
  )) {
    const { code, atc, ingredients, gtins = [] } = pack.product;
    const key = JSON.stringify([code, ingredients ?? atc]);
    const first = kept.get(key)?.product;
    if (first && gtins.length > 0) first.gtins = [...new Set([...(first.gtins ?? []), ...gtins])];
    if (!first && (isAuthorised(pack.product) || !authorised.has(code))) kept.set(key, pack);
  }
  const joined = Array.from(kept.values(), ({ line, product }) => ({ line, read: ok(product) }));
  return [...joined, ...entries.filter(({ read }) => !read.ok)].sort((a, b) => a.line - b.line);
}
