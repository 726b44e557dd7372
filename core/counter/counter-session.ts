import type { Product } from '../catalog/product';
import { correctionOf, revisionOf } from '../visit/amendment';
import { editPrescription } from '../visit/edits';
import { addPrescription } from '../visit/prescriptions';
import { magistralProduct } from '../visit/product-label';
import { fieldKey, type Field } from '../visit/field';
import {
  hasAnythingToRecord,
  isBlank,
  LOCAL_SCHEME,
  type Prescription,
  type Visit,
  type VisitRecord,
} from '../visit/visit';
import type { PackScan, Scan } from '../scanning/scan';
import type { Observable } from '../observable';
import { amendVisit } from '../../workstation/commands/amendments';
import type { Draft } from '../../workstation/commands/drafts';
import { confirmVisit } from '../../workstation/commands/confirm-visit';
import { readVisits } from '../../workstation/queries/visits';
import type { CounterState, Notice, Pending } from './counter-state';
import { Desk } from './desk';
import { Intake, type IntakeServices } from './intake';
import { obstaclesIn, reviewVisit, type Review, type Staff } from './review';

export interface CounterServices extends IntakeServices {
  onRecorded(): void;
}

const contentOf = ({ patient, prescriptions, overTheCounter, collectedBy }: VisitRecord): string =>
  JSON.stringify([patient, prescriptions, overTheCounter, collectedBy]);

/** All that a pharmacist can do at the counter. */
export class CounterSession {
  readonly state: Observable<CounterState>;
  private readonly desk: Desk;
  private readonly intake: Intake;

  constructor(
    private readonly services: CounterServices,
    drafts: Draft[],
  ) {
    this.desk = new Desk(services, drafts);
    this.intake = new Intake(this.desk, services);
    this.state = this.desk.state;
  }

  /** Says who is at the counter. */
  staff(staff: Staff): void {
    const isNew = staff.performer.id !== this.desk.staff?.performer.id;
    this.desk.staff = staff;
    this.desk.review();
    if (isNew) this.intake.takeUp();
  }

  readScan(text: string): Scan {
    return this.intake.read(text);
  }

  scan(text: string): void {
    this.desk.step(() => this.intake.take(this.readScan(text)));
  }

  /** Something that was picked or typed, and is treated as its scan would be. */
  take(scan: Scan): void {
    this.desk.step(() => this.intake.take(scan));
  }

  /** A prescription that has no number, or an emergency supply. */
  addPaper(regime: Prescription['regime']): void {
    const id = crypto.randomUUID();
    this.desk.step(() => {
      const visit = addPrescription(this.desk.visit, { kind: 'prescription', scheme: LOCAL_SCHEME, id }, () =>
        crypto.randomUUID(),
      );
      this.desk.show(editPrescription(visit, id, (each) => ({ ...each, regime })));
    });
  }

  addPreparation(): void {
    const product = magistralProduct(crypto.randomUUID());
    this.desk.step(() =>
      this.intake.place({
        product,
        listed: false,
        scanned: false,
        gtin: null,
        lot: null,
        expiry: null,
        serial: null,
      }),
    );
  }

  /** A product picked by name. */
  pick({ code }: Product): void {
    this.desk.step(() =>
      this.intake.takePack({ kind: 'pack', code, gtin: null, lot: null, expiry: null, serial: null }, false),
    );
  }

  /** Settles a pending scan: with one of its readings, or by dropping it. */
  settle(pending: Pending, reading: PackScan | null): void {
    this.desk.step(async () => {
      if (this.intake.claim((each) => each === pending) && reading) await this.intake.takePack(reading, true);
    });
  }

  edit(change: (visit: Visit) => Visit): void {
    if (!this.state.get().confirming) this.desk.show(change(this.desk.visit));
  }

  /** After an edit on the patient's page: the visit in hand takes it in, and is checked again. */
  patientEdited(): void {
    this.desk.step(async () => {
      await this.intake.refreshPatient();
      this.desk.review();
    });
  }

  select(id: string): void {
    if (this.state.get().selected !== id) this.desk.update({ selected: id });
  }

  tell(notice: Notice | null): void {
    this.desk.tell(notice);
  }

  markUnreadable(at: Field, isUnreadable: boolean): void {
    const others = this.state.get().unreadable.filter((each) => fieldKey(each) !== fieldKey(at));
    this.desk.update({ unreadable: isUnreadable ? [...others, at] : others });
  }

  park(): void {
    this.desk.step(() => {
      if (!isBlank(this.desk.visit)) this.desk.putAside({ kind: 'parked' });
    });
  }

  /** Takes up a parked or discarded visit, and parks the one in hand. */
  resume(visit: Visit): void {
    this.desk.step(() => {
      const { id, corrects } = this.desk.visit;
      if (visit.id === id && visit.corrects?.revision === corrects?.revision) return;
      this.desk.putAside(null, visit);
      this.intake.takeUp();
    });
  }

  /** Brings a record back to the counter to be corrected, or the correction of it that is already begun. */
  correct(current: VisitRecord, revision: string): void {
    const begun = this.state
      .get()
      .parked.find(({ id, corrects }) => id === current.id && corrects?.revision === revision);
    this.resume(begun ?? correctionOf(current, revision, crypto.randomUUID()));
  }

  discard(): void {
    this.desk.step(() => {
      const { visit } = this.desk;
      this.desk.clear(isBlank(visit) ? null : { kind: 'discarded', visit });
    });
  }

  /** Records the visit, unless something stands in the way: `onObstacle` then gets its field, or null for a pending scan. */
  confirm(onObstacle: (at: Field | null) => void): void {
    const { desk } = this;
    desk.step(async () => {
      if (isBlank(desk.visit)) return;
      if (!hasAnythingToRecord(desk.visit)) return desk.tell({ kind: 'no-packs' });
      desk.update({ confirming: true });
      try {
        await this.intake.refreshPatient();
        const review = await reviewVisit(desk.visit, desk.onDuty, this.services);
        const { pending, unreadable } = this.state.get();
        const [obstacle] = [...pending.map(() => null), ...unreadable, ...obstaclesIn(review)];
        if (obstacle === undefined) return await this.record(review);
        desk.update({ review });
        onObstacle(obstacle);
      } finally {
        desk.update({ confirming: false });
      }
    });
  }

  idle(): Promise<void> {
    return this.desk.idle();
  }

  private async record({ visit: { corrects }, record }: Review): Promise<void> {
    const { ledger, onRecorded } = this.services;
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
    const [stored] = await readVisits(this.services.ledger, [record.id]);
    const notice: Notice = { kind: 'saved-before', record: stored?.current ?? record };
    if (!stored?.current || contentOf(stored.current) === contentOf(record)) return this.desk.clear(notice);
    const { corrects } = correctionOf(stored.current, revisionOf(stored), crypto.randomUUID());
    this.desk.show({ ...this.desk.visit, corrects });
    this.desk.tell(notice);
  }
}
