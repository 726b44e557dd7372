import { expect, it, vi } from 'vitest';
import { changeLine } from '../../core/testing/sample-corrections';
import { copyFromSlip } from '../../core/testing/sample-visits';
import { NO_LINE } from '../../e2e/support/faulty-line';
import { routine, testPharmacy } from '../../e2e/support/test-pharmacy';
import { openClashes } from '../queries/neighbours';
import { reviewClash } from '../commands/neighbours';

async function neighbourWith(visits: number) {
  const pharmacy = await testPharmacy();
  const neighbour = await pharmacy.addCounter();
  for (let number = 0; number < visits; number++)
    await neighbour.dispense(`visit ${number}`, ...routine(number));
  await neighbour.sync();
  return { ...pharmacy, neighbour, db: pharmacy.counter.ledger.db };
}

it('stores a page and its cursor together, or neither', async () => {
  const { counter, db } = await neighbourWith(2);
  vi.spyOn(db, 'setMark').mockRejectedValueOnce(new DOMException('Full', 'QuotaExceededError'));
  await counter.sync();
  expect(counter.runner.line.get()).toMatchObject({ kind: 'stalled', error: { code: 'disk-full' } });
  expect([await db.neighbours.count(), await db.mark('cursors')]).toEqual([0, undefined]);
  await counter.sync();
  expect(await db.neighbours.count()).toBe(2);
});

it('keeps the first page when the second fails, and goes on from a little before its end', async () => {
  const { counter, line, db } = await neighbourWith(101);
  let pages = 0;
  line.script = ({ path }) => path.startsWith('MedicationDispense?') && ++pages === 2 && NO_LINE;
  await counter.sync();
  expect(await db.neighbours.count()).toBe(100);
  const [cursor = ''] = Object.values((await db.mark('cursors'))!);

  line.seen.length = 0;
  await counter.sync();
  expect(await db.neighbours.count()).toBe(101);
  const [, from] = /_lastUpdated=ge([^&]+)/.exec(line.seen.map(({ path }) => path).join('&'))!;
  expect(Date.parse(cursor) - Date.parse(decodeURIComponent(from!))).toBe(300_000);
});

it('moves the cursor to the time of a search that found nothing', async () => {
  const { counter, line, db } = await neighbourWith(0);
  const body = { resourceType: 'Bundle', meta: { lastUpdated: '2025-03-04T00:00:00Z' } };
  line.script = ({ path }) => path.includes('_tag') && { arrives: 'never', reply: { status: 200, body } };
  await counter.sync();
  expect(Object.values((await db.mark('cursors'))!)).toEqual(Array(2).fill(body.meta.lastUpdated));
});

it('flags a slip dispensed at two offline counters, until it is reviewed or put right', async () => {
  const { counter, neighbour, differences } = await neighbourWith(0);
  const steps = [...routine(1), changeLine({ packs: 2 }), copyFromSlip({ packs: 3 })];
  const id = await counter.dispense('here', ...steps);
  await neighbour.dispense('there', ...steps);
  for (const each of [counter, neighbour, counter]) await each.sync();
  expect(await differences()).toEqual([]);
  const [clash] = await openClashes(neighbour.ledger);
  expect([clash, ...(await openClashes(counter.ledger))]).toMatchObject(
    Array(2).fill({ given: 4, prescribed: 3 }),
  );

  await reviewClash(neighbour.ledger, neighbour.ownerId, clash!);
  await neighbour.restart({ wiped: true });
  await neighbour.sync();
  expect(await openClashes(neighbour.ledger)).toEqual([]);
  await counter.correct(id, changeLine({ packs: 1 }));
  expect(await openClashes(counter.ledger)).toEqual([]);
});
