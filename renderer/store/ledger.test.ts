import { expect, test } from 'vitest';
import { BRAND, forPatient, samplePatient, sampleRecord, scanPack } from '../../core/testing/sample-visits';
import { TestStore } from './test-site';
import { confirmVisit } from './visits';

test('a confirmed visit outlasts its database', async () => {
  const [store, other] = [await TestStore.create(), await TestStore.create()];
  await confirmVisit(store.ledger, sampleRecord('a', forPatient(samplePatient(1)), scanPack(BRAND)));
  expect(await (await store.reopen()).ledger.db.outbox.count()).toBe(1);
  expect(await (await store.reopenWithoutDatabase()).ledger.db.outbox.count()).toBe(1);
  expect(await other.ledger.db.outbox.count()).toBe(0);
});
