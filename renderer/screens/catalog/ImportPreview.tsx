import { Alert, Badge, Tabs, Text, Title } from '@mantine/core';
import { IconAlertTriangle } from '@tabler/icons-react';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { Product } from '../../../core/catalog/product';
import { hasPrices } from '../../../core/catalog/product-list';
import type { ListPreview } from '../../../workstation/lists/catalog-client';
import { useCatalogWords } from '../../wording/use-catalog-words';
import { InteractionPreview } from './InteractionPreview';
import { PriceChanges, Products, RejectedRows } from './preview-tables';

/** From one issue to the next a list loses a few packs in a hundred. */
const SUSPICIOUS_LOSS = 0.2;
const CODES_NAMED = 10;

export function ImportPreview({ preview }: { preview: ListPreview }): ReactElement {
  const { t } = useTranslation('catalog');
  const { dated, size, formatCount } = useCatalogWords();
  const { list, rejected, missingColumns, dateSource, failingCheckDigit } = preview;
  const { replaces, older, added, removed, repriced, revised, counts, shortages, reach } = preview.changes;

  const warnings = [
    older && t('import.older'),
    replaces && counts.removed > replaces.packs * SUSPICIOUS_LOSS && t('import.shrinks'),
    missingColumns.length > 0 && t('import.missingColumns', { columns: missingColumns.join(', ') }),
    failingCheckDigit.length > 0 &&
      t('import.failingCheckDigit', {
        count: failingCheckDigit.length,
        codes: failingCheckDigit.slice(0, CODES_NAMED).join(', '),
      }),
  ].filter((warning) => typeof warning === 'string');

  const priced = hasPrices(list.kind);
  const productsTab = (name: 'added' | 'removed' | 'revised', rows: Product[]) => ({
    name,
    count: counts[name],
    table: (
      <Products
        rows={rows}
        total={counts[name]}
        priced={priced}
        shortages={name === 'removed' ? [] : shortages}
      />
    ),
  });
  const tabs = [
    productsTab('added', added),
    productsTab('removed', removed),
    priced
      ? ({
          name: 'repriced',
          count: counts.repriced,
          table: <PriceChanges rows={repriced} total={counts.repriced} />,
        } as const)
      : productsTab('revised', revised),
    { name: 'rejected', count: rejected.length, table: <RejectedRows rows={rejected} /> },
  ] as const;

  return (
    <>
      <div role="status">
        <Title order={3} size="h4">
          {t(`kinds.${list.kind}`)} {dated(list)} · {size(list)}
        </Title>
        <Text size="sm" c="dimmed">
          {replaces
            ? t('import.replaces', { date: dated(replaces), packs: size(replaces) })
            : t('import.first')}{' '}
          {dateSource === 'file-name' && t('import.dateFromName')}
        </Text>
      </div>
      {warnings.map((warning) => (
        <Alert key={warning} color="yellow" py="xs" icon={<IconAlertTriangle aria-hidden />}>
          {warning}
        </Alert>
      ))}
      {reach ? (
        <InteractionPreview reach={reach} rejected={rejected} />
      ) : (
        <Tabs keepMounted={false} defaultValue={tabs.findLast(({ count }) => count > 0)?.name ?? 'added'}>
          <Tabs.List>
            {tabs.map(({ name, count }) => (
              <Tabs.Tab key={name} value={name}>
                {t(`import.${name}`)}{' '}
                <Badge component="span" ml={4} color={name === 'rejected' && count > 0 ? 'red' : 'gray'}>
                  {formatCount(count)}
                </Badge>
              </Tabs.Tab>
            ))}
          </Tabs.List>
          {tabs.map(({ name, table }) => (
            <Tabs.Panel key={name} value={name}>
              {table}
            </Tabs.Panel>
          ))}
        </Tabs>
      )}
    </>
  );
}
