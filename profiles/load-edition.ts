import type { Edition } from './authoring';
import type { EditionId } from './editions';

const LOADERS: Record<EditionId, () => Promise<{ edition: Edition }>> = {
  'it-0.1.1': () => import('./it-0.1.1/edition'),
  'it-0.1.0': () => import('./it-0.1.0/edition'),
  'be-1.1.0': () => import('./be-1.1.0/edition'),
};

/** An edition's own definitions, and the Library that pins them. */
export async function loadEdition(id: EditionId): Promise<Edition> {
  return (await LOADERS[id]()).edition;
}
