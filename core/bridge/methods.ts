import { fail } from '../result';
import type { Host, HostReply } from './host';

export type HostMethod = keyof Host;

/** Keyed by method, so that the compiler notices when `Host` gains or loses one. */
const METHODS: Record<HostMethod, true> = {
  describe: true,
  chooseWorkspace: true,
  resetPractice: true,
  practiceLine: true,
  listDocuments: true,
  readDocument: true,
  writeDocument: true,
  downloadList: true,
  journalHead: true,
  journalAppend: true,
  journalRead: true,
  journalRepair: true,
  pickFolder: true,
  backupCreate: true,
  backupList: true,
  inspectWorkspace: true,
  unlockSecrets: true,
  dossierSummary: true,
  dossierConfigure: true,
  dossierProbe: true,
  dossierRequest: true,
};

export const HOST_METHODS = Object.keys(METHODS) as readonly HostMethod[];

/** Where Electron's preload puts the host on `window`. */
export const BRIDGE_NAME = 'bancoHost';

/** The query parameter in which the launcher hands its token to the page. */
export const TOKEN_PARAMETER = 'token';

export const channelOf = (method: HostMethod): string => `banco:${method}`;

export const routeOf = (method: HostMethod): string => `/host/${method}`;

/** The page's end of a bridge. A `send` that fails becomes `host-gone`, so no call ever rejects. */
export function remoteHost(send: (method: HostMethod, call: unknown) => Promise<unknown>): Host {
  const bind = (method: HostMethod) => (call: unknown) =>
    send(method, call).catch((error: unknown) => fail({ code: 'host-gone', detail: String(error) }));
  return Object.fromEntries(HOST_METHODS.map((method) => [method, bind(method)])) as unknown as Host;
}

/** The host's end of a bridge. The call may be anything: the host parses its own input. */
export function callHost(host: Host, method: HostMethod, call: unknown): HostReply<unknown> {
  return host[method](call as never);
}
