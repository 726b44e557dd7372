import { copyFileSync, createReadStream, existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { readBackup } from '../../core/journal/read-backup';
import {
  codeOf,
  entriesBetween,
  loopbackServer,
  temporaryFolder,
  temporaryHost,
  valueOf,
} from '../testing/sandbox';

const real = { workspace: 'real' } as const;
const key = Buffer.alloc(32, 1).toString('base64');

async function pharmacy(vaultId: string, folder: string | null, count = 3) {
  const clock = { day: 10 };
  const host = temporaryHost({ now: () => new Date(Date.UTC(2026, 2, clock.day++)) });
  await valueOf(host.journalAppend({ ...real, vaultId, entries: entriesBetween(1, count) }));
  return {
    host,
    clock,
    journalFile: join(host.dataDir, 'real', 'journal', '000000000001.journal'),
    backUp: async (keep: number) => (await valueOf(host.backupCreate({ ...real, folder, keep }))).path,
    listed: async () => (await valueOf(host.backupList({ ...real, folder }))).files.map(({ path }) => path),
  };
}

describe('backups', () => {
  it('bring the journal, the documents and the dossier login to an empty machine', async () => {
    const dossier = await loopbackServer((_request, response) => response.end());
    const { host, backUp } = await pharmacy('vault-a', null, 2500);
    const login = { kind: 'bearer', token: 'a-secret-token' } as const;
    await valueOf(host.writeDocument({ ...real, name: 'keyring', text: 'wrapped keys' }));
    await valueOf(host.unlockSecrets({ ...real, key }));
    await valueOf(host.dossierConfigure({ connection: { baseUrl: dossier.origin, login } }));
    const path = await backUp(1);
    expect(readFileSync(path, 'utf8')).not.toContain(login.token);

    const empty = temporaryHost();
    for await (const part of readBackup(createReadStream(path))) {
      expect(part.kind).not.toBe('error');
      if (part.kind === 'document') await valueOf(empty.writeDocument({ ...real, ...part }));
      if (part.kind === 'entries')
        await valueOf(empty.journalRepair({ ...real, vaultId: 'vault-a', ...part }));
    }
    const page = await valueOf(empty.journalRead({ ...real, fromSeq: 1, count: 9999 }));
    expect(page).toEqual({ entries: entriesBetween(1, 2500), damaged: [] });
    expect(await valueOf(empty.readDocument({ ...real, name: 'keyring' }))).toBe('wrapped keys');
    await valueOf(empty.unlockSecrets({ ...real, key }));
    await valueOf(empty.dossierRequest({ ...real, request: { method: 'GET', path: 'metadata' } }));
    expect(dossier.requests[0]!.headers.authorization).toBe(`Bearer ${login.token}`);
  });

  it("keep the newest, and delete nothing that is not this vault's backup", async () => {
    const folder = temporaryFolder();
    const [ours, theirs] = [await pharmacy('vault-a', folder), await pharmacy('vault-b', folder)];
    const strangers = [await theirs.backUp(1), join(folder, 'notes.txt'), join(folder, 'later.banco-backup')];
    writeFileSync(strangers[1]!, 'notes');
    writeFileSync(strangers[2]!, 'BANCO-BACKUP 2\n');
    const made = [await ours.backUp(2), await ours.backUp(2), await ours.backUp(2)];
    expect(await ours.listed()).toEqual([made[2], made[1]]);
    expect([made[0]!, ...strangers].filter(existsSync)).toEqual(strangers);
  });

  it('keep the one just made when the clock was set back', async () => {
    const { clock, backUp, listed } = await pharmacy('vault-a', null);
    await backUp(1);
    clock.day = 1;
    const latest = await backUp(1);
    expect(await listed()).toEqual([latest]);
  });

  it('keep an old one that is the last copy of an entry', async () => {
    const { host, journalFile, backUp, listed } = await pharmacy('vault-a', null);
    const whole = await backUp(1);
    writeFileSync(journalFile, readFileSync(journalFile, 'latin1').replace('@2 ', '#2 '));
    await backUp(1);
    expect([await backUp(1), whole]).toEqual(await listed());

    rmSync(journalFile);
    await valueOf(host.journalAppend({ ...real, vaultId: 'vault-a', entries: entriesBetween(1, 1) }));
    await backUp(1);
    expect(await listed()).toContain(whole);
  });

  it('clear away what an interrupted one left', async () => {
    const { backUp } = await pharmacy('vault-a', null);
    const first = await backUp(5);
    copyFileSync(first, `${first}.partial`);
    await backUp(5);
    expect(existsSync(`${first}.partial`)).toBe(false);
  });

  it('are refused for a drive that is not there, a relative folder, or no journal', async () => {
    const { host } = await pharmacy('vault-a', null);
    const unplugged = join(temporaryFolder(), 'usb', 'banco');
    expect(await codeOf(host.backupCreate({ ...real, folder: unplugged, keep: 1 }))).toBe('not-found');
    expect(await codeOf(host.backupList({ ...real, folder: unplugged }))).toBe('not-found');
    expect(await codeOf(host.backupCreate({ ...real, folder: 'backups', keep: 1 }))).toBe('bad-request');
    expect(await codeOf(temporaryHost().backupCreate({ ...real, folder: null, keep: 1 }))).toBe('not-found');
  });
});
