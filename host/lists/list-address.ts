import type { DownloadableList, DownloadProblem } from '../../core/catalog/published';
import { fail, ok, type Result } from '../../core/result';
import { isLoopback } from '../dossier/address';

/** AIFA's open data. */
const PUBLISHED: Record<DownloadableList, string> = {
  trasparenza: 'https://www.aifa.gov.it/documents/20142/825643/Lista_farmaci_equivalenti.csv',
  carenze: 'https://www.aifa.gov.it/documents/20142/847339/elenco_medicinali_carenti.csv',
  confezioni: 'https://drive.aifa.gov.it/farmaci/confezioni_fornitura.csv',
};

/**
 * `mirror` is `BANCO_LISTS_URL`: a base that serves the same paths, or `off`. A value that is neither never
 * falls back to AIFA.
 */
export function listAddress(
  list: DownloadableList,
  mirror: string | undefined,
): Result<URL, DownloadProblem> {
  const published = new URL(PUBLISHED[list]);
  if (mirror === undefined) return ok(published);
  if (mirror.trim().toLowerCase() === 'off') return fail({ code: 'downloads-off' });
  const base = URL.parse(mirror.trim());
  const secure = base?.protocol === 'https:' || (base?.protocol === 'http:' && isLoopback(base));
  if (!base || !secure || base.username || base.password || base.search) return fail({ code: 'bad-mirror' });
  return ok(new URL(base.origin + base.pathname.replace(/\/+$/, '') + published.pathname));
}
