import type { ListSummary } from '../../core/catalog/catalog';
import { encodeList } from '../../core/catalog/list-document';
import { summarizeList } from '../../core/catalog/product-list';
import type { FileProblem } from '../../core/catalog/reading/problems';
import type { ListReading } from '../../core/catalog/read-list';
import { readSource } from '../../core/catalog/read-source';
import { blobSource } from '../../core/catalog/reading/list-source';
import type { Progress } from '../../core/catalog/reading/table';
import { fail, ok, type Result } from '../../core/result';
import { today } from '../today';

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
  let reported = 0;
  const report: Progress = (done) => {
    if (done - reported >= PROGRESS_STEP) onProgress((reported = done));
  };
  try {
    const reading = await readSource(blobSource(file), name, { today: today(), onProgress: report });
    if (!reading.ok) return reading;
    const { list, ...rest } = reading.value;
    return ok({ ...rest, list: summarizeList(list), document: encodeList(list) });
  } catch {
    return fail({ code: 'unreadable' });
  }
}
