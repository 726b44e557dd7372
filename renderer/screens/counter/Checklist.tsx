import { Button, Popover, Table, Text, ThemeIcon, Title } from '@mantine/core';
import { useWindowEvent } from '@mantine/hooks';
import { IconCheck, IconQuestionMark } from '@tabler/icons-react';
import { memo, useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { Check } from '../../../core/checks/checklist';
import { linesOf } from '../../../core/visit/visit';
import { checkText } from '../../../core/wording/problems';
import { Keycap } from '../../components/controls/Keycap';
import { useShortcuts } from '../../hooks/use-shortcuts';
import { useWords } from '../../wording/use-words';
import { useCounter } from './use-counter';

function Checks({ state }: { state: Check['state'] }): ReactElement {
  const { t } = useTranslation('counter');
  const checks = useCounter(({ review }) => review?.checklist) ?? [];
  const words = useWords();
  const title = t(`checklist.${state}`);
  return (
    <section aria-label={title}>
      <Title order={2} size="sm" display="flex" style={{ gap: 6, alignItems: 'center' }}>
        <ThemeIcon size={18} radius="xl" variant="light" color={state === 'checked' ? 'teal' : 'orange'}>
          {state === 'checked' ? <IconCheck size={13} /> : <IconQuestionMark size={13} />}
        </ThemeIcon>
        {title}
      </Title>
      <Table fz="xs" verticalSpacing={2} mb={6} withRowBorders={false}>
        <Table.Tbody>
          {checks
            .filter((check) => check.state === state)
            .map((check) => (
              <Table.Tr key={check.finding}>
                <Table.Th scope="row" w={130} pl={24} style={{ verticalAlign: 'top' }}>
                  {words.checkSubjects[check.subject]}
                </Table.Th>
                <Table.Td>{checkText(check, words)}</Table.Td>
              </Table.Tr>
            ))}
        </Table.Tbody>
      </Table>
    </section>
  );
}

/** What was checked and what could not be. It takes no focus, so scanning goes on while it is open. */
export const Checklist = memo(function Checklist(): ReactElement {
  const { t } = useTranslation('counter');
  // It closes by itself with the visit that it was opened for.
  const visitId = useCounter(({ visit }) => (linesOf(visit).length > 0 ? visit.id : null));
  const [openedFor, setOpenedFor] = useState<string | null>(null);
  const opened = visitId !== null && openedFor === visitId;
  const setOpened = (open: boolean): void => setOpenedFor(open ? visitId : null);
  useShortcuts({ 'Alt+KeyC': () => setOpened(!opened) });
  useWindowEvent('keydown', ({ key }) => key === 'Escape' && setOpened(false));
  return (
    <Popover opened={opened} onChange={setOpened} position="top-start" width={680} shadow="md">
      <Popover.Target>
        <Button
          variant="subtle"
          size="xs"
          px={6}
          flex="none"
          disabled={visitId === null}
          rightSection={<Keycap keys="Alt C" />}
          onClick={() => setOpened(!opened)}
        >
          {t('checklist.open')}
        </Button>
      </Popover.Target>
      <Popover.Dropdown mah="75vh" style={{ overflowY: 'auto' }} tabIndex={0} data-testid="checklist">
        <Checks state="unchecked" />
        <Checks state="checked" />
        <Text size="xs" c="dimmed">
          {t('checklist.limits')}
        </Text>
      </Popover.Dropdown>
    </Popover>
  );
});
