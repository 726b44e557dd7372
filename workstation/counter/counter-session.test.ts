import { describe, expect, test, vi } from 'vitest';
import { revisionOf } from '../../core/visit/amendment';
import { field } from '../../core/visit/field';
import type { KnownPrescription } from '../../core/visit/prescriptions';
import { rename, replaceDetails, type ProfileEdit } from '../../core/patient/profile-edits';
import { isBlank, linesOf, type Visit } from '../../core/visit/visit';
import { samplePacks } from '../../core/practice/sample-packs';
import { SAMPLE_PHARMACY } from '../../core/practice/sample-pharmacy';
import { ok } from '../../core/result';
import {
  BRAND,
  dossierAnswers,
  forPatient,
  GENERIC,
  productOf,
  sampleNre,
  samplePatient,
  sampleRecord,
  scanPack,
  scanSlip,
  STATIN,
} from '../../core/testing/sample-visits';
import { DEFAULT_EDITION } from '../../profiles/editions';
import { loadValidator } from '../../profiles/load-validator';
import { amendVisit } from '../commands/amendments';
import { readDrafts } from '../queries/drafts';
import { editProfile } from '../commands/patients';
import { readProfile } from '../queries/patients';
import { valueOf } from '../store-error';
import { storedVisits, TestStore } from '../testing/test-site';
import { CounterSession } from './counter-session';

const [CARD, OTHER_CARD, NRE] = [samplePatient(999).id, 'TSTPRV80A41Z99VX', sampleNre(1)];
const MATRIX_WITHOUT_AIC = '01080999990000181728033110L2401A\x1d21SN12345678';
const validator = await loadValidator(DEFAULT_EDITION);

async function counterAt(given?: TestStore) {
  const store = given ?? (await TestStore.create());
  const questions: ((known: KnownPrescription | null) => void)[] = [];
  const counter = new CounterSession(
    {
      ledger: store.ledger,
      catalog: {
        // Slower than the next scan, as a worker is.
        find: (code) =>
          new Promise((resolve) =>
            setImmediate(() => resolve(samplePacks.find((each) => each.code === code) ?? null)),
          ),
        search: async () => [],
        equivalents: async () => [],
        summary: async () => ({
          packs: samplePacks.length,
          lists: [{ kind: 'sample', listDate: null, packs: samplePacks.length }],
        }),
      },
      consultant: {
        prescription: () =>
          new Promise((resolve) => questions.push((value) => resolve(ok({ value, at: '', stale: null })))),
      },
      ruleBook: { inForce: async () => ({ rules: { edition: DEFAULT_EDITION, pack: null }, validator }) },
      onRecorded: () => undefined,
    },
    await readDrafts(store.ledger),
  );
  counter.staff({ pharmacy: SAMPLE_PHARMACY, performer: store.owner });
  const onObstacle = vi.fn();
  const commands: Record<string, () => void> = {
    confirm: () => counter.confirm(onObstacle),
    park: () => counter.park(),
    discard: () => counter.discard(),
  };
  return {
    store,
    counter,
    onObstacle,
    state: counter.state.get,
    /** Scans and commands, all given before the first has taken effect. */
    async enter(...inputs: string[]) {
      for (const input of inputs) (commands[input] ?? (() => counter.scan(input)))();
      await counter.idle();
    },
    async dossierAnswers() {
      const { prescriptions, patient } = sampleRecord(
        'doctor',
        forPatient(samplePatient(999)),
        scanSlip(NRE),
        dossierAnswers(BRAND),
        scanPack(BRAND),
      );
      const prescription = {
        ...prescriptions[0]!,
        items: prescriptions[0]!.items.map((item) => ({ ...item, lines: [] })),
      };
      for (const answer of questions.splice(0)) answer({ prescription, patient });
      await new Promise(setImmediate);
      await counter.idle();
    },
    async correctLast() {
      const [visit] = await storedVisits(store);
      counter.correct(visit!.current!, revisionOf(visit!));
      await counter.idle();
    },
    giveReason: () =>
      counter.edit((visit) => ({ ...visit, corrects: { ...visit.corrects!, reason: 'Missed a pack' } })),
    recorded: async () => (await storedVisits(store)).map(({ current }) => packsOf(current!)).sort(),
  };
}

const packsOf = (visit: Visit): string =>
  linesOf(visit)
    .map(({ packs, product }) => `${packs} ${product.code}`)
    .join(', ');

