import { BrowserWindow, app, dialog } from 'electron';
import { APP_URL } from './guards';
import icon from './icons/256x256.png?asset';
import { textsIn } from './texts';

/** Chromium's code for a load that another load replaced. */
const ABORTED = -3;

function load(window: BrowserWindow): void {
  // A failure also raises `did-fail-load`, which reports it.
  window.loadURL(APP_URL).catch(() => undefined);
}

async function offerReload(window: BrowserWindow, detail: string): Promise<void> {
  if (window.isDestroyed()) return;
  const { stopped, reload, quit } = textsIn(app.getLocale());
  const texts = { message: stopped, buttons: [reload, quit] };
  const { response } = await dialog.showMessageBox(window, { type: 'error', ...texts, detail, cancelId: 1 });
  if (response === 0) load(window);
  else app.quit();
}

/** Shown from the start, so that no failure can leave Banco running unseen. */
export function createWindow(preload: string): BrowserWindow {
  const window = new BrowserWindow({
    title: 'Banco',
    icon,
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
