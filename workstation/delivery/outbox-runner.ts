import type { Setback } from '../../core/dossier/exchange';
import { concernsTheLine, retryDelayMs } from '../../core/dossier/retry';
import { Observable } from '../../core/observable';
import type { Ledger } from '../ledger/ledger';
import { storeErrorOf, type StoreError } from '../store-error';
import type { DossierClient } from './dossier-client';
import { pullMessages } from './pull-messages';
import { pullNeighbours } from './pull-neighbours';
import { recheckAmended } from './recheck';
import { sendQueue } from './send-queue';
import type { Timing } from './timing';

export type LineState =
  | { kind: 'checking' }
  | { kind: 'online' }
  | { kind: 'no-dossier' }
  | { kind: 'offline'; setback: Setback; retryAt: number }
  /** The dossier may be fine, but its answer could not be stored. */
  | { kind: 'stalled'; error: StoreError };

/** How often an idle line is checked. */
const HEARTBEAT_MS = 30_000;

const asksToWait = ({ cause }: Setback): boolean => cause === 'busy' || cause === 'login';

/** Sends what waits, one record at a time. However many callers wake it, one pass runs at once. */
export class OutboxRunner {
  readonly line = new Observable<LineState>({ kind: 'checking' });
  private running: Promise<void> | null = null;
  private again = false;
  private stopped = false;
  /** The pass under way has read ahead from another address, and must begin again. */
  private outdated = false;
  private failures = 0;
  private cancelTimer: (() => void) | undefined;

  constructor(
    private readonly ledger: Ledger,
    private readonly dossier: DossierClient,
    private readonly timing: Timing,
  ) {}

  /** There is something new to send. A server that asked us to wait, or refused the login, is not called sooner. */
  nudge(): void {
    if (!this.askedToWait()) void this.runNow();
  }

  /** The address or the login has changed. */
  reconnect(): void {
    this.outdated = true;
    this.dossier.server.forget();
    void this.runNow();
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
    this.cancelTimer?.();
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
    this.cancelTimer?.();
    let delay: number;
    do {
      this.again = false;
      this.outdated = false;
      delay = await this.pass().then(
        (setback) => this.settle(setback),
        (thrown: unknown) => {
          this.line.set({ kind: 'stalled', error: storeErrorOf(thrown) });
          return HEARTBEAT_MS;
        },
      );
    } while (this.again && !this.stopped && !this.askedToWait());
    this.running = null;
    if (!this.stopped) this.cancelTimer = this.timing.after(delay, () => this.runNow());
  }

  private askedToWait(): boolean {
    const state = this.line.get();
    return state.kind === 'offline' && asksToWait(state.setback);
  }

  /** Publishes how a pass ended, and answers how long to wait for the next. */
  private settle(setback: Setback | null): number {
    if (setback === null || setback.cause === 'no-dossier') {
      this.failures = 0;
      this.line.set({ kind: setback ? 'no-dossier' : 'online' });
      return HEARTBEAT_MS;
    }
    if (concernsTheLine(setback)) this.dossier.server.forget();
    const delay = retryDelayMs(++this.failures, setback, this.timing.random());
    this.line.set({ kind: 'offline', setback, retryAt: this.ledger.now().getTime() + delay });
    return delay;
  }

  /** Sends what waits, then takes in the neighbours' news. Null when all went through. */
  private async pass(): Promise<Setback | null> {
    const { ledger, dossier } = this;
    const onAnswer = (): void => {
      if (this.line.get().kind !== 'online') this.line.set({ kind: 'online' });
    };
    const { tried, setback } = await sendQueue(ledger, dossier, this.timing, {
      isStopped: () => this.stopped || this.outdated,
      onAnswer,
    });
    if (setback && concernsTheLine(setback)) return setback;
    const reached = tried > 0 ? null : await dossier.ping();
    if (reached?.ok === false) return reached.error;
    // New dispenses go first. `metadata` is often public, so this is also where an idle counter learns of an expired login.
    const goOn = (): boolean => !this.again && !this.stopped;
    for (const read of [pullNeighbours, pullMessages, recheckAmended]) {
      const failed = goOn() ? await read(ledger, dossier, goOn) : null;
      if (failed && asksToWait(failed)) return failed;
    }
    return setback;
  }
}
