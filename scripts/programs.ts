import { spawn } from 'node:child_process';
import type { SpawnOptions } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { constants } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));

const PASSED_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
const PARENT_POLL_MS = 250;

interface Manifest {
  version: string;
  main?: string;
  scripts?: Record<string, string>;
  bin?: Record<string, string>;
}

export const manifestOf = (folder: string): Manifest =>
  JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) as Manifest;

/** Gives the exit code as a shell would. Stopping this process stops the program. */
export async function run(program: string, args: string[], options: SpawnOptions = {}): Promise<number> {
  const child = spawn(program, args, { cwd: ROOT, stdio: 'inherit', ...options });
  const pass = (signal: NodeJS.Signals): void => void child.kill(signal);
  for (const signal of PASSED_SIGNALS) process.on(signal, pass);
  // A signal to npm ends only the shell that npm started, which would leave Banco holding its port unseen.
  const parent = process.ppid;
  const watch = setInterval(() => process.ppid === parent || pass('SIGTERM'), PARENT_POLL_MS);
  try {
    const [code, signal] = (await once(child, 'exit')) as [number, null] | [null, NodeJS.Signals];
    return signal === null ? code : 128 + constants.signals[signal];
  } finally {
    clearInterval(watch);
    for (const signal of PASSED_SIGNALS) process.off(signal, pass);
  }
}

/** Runs a dependency's command without a shell, so that arguments arrive unchanged on every system. */
export function runTool(name: string, args: string[], options?: SpawnOptions): Promise<number> {
  const folder = join(ROOT, 'node_modules', name);
  const [script = ''] = Object.values(manifestOf(folder).bin ?? {});
  return run(process.execPath, [join(folder, script), ...args], options);
}

export const runScript = (name: string): Promise<number> =>
  run(`npm run --silent ${name}`, [], { shell: true });

export async function must(what: string, running: Promise<number>): Promise<void> {
  if ((await running) !== 0) throw new Error(`${what} failed.`);
}
