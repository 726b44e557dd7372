import { useTranslation } from 'react-i18next';
import type { ListSummary } from '../../core/catalog/catalog';
import type { Shortage } from '../../core/catalog/shortage';
import { useFormat } from './use-format';
import { today } from '../../workstation/today';

interface CatalogWords {
  formatCount(count: number): string;
  packs(count: number): string;
  /** Its packs, or the entries of a list that has none. */
  size(list: ListSummary): string;
  dated(list: ListSummary): string;
  period(shortage: Shortage): string;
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
    size: ({ packs, entries }) =>
      t(entries ? 'entries' : 'packs', { count: entries ?? packs, formatted: formatCount(entries ?? packs) }),
    dated: ({ listDate }) =>
      listDate ? t('lists.dated', { date: formatDate(listDate) }) : t('lists.undated'),
    period: ({ start, expectedEnd }) =>
      [
        start ? t('shortage.from', { date: formatDate(start) }) : t('shortage.noStart'),
        expectedEnd
          ? t(expectedEnd < today() ? 'shortage.overdue' : 'shortage.until', {
              date: formatDate(expectedEnd),
            })
          : t('shortage.noEnd'),
      ].join(', '),
    price: (cents) => (cents === null ? '–' : formatMoney(cents)),
  };
}
