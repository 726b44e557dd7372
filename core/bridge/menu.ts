/** Where Electron's preload puts the menu on `window`. The browser window has none. */
export const MENU_BRIDGE_NAME = 'bancoMenu';

export const MENU_CHANNELS = { about: 'banco-menu:about', language: 'banco-menu:language' } as const;

/** What the page and the native menu have to tell each other. */
export interface MenuBridge {
  onAbout(listener: () => void): void;
  setLanguage(language: string): void;
}
