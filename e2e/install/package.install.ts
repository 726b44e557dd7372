import { execFile } from 'node:child_process';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { ROOT, manifestOf } from '../../scripts/programs';
import { expect, test } from '../support/fixtures';
import type { Machine } from '../support/machine';
import { confirm, expectRegister, scanPracticeCodes } from '../support/pharmacist';
import { freePort, runProgram } from '../support/programs';

test.skip(process.platform === 'win32', 'It starts npm and banco without a shell.');

/** As in a user's terminal: without what `npm run` adds, such as the checkout's own tools on the path. */
const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(npm_(?!config_(registry|cache))|NODE_OPTIONS$)/.test(name),
    ),
  ),
  PATH: process.env.PATH?.split(':')
    .filter((folder) => !folder.includes('node_modules'))
    .join(':'),
};

const run = async (cwd: string, program: string, ...args: string[]): Promise<string> =>
  (await promisify(execFile)(program, args, { cwd, env })).stdout.trim();

let folder: string;
test.beforeEach(async () => void (folder = await mkdtemp(join(tmpdir(), 'banco installé '))));
test.afterEach(() => rm(folder, { recursive: true, force: true, maxRetries: 5 }));

async function install(...source: string[]): Promise<string> {
  await run(folder, 'npm', 'install', '--global', '--prefix', folder, '--no-audit', '--no-fund', ...source);
  return join(folder, 'bin', 'banco');
}

async function tellCounterStory(banco: string, machine: Machine): Promise<void> {
  expect(await run(folder, banco, '--version')).toBe(manifestOf(ROOT).version);

  const place = ['--demo', '--data-dir', machine.dataDir];
  machine.launcher = await runProgram(
    banco,
    [...place, '--no-window', '--port', `${await freePort()}`],
    folder,
  );
  const page = await machine.start();
  await scanPracticeCodes(page);
  await expect(page.getByText('Dal Dossier')).toBeVisible();
  await expect(page.getByTestId('verdict')).toHaveText('Pronto');
  await confirm(page);
  await expectRegister(page, 1);
  await expect(page.getByTestId('visit')).toContainText(/AMLODIPINA TEVA.*Inviata/s);

  const { workspaces } = JSON.parse(await run(folder, banco, 'support', ...place, '--json'));
  expect(workspaces).toMatchObject([{ workspace: 'practice', hasKeyring: true, journal: { damaged: 0 } }]);
}

test("npm pack's tarball installs, and its demo sends a dispense", async ({ machine }) => {
  const packed = await run(ROOT, 'npm', 'pack', '--pack-destination', folder);
  await tellCounterStory(await install(join(folder, packed.split('\n').at(-1)!)), machine);
});

const lastCommit = (): Promise<string> => run(ROOT, 'git', 'rev-parse', 'HEAD');
const gitUrlOf = (commit: string): string => `git+${pathToFileURL(ROOT).href}#${commit}`;

test('a global install from git that npm would leave broken says which flag it needs', async () => {
  await expect(install(gitUrlOf(await lastCommit()))).rejects.toThrow('add --install-links');
});

test('the last commit installs from a git URL, and its demo sends a dispense', async ({ machine }) => {
  const commit = await lastCommit();
  const banco = await install('--install-links', gitUrlOf(commit));
  await tellCounterStory(banco, machine);
  const { release } = JSON.parse(await run(folder, banco, 'support', '--data-dir', folder, '--json'));
  expect(release.commit).toBe(commit.slice(0, 12));
});
