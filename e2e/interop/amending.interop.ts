import { describe, expect, it } from 'vitest';
import { errorsIn } from '../../core/dossier/exchange';
import { CANCEL_METHODS, type CancelMethod } from '../../core/dossier/withdrawal';
import { changeLine, changeSlip, dropLine, exempt } from '../../core/testing/sample-corrections';
import {
  BRAND,
  forPatient,
  GENERIC,
  sampleNre,
  samplePatient,
  scanPack,
  scanSlip,
  STATIN,
  substitute,
  type Step,
} from '../../core/testing/sample-visits';
import { DEFAULT_EDITION, EDITIONS_OF, type EditionId } from '../../profiles/editions';
import { loadValidator } from '../../profiles/load-validator';
import { concede, requeue } from '../../workstation/commands/outbox';
import { put, remove } from '../support/doctor';
import { LOST_REPLY, outcome, STILL_COMMITTING } from '../support/faulty-line';
import { routine, testPharmacy } from '../support/test-pharmacy';
import { hapi } from './peer';

const numbers = (function* () {
  for (let number = 400; ; number += 2) yield number;
})();

/** One after another on one visit. Null reverses it. */
const amendmentsOf = (other: number): [string, Step | null][] => [
  ['packs', changeLine({ packs: 3 })],
  ['lot added', changeLine({ lot: 'aB-4,0' })],
  ['lot cleared', changeLine({ lot: null })],
  ['product', substitute(GENERIC, { type: 'equivalent', reason: 'brand-to-generic' })],
  ['exemption', changeSlip({ exemption: exempt('E01') })],
  ['prescription', changeSlip({ id: sampleNre(other) })],
  ['patient', forPatient(samplePatient(other))],
  ['line added', scanPack(STATIN, { lot: 'L2' })],
  ['line removed', dropLine],
  ['reversed', null],
];

async function dispensed(cancelBy: CancelMethod = 'delete', edition: EditionId = DEFAULT_EDITION) {
  const number = numbers.next().value!;
  // HAPI stores one edition, and no substitution meets both. For the other it is only the validator.
  const url = edition === DEFAULT_EDITION ? hapi.url : undefined;
  const pharmacy = await testPharmacy({ url, cancelBy, edition });
  const { counter, search } = pharmacy;
  const id = await counter.dispense(`amended ${number}`, ...routine(number));
  return {
    ...pharmacy,
    id,
    amendments: amendmentsOf(number + 1),
    amend: (step: Step | null) => (step ? counter.correct(id, step) : counter.reverse(id)),
    dispenses: () => search(`MedicationDispense?patient.identifier=${samplePatient(number).id}`),
    async expectInStep(after = ''): Promise<void> {
      await counter.sync();
      const { state, trouble } = await counter.visit(id);
      expect({ after, state, trouble }).toEqual({ after, state: 'sent', trouble: null });
      expect(await pharmacy.differences(), after).toEqual([]);
    },
  };
}

describe.each(CANCEL_METHODS)('cancelling by %s', (method) => {
  it.each(EDITIONS_OF.it)(
    'each amendment of a sent visit arrives, in a Bundle that both validators pass in %s',
    async (edition) => {
      const { line, amendments, amend, expectInStep } = await dispensed(method, edition);
      const ours = await loadValidator(edition);
      await expectInStep();
      for (const [after, step] of amendments) {
        line.seen.length = 0;
        await amend(step);
        await expectInStep(after);
        expect(line.writes).toHaveLength(1);
        const bundle = JSON.parse(line.writes[0]!.body);
        expect((await hapi.validate(bundle, { edition })).errors, after).toEqual([]);
        expect(errorsIn(await ours.validate(bundle)), after).toEqual([]);
      }
    },
  );

  it('each amendment arrives though every reply before it was lost', async () => {
    const { counter, line, amendments, amend, differences, expectInStep } = await dispensed(method);
    line.onNextWrite(LOST_REPLY);
    await counter.sync();
    for (const [after, step] of amendments) {
      await amend(step);
      line.onNextWrite(LOST_REPLY);
      await counter.sync();
      expect(await differences(), after).toEqual([]);
    }
    await expectInStep();
  });

  it('a visit that is reversed before it is sent is never written', async () => {
    const { line, amend, expectInStep } = await dispensed(method);
    await amend(null);
    await expectInStep();
    expect(line.writes).toEqual([]);
  });

  it('a visit that arrives after its own reversal is taken back', async () => {
    const { counter, line, amend, dispenses, expectInStep } = await dispensed(method);
    line.onNextWrite(STILL_COMMITTING);
    await counter.sync();
    await amend(null);
    await expectInStep();
    await line.release();
    expect(await dispenses()).toMatchObject([{ status: 'completed' }]);
    await counter.sync();
    await expectInStep();
  });

  it('a reversal leaves a Provenance with its reason, and the slip can be dispensed again', async () => {
    const { counter, id, amend, dispenses, search, expectInStep } = await dispensed(method);
    await expectInStep();
    await amend(null);
    await expectInStep();
    expect((await dispenses()).map(({ status }) => status)).toEqual(method === 'delete' ? [] : [method]);
    expect(await search(`Provenance?_tag=pharmacy-${counter.pharmacy.code}-cancelled`)).toMatchObject([
      { reason: [{ text: 'Errore' }] },
    ]);
    const { patient, prescriptions } = (await counter.visit(id)).record;
    await counter.dispense(
      `again ${id}`,
      (visit) => ({ ...visit, patient }),
      scanSlip(prescriptions[0]!.id),
      scanPack(BRAND),
    );
    await expectInStep();
  });
});

