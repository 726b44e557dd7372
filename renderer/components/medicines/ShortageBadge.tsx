import { useCallback, type ReactElement } from 'react';
import type { Catalog } from '../../../core/catalog/catalog';
import { useWorkstation } from '../../hooks/workstation-context';
import { ShortageMark } from './ShortageMark';
import { useCatalogAnswer } from '../../hooks/use-catalog-answer';

/** Marks a pack that is in shortage today. Nothing otherwise. */
export function ShortageBadge({ code }: { code: string }): ReactElement {
  const { catalog } = useWorkstation();
  const question = useCallback((catalog: Catalog) => catalog.shortages([code]), [code]);
  return <ShortageMark shortage={useCatalogAnswer(catalog, question).value?.[code]} />;
}
