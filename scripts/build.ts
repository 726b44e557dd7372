import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { chmodSync, existsSync, readFileSync, readdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, manifestOf, must, runScript, runTool } from './programs';

export const OUT = join(ROOT, 'out');
export const CLI = join(OUT, 'cli', 'banco.js');

const STAMP = join(OUT, '.sources');
const PRODUCTS = ['cli/banco.js', 'main/index.js', 'preload/index.cjs', 'renderer/index.html'];
const SOURCES = [
  'core',
  'electron',
  'host',
  'profiles',
  'renderer',
  'workstation',
  'electron.vite.config.ts',
  'vite.cli.config.ts',
  'package.json',
  'package-lock.json',
  'tsconfig.json',
];

function* sourceFiles(path: string): Generator<string> {
  const stats = statSync(join(ROOT, path), { throwIfNoEntry: false });
  if (stats?.isFile() && !/\.test\.tsx?$/.test(path)) yield path;
  if (!stats?.isDirectory()) return;
  for (const name of readdirSync(join(ROOT, path)).sort()) yield* sourceFiles(join(path, name));
}

/** By content rather than by date, which a checkout or a copy changes. */
function fingerprint(): string {
  const hash = createHash('sha256');
  for (const path of SOURCES.flatMap((source) => [...sourceFiles(source)])) {
    hash.update(`${path}\0`).update(readFileSync(join(ROOT, path)));
  }
  return hash.digest('hex');
}

export function isFresh(): boolean {
  const built = [STAMP, ...PRODUCTS.map((product) => join(OUT, product))].every((path) => existsSync(path));
  return built && readFileSync(STAMP, 'utf8') === fingerprint();
}

/** Empty unless the sources are exactly those of a commit of Banco's own repository. */
function commit(): string {
  if (!existsSync(join(ROOT, '.git'))) return '';
  const git = (...args: string[]): string | null => {
    const { status, stdout } = spawnSync('git', args, { cwd: ROOT, encoding: 'utf8' });
    return status === 0 ? stdout.trim() : null;
  };
  return git('status', '--porcelain', '--', ...SOURCES) === '' ? (git('rev-parse', 'HEAD') ?? '') : '';
}

/** Builds both shells, the page and the command line into `folder`. */
export async function bundle(folder: string): Promise<void> {
  const quiet = ['--logLevel', 'warn'];
  // A test runner sets NODE_ENV, which would bundle React's development build.
  const options = { env: { ...process.env, NODE_ENV: 'production', VITE_BANCO_COMMIT: commit() } };
  const cli = ['build', '--config', 'vite.cli.config.ts', '--outDir', join(folder, 'cli'), '--emptyOutDir'];
  const codes = await Promise.all([
    runTool('electron-vite', ['build', '--outDir', folder, ...quiet], options),
    runTool('vite', [...cli, ...quiet], options),
  ]);
  if (codes.some((code) => code !== 0)) throw new Error('The build failed.');
  chmodSync(join(folder, 'cli', 'banco.js'), 0o755);
}

async function build(): Promise<void> {
  console.error('Building Banco...');
  rmSync(STAMP, { force: true });
  if (manifestOf(ROOT).scripts?.['build:profiles'])
    await must('Compiling the profiles', runScript('build:profiles'));
  // Taken before bundling, so that a file edited meanwhile leaves the build stale.
  const sources = fingerprint();
  await bundle(OUT);
  writeFileSync(STAMP, sources);
}

export async function buildIfStale(): Promise<void> {
  if (!isFresh()) await build();
}

export function main(args: string[]): Promise<void> {
  return args.includes('--if-stale') ? buildIfStale() : build();
}
