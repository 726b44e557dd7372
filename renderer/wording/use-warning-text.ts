import { useTranslation } from 'react-i18next';
import type { Warning } from '../../core/checks/warnings';
import { productName } from './product-words';
import { formatDate } from './use-format';

export function useWarningText(): (warning: Warning) => string {
  const { t } = useTranslation('counter');
  return ({ rule, product, facts: { count, prescribed, date, text } }) =>
    t(`warnings.${rule}`, {
      given: count,
      prescribed,
      text: product ? productName(product) : text,
      date: date && formatDate(date),
    });
}
