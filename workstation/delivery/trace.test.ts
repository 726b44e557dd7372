import { expect, onTestFinished, test, vi } from 'vitest';
import { readLots } from '../../core/recalls/recall';
import type { Recipient } from '../../core/recalls/recall-trace';
import { Server } from '../../core/dossier/server';
import { ok } from '../../core/result';
import { anonymous, changeLine } from '../../core/testing/sample-corrections';
import { BRAND, GENERIC, productOf, samplePatient } from '../../core/testing/sample-visits';
import { HeadlessCounter } from '../../e2e/support/headless-counter';
import { routine, testPharmacy } from '../../e2e/support/test-pharmacy';
import { namedTrace, readHandOvers } from '../queries/recalls';
import { openRecall, setContacted, setLifted } from '../commands/recalls';
import { readSettings } from '../queries/settings';
import { valueOf } from '../store-error';

const given = { product: productOf(BRAND), lots: ['AB-12'], note: '' };

/** Such as `3 here`: the patient's number, and the source of each of their dispenses. */
const brief = (recipients: Recipient[]): string[] =>
  recipients
    .map(({ patientId, handOvers }) =>
      [patientId ? Number(patientId.slice(12, 15)) : 'nobody', ...handOvers.map(({ source }) => source)].join(
        ' ',
      ),
    )
    .sort();

async function trace({ ledger, ownerId, consultant, pharmacy }: HeadlessCounter, ask = true) {
  valueOf(await openRecall(ledger, ownerId, given));
  const [recall] = (await readSettings(ledger)).recalls;
  const answer = ask ? await consultant.trace(BRAND, given.lots, pharmacy) : null;
  const dossier = answer?.ok ? { entries: answer.value.value.entries, fresh: !answer.value.stale } : null;
  const found = await namedTrace(ledger, recall!, {
    ...(await readHandOvers(ledger, BRAND, [...recall!.lots, null])),
    dossier,
  });
  return { recalled: brief(found.recalled), unknownLot: brief(found.unknownLot) };
}

test('lots are read as notices list them, each once', () => {
  expect(readLots(' AB-12, ab12;C 7\r\n0042\t-\n')).toEqual(['AB-12', 'C 7', '0042']);
});

test('each dispense is found once, wherever it was made and however its lot is spelt', async () => {
  const { counter, addCounter, url } = await testPharmacy();
  const neighbour = await addCounter();
  const elsewhere = await HeadlessCounter.open(url);
  await counter.dispense('a', ...routine(1, 'AB-12'));
  await counter.dispense('b', ...routine(2, 'ZZ'));
  await counter.dispense('c', ...routine(3));
  await counter.dispense('d', ...routine(4, 'AB12'), anonymous);
  await neighbour.dispense('e', ...routine(5, 'ab12'));
  await elsewhere.dispense('f', ...routine(6, 'ab 12'));
  await elsewhere.dispense('g', ...routine(7, '-'));
  for (const each of [elsewhere, neighbour, counter]) await each.sync();
  await elsewhere.close();

  expect(await trace(counter, false)).toEqual({
    recalled: ['1 here', '5 neighbour', 'nobody here'],
    unknownLot: ['3 here'],
  });
  expect(await trace(counter)).toEqual({
    recalled: ['1 here', '5 neighbour', '6 dossier', 'nobody here'],
    unknownLot: ['3 here', '7 dossier'],
  });
});

test('reversals and corrections count before the dossier hears of them', async () => {
  const { counter } = await testPharmacy();
  const ids = [];
  for (const number of [1, 2, 3]) ids.push(await counter.dispense(`v${number}`, ...routine(number, 'AB-12')));
  const lotless = await counter.dispense('v4', ...routine(4));
  await counter.sync();
  await counter.reverse(ids[0]!);
  await counter.correct(ids[1]!, changeLine({ lot: 'ZZ' }));
  await counter.correct(ids[2]!, changeLine({ product: productOf(GENERIC) }));
  await counter.correct(lotless, changeLine({ lot: 'AB-12' }));
  expect(await trace(counter)).toEqual({ recalled: ['4 here'], unknownLot: [] });
});

test('what a neighbour took back is left out, though this counter has not pulled it yet', async () => {
  const { counter, addCounter } = await testPharmacy({ cancelBy: 'entered-in-error' });
  const neighbour = await addCounter();
  const id = await neighbour.dispense('a', ...routine(1, 'AB-12'));
  await neighbour.sync();
  await counter.sync();
  expect((await trace(counter)).recalled).toEqual(['1 neighbour']);
  await neighbour.reverse(id);
  await neighbour.sync();
  expect((await trace(counter)).recalled).toEqual([]);
});

test('when a pack has more dispenses than the dossier will give, its lots are still found', async () => {
  const { counter, addCounter } = await testPharmacy();
  const neighbour = await addCounter();
  await neighbour.dispense('a', ...routine(1, 'AB-12'));
  await neighbour.sync();
  const { search } = Server.prototype;
  const cutShort = vi.spyOn(Server.prototype, 'search').mockImplementation(async function (
    this: Server,
    query,
  ) {
    return query.includes('lot-number') ? search.call(this, query) : ok({ resources: [], incomplete: true });
  });
  onTestFinished(() => cutShort.mockRestore());
  const answer = valueOf(await counter.consultant.trace(BRAND, ['ZZ', 'AB-12'], counter.pharmacy));
  expect(answer.value.incomplete).toBe(true);
  expect(answer.value.entries.filter(({ kind }) => kind === 'dispense')).toMatchObject([{ lot: 'AB-12' }]);
});

test('ticks made at once are all kept, through a lost database', async () => {
  const { counter } = await testPharmacy();
  const { ledger, ownerId } = counter;
  const id = valueOf(await openRecall(ledger, ownerId, given));
  const [first, second, third] = [1, 2, 3].map((number) => samplePatient(number).id) as [
    string,
    string,
    string,
  ];
  await Promise.all([
    ...[first, second, third].map((patientId) => setContacted(ledger, ownerId, id, patientId, true)),
    setContacted(ledger, ownerId, id, second, false),
    setLifted(ledger, ownerId, id, true),
  ]);
  await counter.restart({ wiped: true });
  expect((await readSettings(counter.ledger)).recalls).toMatchObject([
    { contacted: [first, third], lifted: true },
  ]);
});
