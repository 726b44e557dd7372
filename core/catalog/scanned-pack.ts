import type { Scan } from '../scanning/scan';
import type { Catalog } from './catalog';

/** The national code that a scan holds, or that the catalogue has for its GTIN. Null for anything but such a pack. */
export async function packCodeOf(scan: Scan, catalog: Pick<Catalog, 'find'>): Promise<string | null> {
  if (scan.kind !== 'pack') return null;
  return scan.code ?? (scan.gtin === null ? null : ((await catalog.find(scan.gtin))?.code ?? null));
}
