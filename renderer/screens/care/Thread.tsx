import { Badge, Button, Group, Paper, Stack, Text, Title } from '@mantine/core';
import { IconDownload } from '@tabler/icons-react';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { instantOf } from '../../../core/calendar';
import type { Attachment, Correspondent } from '../../../core/care/message';
import { MAX_RECEIVED_BYTES } from '../../../core/care/read-message';
import { isAddressable } from '../../../core/care/recipients';
import { useWorkstation } from '../../hooks/workstation-context';
import { download } from '../../page/download';
import { ErrorAlert } from '../../components/controls/ErrorAlert';
import { joined } from '../../../core/wording/joined';
import { useTask } from '../../hooks/use-task';
import { useFormat } from '../../wording/use-format';
import type { StoredCare } from '../../../workstation/queries/care';
import { markRead } from '../../../workstation/commands/messages';
import type { Letter } from '../../../workstation/commands/care-records';
import { valueOf } from '../../../workstation/store-error';
import { answerInPractice } from '../../../workstation/delivery/practice-reply';
import { MEGABYTE } from './AttachmentInput';
import { CareBadge } from './CareBadge';
import { blankLetter } from './MessageDialog';

type Stored = StoredCare<'message'>;

const nameOf = ({ name, personId, reference }: Correspondent): string => name ?? personId ?? reference ?? '';

/** Saved as plain bytes, whatever it says that it is: nothing in it is shown or run here. */
function Attached({ attachment: { data, url, ...attachment } }: { attachment: Attachment }): ReactElement {
  const { t } = useTranslation('care');
  const name = attachment.name || t('messages.attachment');
  if (data === null)
    return (
      <Text size="xs" c="dimmed">
        {t('messages.notKept', { name, max: MAX_RECEIVED_BYTES / MEGABYTE })} {url}
      </Text>
    );
  const bytes = (): Blob =>
    new Blob([Uint8Array.from(atob(data), (each) => each.charCodeAt(0))], {
      type: 'application/octet-stream',
    });
  return (
    <Button
      size="compact-xs"
      h={24}
      mt={4}
      maw="100%"
      variant="default"
      leftSection={<IconDownload size={14} />}
      onClick={() => download(name, bytes())}
    >
      {t('messages.saveAttachment', { name })}
    </Button>
  );
}

function Bubble({ stored }: { stored: Stored }): ReactElement {
  const { t } = useTranslation('care');
  const { formatInstant } = useFormat();
  const { at, from, to, text, attachments, received } = stored.content;
  return (
    <Paper
      withBorder
      p="xs"
      data-testid="message"
      {...(received === null ? { ml: 48 } : { mr: 48, bg: 'var(--mantine-color-default-hover)' })}
      style={{ overflowWrap: 'anywhere' }}
    >
      <Group gap="xs" wrap="nowrap" justify="space-between" align="start">
        <Text size="xs">
          <b>{nameOf(from) || t('messages.unknownSender')}</b>{' '}
          {joined(
            to.length > 0 && t('messages.sentTo', { names: to.map(nameOf).join(', ') }),
            formatInstant(at),
          )}
        </Text>
        {stored.unread ? <Badge flex="none">{t('messages.unread')}</Badge> : <CareBadge care={stored} />}
      </Group>
      <Text size="sm" style={{ whiteSpace: 'pre-wrap' }}>
        {text}
      </Text>
      {attachments.map((attachment, index) => (
        <Attached key={index} attachment={attachment} />
      ))}
    </Paper>
  );
}

/** To whoever wrote last, or else to the same people again. */
function answerTo(thread: Stored[]): Letter {
  const last = (thread.findLast(({ content }) => content.received !== null) ?? thread.at(-1))?.content;
  if (!last) return blankLetter();
  return {
    ...blankLetter(),
    to: (last.received === null ? last.to : [last.from]).filter(isAddressable),
    topic: thread[0]?.content.topic ?? null,
    inResponseTo: { id: last.id, reference: last.received },
  };
}

export function Thread({
  thread,
  onAnswer,
}: {
  thread: Stored[];
  onAnswer(letter: Letter): void;
}): ReactElement {
  const { t } = useTranslation('care');
  const { ledger, operator, practice, store, runner } = useWorkstation();
  const task = useTask();
  const unread = thread.filter((each) => each.unread).map(({ content }) => content.id);
  const receipt = thread.at(-1)?.sent?.receipt;
  const action = (label: string, work: () => Promise<unknown>): ReactElement => (
    <Button size="compact-sm" variant="default" loading={task.busy} onClick={() => task.run(work)}>
      {label}
    </Button>
  );
  const read = async (): Promise<void> => valueOf(await markRead(ledger, operator.id, unread));
  return (
    <Paper withBorder p="xs">
      <Stack gap={6}>
        <Group gap="xs" wrap="nowrap">
          <Title order={4} size="h6" flex={1} lineClamp={1}>
            {thread[0]?.content.topic?.text ?? t('kinds.message')}
          </Title>
          {practice &&
            receipt &&
            action(t('messages.practiceAnswer'), async () => {
              await answerInPractice(
                store.site.host,
                receipt,
                t('messages.practiceText'),
                instantOf(ledger.now()),
              );
              await runner.runNow();
            })}
          {unread.length > 0 && action(t('messages.markRead'), read)}
          {action(t('messages.answer'), async () => {
            if (unread.length > 0) await read();
            onAnswer(answerTo(thread));
          })}
        </Group>
        <ErrorAlert error={task.error} />
        {thread.map((each) => (
          <Bubble key={each.content.id} stored={each} />
        ))}
      </Stack>
    </Paper>
  );
}
