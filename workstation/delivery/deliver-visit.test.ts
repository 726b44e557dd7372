import { describe, expect, it } from 'vitest';
import { CANCEL_METHODS } from '../../core/dossier/withdrawal';
import { anonymous, changeLine, changeSlip, exempt } from '../../core/testing/sample-corrections';
import {
  BRAND,
  doctorsRequest,
  forPatient,
  GENERIC,
  sampleNre,
  samplePatient,
  scanPack,
  scanSlip,
} from '../../core/testing/sample-visits';
import { post, prescribe, put, register } from '../../e2e/support/doctor';
import { isWrite, LOST_REPLY, outcome, STILL_COMMITTING } from '../../e2e/support/faulty-line';
import { routine, testPharmacy } from '../../e2e/support/test-pharmacy';
import { SETTLING_MS } from './recheck';

const DISPENSES = 'MedicationDispense?status=completed';

/** Sends two visits on one slip, then the reversal of the first. Returns the second. */
async function lastOfTwoOnASlip(counter: Awaited<ReturnType<typeof testPharmacy>>['counter']) {
  const first = await counter.dispense('one', ...routine(1));
  const second = await counter.dispense(
    'two',
    forPatient(samplePatient(1)),
    scanSlip(sampleNre(1)),
    scanPack(GENERIC),
  );
  await counter.sync();
  await counter.reverse(first);
  await counter.sync();
  return second;
}

describe("somebody else's change", () => {
  it.each([409, 412])(
    'made between our read and our write (%i) keeps both versions for review',
    async (status) => {
      const { counter, line, url, search } = await testPharmacy();
      const id = await counter.dispense('one', ...routine(1));
      await counter.sync();
      await counter.correct(id, changeLine({ packs: 2 }));
      line.onNextWrite({
        arrives: 'never',
        async reply() {
          await put(url, { ...(await search(DISPENSES))[0], quantity: { value: 5 } });
          return outcome(status);
        },
      });
      await counter.sync();
      expect(await counter.visit(id)).toMatchObject({
        state: 'refused',
        current: { prescriptions: [{ items: [{ lines: [{ packs: 2 }] }] }] },
        trouble: { type: 'delivery-contested', theirs: { dispenses: [{ packs: 5 }] } },
      });
      expect(await search(DISPENSES)).toMatchObject([{ quantity: { value: 5 } }]);
    },
  );

  it.each([false, true])(
    'made while our reply was lost is not taken for ours (restarted: %s)',
    async (wiped) => {
      const { counter, line, url, search } = await testPharmacy();
      const id = await counter.dispense('one', ...routine(1));
      line.onNextWrite(LOST_REPLY);
      await counter.sync();
      await put(url, { ...(await search(DISPENSES))[0], quantity: { value: 5 } });
      await counter.restart({ wiped });
      await counter.sync();
      await counter.correct(id, changeLine({ packs: 2 }));
      await counter.sync();
      expect((await counter.visit(id)).trouble?.type).toBe('delivery-contested');
    },
  );
});

describe.each(CANCEL_METHODS)('cancelling by %s', (cancelBy) => {
  it('takes back what a write that timed out adds after the correction', async () => {
    const { counter, line, differences } = await testPharmacy({ cancelBy });
    const id = await counter.dispense('one', ...routine(1, 'L1'));
    line.onNextWrite(STILL_COMMITTING);
    await counter.sync();
    await counter.correct(id, forPatient(samplePatient(2)), changeLine({ lot: null }));
    await counter.sync();
    await line.release();
    expect(await differences()).toContainEqual(expect.stringContaining('left over'));

    await counter.restart({ wiped: true });
    counter.wait(SETTLING_MS);
    await counter.sync();
    await counter.sync();
    expect(await differences()).toEqual([]);
  });

  it('reads an amended visit back once, and writes nothing when all is well', async () => {
    const { counter, line } = await testPharmacy({ cancelBy });
    const id = await counter.dispense('one', ...routine(1, 'L1'));
    await counter.sync();
    await counter.correct(id, changeLine({ lot: null }), changeSlip({ exemption: exempt('E01') }));
    await counter.sync();
    counter.wait(SETTLING_MS);
    line.seen.length = 0;
    await counter.sync();
    expect(line.seen.filter(({ path }) => path.startsWith('MedicationDispense?identifier'))).toHaveLength(1);
    await counter.sync();
    expect(line.seen.filter(({ path }) => path.startsWith('MedicationDispense?identifier'))).toHaveLength(1);
    expect(line.seen.filter(isWrite)).toEqual([]);
  });

  it('brings back a sale that was made anonymous by mistake, for the neighbour too', async () => {
    const { counter, line, addCounter, differences } = await testPharmacy({ cancelBy });
    const neighbour = await addCounter();
    const id = await counter.dispense('one', forPatient(samplePatient(1)), scanPack(BRAND));
    await counter.sync();
    await counter.correct(id, anonymous);
    line.onNextWrite(LOST_REPLY);
    await counter.sync();
    await counter.correct(id, forPatient(samplePatient(1)));
    await counter.sync();
    await neighbour.sync();
    expect(await differences()).toEqual([]);
    expect(await neighbour.ledger.db.neighbours.count()).toBe(1);
  });

  it("keeps a shared copy of the slip until its last dispense goes, and never touches the doctor's", async () => {
    const { counter, url, differences, search } = await testPharmacy({ cancelBy });
    const second = await lastOfTwoOnASlip(counter);
    expect(await differences()).toEqual([]);
    const doctors = await prescribe(url, samplePatient(1), sampleNre(1), BRAND);
    await counter.reverse(second);
    await counter.sync();
    expect(await search('MedicationRequest?status:not=entered-in-error')).toEqual([doctors]);
  });
});

