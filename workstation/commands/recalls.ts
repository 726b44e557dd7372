import { instantOf } from '../../core/calendar';
import { coversLot, type Recall } from '../../core/recalls/recall';
import type { Ledger } from '../ledger/ledger';
import { readSettings } from '../queries/settings';
import { attempt, StoreFault, type Outcome } from '../store-error';

/** Answers with the recall's id: that of one in force, if it has all these lots already. */
export const openRecall = (
  ledger: Ledger,
  actor: string,
  given: Pick<Recall, 'product' | 'lots' | 'note'>,
): Outcome<string> =>
  attempt(async () => {
    if (given.lots.length === 0) throw new StoreFault('bad-request', 'A recall needs a lot');
    let id: string = crypto.randomUUID();
    await ledger.write(async () => {
      const same = (await readSettings(ledger)).recalls.find(
        (each) =>
          !each.lifted &&
          each.product.code === given.product.code &&
          given.lots.every((lot) => coversLot(each, lot)),
      );
      id = same?.id ?? id;
      const recall = { ...given, id, at: instantOf(ledger.now()), contacted: [], lifted: false };
      return same ? [] : [ledger.change(actor, { type: 'recall-saved', recall })];
    });
    return id;
  });

/** The edit meets the recall as it is when its turn comes, so quick ticks lose none. */
const editRecall = (
  ledger: Ledger,
  actor: string,
  id: string,
  edit: (recall: Recall) => Recall,
): Outcome<void> =>
  attempt(() =>
    ledger.write(async () => {
      const before = (await readSettings(ledger)).recalls.find((each) => each.id === id);
      if (!before) throw new StoreFault('bad-request', 'No such recall');
      return [ledger.change(actor, { type: 'recall-saved', recall: edit(before) })];
    }),
  );

export const setLifted = (ledger: Ledger, actor: string, id: string, lifted: boolean): Outcome<void> =>
  editRecall(ledger, actor, id, (recall) => ({ ...recall, lifted }));

export const setContacted = (
  ledger: Ledger,
  actor: string,
  id: string,
  patientId: string,
  told: boolean,
): Outcome<void> =>
  editRecall(ledger, actor, id, (recall) => ({
    ...recall,
    contacted: [...recall.contacted.filter((each) => each !== patientId), ...(told ? [patientId] : [])],
  }));
