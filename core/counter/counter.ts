import type { Product } from '../catalog/product';
import { correctionOf } from '../visit/amendment';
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
import { type Draft, type CounterState, type Notice, type Pending, obstaclesAt } from './counter-state';
import { Desk } from './desk';
import { Intake } from './intake';
import { reviewVisit, type Review, type Staff } from './review';
import type { CounterServices } from './services';

/** What F10 would find. */
export interface Verdict {
  review: Review;
  /** The field of each thing that stands in the way, or null for a pending scan. */
  obstacles: (Field | null)[];
}

/** All that a pharmacist can do at the counter, short of storing the visit. */
export class Counter<Failure> {
  readonly state: Observable<CounterState<Failure>>;
  protected readonly desk: Desk<Failure>;
  private readonly intake: Intake<Failure>;

  constructor(
    private readonly services: CounterServices<Failure>,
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
    const id = this.services.newId();
    this.desk.step(() => {
      const visit = addPrescription(
        this.desk.visit,
        { kind: 'prescription', scheme: LOCAL_SCHEME, id },
        this.services.newId,
      );
      this.desk.show(editPrescription(visit, id, (each) => ({ ...each, regime })));
    });
  }

  addPreparation(): void {
    const product = magistralProduct(this.services.newId());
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

  /** After a list has come in, which may say more of the visit in hand. */
  listsChanged(): void {
    if (this.desk.staff) this.desk.review();
  }

  select(id: string): void {
    if (this.state.get().selected !== id) this.desk.update({ selected: id });
  }

  tell(notice: Notice<Failure> | null): void {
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
    this.resume(begun ?? correctionOf(current, revision, this.services.newId()));
  }

  discard(): void {
    this.desk.step(() => {
      const { visit } = this.desk;
      this.desk.clear(isBlank(visit) ? null : { kind: 'discarded', visit });
    });
  }

  /** Reviews the visit afresh, whatever is in view. Null when it has nothing to record. */
  async verdict(): Promise<Verdict | null> {
    const { desk } = this;
    if (!hasAnythingToRecord(desk.visit)) return null;
    await this.intake.refreshPatient();
    const review = await reviewVisit(desk.visit, desk.onDuty, this.services);
    return { review, obstacles: obstaclesAt({ ...this.state.get(), review }) };
  }

  /** Resolves when all that was asked so far has been done and saved. The dossier may not have answered yet. */
  idle(): Promise<void> {
    return this.desk.idle();
  }

  /** As `idle`, and the dossier's answers have been taken in. */
  async answered(): Promise<void> {
    do {
      await Promise.all(this.intake.questions);
      await this.idle();
    } while (this.intake.questions.size > 0);
  }
}
