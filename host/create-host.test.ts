import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import type { DossierRequest, Host } from '../core/bridge/host';
import { HOST_METHODS, callHost } from '../core/bridge/methods';
import { codeOf, entriesBetween, loopbackServer, temporaryHost, valueOf } from './testing/sandbox';

const real = { workspace: 'real' } as const;
const practice = { workspace: 'practice' } as const;
const request: DossierRequest = { method: 'GET', path: 'metadata' };
const keyOf = (byte: number): string => Buffer.alloc(32, byte).toString('base64');
const none = { kind: 'none' } as const;
const basic = { kind: 'basic', user: 'farmacia', password: 'a-long-password' } as const;

const dossierServer = () => loopbackServer((_request, response) => response.end('{}'));

async function connect(host: Host, baseUrl: string): Promise<void> {
  await valueOf(host.unlockSecrets({ ...real, key: keyOf(1) }));
  await valueOf(host.dossierConfigure({ connection: { baseUrl, login: basic } }));
}

describe('the host', () => {
  it('remembers the workspace last chosen', async () => {
    const host = temporaryHost();
    expect((await valueOf(host.describe())).workspace).toBeNull();
    await valueOf(host.chooseWorkspace(real));
    expect((await valueOf(temporaryHost(host).describe())).workspace).toBe('real');
  });

  it('remembers the country that was last given or chosen', async () => {
    const countryOf = async (host: Host) => (await valueOf(host.describe())).country;
    expect(await countryOf(temporaryHost())).toBe('it');
    const given = temporaryHost({ country: 'be' });
    expect([await countryOf(given), await countryOf(temporaryHost({ dataDir: given.dataDir }))]).toEqual([
      'be',
      'be',
    ]);
    await valueOf(given.chooseWorkspace({ ...practice, country: 'it' }));
    expect(await countryOf(given)).toBe('it');
  });

  it('answers a malformed call with a result, and writes nothing', async () => {
    const host = temporaryHost();
    const takeNothing = ['describe', 'resetPractice', 'pickFolder'];
    for (const method of HOST_METHODS.filter((name) => !takeNothing.includes(name))) {
      for (const call of [undefined, 'real', { workspace: '..' }]) {
        expect(await codeOf(callHost(host, method, call)), method).toBe('bad-request');
      }
    }
    for (const name of ['list-../../x', 'list-a\\b', 'list-A', 'journal']) {
      expect(await codeOf(callHost(host, 'writeDocument', { ...real, name, text: '' }))).toBe('bad-request');
    }
    const entries = [{ seq: 1, sealed: 'AAAA\n@2 4 BBBB' }];
    expect(await codeOf(host.journalAppend({ ...real, vaultId: 'v', entries }))).toBe('bad-request');
    expect(readdirSync(host.dataDir)).toEqual([]);
  });

  it('lets a write under way finish when it closes, and refuses the next', async () => {
    const host = temporaryHost();
    void host.journalAppend({ ...real, vaultId: 'v', entries: entriesBetween(1, 2) });
    await host.close();
    expect((await valueOf(temporaryHost(host).journalHead(real))).lastSeq).toBe(2);
    expect(await codeOf(host.journalHead(real))).toBe('host-gone');
  });
});

describe('the dossier login', () => {
  it('is stored encrypted, and used only once its own key is given', async () => {
    const [first, dossier] = [temporaryHost(), await dossierServer()];
    expect(await codeOf(first.dossierRequest({ ...real, request }))).toBe('no-dossier');
    await connect(first, dossier.origin);
    const stored = readFileSync(join(first.dataDir, 'real', 'documents', 'dossier.txt'), 'utf8');
    expect(stored + atob(JSON.parse(stored).sealed)).not.toContain(basic.password);

    const host = temporaryHost(first);
    expect(await valueOf(host.dossierSummary(real))).toEqual({ baseUrl: dossier.origin, login: 'basic' });
    expect(await codeOf(host.dossierRequest({ ...real, request }))).toBe('credentials-locked');
    await valueOf(host.unlockSecrets({ ...real, key: keyOf(2) }));
    expect(await codeOf(host.dossierRequest({ ...real, request }))).toBe('credentials-locked');
    await valueOf(host.unlockSecrets({ ...real, key: keyOf(1) }));
    await valueOf(host.dossierRequest({ ...real, request }));
    const sent = dossier.requests.map(({ headers }) => headers.authorization);
    expect(sent).toEqual([`Basic ${btoa('farmacia:a-long-password')}`]);
  });

  it('can be neither read by the page nor pointed at another address', async () => {
    const [host, dossier, other] = [temporaryHost(), await dossierServer(), await dossierServer()];
    await connect(host, dossier.origin);
    expect(await valueOf(host.listDocuments(real))).toEqual([]);
    expect(await codeOf(host.readDocument({ ...real, name: 'dossier' }))).toBe('bad-request');

    const stored = readFileSync(join(host.dataDir, 'real', 'documents', 'dossier.txt'), 'utf8');
    const text = stored.replace(dossier.origin, other.origin);
    await valueOf(host.writeDocument({ ...real, name: 'dossier', text }));
    expect(await codeOf(host.dossierRequest({ ...real, request }))).toBe('credentials-locked');
    expect(other.requests).toEqual([]);
  });

  it('stays as it was after a probe, or a restore of something unreadable', async () => {
    const [host, dossier, other] = [temporaryHost(), await dossierServer(), await dossierServer()];
    await connect(host, dossier.origin);
    await valueOf(
      host.dossierProbe({ connection: { baseUrl: `${other.origin}/fhir/`, login: none }, step: 'metadata' }),
    );
    expect(other.requests.map(({ url, headers }) => [url, headers.authorization])).toEqual([
      ['/fhir/metadata', undefined],
    ]);
    const restore = (text: string) => codeOf(host.writeDocument({ ...real, name: 'dossier', text }));
    expect([await restore('{'), await restore('{"format":2}')]).toEqual(['damaged', 'newer-format']);
    expect((await valueOf(host.dossierSummary(real)))?.baseUrl).toBe(dossier.origin);
    await valueOf(host.dossierConfigure({ connection: null }));
    expect(await valueOf(host.dossierSummary(real))).toBeNull();
  });
});

