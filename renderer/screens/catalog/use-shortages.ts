import { useCallback } from 'react';
import type { Catalog } from '../../../core/catalog/catalog';
import type { Product } from '../../../core/catalog/product';
import type { Shortage } from '../../../core/catalog/shortage';
import type { CatalogClient } from '../../../workstation/lists/catalog-client';
import { useCatalogAnswer } from '../../hooks/use-catalog-answer';

export function useShortages(catalog: CatalogClient, packs: Product[]): Record<string, Shortage> {
  // As one string, so that a new array of the same packs is not a new question.
  const codes = packs.map(({ code }) => code).join();
  const question = useCallback((catalog: Catalog) => catalog.shortages(codes.split(',')), [codes]);
  return useCatalogAnswer(catalog, question).value ?? {};
}