describe('confirming', () => {
  test('takes every scan made before it and none made after, and pressed twice records once', async () => {
    const at = await counterAt();
    await at.enter(BRAND, NRE.slice(5), CARD, NRE.slice(0, 5), BRAND, 'confirm', 'confirm', STATIN);
    expect(await at.recorded()).toEqual([`2 ${BRAND}`]);
    expect((await storedVisits(at.store))[0]!.record).toMatchObject({
      patient: { id: CARD },
      prescriptions: [{ id: NRE }],
      charges: { total: 758 },
    });
    expect((await readDrafts(at.store.ledger)).map(({ visit }) => packsOf(visit))).toEqual([`1 ${STATIN}`]);
  });

  test('stops at a missing patient, half a prescription number, or a date that cannot be read', async () => {
    const at = await counterAt();
    await at.enter(NRE, BRAND, 'confirm');
    expect(at.onObstacle).toHaveBeenLastCalledWith(field(at.state().visit.id, 'patient'));
    await at.enter(CARD, '0500A', 'confirm');
    expect(at.onObstacle).toHaveBeenLastCalledWith(null);
    at.counter.settle(at.state().pending[0]!, null);
    at.counter.markUnreadable(field(NRE, 'issuedOn'), true);
    await at.enter('confirm');
    expect(at.onObstacle).toHaveBeenLastCalledWith(field(NRE, 'issuedOn'));
    expect(await at.recorded()).toEqual([]);
  });

  test('on a full disk keeps the visit, and works once there is room', async () => {
    const at = await counterAt();
    vi.spyOn(at.store.site.host, 'journalAppend').mockResolvedValueOnce({
      ok: false,
      error: { code: 'disk-full', detail: '' },
    });
    await at.enter(BRAND, 'confirm');
    expect(at.state().notice).toMatchObject({ kind: 'not-saved', error: { code: 'disk-full' } });
    expect(await at.recorded()).toEqual([]);
    await at.enter('confirm');
    expect(await at.recorded()).toEqual([`1 ${BRAND}`]);
  });

  test('again after a save that only seemed to fail doubles nothing', async () => {
    const at = await counterAt();
    vi.spyOn(at.store.ledger.copies, 'apply').mockRejectedValueOnce(new Error());
    await at.enter(BRAND, 'confirm', 'confirm');
    expect([at.state().notice?.kind, isBlank(at.state().visit)]).toEqual(['saved-before', true]);
    expect(await at.recorded()).toEqual([`1 ${BRAND}`]);
  });

  test('keeps as a correction a pack that was added after such a save', async () => {
    const at = await counterAt();
    vi.spyOn(at.store.ledger.copies, 'apply').mockRejectedValueOnce(new Error());
    await at.enter(BRAND, 'confirm', STATIN, 'confirm');
    expect(packsOf(at.state().visit)).toBe(`1 ${BRAND}, 1 ${STATIN}`);
    at.giveReason();
    await at.enter('confirm');
    expect(await at.recorded()).toEqual([`1 ${BRAND}, 1 ${STATIN}`]);
  });
});

describe('scanning', () => {
  test('a product picked by name is not doubled by its scan', async () => {
    const at = await counterAt();
    at.counter.pick(productOf(BRAND));
    await at.enter(BRAND);
    expect(packsOf(at.state().visit)).toBe(`1 ${BRAND}`);
  });

  test('a DataMatrix without an AIC and the AIC after it are one pack', async () => {
    const at = await counterAt();
    await at.enter(MATRIX_WITHOUT_AIC, BRAND);
    expect(linesOf(at.state().visit)).toMatchObject([{ packs: 1, lot: 'L2401A', expiry: '2028-03-31' }]);
  });

  test('a replacement is announced, until the visit changes again', async () => {
    const at = await counterAt();
    await at.enter(NRE, BRAND, GENERIC);
    expect(at.state().notice?.kind).toBe('replaced');
    at.counter.edit((visit) => ({ ...visit, patient: samplePatient(999) }));
    expect(at.state().notice).toBeNull();
  });

  test.each([BRAND, MATRIX_WITHOUT_AIC])(
    'another card does not inherit the last patient’s pack %#',
    async (pack) => {
      const at = await counterAt();
      await at.enter(CARD, pack, OTHER_CARD);
      expect(at.state()).toMatchObject({
        visit: { patient: { id: OTHER_CARD }, overTheCounter: [] },
        pending: [],
        parked: [{ patient: { id: CARD } }],
      });
    },
  );
});

describe('the dossier’s answer', () => {
  test('brings the patient and the prescription, and keeps the packs scanned meanwhile', async () => {
    const at = await counterAt();
    await at.enter(NRE, GENERIC);
    await at.dossierAnswers();
    expect(at.state().visit).toMatchObject({
      patient: { id: CARD },
      prescriptions: [{ items: [{ packs: 2, lines: [{ substitution: { reason: 'brand-to-generic' } }] }] }],
    });
  });

  test('after the confirm touches neither the next visit nor a correction', async () => {
    const at = await counterAt();
    await at.enter(CARD, NRE, BRAND, 'confirm', NRE, 'park');
    await at.correctLast();
    const { visit, parked } = at.state();
    await at.dossierAnswers();
    expect([at.state().visit, at.state().parked]).toEqual([visit, parked]);
  });
});

