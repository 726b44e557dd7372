import i18next from 'i18next';
import { useEffect, useEffectEvent } from 'react';
import { MENU_BRIDGE_NAME, type MenuBridge } from '../../core/bridge/menu';

const ABOUT = 'banco-about';

/** Before the translations start, and before anything else listens to the keyboard. */
export function connectMenu(): void {
  const menu = (window as { [MENU_BRIDGE_NAME]?: MenuBridge })[MENU_BRIDGE_NAME];
  if (!menu) return;
  menu.onAbout(() => window.dispatchEvent(new Event(ABOUT)));
  i18next.on('languageChanged', (language) => menu.setLanguage(language));

  // Electron's menu bar does not see the keys that the page takes. To it, Alt+1 or a scanner's Alt+029 would be
  // Alt alone, whose release moves the focus to the menu.
  let wasChord = false;
  const keepRelease = (event: KeyboardEvent): void => {
    if (event.key === 'Alt' && wasChord) event.preventDefault();
  };
  const notePress = (event: KeyboardEvent): void => {
    if (!event.repeat) wasChord = event.key !== 'Alt';
  };
  window.addEventListener('keydown', notePress, { capture: true });
  window.addEventListener('keyup', keepRelease, { capture: true });
}

export function useAboutMenuItem(onChosen: () => void): void {
  const chosen = useEffectEvent(onChosen);
  useEffect(() => {
    const listener = (): void => chosen();
    window.addEventListener(ABOUT, listener);
    return () => window.removeEventListener(ABOUT, listener);
  }, []);
}
