import { versionsOf } from '../../core/dispensing/amendment';
import type { Setback } from '../../core/dossier/exchange';
import { concernsTheLine } from '../../core/dossier/retry';
import type { Result } from '../../core/result';
import { readCare } from '../store/care';
import type { OutboxRow } from '../store/database';
import type { CareDelivery, DeliveryEvent } from '../store/events';
import type { Ledger } from '../store/ledger';
import { nextToSend, noteSetback } from '../store/outbox';
import { readVisits } from '../store/visits';
import { prepareVisit } from './deliver';
import { prepareCare } from './deliver-care';
import type { DossierClient } from './dossier-client';

const BATCH = 50;

const GATHER_MS = 250;

/** This many visits failing in a row is taken for the server's trouble rather than theirs. */
const FAILURES_IN_A_ROW = 3;

type Answer = DeliveryEvent | CareDelivery;

type Prepared = Result<() => Promise<Result<Answer, Setback>>, Setback>;

/** A visit, a line, a team or a message. */
interface Job {
  row: OutboxRow;
  prescriptions: string[];
  prepare(): Promise<Prepared>;
}

async function nextJobs(ledger: Ledger, client: DossierClient, tried: Set<string>): Promise<Job[]> {
  const rows = (await nextToSend(ledger, BATCH)).filter(({ visitId }) => !tried.has(visitId));
  const ids = rows.map(({ visitId }) => visitId);
  const [visits, records] = await Promise.all([readVisits(ledger, ids), readCare(ledger, ids)]);
  return rows.flatMap((row): Job[] => {
    tried.add(row.visitId);
    const care = records.find(({ content }) => content.id === row.visitId);
    if (care?.state === 'queued')
      return [{ row, prescriptions: [], prepare: () => prepareCare(client, care, row) }];
    const visit = visits.find(({ record }) => record.id === row.visitId);
    if (visit?.state !== 'queued') return [];
    const { record, amendments, sent } = visit;
    const parcel = { record, amendments, written: row.overwrite ?? sent?.receipt ?? [], unsure: row.unsure };
    const prescriptions = versionsOf(visit).flatMap((each) => each.prescriptions.map(({ id }) => id));
    return [{ row, prescriptions, prepare: () => prepareVisit(client, parcel) }];
  });
}

/** Lets a promise wait to be awaited without its failure being reported as unhandled meanwhile. */
function awaitedLater<T>(promise: Promise<T>): Promise<T> {
  void Promise.allSettled([promise]);
  return promise;
}

/**
 * Stores the dossier's answers while sending goes on. Those that come close together share one write, and so one
 * flush of each copy. An answer lost in a crash only means that its visit is sent again.
 */
class Acknowledgements {
  private waiting: Answer[] = [];
  private stored: Promise<void> = Promise.resolve();
  private lastWrite = -Infinity;

  constructor(private readonly ledger: Ledger) {}

  async add(event: Answer): Promise<void> {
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
    if (this.waiting.length > 0)
      this.stored = awaitedLater(this.ledger.record(null, ...this.waiting.splice(0)));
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
  let ahead: Promise<Prepared> | null = null;
  try {
    for (
      let jobs = await nextJobs(ledger, client, tried);
      jobs.length > 0;
      jobs = await nextJobs(ledger, client, tried)
    ) {
      for (const [at, job] of jobs.entries()) {
        if (watcher.isStopped()) return { tried: tried.size, setback };
        const prepared: Prepared = await (ahead ?? job.prepare());
        const next = jobs[at + 1];
        // A visit on the same prescription must see what this one adds.
        const independent = next && !next.prescriptions.some((id) => job.prescriptions.includes(id));
        ahead = prepared.ok && independent ? awaitedLater(next.prepare()) : null;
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