it("hangs no dispense on another patient's copy of the same slip", async () => {
  const { counter, differences } = await testPharmacy();
  await counter.dispense(
    'right card',
    forPatient(samplePatient(1)),
    scanSlip(sampleNre(1)),
    scanPack(GENERIC),
  );
  await counter.dispense('wrong card', forPatient(samplePatient(2)), scanSlip(sampleNre(1)), scanPack(BRAND));
  await counter.dispense('right card again', ...routine(1));
  await counter.sync();
  expect(await differences()).toEqual([]);
});

it('puts back a copy of the slip that a late reversal withdrew from under a neighbour', async () => {
  const { counter, addCounter, line, differences } = await testPharmacy({ cancelBy: 'entered-in-error' });
  const neighbour = await addCounter();
  const id = await counter.dispense('one', ...routine(1));
  await counter.sync();
  await counter.reverse(id);
  line.onNextWrite(STILL_COMMITTING);
  await counter.sync();
  const theirs = await neighbour.dispense('two', ...routine(1));
  await neighbour.sync();
  await line.release();
  expect(await differences()).toEqual([expect.stringContaining('"prescription":null')]);

  await counter.sync();
  expect(await differences()).toEqual([]);
  await neighbour.reverse(theirs);
  await neighbour.sync();
  expect(await differences()).toEqual([]);
});

it.each(CANCEL_METHODS)(
  'takes back a copy of the slip that somebody touched between our read and our write (%s)',
  async (cancelBy) => {
    const { counter, line, url, search, differences } = await testPharmacy({ cancelBy });
    // The copy is the first visit's, so the second knows of it only from its search for the prescription.
    const second = await lastOfTwoOnASlip(counter);
    await counter.reverse(second);
    line.script = async (request) => {
      if (!isWrite(request)) return null;
      line.mend();
      await put(url, {
        ...(await search('MedicationRequest?status:not=entered-in-error'))[0],
        note: [{ text: 'Vista' }],
      });
      return null;
    };
    await counter.sync();
    expect((await counter.visit(second)).state).toBe('sent');
    expect(await differences()).toEqual([]);
  },
);

it('hangs a corrected dispense on another system’s request, though its number is also the patient’s', async () => {
  const { counter, url, search } = await testPharmacy();
  const patient = samplePatient(1);
  const theirs = await post(url, {
    ...doctorsRequest(sampleNre(1), await register(url, patient), BRAND),
    identifier: [{ system: 'https://other.example/requests', value: patient.id }],
    reportedBoolean: true,
  });
  const id = await counter.dispense('one', ...routine(1));
  await counter.correct(id, changeLine({ packs: 2 }));
  await counter.sync();
  expect(await search('MedicationRequest?status:not=entered-in-error')).toEqual([theirs]);
  expect(await search(DISPENSES)).toMatchObject([
    { authorizingPrescription: [{ reference: `MedicationRequest/${theirs.id}` }] },
  ]);
});

it('takes back a Provenance that a late correction added under a late reversal', async () => {
  const { counter, line, differences } = await testPharmacy();
  const id = await counter.dispense('one', ...routine(1));
  await counter.sync();
  // It changes no dispense, so that the reversal's versions still hold when it arrives.
  await counter.correct(id, (visit) => visit);
  line.onNextWrite(STILL_COMMITTING);
  await counter.sync();
  await counter.reverse(id);
  line.onNextWrite(STILL_COMMITTING);
  await counter.sync();
  await line.release();
  expect(await differences()).toContainEqual(expect.stringContaining('which is gone'));
  await counter.sync();
  expect(await differences()).toEqual([]);
});
