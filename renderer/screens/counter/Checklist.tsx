import { Button, Popover, Table, Text, ThemeIcon, Title } from '@mantine/core';
import { useWindowEvent } from '@mantine/hooks';
import { IconCheck, IconQuestionMark } from '@tabler/icons-react';
import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { Check } from '../../../core/checks/checklist';
import { checkText } from '../../../core/wording/problems';
import { Keycap } from '../../components/controls/Keycap';
import { useShortcuts } from '../../hooks/use-shortcuts';
import { useWords } from '../../wording/use-words';

function Checks({ state, checks }: { state: Check['state']; checks: Check[] }): ReactElement {
  const { t } = useTranslation('counter');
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
export function Checklist({ checks }: { checks: Check[] }): ReactElement {
  const { t } = useTranslation('counter');
  const [opened, setOpened] = useState(false);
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
          rightSection={<Keycap keys="Alt C" />}
          onClick={() => setOpened(!opened)}
        >
          {t('checklist.open')}
        </Button>
      </Popover.Target>
      <Popover.Dropdown mah="75vh" style={{ overflowY: 'auto' }} tabIndex={0} data-testid="checklist">
        <Checks state="unchecked" checks={checks} />
        <Checks state="checked" checks={checks} />
        <Text size="xs" c="dimmed">
          {t('checklist.limits')}
        </Text>
      </Popover.Dropdown>
    </Popover>
  );
}
