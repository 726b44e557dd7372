import { versionsOf } from '../../core/visit/amendment';
import type { Setback } from '../../core/dossier/exchange';
import { concernsTheLine } from '../../core/dossier/retry';
import { readCare } from '../queries/care';
import type { OutboxRow } from '../tables/database';
import type { Ledger } from '../ledger/ledger';
import { nextToSend } from '../queries/outbox';
import { noteSetback } from '../commands/outbox';
import { readVisits } from '../queries/visits';
import { prepareVisit } from './deliver-visit';
import { prepareCare } from './deliver-care';
import type { DossierClient } from './dossier-client';
import type { DeliveryAnswer } from '../entries/events';
import type { Prepared } from './attempt';
import type { Timing } from './timing';

const BATCH = 50;

const GATHER_MS = 250;

/** How many records' reading is done while an earlier one is on its way. */
const READ_AHEAD = 3;

/** This many records failing in a row is taken for the server's trouble rather than theirs. */
const FAILURES_IN_A_ROW = 3;

/** A visit, a line, a team or a message. */
interface Job {
  row: OutboxRow;
  prescriptions: string[];
  prepare(): Prepared;
  prepared?: Prepared;
}

async function nextJobs(
  ledger: Ledger,
  client: DossierClient,
  tried: Set<string>,
  unstored: number,
): Promise<Job[]> {
  // Those whose answers are still being stored come up again.
  const rows = (await nextToSend(ledger, BATCH + unstored)).filter(({ recordId }) => !tried.has(recordId));
  const idsOf = (kind: OutboxRow['of']): string[] =>
    rows.flatMap(({ of, recordId }) => (of === kind ? recordId : []));
  const [visits, records] = await Promise.all([
    readVisits(ledger, idsOf('visit')),
    readCare(ledger, idsOf('care')),
  ]);
  return rows.flatMap((row): Job[] => {
    tried.add(row.recordId);
    const stored =
      row.of === 'visit'
        ? visits.find(({ record }) => record.id === row.recordId)
        : records.find(({ content }) => content.id === row.recordId);
    if (stored?.state !== 'queued') return [];
    const parcel = { ...stored, written: row.overwrite ?? stored.sent?.receipt ?? [], unsure: row.unsure };
    if ('content' in parcel) return [{ row, prescriptions: [], prepare: () => prepareCare(client, parcel) }];
    const prescriptions = versionsOf(parcel).flatMap((each) => each.prescriptions.map(({ id }) => id));
    return [{ row, prescriptions, prepare: () => prepareVisit(client, parcel) }];
  });
}

/** Lets a promise wait to be awaited without its failure being reported as unhandled meanwhile. */
function awaitedLater<T>(promise: Promise<T>): Promise<T> {
  void Promise.allSettled([promise]);
  return promise;
}

/** Starts the reading for the jobs after the first. One that shares a prescription must wait to see what the other adds. */
function readAhead(jobs: Job[]): void {
  const unsent = new Set<string>();
  for (const job of jobs) {
    if (!job.prescriptions.some((id) => unsent.has(id))) job.prepared ??= awaitedLater(job.prepare());
    for (const id of job.prescriptions) unsent.add(id);
  }
}

/**
 * Stores the dossier's answers while sending goes on. Those that come close together share one write, and so one
 * flush of each copy. An answer lost in a crash only means that its record is sent again.
 */
class Acknowledgements {
  /** Answers that the outbox does not show yet. */
  unstored = 0;
  private waiting: DeliveryAnswer[] = [];
  private stored: Promise<void> = Promise.resolve();
  private lastWrite = -Infinity;

  constructor(
    private readonly ledger: Ledger,
    private readonly timing: Timing,
  ) {}

  async add(event: DeliveryAnswer): Promise<void> {
    this.waiting.push(event);
    this.unstored++;
    if (this.timing.elapsed() - this.lastWrite >= GATHER_MS) await this.write();
  }

  async flush(): Promise<void> {
    await this.write();
    await this.stored;
  }

  private async write(): Promise<void> {
    await this.stored;
    this.lastWrite = this.timing.elapsed();
    const answers = this.waiting.splice(0);
    if (answers.length === 0) return;
    this.stored = awaitedLater(
      this.ledger.record(null, ...answers).then(() => void (this.unstored -= answers.length)),
    );
  }
}

export interface Watcher {
  isStopped(): boolean;
  onAnswer(): void;
}

/**
 * Tries each waiting record once, and answers how many, and with what last setback. Only one write is ever on its
 * way, since servers let simultaneous conditional creates all succeed; the next records' reading and the last
 * ones' acknowledgement overlap with it.
 */
export async function sendQueue(
  ledger: Ledger,
  client: DossierClient,
  timing: Timing,
  watcher: Watcher,
): Promise<{ tried: number; setback: Setback | null }> {
  const tried = new Set<string>();
  let setback: Setback | null = null;
  let inARow = 0;
  const acknowledgements = new Acknowledgements(ledger, timing);
  let jobs: Job[] = [];
  try {
    while ((jobs = await nextJobs(ledger, client, tried, acknowledgements.unstored)).length > 0) {
      for (const [at, job] of jobs.entries()) {
        if (watcher.isStopped()) return { tried: tried.size, setback };
        const prepared = await (job.prepared ??= job.prepare());
        const writing = prepared.ok ? prepared.value() : prepared;
        if (prepared.ok) readAhead(jobs.slice(at, at + 1 + READ_AHEAD));
        const answer = await writing;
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
    }
    return { tried: tried.size, setback };
  } finally {
    await Promise.allSettled(jobs.flatMap(({ prepared }) => prepared ?? []));
    await acknowledgements.flush();
  }
}
