import { dayOf, instantOf, type CalendarDate } from '../calendar';
import { fail, ok, type Result } from '../result';
import { readList, sizeProblem, type ListReading } from './read-list';
import { dateIn } from './reading/list-date';
import { collect, withOpening, type Chunks, type ListSource } from './reading/list-source';
import type { FileProblem } from './reading/problems';
import { MAX_LIST_BYTES, MAX_LIST_MEGABYTES, MAX_SAM_BYTES, type Progress } from './reading/table';
import { SamFault } from './sam/amp-elements';
import { readSam, SAM_TOO_LARGE, samFileOf } from './sam/read-sam';
import { findAmp, unpack } from './sam/sam-archive';

type Reading = Promise<Result<ListReading, FileProblem>>;

export interface ReadingOptions {
  /** Of SAM's dated facts, those in force on this day are taken. */
  today: CalendarDate;
  onProgress?: Progress;
}

const OPENING_LENGTH = 16_384;

const isZip = (opening: Uint8Array): boolean =>
  String.fromCharCode(...opening.subarray(0, 4)) === 'PK\x03\x04';

/** Reads any list. SAM's export, bare or in its archive, is streamed, and the others are loaded whole. */
export function readSource(source: ListSource, fileName: string, options: ReadingOptions): Reading {
  return withOpening(source.read(), OPENING_LENGTH, async (opening, chunks) => {
    if (samFileOf(opening)) return streamSam(chunks, source.size, [fileName], options);
    const amp = isZip(opening) ? await findAmp(source, opening) : null;
    if (amp)
      return amp.ok
        ? streamSam(unpack(source, amp.value), amp.value.size, [fileName, amp.value.name], options)
        : amp;

    const bytes = sizeProblem(source.size ?? 0) ? null : await collect(chunks, MAX_LIST_BYTES);
    return bytes
      ? readList(bytes, fileName, options.onProgress)
      : fail({ code: 'too-large', value: String(MAX_LIST_MEGABYTES) });
  });
}

async function streamSam(
  chunks: Chunks,
  size: number | null,
  names: string[],
  { today, onProgress }: ReadingOptions,
): Reading {
  if (size !== null && size > MAX_SAM_BYTES) return fail(SAM_TOO_LARGE);
  async function* reported(): Chunks {
    let done = 0;
    for await (const chunk of chunks) {
      yield chunk;
      if (size) onProgress?.(Math.min(1, (done += chunk.length) / size));
    }
  }
  try {
    const read = await withOpening(reported(), OPENING_LENGTH, (opening, all) =>
      readSam(opening, all, today),
    );
    if (!read.ok) return read;
    const { products, rejected, samId } = read.value;
    const headingDate = dateIn(samId);
    const listDate = headingDate ?? names.map(dateInSamName).find(Boolean) ?? null;
    return ok({
      list: { kind: 'sam', listDate, products },
      dateSource: listDate === null ? null : headingDate ? 'heading' : 'file-name',
      rejected,
      missingColumns: [],
      failingCheckDigit: [],
    });
  } catch (error) {
    if (error instanceof SamFault) return fail(error.problem);
    throw error;
  }
}

/** A name such as `AMP-1772452800000.xml` gives the moment of the export, in milliseconds. */
function dateInSamName(name: string): CalendarDate | null {
  const [, moment] = /AMP-(1\d{12})\b/i.exec(name) ?? [];
  return moment ? dayOf(instantOf(new Date(Number(moment)))) : dateIn(name);
}
