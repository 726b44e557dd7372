import { Box, Button, Table, Text } from '@mantine/core';
import { useState, type ReactElement, type ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { PriceChange } from '../../../core/catalog/list-changes';
import type { Product } from '../../../core/catalog/product';
import type { RejectedRow } from '../../../core/catalog/reading/problems';
import type { Shortage } from '../../../core/catalog/shortage';
import { joined } from '../../../core/wording/joined';
import { useWorkstation } from '../../hooks/workstation-context';
import { productName } from '../../wording/product-words';
import { useCatalogWords } from '../../wording/use-catalog-words';
import classes from './catalog.module.css';
import { ProductCell } from './ProductCell';

const ROWS_AT_A_TIME = 100;

interface Column<Row> {
  title: string;
  cell: (row: Row) => ReactNode;
  figure?: true;
}

interface Rows<Row> {
  rows: Row[];
  /** More than the rows, when only the first are listed. */
  total?: number;
}

export function Products({
  priced,
  shortages,
  ...rows
}: Rows<Product> & { priced: boolean; shortages: Shortage[] }): ReactElement {
  const { t } = useTranslation('catalog');
  const { price, period } = useCatalogWords();
  const shortagesOf = ({ code }: Product): ReactNode =>
    shortages
      .filter((shortage) => shortage.code === code)
      .map((shortage, index) => (
        <Text key={index} size="xs">
          {joined(period(shortage), shortage.reason)}
        </Text>
      ));
  const columns: Column<Product>[] = [
    { title: t('product.code'), cell: ({ code }) => code },
    {
      title: t('product.medicine'),
      cell: (product) => <ProductCell name={productName(product)} detail={product.pack} />,
    },
    priced
      ? { title: t('product.price'), cell: ({ priceCents }) => price(priceCents), figure: true }
      : shortages.length > 0
        ? { title: t('shortage.title'), cell: shortagesOf }
        : {
            title: t('product.holder'),
            cell: ({ holder, note }) => joined(holder, note),
          },
  ];
  return <PagedTable {...rows} columns={columns} />;
}

export function PriceChanges(rows: Rows<PriceChange>): ReactElement {
  const { t } = useTranslation('catalog');
  const { price } = useCatalogWords();
  const { offers } = useWorkstation().country;
  const change =
    (field: 'priceCents' | 'referencePriceCents') =>
    ({ before, after }: PriceChange): string =>
      before[field] === after[field]
        ? price(after[field])
        : `${price(before[field])} → ${price(after[field])}`;
  const columns: Column<PriceChange>[] = [
    { title: t('product.code'), cell: ({ after }) => after.code },
    {
      title: t('product.medicine'),
      cell: ({ after }) => <ProductCell name={after.name} detail={after.pack} />,
    },
    { title: t('product.price'), cell: change('priceCents'), figure: true },
  ];
  if (offers.charges)
    columns.push({ title: t('product.referencePrice'), cell: change('referencePriceCents'), figure: true });
  return <PagedTable {...rows} columns={columns} />;
}

export function RejectedRows({ rows }: { rows: RejectedRow[] }): ReactElement {
  const { t } = useTranslation('catalog');
  const columns: Column<RejectedRow>[] = [
    { title: t('import.line'), cell: ({ line }) => line },
    { title: t('import.reason'), cell: ({ code, value }) => t(`rowProblems.${code}`, { value }) },
  ];
  return <PagedTable rows={rows} columns={columns} />;
}

function PagedTable<Row>({
  rows,
  total = rows.length,
  columns,
}: Rows<Row> & { columns: Column<Row>[] }): ReactElement {
  const { t } = useTranslation('catalog');
  const [shown, setShown] = useState(ROWS_AT_A_TIME);
  return (
    <Box
      h="min(20rem, 40dvh)"
      className={classes.preview}
      tabIndex={0}
      role="group"
      aria-label={t('import.rows')}
    >
      {rows.length === 0 ? (
        <Text size="sm" c="dimmed" p="xl" ta="center">
          {t('import.nothing')}
        </Text>
      ) : (
        <Table stickyHeader verticalSpacing={5}>
          <Table.Thead>
            <Table.Tr>
              {columns.map(({ title, figure }, index) => (
                <Table.Th key={title} w={index === 0 ? 104 : undefined} className={figure && classes.figure}>
                  {title}
                </Table.Th>
              ))}
            </Table.Tr>
          </Table.Thead>
          <Table.Tbody>
            {rows.slice(0, shown).map((row, index) => (
              <Table.Tr key={index}>
                {columns.map(({ title, cell, figure }) => (
                  <Table.Td key={title} className={figure && classes.figure}>
                    {cell(row)}
                  </Table.Td>
                ))}
              </Table.Tr>
            ))}
          </Table.Tbody>
        </Table>
      )}
      {rows.length > shown && (
        <Button variant="default" size="xs" m="xs" onClick={() => setShown(shown + ROWS_AT_A_TIME)}>
          {t('import.more')}
        </Button>
      )}
      {rows.length <= shown && total > rows.length && (
        <Text size="xs" c="dimmed" m="xs">
          {t('import.firstOnly', { shown: rows.length })}
        </Text>
      )}
    </Box>
  );
}
