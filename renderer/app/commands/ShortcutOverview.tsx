import { Group, Stack, Text, Title } from '@mantine/core';
import { Fragment, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { Dialog } from '../../components/controls/Dialog';
import { digitOf, SCREENS, type Screen } from '../../hooks/go-to';
import { useWorkstation } from '../../hooks/workstation-context';
import { keycapOf, shortcutsIn } from './shortcuts';

function Keys({ title, rows }: { title: string; rows: [keys: string, text: string][] }): ReactElement {
  return (
    <section>
      <Title order={3} size="sm" mb={6}>
        {title}
      </Title>
      <dl className="shortcuts">
        {rows.map(([keys, text]) => (
          <Fragment key={keys}>
            <dt>
              <kbd className="keycap">{keycapOf(keys)}</kbd>
            </dt>
            <dd>{text}</dd>
          </Fragment>
        ))}
      </dl>
    </section>
  );
}

export function ShortcutOverview({ onClose }: { onClose(): void }): ReactElement {
  const { t } = useTranslation(['commands', 'app']);
  const shortcuts = shortcutsIn(useWorkstation());
  const on = (screen?: Screen): ReactElement => (
    <Keys
      key={screen}
      title={screen ? t(`app:screens.${screen}`) : t('everywhere')}
      rows={shortcuts
        .filter((each) => each.screen === screen)
        .map(({ keys, name }) => [keys, t(`shortcuts.${name}`)])}
    />
  );
  const others = SCREENS.filter(
    (each) => each !== 'counter' && shortcuts.some(({ screen }) => screen === each),
  );
  return (
    <Dialog title={t('overview')} size={980} onClose={onClose}>
      <Group align="start" justify="space-between" gap="xl" wrap="nowrap">
        {on('counter')}
        <Stack gap="md">
          {on()}
          {others.map(on)}
        </Stack>
        <Keys
          title={t('goTo')}
          rows={SCREENS.map((each) => [`Alt+Digit${digitOf(each)}`, t(`app:screens.${each}`)])}
        />
      </Group>
      <Text size="xs" c="dimmed" mt="md">
        {t('overviewHint')}
      </Text>
    </Dialog>
  );
}
