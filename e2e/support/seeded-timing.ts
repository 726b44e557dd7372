import { seededRandom } from '../../core/practice/seeded-random';
import type { Timing } from '../../workstation/delivery/timing';

/** Time that passes only when it is told to, and chance that repeats. */
export class SeededTiming implements Timing {
  readonly random: () => number;
  private readonly timers = new Set<{ due: number; work(): Promise<void> }>();

  constructor(
    seed: number,
    readonly elapsed: () => number,
  ) {
    this.random = seededRandom(seed);
  }

  after(milliseconds: number, work: () => Promise<void>): () => void {
    const timer = { due: this.elapsed() + milliseconds, work };
    this.timers.add(timer);
    return () => this.timers.delete(timer);
  }

  /** Runs to its end what has fallen due. */
  async fire(): Promise<void> {
    for (const timer of [...this.timers]) {
      if (timer.due <= this.elapsed() && this.timers.delete(timer)) await timer.work();
    }
  }
}
