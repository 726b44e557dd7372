import type { ListSummary } from '../../core/catalog/catalog';
import { encodeList } from '../../core/catalog/list-document';
import { summarizeList } from '../../core/catalog/product-list';
import type { FileProblem } from '../../core/catalog/reading/problems';
import { readList, sizeProblem, type ListReading } from '../../core/catalog/reading/read-list';
import type { Progress } from '../../core/catalog/reading/table';
import { fail, ok, type Result } from '../../core/result';

export interface ListFile extends Omit<ListReading, 'list'> {
  list: ListSummary;
  /** One string crosses threads far faster than ten thousand objects. */
  document: string;
}

export async function readListFile(
  file: Blob,
  name: string,
  onProgress: Progress,
): Promise<Result<ListFile, FileProblem | { code: 'unreadable' }>> {
  const tooLarge = sizeProblem(file.size);
  if (tooLarge) return fail(tooLarge);
  const buffer = await file.arrayBuffer().catch(() => null);
  if (!buffer) return fail({ code: 'unreadable' });
  const reading = await readList(new Uint8Array(buffer), name, onProgress);
  if (!reading.ok) return reading;
  const { list, ...rest } = reading.value;
  return ok({ ...rest, list: summarizeList(list), document: encodeList(list) });
}
