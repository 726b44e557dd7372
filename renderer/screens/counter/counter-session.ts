import { dayOf, instantOf } from '../../../core/calendar';
import type { Product } from '../../../core/catalog/product';
import { COUNTRIES } from '../../../core/countries/countries';
import type { Country } from '../../../core/countries/country';
import { fieldKey, type Field } from '../../../core/dispensing/field';
import { addPack } from '../../../core/dispensing/placing';
import { addPrescription, completePatient, fillFromDossier } from '../../../core/dispensing/prescriptions';
import { unlistedProduct } from '../../../core/dispensing/product-label';
import {
  isBlank,
  linesOf,
  newVisit,
  type Patient,
  type Prescription,
  type Visit,
} from '../../../core/dispensing/visit';
import type {
  PackScan,
  PatientScan,
  PrescriptionPartScan,
  PrescriptionScan,
  Scan,
} from '../../../core/scanning/scan';
import { Observable } from '../../observable';
import { recordViewing } from '../../store/audit';
import { saveDraft, type Draft } from '../../store/drafts';
import { readProfile } from '../../store/patients';
import { storeErrorOf } from '../../store/store-error';
import { confirmVisit } from '../../store/visits';
import type { DossierClient } from '../../sync/dossier-client';
import type { CounterState, Notice, Pending } from './counter-state';
import { obstaclesIn, reviewVisit, type ReviewServices, type Staff } from './review';

export interface CounterServices extends ReviewServices {
  dossier: Pick<DossierClient, 'lookUp'>;
  onRecorded(): void;
}

const newId = (): string => crypto.randomUUID();

const NOTHING_OF_THE_VISIT = { review: null, pending: [], lookUps: {}, selected: null, unreadable: [] };

/** The visit in hand. Scans and the confirmation take effect strictly in the order in which they were made. */
export class CounterSession {
  readonly state: Observable<CounterState>;
  private onDuty: Staff | null = null;
  private steps: Promise<unknown> = Promise.resolve();
  private saves: Promise<void> = Promise.resolve();
  private readonly unsaved = new Map<string, Draft>();

  constructor(
    private readonly services: CounterServices,
    drafts: Draft[],
  ) {
    const visit = drafts.findLast(({ parked }) => !parked)?.visit ?? this.blank();
    const parked = drafts.map((draft) => draft.visit).filter((each) => each !== visit);
    const idle = { notice: null, confirming: false, draftError: null };
    this.state = new Observable<CounterState>({ visit, parked, ...idle, ...NOTHING_OF_THE_VISIT });
  }

  /** Says who is at the counter. */
  staff(staff: Staff): void {
    const isNew = staff.performer.id !== this.onDuty?.performer.id;
    this.onDuty = staff;
    this.review();
    if (isNew) this.takeUp();
  }

  readScan(text: string): Scan {
    return this.country.readScan(text, dayOf(instantOf(this.services.ledger.now())));
  }

  scan(text: string): void {
    this.step(() => this.take(this.readScan(text)));
  }

  /** A product picked by name. */
  pick(product: Product): void {
    const scan: PackScan = {
      kind: 'pack',
      code: product.code,
      gtin: null,
      lot: null,
      expiry: null,
      serial: null,
    };
    this.step(() => this.takePack(scan, false));
  }

  /** Settles a pending scan: with one of its readings, or by dropping it. */
  settle(pending: Pending, reading: PackScan | null): void {
    this.step(async () => {
      if (this.claim((each) => each === pending) && reading) await this.takePack(reading, true);
    });
  }

  edit(change: (visit: Visit) => Visit): void {
    if (!this.state.get().confirming) this.show(change(this.visit));
  }

  select(id: string): void {
    if (this.state.get().selected !== id) this.update({ selected: id });
  }

  tell(notice: Notice | null): void {
    this.update({ notice });
  }

  markUnreadable(at: Field, isUnreadable: boolean): void {
    const others = this.state.get().unreadable.filter((each) => fieldKey(each) !== fieldKey(at));
    this.update({ unreadable: isUnreadable ? [...others, at] : others });
  }

  park(): void {
    this.step(() => {
      if (!isBlank(this.visit)) this.putAside(this.blank(), { kind: 'parked' });
    });
  }

  /** Takes up a parked or discarded visit, and parks the one in hand. */
  resume(visit: Visit): void {
    this.step(() => {
      if (visit.id !== this.visit.id) this.putAside(visit, null);
    });
  }

  discard(): void {
    this.step(() => {
      const { visit } = this;
      this.save({ visit: newVisit(visit.id, visit.startedAt), parked: false });
      this.begin(this.blank(), isBlank(visit) ? null : { kind: 'discarded', visit });
    });
  }

