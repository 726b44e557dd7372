import { Paper, Text, Title, UnstyledButton } from '@mantine/core';
import { useLiveQuery } from 'dexie-react-hooks';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { fullName, type Patient } from '../../../core/visit/visit';
import { useWorkstation } from '../../hooks/workstation-context';
import { joined } from '../../../core/wording/joined';
import { useFormat } from '../../wording/use-format';
import { unreadMessages } from '../../../workstation/queries/messages';
import { useAttention } from '../../hooks/attention';

const SHOWN = 5;

/** Says who wrote about whom. The text is on the patient's page, whose viewing is audited. */
export function UnreadMessages({ onOpen }: { onOpen(patient: Patient): void }): ReactElement | null {
  const { t } = useTranslation('care');
  const { ledger } = useWorkstation();
  const { formatInstant } = useFormat();
  const { unread } = useAttention();
  const messages = useLiveQuery(() => unreadMessages(ledger, SHOWN), [ledger]);
  if (!messages?.length) return null;
  const title = t('messages.unreadCount', { count: unread });
  return (
    <Paper component="section" withBorder p={8} aria-label={title}>
      <Title order={2} size="h6" pl={8}>
        {title}
      </Title>
      {messages.map(({ patient, content: { id, at, from, topic } }) => (
        <UnstyledButton key={id} className="choice" onClick={() => onOpen(patient)}>
          <Text size="sm" truncate>
            <b>{fullName(patient) || patient.id}</b> ·{' '}
            {joined(from.name ?? from.personId, topic?.text, formatInstant(at))}
          </Text>
        </UnstyledButton>
      ))}
    </Paper>
  );
}
