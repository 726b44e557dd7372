import { strFromU8, unzipSync } from 'fflate';
import { expect, it } from 'vitest';
import { FHIR_JSON } from '../../core/dossier/exchange';
import { changeLine } from '../../core/testing/sample-corrections';
import { BRAND, scanPack } from '../../core/testing/sample-visits';
import { routine, testPharmacy } from '../../e2e/support/test-pharmacy';
import { valueOf } from '../store-error';
import { exportQueue } from './export-queue';

async function carry(zip: Uint8Array, url: string): Promise<void> {
  for (const file of Object.values(unzipSync(zip))) {
    const response = await fetch(url, { method: 'POST', headers: FHIR_JSON, body: strFromU8(file) });
    expect(response.status).toBe(200);
  }
}

it('exports each waiting visit as it stands, and sending it as well doubles nothing', async () => {
  const { counter, url, differences } = await testPharmacy();
  await counter.dispense('plain', ...routine(1));
  await counter.correct(await counter.dispense('corrected', ...routine(2, 'L1')), changeLine({ packs: 2 }));
  await counter.reverse(await counter.dispense('reversed', ...routine(3)));
  await counter.dispense('anonymous', scanPack(BRAND));
  const { zip, ...counts } = valueOf(await exportQueue(counter.ledger, counter.ownerId));
  expect(counts).toEqual({ exported: 2, leftOut: 0 });
  await carry(zip, url);
  expect(await differences()).toEqual([]);
  await counter.sync();
  expect(await counter.ledger.db.outbox.count()).toBe(0);
  expect(await differences()).toEqual([]);
});

it('counts the changes to sent visits that it has to leave out', async () => {
  const { counter } = await testPharmacy();
  const id = await counter.dispense('sent', ...routine(1));
  await counter.sync();
  await counter.reverse(id);
  expect(await exportQueue(counter.ledger, counter.ownerId)).toMatchObject({
    value: { exported: 0, leftOut: 1 },
  });
});

it('takes back a visit whose file arrives after it was reversed', async () => {
  const { counter, url, differences } = await testPharmacy();
  const id = await counter.dispense('one', ...routine(1));
  const { zip } = valueOf(await exportQueue(counter.ledger, counter.ownerId));
  await counter.reverse(id);
  await counter.sync();
  await carry(zip, url);
  expect(await differences()).not.toEqual([]);
  await counter.sync();
  await counter.sync();
  expect(await differences()).toEqual([]);
});

it('is for the owner only', async () => {
  const { counter } = await testPharmacy();
  expect(await exportQueue(counter.ledger, 'somebody')).toMatchObject({ error: { code: 'owner-only' } });
});
