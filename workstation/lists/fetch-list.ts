import type { Host, Workspace } from '../../core/bridge/host';
import type { DownloadableList, DownloadProblem } from '../../core/catalog/published';
import { fail, ok, type Result } from '../../core/result';

export type FetchError = DownloadProblem | { code: 'stopped' };

/** The published list, as if the pharmacist had picked its file. */
export async function fetchList(
  host: Pick<Host, 'downloadList'>,
  workspace: Workspace,
  list: DownloadableList,
): Promise<Result<File, FetchError>> {
  const reply = await host.downloadList({ workspace, list });
  if (!reply.ok) return fail({ code: 'stopped' });
  if (!reply.value.ok) return reply.value;
  const { fileName, packed } = reply.value.value;
  try {
    const unpacked = new Blob([bytesOf(packed)]).stream().pipeThrough(new DecompressionStream('gzip'));
    return ok(new File([await new Response(unpacked).blob()], fileName));
  } catch {
    return fail({ code: 'stopped' });
  }
}

/** A plain loop, because `Uint8Array.from` would hold up the page for a second over the register. */
function bytesOf(base64: string): Uint8Array<ArrayBuffer> {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  return bytes;
}
