import { versionsOf } from '../../core/dispensing/amendment';
import type { Setback } from '../../core/dossier/exchange';
import { concernsTheLine } from '../../core/dossier/retry';
import type { OutboxRow } from '../store/database';
import type { DeliveryEvent } from '../store/events';
import type { Ledger } from '../store/ledger';
import { nextToSend, noteSetback } from '../store/outbox';
import { readVisits } from '../store/visits';
import { prepare, type Parcel } from './deliver';
import type { DossierClient } from './dossier-client';

const BATCH = 50;

const GATHER_MS = 250;

/** This many visits failing in a row is taken for the server's trouble rather than theirs. */
const FAILURES_IN_A_ROW = 3;

interface Job {
  row: OutboxRow;
  parcel: Parcel;
}

async function nextJobs(ledger: Ledger, tried: Set<string>): Promise<Job[]> {
  const rows = (await nextToSend(ledger, BATCH)).filter(({ visitId }) => !tried.has(visitId));
  const visits = await readVisits(
    ledger,
    rows.map(({ visitId }) => visitId),
  );
  return rows.flatMap((row) => {
    tried.add(row.visitId);
    const visit = visits.find(({ record }) => record.id === row.visitId);
    if (visit?.state !== 'queued') return [];
    const { record, amendments, sent } = visit;
    const written = row.overwrite ?? sent?.receipt ?? [];
    return [{ row, parcel: { record, amendments, written, unsure: row.unsure } }];
  });
}

const prescriptionsOf = ({ parcel }: Job): string[] =>
  versionsOf(parcel).flatMap((each) => each.prescriptions.map(({ id }) => id));

/** Lets a promise wait to be awaited without its failure being reported as unhandled meanwhile. */
function held<T>(promise: Promise<T>): Promise<T> {
  void Promise.allSettled([promise]);
  return promise;
}

/**
 * Stores the dossier's answers while sending goes on. Those that come close together share one write, and so one
 * flush of each copy. An answer lost in a crash only means that its visit is sent again.
 */
class Acknowledgements {
  private waiting: DeliveryEvent[] = [];
  private stored: Promise<void> = Promise.resolve();
  private lastWrite = -Infinity;

  constructor(private readonly ledger: Ledger) {}

  async add(event: DeliveryEvent): Promise<void> {
    this.waiting.push(event);
    if (performance.now() - this.lastWrite >= GATHER_MS) await this.write();
  }

  async flush(): Promise<void> {
    await this.write();
    await this.stored;
  }

  private async write(): Promise<void> {
    await this.stored;
    this.lastWrite = performance.now();
    if (this.waiting.length > 0) this.stored = held(this.ledger.record(null, ...this.waiting.splice(0)));
  }
}

export interface Watcher {
  isStopped(): boolean;
  onAnswer(): void;
}

/**
 * Tries each waiting visit once, and answers how many, and with what last setback. Only one write is ever on its
 * way, since servers let simultaneous conditional creates all succeed; the next visit's reading and the last
 * one's acknowledgement overlap with it.
 */
export async function sendQueue(
  ledger: Ledger,
  client: DossierClient,
  watcher: Watcher,
): Promise<{ tried: number; setback: Setback | null }> {
  const tried = new Set<string>();
  let setback: Setback | null = null;
  let inARow = 0;
  const acknowledgements = new Acknowledgements(ledger);
  let ahead: ReturnType<typeof prepare> | null = null;
  try {
    for (let jobs = await nextJobs(ledger, tried); jobs.length > 0; jobs = await nextJobs(ledger, tried)) {
      for (const [at, job] of jobs.entries()) {
        if (watcher.isStopped()) return { tried: tried.size, setback };
        const prepared: Awaited<ReturnType<typeof prepare>> = await (ahead ?? prepare(client, job.parcel));
        const next = jobs[at + 1];
        // A visit on the same prescription must see what this one adds.
        const independent = next && !prescriptionsOf(next).some((id) => prescriptionsOf(job).includes(id));
        ahead = prepared.ok && independent ? held(prepare(client, next.parcel)) : null;
        const answer = prepared.ok ? await prepared.value() : prepared;
        if (answer.ok) {
          inARow = 0;
          watcher.onAnswer();
          await acknowledgements.add(answer.value);
          continue;
        }
        setback = answer.error;
        if (setback.cause !== 'no-dossier') await noteSetback(ledger, job.row, setback, prepared.ok);
        if (concernsTheLine(setback) || ++inARow === FAILURES_IN_A_ROW) return { tried: tried.size, setback };
      }
      await acknowledgements.flush();
    }
    return { tried: tried.size, setback };
  } finally {
    await Promise.allSettled([ahead]);
    await acknowledgements.flush();
  }
}
