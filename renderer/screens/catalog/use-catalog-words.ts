import { useTranslation } from 'react-i18next';
import type { ListSummary } from '../../../core/catalog/catalog';
import { useFormat } from '../../locales/use-format';

interface CatalogWords {
  formatCount(count: number): string;
  packs(count: number): string;
  dated(list: ListSummary): string;
  /** A dash when unknown, never zero. */
  price(cents: number | null): string;
}

export function useCatalogWords(): CatalogWords {
  const { t, i18n } = useTranslation('catalog');
  const { formatDate, formatMoney } = useFormat();
  const formatCount = (count: number): string =>
    count.toLocaleString(i18n.language, { useGrouping: 'always' });
  return {
    formatCount,
    packs: (count) => t('packs', { count, formatted: formatCount(count) }),
    dated: ({ listDate }) =>
      listDate ? t('lists.dated', { date: formatDate(listDate) }) : t('lists.undated'),
    price: (cents) => (cents === null ? '–' : formatMoney(cents)),
  };
}
