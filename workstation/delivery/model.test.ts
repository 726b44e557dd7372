import { expect, it } from 'vitest';
import { soakSync } from '../../e2e/soak/sync';

// One counter and two, and both ways of cancelling.
it.each([2, 3])(
  'the dossier ends equal to the records after random work and faults (seed %i)',
  { timeout: 180_000 },
  async (seed) => {
    const { problems, tally } = await soakSync({ operations: 100, seed, server: 'practice' });
    expect(problems).toEqual([]);
    expect(Object.keys(tally).filter((name) => /^(fault|crash):/.test(name)).length).toBeGreaterThan(5);
  },
);