it('a visit that is corrected before it is sent arrives once, as it stands', async () => {
  const { line, amendments, amend, expectInStep } = await dispensed();
  for (const [, step] of amendments) if (step) await amend(step);
  await expectInStep();
  expect(line.writes).toHaveLength(1);
  expect(line.writes[0]!.body).not.toMatch(/"(PUT|DELETE)"/);
});

it('a visit that is turned away while an empty transaction passes goes to a person', async () => {
  const { counter, line, id } = await dispensed();
  line.onNextWrite({ arrives: 'never', reply: outcome(403) });
  await counter.sync();
  expect(await counter.visit(id)).toMatchObject({ state: 'refused', trouble: { refusal: { status: 403 } } });
});

describe.each(['edited', 'deleted'])('a dispense that somebody else has %s', (what) => {
  async function contested(step: Step | null) {
    const visit = await dispensed();
    const { counter, id, dispenses, search } = visit;
    await visit.expectInStep();
    const [dispense] = await dispenses();
    if (what === 'edited') await put(hapi.url, { ...dispense, quantity: { value: 5 } });
    else
      await remove(hapi.url, [
        dispense,
        ...(await search(`Provenance?target=MedicationDispense/${dispense.id}`)),
      ]);
    const theirs = await dispenses();
    await visit.amend(step);
    await counter.sync();
    expect(await dispenses()).toEqual(theirs);
    return { ...visit, theirs, trouble: (await counter.visit(id)).trouble };
  }

  it('is shown to a person, who keeps ours', async () => {
    const { counter, id, trouble, expectInStep } = await contested(changeLine({ packs: 2 }));
    expect(trouble).toMatchObject({
      type: 'delivery-contested',
      theirs: { dispenses: what === 'edited' ? [{ packs: 5 }] : [] },
    });
    await requeue(
      counter.ledger,
      counter.ownerId,
      { of: 'visit', recordId: id },
      trouble?.type === 'delivery-contested' ? trouble.seen : null,
    );
    await expectInStep();
  });

  it('is shown to a person, who lets it stand', async () => {
    const { counter, id, dispenses, theirs } = await contested(changeLine({ packs: 2 }));
    await concede(counter.ledger, counter.ownerId, { of: 'visit', recordId: id });
    await counter.sync();
    expect((await counter.visit(id)).state).toBe('differs');
    expect(await dispenses()).toEqual(theirs);
  });

  it('stops a reversal only if it is still there', async () => {
    expect((await contested(null)).trouble?.type).toBe(what === 'edited' ? 'delivery-contested' : undefined);
  });
});

it("an edit between our read and our write is caught by HAPI's If-Match", async () => {
  const { counter, line, id, amend, dispenses, expectInStep } = await dispensed();
  await expectInStep();
  const [dispense] = await dispenses();
  await amend(changeLine({ packs: 2 }));
  const edit = async (body: object) => {
    line.mend();
    await put(hapi.url, { ...dispense, quantity: { value: 5 } });
    return { status: 200, body };
  };
  line.script = ({ path }) =>
    path.startsWith('MedicationDispense?identifier') && { arrives: 'now', reply: edit };
  await counter.sync();
  expect(line.writes).toHaveLength(2);
  expect((await counter.visit(id)).trouble).toMatchObject({ theirs: { dispenses: [{ packs: 5 }] } });
});
