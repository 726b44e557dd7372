import { useEffect, useState } from 'react';
import type { CatalogClient } from '../../workstation/lists/catalog-client';

export interface CatalogAnswer<T> {
  /** The last answer stays until the next one comes, so that typing does not flicker. */
  value: T | undefined;
  failed: boolean;
}

/** Asks again when the question (which must be memoised) or the catalogue changes. Late answers are dropped. */
export function useCatalogAnswer<T>(
  catalog: CatalogClient,
  question: (catalog: CatalogClient) => Promise<T>,
): CatalogAnswer<T> {
  const [answer, setAnswer] = useState<CatalogAnswer<T>>({ value: undefined, failed: false });
  useEffect(() => {
    let latest = 0;
    const ask = (): void => {
      const turn = ++latest;
      question(catalog).then(
        (value) => turn === latest && setAnswer({ value, failed: false }),
        () => turn === latest && setAnswer({ value: undefined, failed: true }),
      );
    };
    ask();
    const unsubscribe = catalog.subscribe(ask);
    return () => {
      latest++;
      unsubscribe();
    };
  }, [catalog, question]);
  return answer;
}
