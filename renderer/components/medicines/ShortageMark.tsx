import { Badge } from '@mantine/core';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { Shortage } from '../../../core/catalog/shortage';
import { useCatalogWords } from '../../wording/use-catalog-words';

export function ShortageMark({
  shortage,
  size = 'sm',
}: {
  shortage: Shortage | undefined;
  size?: 'xs' | 'sm';
}): ReactElement | null {
  const { t } = useTranslation('catalog');
  const { period } = useCatalogWords();
  if (!shortage) return null;
  return (
    <Badge
      component="span"
      color="yellow"
      size={size}
      flex="none"
      title={[period(shortage), shortage.reason, shortage.advice].filter(Boolean).join('\n')}
    >
      {t('shortage.mark')}
    </Badge>
  );
}
