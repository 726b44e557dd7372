import { wrap } from 'comlink';
import { fail } from '../../core/result';
import { MAX_PACKAGE_BYTES, MAX_PACKAGE_MEGABYTES } from '../../core/validation/packs/pack-errors';
import { StoreFault } from '../store-error';
import type { PackReader } from './pack-worker';

/** Unpacks a FHIR package off the UI thread. */
export async function readPackFile(file: Blob): ReturnType<PackReader> {
  if (file.size > MAX_PACKAGE_BYTES) return fail({ code: 'tooLarge', detail: String(MAX_PACKAGE_MEGABYTES) });
  const worker = new Worker(new URL('./pack-worker.ts', import.meta.url), { type: 'module' });
  const stopped = new Promise<never>((_, reject) => (worker.onerror = reject));
  try {
    return await Promise.race([wrap<PackReader>(worker)(file), stopped]);
  } catch {
    throw new StoreFault('io', 'The package could not be read');
  } finally {
    worker.terminate();
  }
}