describe('drafts', () => {
  test('parked and in hand come back after a restart, and a discarded one does not', async () => {
    const at = await counterAt();
    await at.enter(BRAND, 'park', GENERIC, 'discard', STATIN);
    const { visit, parked } = (await counterAt(await at.store.reopen())).state();
    expect([visit, ...parked].map(packsOf)).toEqual([`1 ${STATIN}`, `1 ${BRAND}`]);
  });

  test('resuming parks the visit in hand, and brings back a scan that was still waiting', async () => {
    const at = await counterAt();
    await at.enter(BRAND, MATRIX_WITHOUT_AIC, 'park', STATIN);
    at.counter.resume(at.state().parked[0]!);
    await at.enter('confirm');
    expect(at.state().parked.map(packsOf)).toEqual([`1 ${STATIN}`]);
    expect(at.onObstacle).toHaveBeenCalledExactlyOnceWith(null);
  });

  test('one that could not be saved stays reported, and is saved when it can be', async () => {
    const at = await counterAt();
    const put = vi
      .spyOn(at.store.ledger.db.drafts, 'put')
      .mockRejectedValue(new DOMException('', 'QuotaExceededError'));
    await at.enter(BRAND, 'park');
    expect(at.state().draftError?.code).toBe('disk-full');
    put.mockRestore();
    await at.enter(STATIN);
    expect([at.state().draftError, await at.store.ledger.db.drafts.count()]).toEqual([null, 2]);
  });

  test('a damaged one does not keep the counter from opening', async () => {
    const at = await counterAt();
    await at.enter(BRAND);
    await at.store.ledger.db.drafts.put({ id: 'damaged', parked: true, visit: 'AAAA' });
    expect(packsOf((await counterAt(at.store)).state().visit)).toBe(`1 ${BRAND}`);
  });
});

describe('a correction', () => {
  test('needs a reason, keeps the hand-over, and does not count its own packs as given before', async () => {
    const at = await counterAt();
    await at.enter(CARD, NRE, BRAND, 'confirm');
    at.store.site.clock.advance(86_400_000);
    await at.correctLast();
    await at.enter(BRAND, 'confirm');
    expect(at.state().review?.warnings.map(({ rule }) => rule)).toEqual(['noReason']);
    at.giveReason();
    await at.enter('confirm', 'confirm');
    const [{ record, current, amendments }] = await storedVisits(at.store);
    expect([packsOf(record), packsOf(current), amendments.length]).toEqual([`1 ${BRAND}`, `2 ${BRAND}`, 1]);
    expect(current.confirmedAt).toBe(record.confirmedAt);
  });

  test('that is already begun is taken up where it was left', async () => {
    const at = await counterAt();
    await at.enter(BRAND, 'confirm');
    await at.correctLast();
    await at.enter(STATIN, 'park');
    await at.correctLast();
    expect([packsOf(at.state().visit), at.state().parked]).toEqual([`1 ${BRAND}, 1 ${STATIN}`, []]);
  });

  test('of a record amended since is refused, and can be begun again', async () => {
    const at = await counterAt();
    await at.enter(BRAND, 'confirm');
    await at.correctLast();
    const [{ record }] = await storedVisits(at.store);
    await amendVisit(at.store.ledger, record.id, {
      id: 'since',
      visitId: record.id,
      performer: at.store.owner,
      reason: 'Other',
      record,
    });
    at.giveReason();
    await at.enter('confirm');
    expect(at.state().notice).toMatchObject({ kind: 'not-saved', error: { code: 'amended-since' } });
    await at.correctLast();
    expect(at.state().visit.corrects?.revision).toBe('since');
  });
});

test('a parked visit, and a correction, leave alone what was edited on the patient’s page meanwhile', async () => {
  const { store, counter, state, enter, correctLast, giveReason } = await counterAt();
  const onFile = async () => (await readProfile(store.ledger, CARD))?.patient;
  const onPage = async (edit: ProfileEdit) =>
    valueOf(await editProfile(store.ledger, store.owner.id, samplePatient(999), edit));
  await onPage(rename({ family: 'Old', given: 'Old' }));
  await enter(CARD, BRAND);
  counter.edit((visit) => ({ ...visit, patient: { ...visit.patient!, given: 'Typed' } }));
  await enter('park');
  await onPage(rename({ family: 'New', given: 'Old' }));
  await onPage(replaceDetails({ phone: '1' }));
  counter.resume(state().parked[0]!);
  await enter('confirm');
  const expected = { family: 'New', given: 'Typed', details: { phone: '1' } };
  expect(await onFile()).toMatchObject(expected);
  expect((await storedVisits(store))[0]?.current?.patient).toMatchObject(expected);

  await onPage(rename({ family: 'Newer', given: 'Typed' }));
  await correctLast();
  giveReason();
  counter.edit((visit) => ({ ...visit, patient: { ...visit.patient!, given: 'Corrected' } }));
  await enter('confirm');
  expect(await onFile()).toMatchObject({ family: 'Newer', given: 'Corrected' });
});
