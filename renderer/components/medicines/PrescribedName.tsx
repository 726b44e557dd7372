import { Text } from '@mantine/core';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { Prescribed } from '../../../core/visit/visit';
import { ProductName } from './ProductName';

export function PrescribedName({ prescribed }: { prescribed: Prescribed }): ReactElement {
  const { t } = useTranslation('counter');
  if (prescribed.kind === 'pack') return <ProductName product={prescribed.product} />;
  return (
    <div style={{ minWidth: 0, flex: 1 }}>
      <Text size="sm" fw={600} lh={1.3}>
        {prescribed.name}
      </Text>
      <Text size="xs" c="dimmed">
        {prescribed.kind === 'group' ? t('anyOfGroup', { group: prescribed.group }) : t('uncoded')}
      </Text>
    </div>
  );
}
