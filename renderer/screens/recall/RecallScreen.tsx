import { Badge, Group, Paper, Stack, Text, Title, UnstyledButton } from '@mantine/core';
import { IconAlertOctagon } from '@tabler/icons-react';
import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { dayOf } from '../../../core/calendar';
import { useWorkstation } from '../../hooks/workstation-context';
import { EmptyState } from '../../components/controls/EmptyState';
import { joined } from '../../../core/wording/joined';
import { moveWithArrows } from '../../page/move-with-arrows';
import { productLabel } from '../../wording/product-words';
import { formatDate } from '../../../core/wording/phrasing';
import { RecallForm } from './RecallForm';
import { RecallPage } from './RecallPage';

export function RecallScreen(): ReactElement {
  const { t } = useTranslation(['recall', 'app']);
  const { recalls } = useWorkstation().settings;
  // None is opened unasked: opening one asks the dossier about patients, and is audited.
  const [chosen, setChosen] = useState<string | null>(null);
  const recall = recalls.find(({ id }) => id === chosen);
  return (
    <Stack gap="sm">
      <Title order={1} size="h3">
        {t('app:screens.recalls')}
      </Title>
      <Group align="start" gap="sm" wrap="nowrap">
        <Stack gap="sm" w={290} flex="none">
          <RecallForm onSaved={setChosen} />
          {recalls.length > 0 && (
            <Paper withBorder p={4} role="group" aria-label={t('list')} onKeyDown={moveWithArrows}>
              {recalls.map(({ id, product, lots, at, lifted }) => (
                <UnstyledButton
                  key={id}
                  className="choice"
                  data-choice
                  aria-current={id === chosen}
                  onClick={() => setChosen(id)}
                >
                  <Group gap={4} wrap="nowrap" justify="space-between">
                    <Text size="sm" fw={600} truncate>
                      {productLabel(product)}
                    </Text>
                    {lifted && (
                      <Badge color="gray" flex="none">
                        {t('lifted')}
                      </Badge>
                    )}
                  </Group>
                  <Text size="xs" truncate>
                    {joined(formatDate(dayOf(at)), t('lots', { count: lots.length, lots: lots.join(', ') }))}
                  </Text>
                </UnstyledButton>
              ))}
            </Paper>
          )}
        </Stack>
        {recall ? (
          <RecallPage key={recall.id} recall={recall} />
        ) : (
          <Paper withBorder flex={1}>
            <EmptyState icon={IconAlertOctagon} title={t('start')} hint={t('startHint')} />
          </Paper>
        )}
      </Group>
    </Stack>
  );
}
