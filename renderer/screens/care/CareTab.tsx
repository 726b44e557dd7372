import { Button, Group, Paper, Stack, Title } from '@mantine/core';
import { IconMessage, IconMessages } from '@tabler/icons-react';
import { useLiveQuery } from 'dexie-react-hooks';
import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { threadsOf } from '../../../core/care/message';
import { useWorkstation } from '../../hooks/workstation-context';
import { EmptyState } from '../../components/controls/EmptyState';
import { careOf } from '../../../workstation/queries/care';
import type { Letter } from '../../../workstation/commands/care-records';
import type { PatientTabProps } from '../../components/patient/tab-props';
import { CareBadge } from './CareBadge';
import { blankLetter, MessageDialog } from './MessageDialog';
import { TeamCard } from './TeamCard';
import { Thread } from './Thread';

export function CareTab({ profile }: PatientTabProps): ReactElement {
  const { t } = useTranslation('care');
  const { ledger } = useWorkstation();
  const { id } = profile.patient;
  const messages = useLiveQuery(() => careOf(ledger, id, 'message'), [ledger, id]);
  const [team] = useLiveQuery(() => careOf(ledger, id, 'team'), [ledger, id]) ?? [];
  const [letter, setLetter] = useState<Letter | null>(null);
  return (
    <Group align="start" wrap="nowrap" gap="sm">
      <Stack w={340} flex="none" gap={6} data-testid="team">
        <TeamCard profile={profile} />
        {team && <CareBadge care={team} />}
      </Stack>
      <Stack component="section" aria-label={t('messages.title')} flex={1} miw={0} gap="xs">
        <Group justify="space-between">
          <Title order={3} size="h6">
            {t('messages.title')}
          </Title>
          <Button size="xs" leftSection={<IconMessage size={16} />} onClick={() => setLetter(blankLetter())}>
            {t('messages.write')}
          </Button>
        </Group>
        {threadsOf(messages ?? []).map((thread) => (
          <Thread key={thread[0]?.content.id} thread={thread} onAnswer={setLetter} />
        ))}
        {messages?.length === 0 && (
          <Paper withBorder>
            <EmptyState icon={IconMessages} title={t('messages.empty')} hint={t('messages.emptyHint')} />
          </Paper>
        )}
      </Stack>
      {letter && <MessageDialog profile={profile} begun={letter} onClose={() => setLetter(null)} />}
    </Group>
  );
}
