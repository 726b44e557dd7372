import { startPracticeDossier } from '../../host/practice-dossier/server';
import { startHapi } from '../interop/hapi';
import { Episode, type Tally } from './sync-episode';

/** Short, so that a failure can be read, and repeated from its seed alone. */
const EPISODE = 100;

export interface SyncFigures {
  operations: number;
  episodes: number;
  seconds: number;
  /** How many of each operation and fault there were, and how many requests. */
  tally: Tally;
  /** Where the server ended unlike the records. Empty when the soak has passed. */
  problems: string[];
}

interface Size {
  operations: number;
  seed: number;
}

/** Against a server that is already running, and has not seen this seed. */
export async function soakSyncAt(baseUrl: string, { operations, seed }: Size): Promise<SyncFigures> {
  const start = performance.now();
  const episodes = Math.ceil(operations / EPISODE);
  const tally: Tally = {};
  const problems: string[] = [];
  for (let at = 0; at < episodes; at++) {
    const found = await Episode.run(baseUrl, seed + at, Math.min(EPISODE, operations - at * EPISODE), tally);
    problems.push(...found.map((problem) => `Seed ${seed + at}: ${problem}`));
  }
  return { operations, episodes, seconds: Math.round((performance.now() - start) / 1000), tally, problems };
}

/** Random dispenses, corrections, reversals, crashes and network faults, against a new and empty server. */
export async function soakSync({
  server,
  ...size
}: Size & { server: 'practice' | 'hapi' }): Promise<SyncFigures> {
  if (server === 'hapi') {
    const hapi = await startHapi();
    return soakSyncAt(hapi.url, size).finally(hapi.stop);
  }
  const dossier = await startPracticeDossier({ port: 0, dataDir: null, seed: false });
  return soakSyncAt(dossier.baseUrl, size).finally(dossier.close);
}
