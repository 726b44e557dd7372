import { Menu, app, ipcMain } from 'electron';
import type { MenuItemConstructorOptions as Item, WebContents } from 'electron';
import { MENU_CHANNELS } from '../core/bridge/menu';
import { isFromPage } from './guards';
import { textsIn, type Texts } from './texts';

/** No reload and no developer tools. Every key is spelled out, so that a test can hold it against Banco's own. */
function template(texts: Texts, showAbout: () => void): Item[] {
  const item = (role: keyof Texts & Item['role'], accelerator: string): Item => ({
    role,
    label: texts[role],
    accelerator,
  });
  const line: Item = { type: 'separator' };
  return [
    {
      label: 'Banco',
      submenu: [{ label: texts.about, click: showAbout }, line, item('quit', 'CmdOrCtrl+Q')],
    },
    {
      label: texts.edit,
      submenu: [
        item('undo', 'CmdOrCtrl+Z'),
        item('redo', 'CmdOrCtrl+Shift+Z'),
        line,
        item('cut', 'CmdOrCtrl+X'),
        item('copy', 'CmdOrCtrl+C'),
        item('paste', 'CmdOrCtrl+V'),
        item('selectAll', 'CmdOrCtrl+A'),
      ],
    },
    {
      label: texts.view,
      submenu: [
        item('zoomIn', 'CmdOrCtrl+Plus'),
        item('zoomOut', 'CmdOrCtrl+-'),
        item('resetZoom', 'CmdOrCtrl+0'),
        line,
        item('togglefullscreen', process.platform === 'darwin' ? 'Ctrl+Cmd+F' : 'F11'),
      ],
    },
  ];
}

/** In the system's language, until the page says which is its own. */
export function showMenu(page: WebContents): void {
  const showAbout = (): void => page.send(MENU_CHANNELS.about);
  const wordIn = (locale: string): void =>
    Menu.setApplicationMenu(Menu.buildFromTemplate(template(textsIn(locale), showAbout)));
  wordIn(app.getLocale());
  ipcMain.on(MENU_CHANNELS.language, (event, language: unknown) => {
    if (isFromPage(event, page) && typeof language === 'string') wordIn(language);
  });
}
