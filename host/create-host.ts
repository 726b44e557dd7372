import { readFile } from 'node:fs/promises';
import type { LookupFunction } from 'node:net';
import { join } from 'node:path';
import type { z } from 'zod';
import type { DossierConnection } from '../core/bridge/connection';
import type { Host, HostInfo, HostReply, Workspace } from '../core/bridge/host';
import { COUNTRY_CODES, type CountryCode } from '../core/country-code';
import { fail, ok } from '../core/result';
import { calls, countrySchema, workspaceSchema } from './call-schemas';
import { parseBaseUrl, withCheckedAddresses } from './dossier/address';
import type { OpenConnection } from './dossier/connection-schema';
import { DossierClients } from './dossier/dossier-clients';
import { PracticeLine } from './dossier/practice-line';
import { SavedConnection } from './dossier/saved-connection';
import { unlessMissing, writeAtomically } from './files/durable';
import { SerialQueue } from './files/serial-queue';
import { ListDownloads } from './lists/list-downloads';
import { Refusal, hostErrorOf } from './refusal';
import { inspectWorkspace } from './support/inspect-workspace';
import { RELEASE } from './support/release';
import { workspaceFiles, type WorkspaceFiles } from './workspace-files';

export interface HostOptions {
  /** Absolute. The caller holds its lock. */
  dataDir: string;
  shell: HostInfo['shell'];
  practiceOnly: boolean;
  /** Given on the command line. It counts as chosen. */
  country?: CountryCode;
  /** The shell's folder dialog, where it has one. */
  pickFolder?: () => Promise<string | null>;
  now?: () => Date;
  /** Resolves host names, in place of the system. */
  lookup?: LookupFunction;
}

export interface ClosableHost extends Host {
  /** Lets writes under way finish, drops requests to the dossier, and refuses later calls. */
  close(): Promise<void>;
}

/** A person waits for the page's support report. `banco support` checks the whole journal. */
const ENTRIES_INSPECTED = 20_000;

