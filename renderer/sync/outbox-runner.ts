import type { Setback } from '../../core/dossier/exchange';
import { concernsTheLine, retryDelayMs } from '../../core/dossier/retry';
import { Observable } from '../observable';
import type { OutboxRow } from '../store/database';
import type { Ledger } from '../store/ledger';
import { nextToSend, noteSetback } from '../store/outbox';
import { storeErrorOf, type StoreError } from '../store/store-error';
import { readVisits } from '../store/visits';
import type { DossierClient } from './dossier-client';

export type LineState =
  | { kind: 'checking' }
  | { kind: 'online' }
  | { kind: 'no-dossier' }
  | { kind: 'offline'; setback: Setback; retryAt: number }
  /** The dossier may be fine, but its answer could not be stored. */
  | { kind: 'stalled'; error: StoreError };

/** How often an idle line is checked. */
const HEARTBEAT_MS = 30_000;
const BATCH = 50;
/** This many records failing in a row is taken for the server's trouble rather than theirs. */
const FAILURES_IN_A_ROW = 3;

/** Sends what waits, one visit at a time. However many callers wake it, one pass runs at once. */
export class OutboxRunner {
  readonly line = new Observable<LineState>({ kind: 'checking' });
  private running: Promise<void> | null = null;
  private again = false;
  private stopped = false;
  private failures = 0;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly ledger: Ledger,
    private readonly dossier: Pick<DossierClient, 'deliver' | 'ping'>,
  ) {}

  /** There is something new to send. A server that asked us to wait is not called sooner. */
  nudge(): void {
    const state = this.line.get();
    if (state.kind !== 'offline' || state.setback.cause !== 'busy') void this.runNow();
  }

  /** Resolves when the queue is empty or can go no further. */
  runNow(): Promise<void> {
    if (this.stopped) return Promise.resolve();
    this.again = true;
    this.running ??= this.run();
    return this.running;
  }

  async stop(): Promise<void> {
    this.stopped = true;
    clearTimeout(this.timer);
    await this.running;
  }

  /** Sends nothing while the work runs. */
  async pausedFor<T>(work: () => Promise<T>): Promise<T> {
    await this.stop();
    try {
      return await work();
    } finally {
      this.stopped = false;
      void this.runNow();
    }
  }

  private async run(): Promise<void> {
    clearTimeout(this.timer);
    let delay: number;
    do {
      this.again = false;
      delay = await this.pass().then(
        (setback) => this.settle(setback),
        (thrown: unknown) => {
          this.line.set({ kind: 'stalled', error: storeErrorOf(thrown) });
          return HEARTBEAT_MS;
        },
      );
    } while (this.again && !this.stopped && !this.askedToWait());
    this.running = null;
    if (!this.stopped) this.timer = setTimeout(() => void this.runNow(), delay);
  }

  private askedToWait(): boolean {
    const state = this.line.get();
    return state.kind === 'offline' && state.setback.cause === 'busy';
  }

  /** Publishes how a pass ended, and answers how long to wait for the next. */
  private settle(setback: Setback | null): number {
    if (setback === null || setback.cause === 'no-dossier') {
      this.failures = 0;
      this.line.set({ kind: setback ? 'no-dossier' : 'online' });
      return HEARTBEAT_MS;
    }
    const delay = retryDelayMs(++this.failures, setback, Math.random());
    this.line.set({ kind: 'offline', setback, retryAt: this.ledger.now().getTime() + delay });
    return delay;
  }

  /** Tries each waiting visit once. Null when all went through. */
  private async pass(): Promise<Setback | null> {
    const tried = new Set<string>();
    let last: Setback | null = null;
    let inARow = 0;
    while (!this.stopped) {
      const rows = (await nextToSend(this.ledger, BATCH)).filter(({ visitId }) => !tried.has(visitId));
      if (rows.length === 0) break;
      for (const row of rows) {
        if (this.stopped) break;
        tried.add(row.visitId);
        const setback = await this.send(row);
        inARow = setback ? inARow + 1 : 0;
        last = setback ?? last;
        if (setback && (concernsTheLine(setback) || inARow === FAILURES_IN_A_ROW)) return setback;
      }
    }
    if (tried.size > 0) return last;
    const reached = await this.dossier.ping();
    return reached.ok ? null : reached.error;
  }

  private async send(row: OutboxRow): Promise<Setback | null> {
    const { visitId } = row;
    const [visit] = await readVisits(this.ledger, [visitId]);
    if (visit?.state !== 'queued') return null;
    const answer = await this.dossier.deliver(visit.record);
    if (!answer.ok) {
      if (answer.error.cause !== 'no-dossier') await noteSetback(this.ledger, row, answer.error);
      return answer.error;
    }
    if (this.line.get().kind !== 'online') this.line.set({ kind: 'online' });
    await this.ledger.record(null, answer.value);
    return null;
  }
}
