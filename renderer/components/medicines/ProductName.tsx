import { Text } from '@mantine/core';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { Product } from '../../../core/catalog/product';
import { isMagistral } from '../../../core/visit/product-label';
import { joined } from '../../../core/wording/joined';
import { productName } from '../../wording/product-words';

/** A pack on two lines. Generics share a name, so the holder is always there. */
export function ProductName({ product }: { product: Product }): ReactElement {
  const { t } = useTranslation('counter');
  const name = productName(product);
  const { pack, code, holder } = product;
  return (
    <div style={{ minWidth: 0, flex: 1 }}>
      <Text size="sm" lh={1.3} lineClamp={2} title={`${name} ${pack ?? ''}`}>
        <b>{name || t('unnamedPack')}</b> {pack}
      </Text>
      <Text size="xs" c="dimmed" truncate>
        {joined(isMagistral(product) ? t('other.preparation') : t('packCode', { code }), holder)}
      </Text>
    </div>
  );
}