/** Everything that either shell does for the page. No method throws, whatever it is given. */
export function createHost(options: HostOptions): ClosableHost {
  const { dataDir, shell, practiceOnly, pickFolder, lookup, now = () => new Date() } = options;
  const workspaces: Record<Workspace, WorkspaceFiles> = {
    real: workspaceFiles(dataDir, 'real', now),
    practice: workspaceFiles(dataDir, 'practice', now),
  };
  const saved = new SavedConnection(workspaces.real.documents);
  const practice = new PracticeLine(join(dataDir, 'practice'));
  const choiceFile = join(dataDir, 'workspace');
  const countryFile = join(dataDir, 'country');
  let givenCountry = options.country;
  const choices = new SerialQueue();
  const clients = new DossierClients({ now, lookup });
  const downloads = new ListDownloads(process.env.BANCO_LISTS_URL, lookup);
  let closing = false;

  function answer<Call, T>(schema: z.ZodType<Call>, work: (call: Call) => Promise<T> | T) {
    return async (input?: unknown): HostReply<T> => {
      if (closing) return fail({ code: 'host-gone', detail: 'Banco is closing.' });
      const call = schema.safeParse(input);
      if (!call.success) {
        const problems = call.error.issues
          .slice(0, 3)
          .map(({ path, message }) => `${path.join('.')}: ${message}`);
        return fail({ code: 'bad-request', detail: problems.join('; ') });
      }
      try {
        return ok(await work(call.data));
      } catch (error) {
        return fail(hostErrorOf(error));
      }
    };
  }

  const perform = <Call>(schema: z.ZodType<Call>, work: (call: Call) => Promise<void> | void) =>
    answer(schema, async (call) => {
      await work(call);
      return null;
    });

  function allow(workspace: Workspace): Workspace {
    if (practiceOnly && workspace === 'real')
      throw new Refusal('bad-request', 'A demo has no real workspace.');
    return workspace;
  }

  const files = (workspace: Workspace): WorkspaceFiles => workspaces[allow(workspace)];

  function forRealUse<Kept>(given: DossierConnection<Kept>): DossierConnection<Kept> {
    allow('real');
    const connection = withCheckedAddresses(given);
    if (practice.answersAt(connection.baseUrl)) {
      throw new Refusal('bad-address', 'That is the practice dossier, which takes no real records.');
    }
    return connection;
  }

  async function connectionOf(workspace: Workspace): Promise<OpenConnection> {
    if (allow(workspace) === 'real') return forRealUse(await saved.open());
    if (!(await practice.isConnected())) throw new Refusal('unreachable', 'The practice line is cut.');
    return { baseUrl: parseBaseUrl(await practice.baseUrl(await lastCountry())), login: { kind: 'none' } };
  }

  async function lastChoice(): Promise<Workspace | null> {
    if (practiceOnly) return 'practice';
    const text = await choices.run(() => unlessMissing(readFile(choiceFile, 'utf8')));
    return workspaceSchema.safeParse(text?.trim()).data ?? null;
  }

  function lastCountry(): Promise<CountryCode> {
    return choices.run(async () => {
      if (givenCountry) await writeAtomically(countryFile, `${givenCountry}\n`);
      givenCountry = undefined;
      const text = await unlessMissing(readFile(countryFile, 'utf8'));
      return countrySchema.safeParse(text?.trim()).data ?? COUNTRY_CODES[0];
    });
  }

  return {
    describe: answer(calls.nothing, async () => ({
      shell,
      release: RELEASE,
      dataDir,
      practiceOnly,
      workspace: await lastChoice(),
      country: await lastCountry(),
    })),
    chooseWorkspace: perform(calls.choice, ({ workspace, country }) =>
      choices.run(async () => {
        await writeAtomically(choiceFile, `${allow(workspace)}\n`);
        if (country) await writeAtomically(countryFile, `${country}\n`);
      }),
    ),
    resetPractice: perform(calls.nothing, async () => {
      // The keyring goes after the journal: an interrupted reset must not leave entries without their key.
      await workspaces.practice.journal.erase();
      await workspaces.practice.documents.erase();
      await practice.erase();
    }),
    practiceLine: answer(calls.line, async ({ connected }) => {
      if (connected !== null) await practice.setConnected(connected);
      return practice.isConnected();
    }),

    listDocuments: answer(calls.inWorkspace, async ({ workspace }) =>
      (await files(workspace).documents.list()).filter((name) => name !== 'dossier'),
    ),
    readDocument: answer(calls.documentName, ({ workspace, name }) => {
      // The page knows the key, so even the sealed login is kept from it.
      if (name === 'dossier') throw new Refusal('bad-request', 'The saved connection cannot be read.');
      return files(workspace).documents.read(name);
    }),
    writeDocument: perform(calls.document, ({ workspace, name, text }) => {
      if (name !== 'dossier') return files(workspace).documents.write(name, text);
      if (allow(workspace) === 'practice')
        throw new Refusal('bad-request', 'Practice has no saved connection.');
      return saved.restore(text);
    }),

    downloadList: answer(calls.list, ({ workspace, list }) =>
      // Without a saved connection there is no proxy to go through.
      downloads.fetch(
        list,
        allow(workspace) === 'real' ? saved.open().catch(() => null) : Promise.resolve(null),
      ),
    ),

    journalHead: answer(calls.inWorkspace, ({ workspace }) => files(workspace).journal.head()),
    journalAppend: perform(calls.entries, ({ workspace, vaultId, entries }) =>
      files(workspace).journal.append(vaultId, entries),
    ),
    journalRead: answer(calls.range, ({ workspace, fromSeq, count }) =>
      files(workspace).journal.read(fromSeq, count),
    ),
    journalRepair: perform(calls.entries, ({ workspace, vaultId, entries }) =>
      files(workspace).journal.repair(vaultId, entries),
    ),

    pickFolder: answer(calls.nothing, () => {
      if (!pickFolder) throw new Refusal('unsupported', 'This shell has no folder dialog.');
      return pickFolder();
    }),
    backupCreate: answer(calls.backup, ({ workspace, folder, keep }) =>
      files(workspace).backups.create(folder, keep),
    ),
    backupList: answer(calls.backupFolder, ({ workspace, folder }) => files(workspace).backups.list(folder)),

    inspectWorkspace: answer(calls.backupFolder, ({ workspace, folder }) =>
      inspectWorkspace({
        ...files(workspace),
        dataDir,
        workspace,
        saved: workspace === 'real' ? saved : null,
        backupFolder: folder,
        entriesToCheck: ENTRIES_INSPECTED,
      }),
    ),

    unlockSecrets: perform(calls.key, ({ workspace, key }) => {
      // The practice dossier has no login.
      if (allow(workspace) === 'real') saved.unlock(key);
    }),
    dossierSummary: answer(calls.inWorkspace, async ({ workspace }) =>
      allow(workspace) === 'real'
        ? saved.summary()
        : { baseUrl: await practice.baseUrl(await lastCountry()), login: 'none' as const },
    ),
    dossierConfigure: perform(calls.optionalConnection, async ({ connection }) => {
      allow('real');
      const whole = connection && (await saved.complete(forRealUse(connection)));
      if (whole) await clients.check(whole);
      await saved.save(whole);
    }),
    dossierProbe: answer(calls.probe, async ({ connection, step }) =>
      clients.probe(await saved.complete(forRealUse(connection)), step),
    ),
    dossierRequest: answer(calls.request, async ({ workspace, request }) =>
      clients.request(workspace, await connectionOf(workspace), request),
    ),

    async close() {
      closing = true;
      downloads.close();
      await clients.close();
      for (const { backups, journal, documents } of Object.values(workspaces)) {
        for (const part of [backups, journal, documents]) await part.drain();
      }
      await Promise.all([choices.drain(), practice.close()]);
    },
  };
}
