import { Table } from '@mantine/core';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { linesOf, type VisitRecord } from '../../../core/visit/visit';
import { useFormat } from '../../wording/use-format';
import { productName } from '../../wording/product-words';

/** Each amount on each line, with its reason. */
export function ChargeTable({ record }: { record: VisitRecord }): ReactElement {
  const { t } = useTranslation('counter');
  const { formatMoney } = useFormat();
  return (
    <Table fz="xs" verticalSpacing={3} aria-label={t('charges.details')}>
      <Table.Tbody>
        {linesOf(record).flatMap(({ id, packs, product }) => {
          const parts = record.charges.parts.filter(({ lineId }) => lineId === id);
          return parts.map(({ kind, cents, reason }, at) => (
            <Table.Tr key={id + kind}>
              {at === 0 && (
                <Table.Th scope="row" rowSpan={parts.length} maw={200} style={{ verticalAlign: 'top' }}>
                  {packs} × {productName(product) || product.code}
                </Table.Th>
              )}
              <Table.Td>{t(`charges.${kind}`)}</Table.Td>
              <Table.Td>{t(`chargeReasons.${reason}`)}</Table.Td>
              <Table.Td ta="right" style={{ whiteSpace: 'nowrap' }}>
                {cents === null ? t('charges.notEstimated') : formatMoney(cents)}
              </Table.Td>
            </Table.Tr>
          ));
        })}
      </Table.Tbody>
    </Table>
  );
}
