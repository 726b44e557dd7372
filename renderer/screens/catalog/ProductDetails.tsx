import { Alert, Divider, Group, Stack, Table, Text, Title } from '@mantine/core';
import { useCallback, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { medicineOf } from '../../../core/medicines/medicine';
import type { Catalog } from '../../../core/catalog/catalog';
import type { Product } from '../../../core/catalog/product';
import { availableFirst, type Shortage } from '../../../core/catalog/shortage';
import { useWorkstation } from '../../hooks/workstation-context';
import type { CatalogClient } from '../../../workstation/lists/catalog-client';
import { joined } from '../../../core/wording/joined';
import { productName } from '../../wording/product-words';
import { useCatalogAnswer } from '../../hooks/use-catalog-answer';
import { useCatalogWords } from '../../wording/use-catalog-words';
import classes from './catalog.module.css';
import { ProductCell } from './ProductCell';
import { useShortages } from './use-shortages';

function differenceOf({ priceCents, referencePriceCents }: Product): number | null {
  if (priceCents === null || referencePriceCents === null) return null;
  return Math.max(0, priceCents - referencePriceCents);
}

/** Keeps each number on a line with its unit. */
const unbroken = (strength: string): string => strength.replace(/(?<=\d) /g, '\u00a0');

/** One without a value is not shown. */
type Fact = [label: string, value: string | undefined];

interface Props {
  catalog: CatalogClient;
  product: Product;
}

export function ProductDetails({ catalog, product }: Props): ReactElement {
  const { t } = useTranslation('catalog');
  const { atc } = medicineOf(product);
  const { price } = useCatalogWords();
  const { offers } = useWorkstation().country;
  const { group } = product;
  const question = useCallback(
    async (catalog: Catalog) => ({ group, packs: group === null ? [] : await catalog.equivalents(group) }),
    [group],
  );
  const answer = useCatalogAnswer(catalog, question).value;
  const shortages = useShortages(catalog, [product, ...(answer?.packs ?? [])]);
  const shortage = shortages[product.code];
  const prices: Fact[] = [
    [t('product.price'), price(product.priceCents)],
    [t('product.referencePrice'), price(product.referencePriceCents)],
    [t('product.difference'), price(differenceOf(product))],
  ];

  return (
    <div className={classes.scroll} tabIndex={0} role="group" aria-label={productName(product)}>
      <Stack gap="xs" p="sm">
        <div>
          <Title order={2} size="h5">
            {productName(product)}
          </Title>
          <Text size="sm">{product.pack}</Text>
          <Text size="xs" c="dimmed">
            {joined(product.ingredient, product.holder)}
          </Text>
        </div>
        {shortage && <ShortageNotice shortage={shortage} />}
        <Facts
          facts={[
            [t('product.code'), product.code],
            [t('product.atc'), product.atc ?? (atc ? t('product.inferredAtc', { atc }) : '–')],
            [t('product.group'), group ?? '–'],
            ...(offers.charges ? prices : product.priceCents === null ? [] : prices.slice(0, 1)),
            [t('product.form'), product.form],
            [t('product.packSize'), product.packSize],
            [t('product.devices'), product.devices?.join('\n')],
          ]}
        />
        <Facts
          wide
          facts={[
            [t('product.supply'), product.supply && t(`supply.${product.supply}`)],
            [t('product.ssnClass'), product.ssnClass],
            [
              t('product.ingredients'),
              product.ingredients
                ?.map(({ name, strength }) => `${name} ${unbroken(strength ?? '')}`)
                .join('\n'),
            ],
            [
              t('product.names'),
              Object.entries(product.names ?? {})
                .map(([language, name]) => `${name} (${language})`)
                .join('\n'),
            ],
            ['GTIN', product.gtins?.join('\n')],
          ]}
        />
        {offers.charges && product.referencePriceCents === null && (
          <Text size="xs" c="dimmed">
            {t(product.referenceUnknown ? 'product.referenceUnknown' : 'product.notListed')}
          </Text>
        )}
        {product.note && (
          <Alert role="note" color="yellow" p="xs" title={t('product.note')}>
            {product.note}
          </Alert>
        )}
      </Stack>
      <Divider />
      {answer?.group === group && (
        <Equivalents
          product={product}
          packs={availableFirst(answer.packs, shortages)}
          shortages={shortages}
        />
      )}
    </div>
  );
}

function ShortageNotice({ shortage }: { shortage: Shortage }): ReactElement {
  const { t } = useTranslation('catalog');
  const { period } = useCatalogWords();
  return (
    <Alert role="note" color="yellow" p="xs" title={t('shortage.mark')}>
      {[period(shortage), shortage.reason, shortage.advice, shortage.remark]
        .filter(Boolean)
        .map((line, index) => (
          <Text key={index} size="xs">
            {line}
          </Text>
        ))}
    </Alert>
  );
}

function Facts({ facts, wide = false }: { facts: Fact[]; wide?: boolean }): ReactElement | null {
  const known = facts.filter(([, value]) => value);
  if (known.length === 0) return null;
  return (
    <Group component="dl" m={0} gap={0} align="start" style={{ rowGap: 6 }}>
      {known.map(([label, value]) => (
        <div key={label} style={{ width: wide ? '50%' : '33.3%', paddingRight: 8 }}>
          <Text component="dt" size="xs" c="dimmed">
            {label}
          </Text>
          <Text component="dd" size="sm" fw={600} style={{ whiteSpace: 'pre-line' }}>
            {value}
          </Text>
        </div>
      ))}
    </Group>
  );
}

function Equivalents({
  product,
  packs,
  shortages,
}: {
  product: Product;
  packs: Product[];
  shortages: Record<string, Shortage>;
}): ReactElement {
  const { t } = useTranslation('catalog');
  const { price } = useCatalogWords();
  const { offers } = useWorkstation().country;
  if (packs.length < 2) {
    return (
      <Text size="sm" c="dimmed" p="sm">
        {t('product.noEquivalents')}
      </Text>
    );
  }
  return (
    <>
      <Stack gap={0} px="sm" pt="xs">
        <Title order={3} size="sm">
          {t('product.equivalents', { count: packs.length })}
        </Title>
        <Text size="xs" c="dimmed">
          {product.groupName}
        </Text>
      </Stack>
      <Table stickyHeader verticalSpacing={4} horizontalSpacing="sm">
        <Table.Thead fz="xs">
          <Table.Tr>
            <Table.Th>{t('product.medicine')}</Table.Th>
            {offers.charges && (
              <>
                <Table.Th ta="right">{t('product.price')}</Table.Th>
                <Table.Th ta="right">{t('product.difference')}</Table.Th>
              </>
            )}
          </Table.Tr>
        </Table.Thead>
        <Table.Tbody>
          {packs.map((pack) => (
            <Table.Tr
              key={pack.code}
              className={classes.equivalent}
              aria-current={pack.code === product.code}
            >
              <Table.Td>
                <ProductCell
                  name={productName(pack)}
                  shortage={shortages[pack.code]}
                  detail={joined(pack.pack !== product.pack && pack.pack, pack.code, pack.holder)}
                />
              </Table.Td>
              {offers.charges && (
                <>
                  <Table.Td className={classes.figure}>{price(pack.priceCents)}</Table.Td>
                  <Table.Td className={classes.figure}>
                    {pack.referencePriceCents === null ? (
                      <Text size="xs" c="dimmed">
                        {t('product.unlisted')}
                      </Text>
                    ) : (
                      price(differenceOf(pack))
                    )}
                  </Table.Td>
                </>
              )}
            </Table.Tr>
          ))}
        </Table.Tbody>
      </Table>
    </>
  );
}
