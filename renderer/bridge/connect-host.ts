import type { Host } from '../../core/bridge/host';
import { BRIDGE_NAME, TOKEN_PARAMETER, remoteHost, routeOf } from '../../core/bridge/methods';

const TOKEN_KEY = 'banco.launch-token';

/** Moves the token out of the address, to where a reload of this window still finds it. */
function takeToken(): string | null {
  const url = new URL(location.href);
  const given = url.searchParams.get(TOKEN_PARAMETER);
  if (given === null) return sessionStorage.getItem(TOKEN_KEY);
  try {
    sessionStorage.setItem(TOKEN_KEY, given);
  } catch {
    // Storage is full or blocked, so the token stays in the address.
    return given;
  }
  url.searchParams.delete(TOKEN_PARAMETER);
  history.replaceState(history.state, '', url);
  return given;
}

function launcherHost(token: string): Host {
  return remoteHost(async (method, call) => {
    const response = await fetch(routeOf(method), {
      method: 'POST',
      headers: { authorization: `Bearer ${token}`, 'content-type': 'application/json' },
      body: JSON.stringify(call ?? null),
    });
    // The launcher sends results as JSON, and turns a stale token away in plain text.
    if (response.headers.get('content-type') !== 'application/json') throw new Error(await response.text());
    return response.json() as Promise<unknown>;
  });
}

/** Electron's bridge or the launcher's. Null when the page was opened by neither. */
export function connectHost(): Host | null {
  const bridge = (window as { [BRIDGE_NAME]?: Host })[BRIDGE_NAME];
  if (bridge) return bridge;
  const token = location.protocol === 'http:' ? takeToken() : null;
  return token === null ? null : launcherHost(token);
}
