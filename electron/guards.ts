import type { IpcMainInvokeEvent, Session, WebContents } from 'electron';

/** IndexedDB belongs to this origin, so it never changes. */
export const SCHEME = 'banco';
export const APP_URL = `${SCHEME}://app/`;

/** For the "copy" buttons. Reading the clipboard stays denied. */
const ALLOWED_PERMISSION = 'clipboard-sanitized-write';

export const isAppUrl = (url: string): boolean => url.startsWith(APP_URL);

export function isFromPage(
  { sender, senderFrame }: Pick<IpcMainInvokeEvent, 'sender' | 'senderFrame'>,
  page: WebContents,
): boolean {
  return sender === page && senderFrame !== null && senderFrame.parent === null && isAppUrl(senderFrame.url);
}

export function guardSession(session: Session): void {
  session.setPermissionRequestHandler((_page, permission, decide) =>
    decide(permission === ALLOWED_PERMISSION),
  );
  session.setPermissionCheckHandler((_page, permission) => permission === ALLOWED_PERMISSION);
  session.setDevicePermissionHandler(() => false);
  // The spell checker would download dictionaries.
  session.setSpellCheckerEnabled(false);
  // The dossier is reached through the host, so the page has no business on the network.
  session.webRequest.onBeforeRequest(
    { urls: ['http://*/*', 'https://*/*', 'ws://*/*', 'wss://*/*'] },
    (_request, decide) => decide({ cancel: true }),
  );
}

export function guardContents(contents: WebContents): void {
  // The page's own reload counts as a navigation, and is the only one allowed.
  const stayHome = (event: { url: string; preventDefault(): void }): void => {
    if (event.url.split(/[?#]/)[0] !== APP_URL) event.preventDefault();
  };
  contents.on('will-navigate', stayHome);
  contents.on('will-frame-navigate', stayHome);
  contents.on('will-redirect', stayHome);
  contents.on('will-attach-webview', (event) => event.preventDefault());
  contents.setWindowOpenHandler(() => ({ action: 'deny' }));
}
