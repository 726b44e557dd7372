import { Group, Text, TextInput } from '@mantine/core';
import { IconSearch } from '@tabler/icons-react';
import { useEffect, useState, type KeyboardEvent, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { beginsWordsOf } from '../../../core/text/words';
import { Dialog } from '../../components/controls/Dialog';
import type { Screen } from '../../hooks/go-to';
import { useCommands, type Command } from './use-commands';

const LIST = 'commands';
const optionId = ({ id }: Command): string => `command-${id}`;

/** Those whose name matches come before those whose description or key does. */
const matching = (commands: Command[], query: string): Command[] => [
  ...new Set([
    ...commands.filter(({ label }) => beginsWordsOf(query, label)),
    ...commands.filter(({ label, about, keycap }) => beginsWordsOf(query, [label, about, keycap].join(' '))),
  ]),
];

interface Props {
  screen: Screen;
  goTo(screen: Screen): void;
  onAbout(): void;
  /** It must have closed by the time this returns: no shortcut works behind a dialog. */
  onClose(): void;
}

/** A combobox, since @mantine/spotlight does not tell a screen reader which command Enter would run. */
export function Palette({ screen, goTo, onAbout, onClose }: Props): ReactElement {
  const { t } = useTranslation('commands');
  const [{ query, at }, setChoice] = useState({ query: '', at: 0 });
  const found = matching(useCommands(screen, goTo, onAbout), query);
  const active = found[at];
  const activeId = active && optionId(active);
  useEffect(() => {
    if (activeId) document.getElementById(activeId)?.scrollIntoView({ block: 'nearest' });
  }, [activeId]);

  function run(command: Command): void {
    onClose();
    command.run();
  }
  function onKeyDown(event: KeyboardEvent): void {
    const step = { ArrowDown: 1, ArrowUp: found.length - 1 }[event.key];
    if (!active || (step === undefined && event.key !== 'Enter')) return;
    event.preventDefault();
    if (step === undefined) run(active);
    else setChoice({ query, at: (at + step) % found.length });
  }

  return (
    <Dialog title={t('palette')} size={640} onClose={onClose}>
      <TextInput
        data-autofocus
        role="combobox"
        autoComplete="off"
        spellCheck={false}
        aria-label={t('search')}
        aria-expanded={found.length > 0}
        aria-controls={LIST}
        aria-activedescendant={activeId}
        placeholder={t('search')}
        leftSection={<IconSearch size={16} />}
        value={query}
        onChange={({ currentTarget }) => setChoice({ query: currentTarget.value, at: 0 })}
        onKeyDown={onKeyDown}
      />
      <div id={LIST} className="commands" role="listbox" aria-label={t('palette')} hidden={!active}>
        {found.map((command) => (
          <div
            key={command.id}
            id={optionId(command)}
            className="choice"
            role="option"
            aria-selected={command === active}
            onClick={() => run(command)}
          >
            <Group gap="xs" wrap="nowrap" mih={24}>
              <Text size="sm" fw={500} flex="none">
                {command.label}
              </Text>
              <Text size="xs" c="dimmed" flex={1} truncate>
                {command.about}
              </Text>
              {command.keycap && <kbd className="keycap">{command.keycap}</kbd>}
            </Group>
          </div>
        ))}
      </div>
      <Text size="xs" c="dimmed" mt="xs" role="status">
        {t(active ? 'hint' : 'noMatch')}
      </Text>
    </Dialog>
  );
}
