import { Alert, Badge, Tabs, Text, Title } from '@mantine/core';
import { IconAlertTriangle } from '@tabler/icons-react';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { ListPreview } from '../../catalog/catalog-client';
import { PriceChanges, Products, RejectedRows } from './preview-tables';
import { useCatalogWords } from './use-catalog-words';

/** From one issue to the next a list loses a few packs in a hundred. */
const SUSPICIOUS_LOSS = 0.2;

export function ImportPreview({ preview }: { preview: ListPreview }): ReactElement {
  const { t } = useTranslation('catalog');
  const { dated, packs, formatCount } = useCatalogWords();
  const { list, rejected, missingColumns, dateSource } = preview;
  const { replaces, older, added, removed, repriced } = preview.changes;

  const warnings = [
    older && t('import.older'),
    replaces && removed.length > replaces.packs * SUSPICIOUS_LOSS && t('import.shrinks'),
    missingColumns.length > 0 && t('import.missingColumns', { columns: missingColumns.join(', ') }),
  ].filter((warning) => typeof warning === 'string');

  const tabs = [
    { name: 'added', count: added.length, table: <Products rows={added} /> },
    { name: 'removed', count: removed.length, table: <Products rows={removed} /> },
    { name: 'repriced', count: repriced.length, table: <PriceChanges rows={repriced} /> },
    { name: 'rejected', count: rejected.length, table: <RejectedRows rows={rejected} /> },
  ] as const;

  return (
    <>
      <div role="status">
        <Title order={3} size="h4">
          {t(`kinds.${list.kind}`)} {dated(list)} · {packs(list.packs)}
        </Title>
        <Text size="sm" c="dimmed">
          {replaces
            ? t('import.replaces', { date: dated(replaces), packs: packs(replaces.packs) })
            : t('import.first')}{' '}
          {dateSource === 'file-name' && t('import.dateFromName')}
        </Text>
      </div>
      {warnings.map((warning) => (
        <Alert key={warning} color="yellow" py="xs" icon={<IconAlertTriangle aria-hidden />}>
          {warning}
        </Alert>
      ))}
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
    </>
  );
}
