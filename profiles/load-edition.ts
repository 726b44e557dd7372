import type { Edition } from './authoring';
import { EDITIONS_OF, type EditionId } from './editions';

const LOADERS: Record<EditionId, () => Promise<{ edition: Edition }>> = {
  'it-0.1.1': () => import('./it-0.1.1/edition'),
  'it-0.1.0': () => import('./it-0.1.0/edition'),
  'be-1.1.0': () => import('./be-1.1.0/edition'),
};

/** An edition's own definitions, and the Library that pins them. */
export async function loadEdition(id: EditionId): Promise<Edition> {
  return (await LOADERS[id]()).edition;
}

/** Every other country's first edition. Countries share no canonical URL, so one server can check them all. */
export async function loadOtherCountries(id: EditionId): Promise<Edition['definitions']> {
  const others = Object.values(EDITIONS_OF).filter((editions) => !editions.some((each) => each === id));
  const loaded = await Promise.all(others.map(([first]) => loadEdition(first)));
  return loaded.flatMap(({ definitions }) => definitions);
}