  /** Records the visit, unless something stands in the way: `onObstacle` then gets the first such field. */
  confirm(onObstacle: (at: Field | null) => void): void {
    this.step(async () => {
      if (isBlank(this.visit)) return;
      if (linesOf(this.visit).length === 0) return this.tell({ kind: 'no-packs' });
      this.update({ confirming: true });
      const obstacle = await this.record().finally(() => this.update({ confirming: false }));
      if (obstacle !== undefined) onObstacle(obstacle);
    });
  }

  /** Resolves when all that was asked so far has been done and saved. */
  async idle(): Promise<void> {
    await this.steps;
    await this.saves;
  }

  /** Undefined when nothing was in the way; null when it is a pending scan, which has no field. */
  private async record(): Promise<Field | null | undefined> {
    const review = await reviewVisit(this.visit, this.duty, this.services);
    this.update({ review });
    const { pending, unreadable } = this.state.get();
    const [obstacle] = [...unreadable, ...obstaclesIn(review)];
    if (pending.length > 0 || obstacle) return pending.length > 0 ? null : obstacle;

    const saved = await confirmVisit(this.services.ledger, review.record);
    if (saved.ok) {
      this.begin(this.blank(), { kind: saved.value, record: review.record });
      this.services.onRecorded();
    } else this.tell({ kind: 'not-saved', error: saved.error });
    return undefined;
  }

  private async take(scan: Scan): Promise<void> {
    this.tell(null);
    switch (scan.kind) {
      case 'patient':
        return this.takePatient(scan);
      case 'prescription':
        return this.takePrescription(scan);
      case 'prescription-part':
        return this.takePart(scan);
      case 'pack':
        return this.takePack(scan, true);
      case 'ambiguous':
        return this.await({ kind: 'ambiguous', readings: scan.readings });
      case 'unknown':
        return this.tell({ kind: 'unreadable', reason: scan.reason });
    }
  }

  /** All that is known of a patient: from earlier visits first, then from the code itself. */
  private async recognise({ kind, ...fromCode }: PatientScan): Promise<Patient> {
    const patient = { ...fromCode, family: null, given: null };
    const profile = await readProfile(this.services.ledger, patient.id);
    return completePatient(profile?.patient ?? patient, patient);
  }

  private async takePatient(scan: PatientScan): Promise<void> {
    const patient = await this.recognise(scan);
    const present = this.visit.patient;
    if (present?.id === patient.id) return;
    // Another card means another person: what was scanned so far must not pass to them.
    if (present && !isBlank({ ...this.visit, patient: null }))
      this.putAside(this.blank(), { kind: 'parked-for-next' });
    this.show({ ...this.visit, patient });
    this.takeUp();
  }

  private takePart(part: PrescriptionPartScan): void {
    const waiting = this.claim((each) => each.kind === 'prescription-part');
    const other =
      waiting?.kind === 'prescription-part' && waiting.part.part !== part.part ? waiting.part : null;
    const [head, tail] = part.part === 'head' ? [part, other] : [other, part];
    const whole = head && tail && this.country.joinPrescriptionParts(head.text, tail.text);
    if (whole) this.takePrescription(whole);
    else this.await({ kind: 'prescription-part', part });
  }

  private takePrescription(scan: PrescriptionScan): void {
    this.claim((each) => each.kind === 'prescription-part');
    this.show(addPrescription(this.visit, scan, newId));
    const prescription = this.visit.prescriptions.at(-1);
    if (prescription?.dossier === 'absent') void this.lookUp(prescription);
  }

  private async takePack(scan: PackScan, scanned: boolean): Promise<void> {
    if (scan.code === null) {
      this.claim(
        (each) => each.kind === 'pack-without-code' && JSON.stringify(each.scan) === JSON.stringify(scan),
      );
      return this.await({ kind: 'pack-without-code', scan });
    }
    // A bare code names the pack whose DataMatrix had none.
    const waiting = scan.gtin === null ? this.claim((each) => each.kind === 'pack-without-code') : undefined;
    const { gtin, lot, expiry, serial } = waiting?.kind === 'pack-without-code' ? waiting.scan : scan;
    const found = await this.services.catalog.find(scan.code);
    const named = linesOf(this.visit).find((line) => line.product.code === scan.code)?.product;
    const product = found ?? named ?? unlistedProduct(scan.code);
    const pack = {
      product,
      listed: found !== null,
      scanned: scanned || waiting !== undefined,
      gtin,
      lot,
      expiry,
      serial,
    };
    const placed = addPack(this.visit, pack, newId);
    if (!placed.ok) return this.tell({ kind: placed.error });
    const { visit, lineId, keepingBoth } = placed.value;
    this.show(visit);
    this.update({ selected: lineId, notice: keepingBoth && { kind: 'replaced', keepingBoth } });
  }

