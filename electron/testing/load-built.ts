import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire, register } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { runInNewContext } from 'node:vm';
import { temporaryFolder } from '../../host/testing/sandbox';
import { manifestOf } from '../../scripts/programs';
import type { StandIn } from './stand-in';

/** Resolves `electron` to the stand-in that lies beside `out/`, so that no node_modules is needed. */
const RESOLVER = `export const resolve = (name, context, next) =>
  next(name === 'electron' ? context.parentURL.replace(/out[/]main[/].*/, 'stand-in.js') : name, context);`;

register(`data:text/javascript,${encodeURIComponent(RESOLVER)}`);

/** Loads a fresh copy of the built main with Node's own loader, and not the test runner's. */
export async function loadMain(app: string, standIn: StandIn, args: string[]): Promise<void> {
  const folder = temporaryFolder('banco con spazi è ');
  cpSync(app, folder, { recursive: true });
  const exports = standIn.exports();
  const names = Object.keys(exports).join(', ');
  writeFileSync(join(folder, 'stand-in.js'), `export const { ${names} } = globalThis.electronStandIn;`);
  writeFileSync(join(folder, 'load.cjs'), 'module.exports = (url) => import(url);');
  const load = createRequire(import.meta.url)(join(folder, 'load.cjs')) as (url: string) => Promise<unknown>;

  const { argv } = process;
  Object.assign(globalThis, { electronStandIn: exports });
  process.argv = ['banco', ...args];
  try {
    await load(pathToFileURL(join(folder, manifestOf(folder).main ?? '')).href);
  } finally {
    process.argv = argv;
  }
}

/** Runs a preload as a sandbox would: as a plain script, with nothing to require but `electron`. */
export function loadPreload(
  path: string,
  ipcRenderer: Record<'invoke' | 'send' | 'on', (channel: string, value: never) => unknown>,
): Record<string, unknown> {
  const window: Record<string, unknown> = {};
  const exposeInMainWorld = (name: string, api: unknown): unknown => (window[name] = api);
  const require = (name: string): unknown => {
    if (name !== 'electron') throw new Error(`A sandboxed preload cannot require ${name}.`);
    return { contextBridge: { exposeInMainWorld }, ipcRenderer };
  };
  runInNewContext(readFileSync(path, 'utf8'), { require });
  return window;
}
