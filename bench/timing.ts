interface Plan {
  rounds: number;
  /** How long each task runs in a round, at least. Zero runs it once. */
  sliceMs: number;
}

const WARM_UP_ROUNDS = 3;

async function timeSlice(task: () => unknown, sliceMs: number): Promise<number> {
  const start = performance.now();
  let calls = 0;
  do {
    const result = task();
    if (result instanceof Promise) await result;
    calls++;
  } while (performance.now() - start < sliceMs);
  return (performance.now() - start) / calls;
}

const quantile = (values: readonly number[], share: number): number =>
  values.toSorted((a, b) => a - b)[Math.floor(values.length * share)] ?? NaN;

export const median = (values: readonly number[]): number => quantile(values, 0.5);

export const p95 = (values: readonly number[]): number => quantile(values, 0.95);

/** Median milliseconds a call. The tasks take turns, so that a busy machine slows them all alike. */
export async function timeInTurns<Name extends string>(
  tasks: Record<Name, () => unknown>,
  { rounds, sliceMs }: Plan,
): Promise<Record<Name, number>> {
  const series = (Object.keys(tasks) as Name[]).map((name) => ({ name, times: [] as number[] }));
  for (let round = -WARM_UP_ROUNDS; round < rounds; round++) {
    for (const { name, times } of series) {
      const time = await timeSlice(tasks[name], sliceMs);
      if (round >= 0) times.push(time);
    }
  }
  return Object.fromEntries(series.map(({ name, times }) => [name, median(times)])) as Record<Name, number>;
}
