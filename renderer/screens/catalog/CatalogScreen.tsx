import { Alert, Button, Center, Group, Paper, Stack, Text, Title } from '@mantine/core';
import { IconAlertTriangle, IconCheck, IconFileImport } from '@tabler/icons-react';
import { useRef, useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { CatalogSummary, ListSummary } from '../../../core/catalog/catalog';
import { DOWNLOADABLE_LISTS } from '../../../core/catalog/published';
import { useWorkstation } from '../../hooks/workstation-context';
import type { CatalogClient } from '../../../workstation/lists/catalog-client';
import type { StorageProblem } from '../../../workstation/lists/list-store';
import { useCatalogAnswer } from '../../hooks/use-catalog-answer';
import { useCatalogWords } from '../../wording/use-catalog-words';
import classes from './catalog.module.css';
import { ImportDialog } from './ImportDialog';
import { InstalledLists } from './InstalledLists';
import { ProductBrowser, type Query } from './ProductBrowser';
import { UpdateMenu } from './UpdateMenu';
import { useFileDrop } from './use-file-drop';
import { useListImport } from './use-list-import';

interface Props extends Query {
  catalog: CatalogClient;
  onImported: (list: ListSummary) => void;
}

async function askState(catalog: CatalogClient): Promise<[CatalogSummary, StorageProblem[]]> {
  // In this order, so that the summary counts the register.
  const problems = await catalog.problems();
  return [await catalog.summary(), problems];
}

export function CatalogScreen({ catalog, onImported, ...query }: Props): ReactElement {
  const { t } = useTranslation('catalog');
  const { offers } = useWorkstation().country;
  const { packs, size } = useCatalogWords();
  const { value: [summary, problems] = [], failed } = useCatalogAnswer(catalog, askState);
  const [imported, setImported] = useState<ListSummary | null>(null);
  const listImport = useListImport(catalog, offers.lists, (list) => {
    setImported(list);
    onImported(list);
  });
  const start = (files: File[]): void => {
    setImported(null);
    void listImport.start(files);
  };
  const hovering = useFileDrop(start);
  const picker = useRef<HTMLInputElement>(null);
  const pick = (): void => picker.current?.click();

  return (
    <Stack gap="sm" className={classes.screen}>
      <Group gap="sm">
        <Title order={1} size="h3">
          {t('title')}
        </Title>
        {summary && summary.packs > 0 && (
          <Text c="dimmed" size="sm">
            {packs(summary.packs)}
          </Text>
        )}
        <Group role="status" gap={4} ml="auto" c="var(--mantine-color-teal-light-color)" fz="sm">
          {imported && <IconCheck size={16} aria-hidden />}
          {imported && t('import.done', { list: t(`kinds.${imported.kind}`), packs: size(imported) })}
        </Group>
        {DOWNLOADABLE_LISTS.some((kind) => offers.lists.includes(kind)) && (
          <UpdateMenu
            onChoose={(list) => {
              setImported(null);
              void listImport.update(list);
            }}
          />
        )}
        <Button variant="default" leftSection={<IconFileImport size={18} aria-hidden />} onClick={pick}>
          {t('import.action')}
        </Button>
        <input
          ref={picker}
          type="file"
          hidden
          accept=".csv,.tsv,.txt,.xlsx,.xls,.json,.ndjson,.jsonl,.xml,.zip"
          aria-label={t('import.fileLabel')}
          onChange={({ currentTarget }) => {
            start(Array.from(currentTarget.files ?? []));
            // Or choosing the same file again, once mended, would raise no event.
            currentTarget.value = '';
          }}
        />
      </Group>

      {failed && <Alert color="red">{t('unavailable')}</Alert>}
      {problems?.map(({ kind, code }) => (
        <Alert key={kind} color="yellow" py="xs" icon={<IconAlertTriangle aria-hidden />}>
          {t(`lists.problems.${code}`, { list: t(`kinds.${kind}`) })}
        </Alert>
      ))}
      {summary && <InstalledLists kinds={offers.lists} lists={summary.lists} />}
      {summary &&
        (summary.packs > 0 ? (
          <ProductBrowser catalog={catalog} active={listImport.step === null} {...query} />
        ) : (
          <EmptyCatalog onPick={pick} />
        ))}

      <ImportDialog listImport={listImport} onPick={pick} />
      {hovering && (
        <Center className={classes.dropCover} fz="xl" fw={600}>
          {t('import.drop')}
        </Center>
      )}
    </Stack>
  );
}

function EmptyCatalog({ onPick }: { onPick: () => void }): ReactElement {
  const { t } = useTranslation('catalog');
  return (
    <Paper withBorder className={classes.pane}>
      <Stack align="center" gap="sm" m="auto" p="md" maw={560} ta="center">
        <IconFileImport size={44} stroke={1.25} color="var(--mantine-color-dimmed)" aria-hidden />
        <Title order={2} size="h4">
          {t('empty.title')}
        </Title>
        <Text size="sm">{t('empty.body')}</Text>
        <Button onClick={onPick}>{t('empty.action')}</Button>
        <Text size="sm" c="dimmed">
          {t('empty.reassurance')}
        </Text>
      </Stack>
    </Paper>
  );
}
