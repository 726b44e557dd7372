import { useMemo } from 'react';
import { useTranslation } from 'react-i18next';
import type { Sum } from '../../../core/reports/report';
import { useFormat } from '../../wording/use-format';

export interface Figures {
  formatCount(count: number): string;
  formatShare(share: number): string;
  /** With lines that were not estimated it is a least amount, or none at all. */
  formatSum(sum: Sum): string;
}

export function useFigures(): Figures {
  const { t, i18n } = useTranslation('counter');
  const { formatMoney } = useFormat();
  const { language } = i18n;
  return useMemo(
    () => ({
      formatCount: new Intl.NumberFormat(language).format,
      formatShare: new Intl.NumberFormat(language, { style: 'percent' }).format,
      formatSum: ({ cents, unknown }) =>
        unknown === 0
          ? formatMoney(cents)
          : cents === 0
            ? t('charges.notEstimated')
            : `≥ ${formatMoney(cents)}`,
    }),
    [language, formatMoney, t],
  );
}
