import { spawnSync } from 'node:child_process';
import { readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { builtApp } from '../../scripts/build-for-tests';
import { entriesBetween, temporaryFolder, temporaryHost, valueOf } from '../testing/sandbox';

const app = builtApp();
const real = { workspace: 'real' } as const;

const banco = (...args: string[]) =>
  spawnSync(process.execPath, [join(app, 'out', 'cli', 'banco.js'), ...args], { encoding: 'utf8' });

it('reports damage, backups and the kind of connection, but no address, login or path', async () => {
  const host = temporaryHost({
    dataDir: temporaryFolder('rossi-'),
    now: () => new Date('2025-03-03T08:00Z'),
  });
  const login = { kind: 'basic', user: 'rossi', password: 'parola-segreta' } as const;
  await valueOf(host.unlockSecrets({ ...real, key: Buffer.alloc(32, 1).toString('base64') }));
  await valueOf(host.dossierConfigure({ connection: { baseUrl: 'https://rossi.example/fhir', login } }));
  await valueOf(host.journalAppend({ ...real, vaultId: 'v', entries: entriesBetween(1, 1500) }));
  await valueOf(host.backupCreate({ ...real, folder: null, keep: 1 }));
  await valueOf(host.writeDocument({ ...real, name: 'list-classe-a', text: 'rossi' }));
  const segment = join(host.dataDir, 'real', 'journal', '000000000001.journal');
  writeFileSync(segment, readFileSync(segment, 'latin1').replace('@7 ', '@? '));
  const before = readdirSync(host.dataDir, { recursive: true });

  const json = banco('support', '--data-dir', host.dataDir, '--json');
  expect(json.status).toBe(0);
  expect(JSON.parse(json.stdout).workspaces).toMatchObject([
    {
      workspace: 'real',
      hasKeyring: false,
      journal: { entries: 1500, checked: 1500, damaged: 1 },
      backups: { count: 1, newest: '2025-03-03T08:00:00.000Z' },
      lists: { 'classe-a': { error: 'damaged' } },
      connection: { login: 'basic', https: true, proxy: null },
    },
  ]);
  const text = banco('support', '--data-dir', host.dataDir).stdout;
  expect(text).toMatch(/damaged +1\n/);
  const signedIn = await valueOf(host.inspectWorkspace({ ...real, folder: null }));
  expect(signedIn.connection).toMatchObject({ proxy: false });
  expect(json.stdout + text + JSON.stringify(signedIn)).not.toMatch(/rossi|segreta/);
  expect(readdirSync(host.dataDir, { recursive: true })).toEqual(before);
});

it('refuses a folder that is not there, and does not make it', () => {
  const folder = temporaryFolder();
  const { status, stdout } = banco('support', '--data-dir', join(folder, 'typo'), '--json');
  expect([status, readdirSync(folder)]).toEqual([2, []]);
  expect(JSON.parse(stdout).error).toContain('there is no such folder');
});

it.each([
  [['demo'], 'Did you mean --demo?'],
  [['--demo', 'support'], 'the command comes before its flags'],
  [['suport'], 'The commands are start, scan'],
  [['dossier', '--data-dir', import.meta.filename], 'it is a file'],
])('says what is wrong with %j', (args, hint) => {
  expect(banco(...args)).toMatchObject({ status: 2, stderr: expect.stringContaining(hint) });
});
