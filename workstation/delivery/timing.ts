/** All that sending owes to the passing of time and to chance. A soak gives its own, so that a seed repeats. */
export interface Timing {
  /** Milliseconds on a clock that never goes back. */
  elapsed(): number;
  /** Returns the function that cancels it. */
  after(milliseconds: number, work: () => Promise<void>): () => void;
  /** In [0, 1). */
  random(): number;
}

export const REAL_TIMING: Timing = {
  elapsed: () => performance.now(),
  after(milliseconds, work) {
    const timer = setTimeout(() => void work(), milliseconds);
    return () => clearTimeout(timer);
  },
  random: Math.random,
};
