import type { ListSummary } from '../../core/catalog/catalog';
import { encodeList } from '../../core/catalog/list-document';
import { summarizeList } from '../../core/catalog/product-list';
import type { FileProblem } from '../../core/catalog/reading/problems';
import { readList, sizeProblem, type ListReading } from '../../core/catalog/read-list';
import type { Progress } from '../../core/catalog/reading/table';
import { fail, ok, type Result } from '../../core/result';

export interface ListFile extends Omit<ListReading, 'list'> {
  list: ListSummary;
  /** One string crosses threads far faster than ten thousand objects. */
  document: string;
}

/** Each report redraws the screen, and the register would make hundreds. */
const PROGRESS_STEP = 0.04;

export async function readListFile(
  file: Blob,
  name: string,
  onProgress: Progress,
): Promise<Result<ListFile, FileProblem | { code: 'unreadable' }>> {
  const tooLarge = sizeProblem(file.size);
  if (tooLarge) return fail(tooLarge);
  const buffer = await file.arrayBuffer().catch(() => null);
  if (!buffer) return fail({ code: 'unreadable' });
  let reported = 0;
  const reading = await readList(new Uint8Array(buffer), name, (done) => {
    if (done - reported >= PROGRESS_STEP) onProgress((reported = done));
  });
  if (!reading.ok) return reading;
  const { list, ...rest } = reading.value;
  return ok({ ...rest, list: summarizeList(list), document: encodeList(list) });
}
