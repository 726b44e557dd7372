import { expect, it } from 'vitest';
import { BRAND, forPatient, sampleNre, samplePatient, scanPack } from '../../core/testing/sample-visits';
import { prescribe, put } from '../../e2e/support/doctor';
import { FaultyLine, NO_LINE, outcome } from '../../e2e/support/faulty-line';
import { routine, testPharmacy } from '../../e2e/support/test-pharmacy';
import type { Inquiry } from './consultant';

const NOTHING: Inquiry = {
  patient: null,
  prescription: null,
  packCode: null,
  lot: null,
  from: null,
  to: null,
};
const patient = samplePatient(1);
const order = { scheme: 'nre', id: sampleNre(1) };

it.each(['A,B', 'A|B', 'A$B', 'A\\,B', 'A&_count=0', 'A B+%2C#é'])(
  'finds lot %s and no other',
  async (lot) => {
    const { counter } = await testPharmacy();
    const packs = ['A', 'B', lot].map((each) => scanPack(BRAND, { lot: each }));
    await counter.dispense('one', forPatient(patient), ...packs);
    await counter.sync();
    for (const packCode of [BRAND, null]) {
      const answer = await counter.consultant.inquire({ ...NOTHING, packCode, lot }, counter.pharmacy);
      expect(answer).toMatchObject({ value: { value: { entries: [{ lot }], incomplete: false } } });
    }
  },
);

it('asks for a lot, and strictly, rather than sifting what the server sends', async () => {
  const { counter, line } = await testPharmacy();
  await counter.consultant.inquire({ ...NOTHING, lot: 'A,B' }, counter.pharmacy);
  expect(line.seen.map(({ path, headers }) => [path.split('&')[0], headers.prefer])).toEqual([
    ['MedicationDispense?medication.lot-number=A%5C%2CB', 'handling=strict'],
    ['MedicationAdministration?medication.lot-number=A%5C%2CB', 'handling=strict'],
  ]);
});

it('sends nothing to a next link on another host, and says that the answer is incomplete', async () => {
  const { counter, line, url } = await testPharmacy();
  const elsewhere = await FaultyLine.before(url);
  await counter.dispense('one', ...routine(1));
  await counter.sync();
  const link = [{ relation: 'next', url: `${elsewhere.baseUrl}/MedicationDispense?page=2` }];
  line.script = () => ({ arrives: 'now', reply: (body) => ({ status: 200, body: { ...body, link } }) });
  const answer = await counter.consultant.inquire({ ...NOTHING, patient }, counter.pharmacy);
  await elsewhere.close();
  expect(answer).toMatchObject({ value: { value: { entries: { length: 2 }, incomplete: true } } });
  expect(elsewhere.seen).toEqual([]);
});

it("follows HAPI's form of next link, on the base itself", async () => {
  const { counter, line, search } = await testPharmacy();
  await counter.dispense('one', ...routine(1));
  await counter.sync();
  const entry = (await search('MedicationDispense?status=completed')).map((resource) => ({ resource }));
  const link = [{ relation: 'next', url: `${line.baseUrl}?_getpages=abc&_getpagesoffset=1` }];
  line.script = ({ path }) => ({
    arrives: 'never',
    reply: {
      status: 200,
      body: { resourceType: 'Bundle', ...(path.startsWith('?_getpages') ? { entry } : { link }) },
    },
  });
  expect(await counter.consultant.inquire({ ...NOTHING, patient }, counter.pharmacy)).toMatchObject({
    value: { value: { entries: [{ kind: 'dispense' }], incomplete: false } },
  });
});

it('gives a kept answer with its age when the line is down, after a restart too', async () => {
  const { counter, line, url } = await testPharmacy();
  await prescribe(url, patient, order.id, BRAND);
  const ask = (id = order.id) => counter.consultant.prescription({ ...order, id }, patient, counter.pharmacy);
  const asked = counter.now().getTime();
  expect(await ask()).toMatchObject({ value: { stale: null } });

  // An account that is turned away must not replace it with "not in the dossier".
  line.script = () => ({ arrives: 'never', reply: outcome(403) });
  await ask();
  counter.wait(3_600_000);
  await counter.restart();
  line.script = () => NO_LINE;
  const kept = await ask();
  expect(kept).toMatchObject({
    value: { stale: { cause: 'unreachable' }, value: { prescription: { items: [{ packs: 2 }] } } },
  });
  expect(kept.ok && Date.parse(kept.value.at)).toBe(asked);
  expect(await ask(sampleNre(2))).toMatchObject({ ok: false, error: { cause: 'unreachable' } });
});

it('shows a flawed prescription, with its flaws', async () => {
  const { counter, url } = await testPharmacy();
  const { meta, requester, ...flawed } = await prescribe(url, patient, order.id, BRAND);
  await put(url, flawed);
  expect(await counter.consultant.inquire({ ...NOTHING, patient }, counter.pharmacy)).toMatchObject({
    value: { value: { entries: [{ packs: 2, flaws: [{ severity: 'error' }] }] } },
  });
});
