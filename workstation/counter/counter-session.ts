import { Counter } from '../../core/counter/counter';
import type { Draft, Notice } from '../../core/counter/counter-state';
import type { Review } from '../../core/counter/review';
import { correctionOf, revisionOf } from '../../core/visit/amendment';
import type { Field } from '../../core/visit/field';
import { isBlank, type VisitRecord } from '../../core/visit/visit';
import { amendVisit } from '../commands/amendments';
import { confirmVisit } from '../commands/confirm-visit';
import { readVisits } from '../queries/visits';
import type { StoreError } from '../store-error';
import { servicesFrom, type CounterSources } from './sources';

const contentOf = ({
  patient,
  prescriptions,
  overTheCounter,
  collectedBy,
  collectorDocument,
}: VisitRecord): string =>
  JSON.stringify([patient, prescriptions, overTheCounter, collectedBy, collectorDocument]);

/** The counter of an open store, which can record its visits. */
export class CounterSession extends Counter<StoreError> {
  constructor(
    private readonly sources: CounterSources,
    drafts: Draft[],
  ) {
    super(servicesFrom(sources), drafts);
  }

  /** Records the visit, unless something stands in the way: `onObstacle` then gets its field, or null for a pending scan. */
  confirm(onObstacle: (at: Field | null) => void): void {
    const { desk } = this;
    desk.step(async () => {
      if (isBlank(desk.visit)) return;
      desk.update({ confirming: true });
      try {
        const verdict = await this.verdict();
        if (!verdict) return desk.tell({ kind: 'no-packs' });
        const [obstacle] = verdict.obstacles;
        if (obstacle === undefined) return await this.record(verdict.review);
        desk.update({ review: verdict.review });
        onObstacle(obstacle);
      } finally {
        desk.update({ confirming: false });
      }
    });
  }

  private async record({ visit: { corrects }, record }: Review): Promise<void> {
    const { ledger, onRecorded } = this.sources;
    const { performer } = this.desk.onDuty;
    const saved = await (corrects
      ? amendVisit(ledger, corrects.revision, {
          id: corrects.id,
          visitId: record.id,
          performer,
          reason: corrects.reason,
          record,
        })
      : confirmVisit(ledger, record));
    if (!saved.ok) return this.desk.tell({ kind: 'not-saved', error: saved.error });
    if (saved.value === 'saved-before') await this.settleEarlierSave(record);
    else this.desk.clear({ kind: corrects ? 'corrected' : 'saved', record });
    onRecorded();
  }

  /** An attempt that seemed to fail was stored after all. What was changed since stays in hand, as a correction. */
  private async settleEarlierSave(record: VisitRecord): Promise<void> {
    const [stored] = await readVisits(this.sources.ledger, [record.id]);
    const notice: Notice<StoreError> = { kind: 'saved-before', record: stored?.current ?? record };
    if (!stored?.current || contentOf(stored.current) === contentOf(record)) return this.desk.clear(notice);
    const { corrects } = correctionOf(stored.current, revisionOf(stored), crypto.randomUUID());
    this.desk.show({ ...this.desk.visit, corrects });
    this.desk.tell(notice);
  }
}
