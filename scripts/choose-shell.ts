import { hasDisplay } from '../host/launcher/app-window';

export type ShellChoice = { shell: 'electron'; insist: boolean } | { shell: 'browser'; reason: string };

/** Help, other commands, mistakes, `--port` and `--no-window` are all for the command line to answer. */
function onlyOpensAWindow(args: string[]): boolean {
  return args.every(
    (arg, index) =>
      /^--(demo|data-dir(=.+)?)$/.test(arg) ||
      args[index - 1] === '--data-dir' ||
      (index === 0 && arg === 'start'),
  );
}

/** Which shell `npm start` tries first. */
export function chooseShell(args: string[], env: NodeJS.ProcessEnv): ShellChoice {
  const wanted = env.BANCO_SHELL;
  if (wanted === 'electron') return { shell: 'electron', insist: true };
  if (wanted === 'browser') return { shell: 'browser', reason: 'BANCO_SHELL asks for it' };
  if (wanted) throw new Error(`BANCO_SHELL is "${wanted}", but must be "electron" or "browser".`);
  if (!onlyOpensAWindow(args)) return { shell: 'browser', reason: 'the arguments ask for it' };
  if (!hasDisplay(env)) return { shell: 'browser', reason: 'there is no display' };
  return { shell: 'electron', insist: false };
}
