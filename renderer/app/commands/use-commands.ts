import { useMantineColorScheme } from '@mantine/core';
import { notifications } from '@mantine/notifications';
import { flushSync } from 'react-dom';
import { useTranslation } from 'react-i18next';
import { captioned } from '../../wording/captioned';
import { pressShortcut } from '../../hooks/use-shortcuts';
import { currentLanguage, setLanguage } from '../../locales/i18n';
import { LANGUAGES, type Language } from '../../../core/wording/languages';
import { digitOf, SCREENS, type Screen } from '../../hooks/go-to';
import { useWorkstation } from '../../hooks/workstation-context';
import { keycapOf, shortcutsIn } from './shortcuts';

export interface Command {
  id: string;
  label: string;
  /** Shown beside the label, and searched with it. */
  about?: string;
  keycap?: string;
  run(): void;
}

/** All that the palette can do from this screen. */
export function useCommands(
  screen: Screen,
  goTo: (screen: Screen) => void,
  showAbout: () => void,
): Command[] {
  const { t } = useTranslation(['commands', 'app', 'settings', 'about']);
  const workstation = useWorkstation();
  const { colorScheme, setColorScheme } = useMantineColorScheme();

  const screens = SCREENS.map((each) => ({
    id: each,
    label: t(`app:screens.${each}`),
    about: t(`screens.${each}`),
    keycap: keycapOf(`Alt+Digit${digitOf(each)}`),
    run: () => goTo(each),
  }));
  const actions = shortcutsIn(workstation)
    .filter((each) => each.name !== 'palette' && (!each.needsSight || each.screen === screen))
    .map(({ name, keys, screen: where }) => ({
      id: `key-${name}`,
      label: t(`shortcuts.${name}`),
      keycap: keycapOf(keys),
      run() {
        // The screen must be in the page to hear its key.
        if (where) flushSync(() => goTo(where));
        if (!pressShortcut(keys))
          notifications.show({
            color: 'yellow',
            message: t('notNow', { action: t(`shortcuts.${name}`) }),
            withCloseButton: false,
          });
      },
    }));
  const languages = (Object.keys(LANGUAGES) as Language[])
    .filter((each) => each !== currentLanguage())
    .map((each) => ({
      id: `language-${each}`,
      label: captioned(t('app:language'), LANGUAGES[each]),
      run: () => void setLanguage(each),
    }));
  const schemes = (['light', 'dark', 'auto'] as const)
    .filter((each) => each !== colorScheme)
    .map((each) => ({
      id: `scheme-${each}`,
      label: t('scheme', { name: t(`settings:general.schemes.${each}`) }),
      run: () => setColorScheme(each),
    }));
  const about = { id: 'about', label: t('about:title'), about: t('about:command'), run: showAbout };
  return [...screens, ...actions, ...languages, ...schemes, about];
}
