import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { startPracticeDossier } from './server';
import { clientOf, createIfAbsent, dispense, medication, transaction, type TestClient } from './test-client';

let dataDir: string;
let log: string;

beforeEach(async () => {
  dataDir = await mkdtemp(join(tmpdir(), 'banco-dossier-'));
  log = join(dataDir, 'dossier.log');
});
afterEach(async () => {
  vi.useRealTimers();
  await rm(dataDir, { recursive: true });
});

async function session<T>(work: (client: TestClient<any>) => Promise<T>, seed = false): Promise<T> {
  const dossier = await startPracticeDossier({ port: 0, dataDir, seed });
  return work(clientOf(dossier.baseUrl)).finally(() => dossier.close());
}

const sendVisit = (client: TestClient<any>, id: string) =>
  client.send('POST', '', transaction([medication(id), dispense(id)].map(createIfAbsent)));

const counts = (client: TestClient<any>, query = '') =>
  Promise.all([client.count(`Medication?${query}`), client.count(`MedicationDispense?${query}`)]);

it('keeps every acknowledged transaction, and no half of one, when killed in mid-flow', async () => {
  const command = ['--import', 'tsx', 'host/cli/main.ts', 'dossier', '--port', '0', '--data-dir', dataDir];
  const child = spawn(process.execPath, command, { stdio: ['ignore', 'pipe', 'ignore'] });
  const exited = once(child, 'exit');
  const acknowledged: string[] = [];
  try {
    const client = clientOf(String(await once(child.stdout, 'data')).trim());
    await Promise.allSettled(
      Array.from({ length: 60 }, async (_, n) => {
        if ((await sendVisit(client, `v${n}`)).status === 200) acknowledged.push(`v${n}`);
        if (acknowledged.length === 10) child.kill('SIGKILL');
      }),
    );
  } finally {
    child.kill('SIGKILL');
    await exited;
  }
  expect(acknowledged.length).toBeGreaterThanOrEqual(10);
  await session(async (client) => {
    expect(await counts(client, `identifier=${acknowledged}`)).toEqual([
      acknowledged.length,
      acknowledged.length,
    ]);
    const [drugs, dispenses] = await counts(client);
    expect(drugs).toBe(dispenses);
  });
});

it.each([1, 2, 300])('drops a transaction torn %i bytes from its end, and carries on', async (missing) => {
  await session(async (client) => [await sendVisit(client, 'whole'), await sendVisit(client, 'torn')]);
  await writeFile(log, (await readFile(log)).subarray(0, -missing));
  await session(async (client) => {
    expect(await counts(client)).toEqual([1, 1]);
    await sendVisit(client, 'later');
  });
  expect(await session((client) => counts(client, 'identifier=whole,later'))).toEqual([2, 2]);
});

it('will not start over damage in the middle, and leaves the file as it is', async () => {
  await session(async (client) => [await sendVisit(client, 'first'), await sendVisit(client, 'second')]);
  const damaged = (await readFile(log, 'utf8')).replace('first', 'fixst');
  await writeFile(log, damaged);
  await expect(session(counts)).rejects.toThrow(/Line 1 of .* is damaged/);
  expect(await readFile(log, 'utf8')).toBe(damaged);
});

it('refuses, and undoes, a write after another dossier has used its folder', async () => {
  await session(async (first) => {
    await session((second) => sendVisit(second, 'v'));
    expect((await sendVisit(first, 'v')).status).toBe(500);
    expect(await counts(first)).toEqual([0, 0]);
  });
  expect(await session(counts)).toEqual([1, 1]);
});

it('refreshes the dates of the samples at each start, without repeating them', async () => {
  const issued = (today: string) => {
    vi.useFakeTimers({ toFake: ['Date'], now: new Date(`${today}T12:00:00`) });
    return session(async (client) => {
      const { body } = await client.send('GET', 'MedicationRequest?code=027428010');
      return body.entry.map(({ resource }: any) => [resource.authoredOn, resource.meta.versionId]);
    }, true);
  };
  expect(await issued('2027-01-10')).toEqual([['2027-01-08', '1']]);
  expect(await issued('2027-01-10')).toEqual([['2027-01-08', '1']]);
  expect(await issued('2027-06-10')).toEqual([['2027-06-08', '2']]);
});
