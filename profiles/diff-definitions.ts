import { diffWithCore, type PackDiff } from '../core/validation/packs/diff-definitions';
import { loadCore } from './generated/core.js';

/**
 * What changes from `a` to `b`, element by element. A pack is laid over an edition, so to see what
 * activating it does, pass `edition.definitions` and `[...edition.definitions, ...pack.definitions]`.
 */
export async function diffDefinitions(a: readonly unknown[], b: readonly unknown[]): Promise<PackDiff> {
  return diffWithCore(await loadCore(), a, b);
}
