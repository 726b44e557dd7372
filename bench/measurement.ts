export interface Measurement {
  name: string;
  value: number;
  unit: string;
  /** The most that the value may be, in its unit. Null for a figure given only for comparison. */
  budget: number | null;
  /** What the same run measured beside it, in the same unit. */
  baseline: number | null;
  ok: boolean;
}

export interface Setting {
  /** Busy years in the store. */
  scale: number;
  /** A folder in which the store outlives the run. */
  keep?: string;
  /** Published lists for `banco check`, in place of an invented one. */
  list?: string[];
}

/** A long one gives its figures as they come. */
export type Benchmark = (setting: Setting) => Promise<Measurement[]> | AsyncGenerator<Measurement[]>;

const rounded = (value: number): number => Number(value.toPrecision(3));

export function measurement(
  name: string,
  value: number,
  unit: string,
  { budget, baseline }: { budget?: number; baseline?: number } = {},
): Measurement {
  return {
    name,
    value: rounded(value),
    unit,
    budget: budget === undefined ? null : rounded(budget),
    baseline: baseline === undefined ? null : rounded(baseline),
    ok: budget === undefined || value <= budget,
  };
}
