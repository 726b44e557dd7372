import { Badge, Group, Paper, SimpleGrid, Text } from '@mantine/core';
import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { dayOf, daysBetween, instantOf } from '../../../core/calendar';
import type { ListKind, ListSummary } from '../../../core/catalog/catalog';
import { LIST_KINDS } from '../../../core/catalog/product-list';
import { useCatalogWords } from '../../wording/use-catalog-words';
import { useFormat } from '../../wording/use-format';

/** The Lista di trasparenza and CBIP's list are monthly, and shortages change every week. The class lists are published months after the date they bear. */
const STALE_AFTER_DAYS: Record<ListKind, number> = {
  trasparenza: 35,
  'classe-a': 240,
  'classe-h': 240,
  carenze: 14,
  confezioni: 90,
  medications: 90,
  cbip: 45,
  sam: 45,
  interactions: 365,
  'interaction-classes': 365,
  sample: Infinity,
};
const IN_A_ROW = 6;
const DAYS_IN_YEAR = 365.25;

export function InstalledLists({
  kinds,
  lists,
}: {
  kinds: readonly ListKind[];
  lists: ListSummary[];
}): ReactElement {
  const { t } = useTranslation('catalog');
  const { size } = useCatalogWords();
  const { formatDate } = useFormat();
  const [today] = useState(() => dayOf(instantOf(new Date())));
  const hasPairs = lists.some(({ kind }) => kind === 'interactions');
  const slots = LIST_KINDS.map((kind) => ({ kind, list: lists.find((list) => list.kind === kind) })).filter(
    // A thesaurus and its classes are one list to the pharmacist.
    ({ kind, list }) => (kind === 'interaction-classes' ? list && !hasPairs : (list ?? kinds.includes(kind))),
  );
  return (
    <SimpleGrid
      component="section"
      aria-label={t('lists.title')}
      cols={slots.length > IN_A_ROW ? Math.ceil(slots.length / 2) : slots.length}
      spacing="sm"
    >
      {slots.map(({ kind, list }) => (
        <Paper key={kind} withBorder px="sm" py={8}>
          <Group justify="space-between" gap={4}>
            <Text size="sm" fw={600}>
              {t(`kinds.${kind}`)}
            </Text>
            {list?.listDate && <Age days={daysBetween(list.listDate, today)} kind={kind} />}
          </Group>
          <Text size="xs" c="dimmed" mt={2}>
            {list ? size(list) : t('lists.missing')}
            {list &&
              kind !== 'sample' &&
              ` · ${list.listDate ? formatDate(list.listDate) : t('lists.undated')}`}
          </Text>
        </Paper>
      ))}
    </SimpleGrid>
  );
}

function Age({ days, kind }: { days: number; kind: ListKind }): ReactElement {
  const { t } = useTranslation('catalog');
  const months = Math.floor((days / DAYS_IN_YEAR) * 12);
  const describe = (): string => {
    if (days < 0) return t('lists.future');
    if (days === 0) return t('lists.today');
    if (months < 2) return t('lists.days', { count: days });
    return months < 24
      ? t('lists.months', { count: months })
      : t('lists.years', { count: Math.floor(months / 12) });
  };
  const stale = days > STALE_AFTER_DAYS[kind];
  return (
    <Badge color={stale || days < 0 ? 'yellow' : 'gray'} fw={600} px={5}>
      {stale ? t('lists.stale', { age: describe() }) : describe()}
    </Badge>
  );
}
