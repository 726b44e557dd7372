import { dayOf, instantOf } from '../calendar';
import { withLatestPatient } from '../patient/patient-profile';
import { addPack, type Pack } from '../visit/placing';
import { addPrescription, completePatient, fillFromDossier } from '../visit/prescriptions';
import { unlistedProduct } from '../catalog/product';
import { isBlank, linesOf, type Patient, type Prescription } from '../visit/visit';
import type { PackScan, PatientScan, PrescriptionPartScan, PrescriptionScan, Scan } from '../scanning/scan';
import type { LookUp, Pending } from './counter-state';
import type { Desk } from './desk';
import type { CounterServices } from './services';

/** What each kind of scan does to the visit in hand. */
export class Intake<Failure> {
  /** Those that the dossier has not answered yet. */
  readonly questions = new Set<Promise<void>>();

  constructor(
    private readonly desk: Desk<Failure>,
    private readonly services: CounterServices<Failure>,
  ) {}

  read(text: string): Scan {
    return this.desk.country.readScan(text, dayOf(instantOf(this.services.now())));
  }

  async take(scan: Scan): Promise<void> {
    this.desk.tell(null);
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
        return this.hold({ kind: 'ambiguous', readings: scan.readings });
      case 'unknown':
        return this.desk.tell({ kind: 'unreadable', reason: scan.reason });
    }
  }

  /** `scanned` is false for a product picked by name. */
  async takePack(scan: PackScan, scanned: boolean): Promise<void> {
    const { desk } = this;
    const code = scan.code ?? (await this.codeOf(scan.gtin));
    if (code === null) {
      this.claim(
        (each) => each.kind === 'pack-without-code' && JSON.stringify(each.scan) === JSON.stringify(scan),
      );
      return this.hold({ kind: 'pack-without-code', scan });
    }
    const found = await this.services.lookUps.catalog.find(code);
    // A bare code names the pack whose DataMatrix had none.
    const waiting = scan.gtin === null ? this.claim((each) => each.kind === 'pack-without-code') : undefined;
    const { gtin, lot, expiry, serial } = waiting?.kind === 'pack-without-code' ? waiting.scan : scan;
    const named = linesOf(desk.visit).find((line) => line.product.code === code)?.product;
    const product = found ?? named ?? unlistedProduct(code);
    const pack = {
      product,
      listed: found !== null,
      scanned: scanned || waiting !== undefined,
      gtin,
      lot,
      expiry,
      serial,
    };
    this.place(pack);
  }

  place(pack: Pack): void {
    const { desk } = this;
    const placed = addPack(desk.visit, pack, this.services.newId);
    if (!placed.ok) return desk.tell({ kind: placed.error });
    const { visit, lineId, keepingBoth } = placed.value;
    desk.show(visit);
    desk.update({ selected: lineId, notice: keepingBoth && { kind: 'replaced', keepingBoth } });
  }

  /** Brings into the visit what has changed on its patient's page. */
  async refreshPatient(): Promise<void> {
    const { desk } = this;
    const onFile = desk.visit.patient && (await this.services.lookUps.patientOnFile(desk.visit.patient.id));
    const visit = onFile ? withLatestPatient(desk.visit, onFile) : desk.visit;
    if (visit !== desk.visit) desk.show(visit);
  }

  /** Audits that the visit's patient is in view, and asks again for prescriptions that the dossier has not given. */
  takeUp(): void {
    const { patient, prescriptions, corrects } = this.desk.visit;
    if (patient) this.services.onViewing(this.desk.onDuty.performer.id, patient.id);
    this.desk.step(() => this.refreshPatient());
    // A correction starts from the record exactly as it stands.
    for (const each of corrects ? [] : prescriptions) if (each.dossier === 'absent') this.ask(each);
  }

  /** Removes and returns the last pending scan that passes the test. */
  claim(test: (pending: Pending) => boolean): Pending | undefined {
    const { pending } = this.desk.state.get();
    const found = pending.findLast(test);
    if (found) this.desk.update({ pending: pending.filter((each) => each !== found) });
    return found;
  }

  /** From the catalogue, or from a pack of this visit whose code the pharmacist has already given. */
  private async codeOf(gtin: string | null): Promise<string | null> {
    if (gtin === null) return null;
    const listed = await this.services.lookUps.catalog.find(gtin);
    return (listed ?? linesOf(this.desk.visit).find((line) => line.gtin === gtin)?.product)?.code ?? null;
  }

  private hold(pending: Pending): void {
    this.desk.update({ pending: [...this.desk.state.get().pending, pending] });
  }

  /** All that is known of a patient: from earlier visits first, then from the code itself. */
  private async recognise({ kind, ...fromCode }: PatientScan): Promise<Patient> {
    const patient = { ...fromCode, family: null, given: null };
    const onFile = await this.services.lookUps.patientOnFile(patient.id);
    return completePatient(onFile ?? patient, patient);
  }

  private async takePatient(scan: PatientScan): Promise<void> {
    const { desk } = this;
    const patient = await this.recognise(scan);
    const present = desk.visit.patient;
    if (present?.id === patient.id) return;
    // Another card means another person: what was scanned so far must not pass to them.
    const hasScans = !isBlank({ ...desk.visit, patient: null }) || desk.state.get().pending.length > 0;
    if (present && hasScans) desk.putAside({ kind: 'parked-for-next' });
    desk.show({ ...desk.visit, patient });
    this.takeUp();
  }

  private async takePart(part: PrescriptionPartScan): Promise<void> {
    const waiting = this.claim((each) => each.kind === 'prescription-part');
    const other =
      waiting?.kind === 'prescription-part' && waiting.part.part !== part.part ? waiting.part : null;
    const [head, tail] = part.part === 'head' ? [part, other] : [other, part];
    const whole = head && tail && this.desk.country.joinPrescriptionParts(head.text, tail.text);
    if (whole) await this.takePrescription(whole);
    else this.hold({ kind: 'prescription-part', part });
  }

  private async takePrescription(scan: PrescriptionScan): Promise<void> {
    this.claim((each) => each.kind === 'prescription-part');
    const { desk } = this;
    const standing = await this.services.lookUps.standingOf(scan.id, desk.visit.id);
    const recorded = standing
      ? { ...standing.prescription, patientId: standing.patient?.id ?? null }
      : undefined;
    const patient =
      desk.visit.patient ??
      (standing?.patient && (await this.services.lookUps.patientOnFile(standing.patient.id))) ??
      null;
    const isNew = patient !== desk.visit.patient;
    desk.show(addPrescription({ ...desk.visit, patient }, scan, this.services.newId, recorded));
    if (isNew) return this.takeUp();
    const prescription = this.desk.visit.prescriptions.at(-1);
    if (prescription?.dossier === 'absent') this.ask(prescription);
  }

  /** Runs beside the counter's work, which never waits for it. */
  private ask(prescription: Prescription): void {
    const question = this.lookUp(prescription).finally(() => this.questions.delete(question));
    this.questions.add(question);
  }

  private async lookUp(prescription: Prescription): Promise<void> {
    const { desk } = this;
    const { id, patient, corrects } = desk.visit;
    const mark = (lookUp: LookUp): void =>
      desk.update({ lookUps: { ...desk.state.get().lookUps, [prescription.id]: lookUp } });
    mark({ state: 'asking' });
    const answer = await this.services.lookUps
      .askDossier(prescription, patient, desk.onDuty.pharmacy)
      .catch(() => null);
    desk.step(async () => {
      if (desk.visit.id !== id || desk.visit.corrects?.id !== corrects?.id) return;
      const { value: known = null, stale = null, at = '' } = answer?.ok ? answer.value : {};
      if (!known) return mark({ state: answer?.ok && !stale && patient ? 'absent' : 'unreachable' });
      mark(stale ? { state: 'kept', at } : { state: 'fresh' });
      const code = known.patient && this.read(known.patient.id);
      const theirs =
        known.patient &&
        code?.kind === 'patient' &&
        completePatient(known.patient, await this.recognise(code));
      const hadPatient = desk.visit.patient !== null;
      desk.show(
        fillFromDossier(desk.visit, { ...known, patient: theirs || known.patient }, this.services.newId),
      );
      if (!hadPatient && desk.visit.patient) this.takeUp();
    });
  }
}
