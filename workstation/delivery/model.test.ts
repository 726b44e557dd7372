import { expect, it, vi } from 'vitest';
import { soakSync } from '../../e2e/soak/sync';
import { BRAND, sampleNre, samplePatient } from '../../core/testing/sample-visits';
import { differences } from '../../e2e/support/compare-dossier';
import { prescribe } from '../../e2e/support/doctor';
import { STILL_COMMITTING } from '../../e2e/support/faulty-line';
import { routine, testPharmacy } from '../../e2e/support/test-pharmacy';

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

it('a seed repeats write for write, and another does not', { timeout: 180_000 }, async () => {
  const run = async (seed: number) => {
    const { fingerprint, tally } = await soakSync({ operations: 25, seed, server: 'practice' });
    return { fingerprint, tally };
  };
  // Side by side, so that each disturbs the others' timing.
  const [first, again, other] = await Promise.all([run(4), run(4), run(5)]);
  expect(again).toEqual(first);
  expect(other.fingerprint).not.toBe(first.fingerprint);
});

it('a spare copy of a slip is a difference, unless a late write left it', async () => {
  const { counter, line, url, search } = await testPharmacy();
  const id = await counter.dispense('one', ...routine(1));
  line.onNextWrite(STILL_COMMITTING);
  await counter.sync();
  await prescribe(url, samplePatient(1), sampleNre(1), BRAND);
  await counter.restart({ wiped: true });
  await counter.sync();
  await line.release();
  const [spare] = (await search('MedicationRequest?status:not=entered-in-error')).filter(
    (each) => each.reportedBoolean,
  );
  const onExcused = vi.fn();
  const compare = (written: Set<string>) =>
    differences(url, [counter.histories.get(id)!], 'delete', { written, onExcused });
  expect(await compare(new Set())).toEqual([`MedicationRequest/${spare.id} is left over`]);
  expect(await compare(line.writtenLate)).toEqual([]);
  expect(onExcused).toHaveBeenCalledOnce();
});
