import { describe, expect, it, vi } from 'vitest';
import { samplePatient } from '../../core/testing/sample-visits';
import { patientKey } from './index-keys';
import { suppliesWith } from '../queries/supplies';
import { confirm, reversed } from '../testing/test-ledger';
import { TestStore } from '../testing/test-site';

const packsOf = async ({ ledger }: TestStore) =>
  (await suppliesWith(ledger, [patientKey(ledger.vault, samplePatient(1).id)])).map(({ packs }) => packs);

describe('a history that was read a moment ago', () => {
  it('is not decrypted again', async () => {
    const store = await TestStore.create();
    await confirm(store, 1);
    await packsOf(store);
    const unseal = vi.spyOn(store.ledger.vault, 'unseal');
    expect(await packsOf(store)).toEqual([1]);
    expect(unseal).not.toHaveBeenCalled();
  });

  it('shows a new dispense and a reversal at once, even if it was being read as they were stored', async () => {
    const store = await TestStore.create();
    async function packsAfter(write: Promise<void>) {
      let done = false;
      void write.then(() => (done = true));
      while (!done) await Promise.all([packsOf(store), new Promise(setImmediate)]);
      return packsOf(store);
    }
    expect(await packsAfter(confirm(store, 1))).toEqual([1]);
    expect(await packsAfter(store.ledger.record(null, reversed(1)))).toEqual([0]);
    expect((await packsAfter(confirm(store, 1001))).sort()).toEqual([0, 1]);
  });

  it('is read again after a failure', async () => {
    const store = await TestStore.create();
    await confirm(store, 1);
    vi.spyOn(store.ledger.vault, 'unseal').mockRejectedValueOnce(new Error('Unreadable'));
    await expect(packsOf(store)).rejects.toThrow('Unreadable');
    expect(await packsOf(store)).toEqual([1]);
  });
});
