import { createHash } from 'node:crypto';
import { startPracticeDossier } from '../../host/practice-dossier/server';
import { startHapi } from '../interop/hapi';
import { Episode, type Tally } from './sync-episode';

/** Short, so that a failure can be read, and repeated from its seed alone. */
const EPISODE = 100;

export interface SyncFigures {
  operations: number;
  episodes: number;
  seconds: number;
  /** How many of each operation and fault there were, and how many writes. */
  tally: Tally;
  /** Of every write, in order. The same seeds give the same on the same kind of server. */
  fingerprint: string;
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
  const course = createHash('sha256');
  for (let at = 0; at < episodes; at++) {
    const ending = await Episode.run(baseUrl, seed + at, Math.min(EPISODE, operations - at * EPISODE), tally);
    course.update(ending.course.join('\n'));
    problems.push(...ending.problems.map((problem) => `Seed ${seed + at}: ${problem}`));
  }
  const seconds = Math.round((performance.now() - start) / 1000);
  return { operations, episodes, seconds, tally, fingerprint: course.digest('hex').slice(0, 12), problems };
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
