import { sandboxFlags } from '../host/launcher/app-window';
import { CLI, buildIfStale } from './build';
import { chooseShell } from './choose-shell';
import { obtainElectron } from './electron-binary';
import { ROOT, run } from './programs';

/** An Electron that dies this soon, of a missing library or sandbox helper, never opened. */
const START_UP_MS = 5000;

/** Banco's own refusals, which the browser shell would repeat, and being stopped by the user. */
const DELIBERATE_EXITS = [0, 1, 2, 129, 130, 143];

export async function main(args: string[]): Promise<number> {
  const choice = chooseShell(args, process.env);
  await buildIfStale();
  // npm runs scripts in the project's folder, but relative paths are meant from where the user is.
  const cwd = process.env.INIT_CWD ?? process.cwd();
  const inBrowser = (reason: string): Promise<number> => {
    console.error(`Shell: browser window (${reason}).`);
    return run(process.execPath, [CLI, ...args], { cwd });
  };
  if (choice.shell === 'browser') return inBrowser(choice.reason);

  const electron = await obtainElectron(choice);
  if (electron === undefined) {
    if (choice.insist) throw new Error('Electron could not be downloaded. BANCO_SHELL=browser needs none.');
    return inBrowser('Electron could not be downloaded; BANCO_SHELL=electron tries again');
  }
  console.error('Shell: Electron.');
  // Editors built on Electron leave this set in their terminals, and it turns Electron into plain Node.
  const { ELECTRON_RUN_AS_NODE, ...env } = process.env;
  const startedAt = performance.now();
  const code = await run(electron, [ROOT, ...sandboxFlags(), ...args], { cwd, env }).catch(() => 127);
  const neverOpened = !DELIBERATE_EXITS.includes(code) && performance.now() - startedAt < START_UP_MS;
  return neverOpened && !choice.insist ? inBrowser(`Electron failed to start, with exit code ${code}`) : code;
}