  /** Audits that the visit's patient is in view, and asks again for prescriptions that the dossier has not given. */
  private takeUp(): void {
    const { patient, prescriptions } = this.visit;
    if (patient) void recordViewing(this.services.ledger, this.duty.performer.id, patient.id);
    for (const each of prescriptions) if (each.dossier === 'absent') void this.lookUp(each);
  }

  /** Runs beside the counter's work, which never waits for it. */
  private async lookUp(prescription: Prescription): Promise<void> {
    const { id, patient } = this.visit;
    const mark = (state: CounterState['lookUps'][string]): void =>
      this.update({ lookUps: { ...this.state.get().lookUps, [prescription.id]: state } });
    mark('asking');
    const found = await this.services.dossier
      .lookUp(prescription, patient, this.duty.pharmacy)
      .catch(() => null);
    this.step(async () => {
      if (this.visit.id !== id) return;
      mark(found?.ok ? 'absent' : 'unreachable');
      const known = found?.ok && found.value;
      if (!known) return;
      const code = known.patient && this.readScan(known.patient.id);
      const theirs =
        known.patient &&
        code?.kind === 'patient' &&
        completePatient(known.patient, await this.recognise(code));
      const hadPatient = this.visit.patient !== null;
      this.show(fillFromDossier(this.visit, { ...known, patient: theirs || known.patient }, newId));
      if (!hadPatient && this.visit.patient) this.takeUp();
    });
  }

  private await(pending: Pending): void {
    this.update({ pending: [...this.state.get().pending, pending] });
  }

  /** Removes and returns the last pending scan that passes the test. */
  private claim(test: (pending: Pending) => boolean): Pending | undefined {
    const { pending } = this.state.get();
    const found = pending.findLast(test);
    if (found) this.update({ pending: pending.filter((each) => each !== found) });
    return found;
  }

  private putAside(next: Visit, notice: Notice | null): void {
    const { visit, parked } = this.state.get();
    this.save({ visit, parked: true });
    this.update({ parked: [...parked, visit].filter((each) => each.id !== next.id && !isBlank(each)) });
    this.begin(next, notice);
    this.save({ visit: next, parked: false });
    this.takeUp();
  }

  private begin(visit: Visit, notice: Notice | null): void {
    this.update({ visit, notice, ...NOTHING_OF_THE_VISIT });
    this.review();
  }

  private show(changed: Visit): void {
    // A visit begins with its first scan, not when the one before it ended.
    const visit = isBlank(this.visit)
      ? { ...changed, startedAt: instantOf(this.services.ledger.now()) }
      : changed;
    const { notice } = this.state.get();
    // "Keep both" would undo whatever came after it.
    this.update({
      visit,
      notice: notice?.kind === 'replaced' || notice?.kind === 'no-packs' ? null : notice,
    });
    this.save({ visit, parked: false });
    this.review();
  }

  private review(): void {
    const { visit } = this;
    reviewVisit(visit, this.duty, this.services).then(
      (review) => this.visit === visit && this.update({ review }),
      (thrown: unknown) => this.tell({ kind: 'failed', error: storeErrorOf(thrown) }),
    );
  }

  /** Only the latest state of a draft is written when they come faster than the disk. */
  private save(draft: Draft): void {
    const { id } = draft.visit;
    this.unsaved.set(id, draft);
    this.saves = this.saves.then(async () => {
      if (this.unsaved.get(id) !== draft) return;
      this.unsaved.delete(id);
      const saved = await saveDraft(this.services.ledger, draft);
      if (!saved.ok || this.state.get().draftError)
        this.update({ draftError: saved.ok ? null : saved.error });
    });
  }

  private step(work: () => Promise<void> | void): void {
    this.steps = this.steps
      .then(work)
      .catch((thrown) => this.tell({ kind: 'failed', error: storeErrorOf(thrown) }));
  }

  private update(change: Partial<CounterState>): void {
    this.state.set({ ...this.state.get(), ...change });
  }

  private blank(): Visit {
    return newVisit(newId(), instantOf(this.services.ledger.now()));
  }

  private get visit(): Visit {
    return this.state.get().visit;
  }

  private get duty(): Staff {
    if (!this.onDuty) throw new Error('Nobody is at the counter');
    return this.onDuty;
  }

  private get country(): Country {
    return COUNTRIES[this.duty.pharmacy.country];
  }
}