describe('practice', () => {
  it('never reaches the real dossier, nor the real workspace the practice one', async () => {
    const [host, dossier] = [temporaryHost(), await dossierServer()];
    await connect(host, dossier.origin);
    const reply = await valueOf(host.dossierRequest({ ...practice, request }));
    expect(JSON.parse(reply.body).resourceType).toBe('CapabilityStatement');
    const astray = { ...request, path: `${dossier.origin}/metadata` };
    expect(await codeOf(host.dossierRequest({ ...practice, request: astray }))).toBe('bad-address');
    expect(dossier.requests).toEqual([]);

    const baseUrl = (await valueOf(host.dossierSummary(practice)))!.baseUrl.replace('127.0.0.1', 'localhost');
    const connection = { baseUrl, login: none };
    expect(await codeOf(host.dossierConfigure({ connection }))).toBe('bad-address');
    expect(await codeOf(host.dossierProbe({ connection, step: 'metadata' }))).toBe('bad-address');
    const text = JSON.stringify({ format: 1, baseUrl, login: 'none', sealed: null });
    await valueOf(host.writeDocument({ ...real, name: 'dossier', text }));
    expect(await codeOf(host.dossierRequest({ ...real, request }))).toBe('bad-address');
  });

  it('keeps its line cut across a restart', async () => {
    const first = temporaryHost();
    expect(await valueOf(first.practiceLine({ connected: false }))).toBe(false);
    const host = temporaryHost(first);
    expect(await valueOf(host.practiceLine({ connected: null }))).toBe(false);
    expect(await codeOf(host.dossierRequest({ ...practice, request }))).toBe('unreachable');
    await valueOf(host.practiceLine({ connected: true }));
    expect(await codeOf(host.dossierRequest({ ...practice, request }))).toBe('ok');
  });

  it('is reset without touching real data', async () => {
    const host = temporaryHost();
    for (const place of [real, practice]) {
      await valueOf(host.writeDocument({ ...place, name: 'keyring', text: place.workspace }));
      await valueOf(host.journalAppend({ ...place, vaultId: 'v', entries: entriesBetween(1, 2) }));
    }
    await valueOf(host.dossierRequest({ ...practice, request }));
    await valueOf(host.resetPractice());
    expect(readdirSync(join(host.dataDir, 'practice'))).toEqual([]);
    expect(await valueOf(host.journalHead(practice))).toEqual({ vaultId: null, lastSeq: 0 });
    expect(await codeOf(host.dossierRequest({ ...practice, request }))).toBe('ok');
    expect((await valueOf(host.journalHead(real))).lastSeq).toBe(2);
    expect(await valueOf(host.readDocument({ ...real, name: 'keyring' }))).toBe('real');
  });

  it('is all that a demo has', async () => {
    const [host, dossier] = [temporaryHost({ practiceOnly: true }), await dossierServer()];
    const connection = { baseUrl: dossier.origin, login: none };
    const everything = {
      ...real,
      name: 'keyring',
      text: '',
      vaultId: 'v',
      entries: [],
      fromSeq: 1,
      count: 1,
    };
    const call = {
      step: 'metadata',
      list: 'carenze',
      ...everything,
      folder: null,
      keep: 1,
      key: keyOf(1),
      connection,
      request,
    };
    const shared = ['describe', 'resetPractice', 'practiceLine', 'pickFolder'];
    for (const method of HOST_METHODS.filter((name) => !shared.includes(name))) {
      expect(await callHost(host, method, call), method).toMatchObject({
        error: { detail: 'A demo has no real workspace.' },
      });
    }
    expect(await valueOf(host.describe())).toMatchObject({ practiceOnly: true, workspace: 'practice' });
  });
});
