import { Alert, Badge, Group, Text, Title } from '@mantine/core';
import { IconAlertTriangle } from '@tabler/icons-react';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { InteractionReach } from '../../../core/catalog/knowledge';
import { INTERACTION_LEVELS, needsReason } from '../../../core/medicines/interactions/interaction-list';
import type { RejectedRow } from '../../../core/catalog/reading/problems';
import { captioned } from '../../wording/captioned';
import { useCatalogWords } from '../../wording/use-catalog-words';
import { useWords } from '../../wording/use-words';
import { RejectedRows } from './preview-tables';

const NAMES_SHOWN = 12;

/** What the counter would check with a list of interactions, and what of it could never be met. */
export function InteractionPreview({
  reach,
  rejected,
}: {
  reach: InteractionReach;
  rejected: RejectedRow[];
}): ReactElement {
  const { t } = useTranslation('catalog');
  const { formatCount } = useCatalogWords();
  const { levels } = useWords().interactions;
  const { source, lacks, counts, unmatched } = reach;
  const names = unmatched.slice(0, NAMES_SHOWN).join('; ') + (unmatched.length > NAMES_SHOWN ? '…' : '');
  const warning = lacks
    ? t(`interactions.lacks.${lacks}`)
    : unmatched.length > 0 && t('interactions.unmatched', { total: unmatched.length, names });
  return (
    <>
      {source !== null && (
        <>
          <Text size="sm">{captioned(t('interactions.source'), source)}</Text>
          <Group gap="xs">
            {INTERACTION_LEVELS.map((level) => (
              <Badge key={level} color={needsReason(level) ? 'red' : 'gray'}>
                {captioned(levels[level], formatCount(counts[level]))}
              </Badge>
            ))}
          </Group>
        </>
      )}
      <Text size="sm">{t('interactions.use')}</Text>
      {warning && (
        <Alert color="yellow" py="xs" icon={<IconAlertTriangle aria-hidden />}>
          {warning}
        </Alert>
      )}
      {rejected.length > 0 && (
        <>
          <Title order={4} size="h5">
            {captioned(t('import.rejected'), formatCount(rejected.length))}
          </Title>
          <RejectedRows rows={rejected} />
        </>
      )}
    </>
  );
}
