import { BrowserWindow, app, dialog } from 'electron';
import { APP_URL } from './guards';

/** Chromium's code for a load that another load replaced. */
const ABORTED = -3;

const TEXTS = {
  it: { message: 'La finestra di Banco si è fermata.', buttons: ['Ricarica', 'Esci'] },
  en: { message: "Banco's window has stopped.", buttons: ['Reload', 'Quit'] },
  fr: { message: 'La fenêtre de Banco s’est arrêtée.', buttons: ['Recharger', 'Quitter'] },
  nl: { message: 'Het venster van Banco is gestopt.', buttons: ['Herladen', 'Afsluiten'] },
};

function load(window: BrowserWindow): void {
  // A failure also raises `did-fail-load`, which reports it.
  window.loadURL(APP_URL).catch(() => undefined);
}

async function offerReload(window: BrowserWindow, detail: string): Promise<void> {
  if (window.isDestroyed()) return;
  const texts = Object.entries(TEXTS).find(([tag]) => tag === app.getLocale().split('-')[0])?.[1] ?? TEXTS.en;
  const { response } = await dialog.showMessageBox(window, { type: 'error', ...texts, detail, cancelId: 1 });
  if (response === 0) load(window);
  else app.quit();
}

/** Shown from the start, so that no failure can leave Banco running unseen. */
export function createWindow(preload: string): BrowserWindow {
  const window = new BrowserWindow({
    title: 'Banco',
    width: 1366,
    height: 768,
    minWidth: 1024,
    minHeight: 640,
    webPreferences: {
      preload,
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      webviewTag: false,
      spellcheck: false,
      devTools: !app.isPackaged,
      // The outbox goes on sending while the window is behind another.
      backgroundThrottling: false,
    },
  });
  const report = (detail: string): void => void offerReload(window, detail);
  window.webContents
    .on('preload-error', (_event, path, error) => report(`${path}: ${error.message}`))
    .on('did-fail-load', (_event, code, description) => code !== ABORTED && report(description))
    .on('did-navigate', (_event, url, status) => status >= 400 && report(`${url}: ${status}`))
    .on('render-process-gone', (_event, { reason }) => reason !== 'clean-exit' && report(reason));
  load(window);
  return window;
}

export function raise(window: BrowserWindow): void {
  if (window.isMinimized()) window.restore();
  window.show();
  window.focus();
}
