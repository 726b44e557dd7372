import { expect, test } from 'vitest';
import { asRestored, chain, openEntries } from '../entries/entries';
import { valueOf } from '../store-error';
import { confirm, damageJournal, quietly, register } from '../testing/test-ledger';
import { TestStore } from '../testing/test-site';
import { verifyLedger } from './verify';

const SOUND = { entries: 5, mended: 0, lost: [], broken: [] };

async function threeVisits() {
  const store = await TestStore.create();
  await confirm(store, 1, 2, 3);
  const { audit } = store.ledger.db;
  return {
    store,
    audit,
    verdict: async () => valueOf(await verifyLedger(store.ledger, quietly)),
    sealedAt: async (seq: number) => (await audit.get(seq))!.sealed,
    async replaceInBoth(seq: number, sealed: string) {
      await audit.update(seq, { sealed });
      damageJournal(store, seq, sealed);
    },
  };
}

test('what one copy lacks is mended from the other, once, and takes no second effect', async () => {
  const { store, audit, verdict } = await threeVisits();
  damageJournal(store, 2);
  await audit.delete(3);
  await audit.update(4, { sealed: 'AAAA' });
  expect(await verdict()).toEqual({ ...SOUND, mended: 3 });
  expect(await verdict()).toEqual(SOUND);
  expect(await register(store)).toEqual(['1 queued', '2 queued', '3 queued']);
});

test('an entry altered in the journal under a fitting checksum is reported', async () => {
  const { store, verdict } = await threeVisits();
  damageJournal(store, 4, 'AAAA');
  expect(await verdict()).toEqual({ ...SOUND, broken: [4] });
});

test('an entry removed from both copies is reported, and marked for a restore to fill', async () => {
  const { store, audit, verdict } = await threeVisits();
  damageJournal(store, 4);
  await audit.delete(4);
  expect(await verdict()).toEqual({ ...SOUND, lost: [4] });
  expect(await store.ledger.db.mark('lost')).toEqual([4]);
});

test('entries swapped in both copies open in neither place', async () => {
  const { verdict, sealedAt, replaceInBoth } = await threeVisits();
  const [third, fourth] = [await sealedAt(3), await sealedAt(4)];
  await replaceInBoth(3, fourth);
  await replaceInBoth(4, third);
  expect(await verdict()).toEqual({ ...SOUND, lost: [3, 4] });
});

test('an entry rewritten by someone with the key breaks the chain at the next', async () => {
  const { store, audit, verdict, replaceInBoth } = await threeVisits();
  const [real] = await openEntries(store.ledger.vault, [(await audit.get(4))!]);
  const [forged] = await chain(store.ledger.vault, { seq: 3, digest: real!.entry.previous }, [
    { ...asRestored(real!), actor: 'another' },
  ]);
  await replaceInBoth(4, forged!.sealed);
  expect(await verdict()).toEqual({ ...SOUND, broken: [5] });
});
