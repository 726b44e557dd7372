import type { Reference } from 'fhir/r4';
import type { Amendment } from '../../visit/amendment';
import { field } from '../../visit/field';
import { productLabel } from '../../visit/product-label';
import {
  linesOfPrescription,
  LOCAL_SCHEME,
  type Item,
  type Line,
  type Prescription,
  type VisitRecord,
} from '../../visit/visit';
import { ownIdentifier, Transaction, type Projection } from '../../dossier/transaction';
import { amendingBy } from '../mapping/amending';
import { locator, VisitTransaction } from '../mapping/visit-transaction';
import { patientIdentifier, prescriptionIdentifier } from './identifiers';
import { regionOfPrescription } from './regions';
import {
  coverageResource,
  dispenseResource,
  locationResource,
  medicationResource,
  patientResource,
  reportedRequest,
  SIGNING,
  type DispenseLinks,
} from './resources';
import { PROFILE } from './systems';

class VisitBundle {
  private readonly transaction: VisitTransaction;
  private readonly subject: Reference | undefined;
  private readonly location: Reference;

  constructor(
    private readonly record: VisitRecord,
    private readonly edition: string,
  ) {
    this.transaction = new VisitTransaction(record);
    this.subject = this.addPatient();
    this.location = this.transaction.create(locationResource(record), locator(field(record.id, 'pharmacy')));
  }

  build(amendment: Amendment | undefined): Projection {
    const { record, transaction } = this;
    for (const prescription of record.prescriptions.filter((each) => linesOfPrescription(each).length > 0)) {
      const isEmergency = prescription.regime === 'emergency';
      const coverage = this.addCoverage(prescription);
      for (const item of prescription.items.filter((each) => each.lines.length > 0)) {
        const request = isEmergency ? undefined : this.addRequest(prescription, item, coverage);
        for (const line of item.lines) this.addDispense(line, { request, coverage, isEmergency });
      }
    }
    for (const line of record.overTheCounter)
      this.addDispense(line, { request: undefined, coverage: undefined, isEmergency: false });
    transaction.sign(SIGNING, amendment);
    // The guide's Bundle needs a prescription, so a visit without one does not claim to be that Bundle.
    return transaction.finish(
      transaction.has('MedicationRequest') ? PROFILE.bundle : null,
      field(record.id, 'patient'),
    );
  }

  private addPatient(): Reference | undefined {
    const { patient, pharmacy } = this.record;
    if (!patient) return undefined;
    const identifier = patientIdentifier(patient, pharmacy.region);
    const where = this.transaction.patientLocator();
    return {
      ...this.transaction.create(patientResource(patient, identifier), where),
      type: 'Patient',
      identifier,
    };
  }

  private addCoverage({ id, exemption }: Prescription): Reference | undefined {
    if (!exemption || !this.subject) return undefined;
    const region = regionOfPrescription(id) ?? this.record.pharmacy.region;
    const { code, status, start, end } = exemption;
    // The same exemption on the same terms is one Coverage, however often it is used.
    const key = Transaction.keyOf(this.record.patient?.id, region, code, status, start, end);
    return this.transaction.create(
      coverageResource(key, exemption, this.subject, region),
      locator(field(id, 'exemption'), [/period/, id, 'exemptionEnd'], [/extension/, id, 'exemptionStatus']),
    );
  }

  private addRequest(prescription: Prescription, item: Item, coverage: Reference | undefined): Reference {
    const { id } = prescription;
    const where = this.transaction.requestLocator(prescription, item);
    if (item.original) {
      const { resource, conforms } = item.original;
      return conforms
        ? this.transaction.existing(resource, where)
        : { reference: `MedicationRequest/${resource.id}` };
    }
    const identifier = prescriptionIdentifier(prescription);
    const { subject } = this;
    const { patient } = this.record;
    // The request profile takes only an NRE and a codice fiscale, and we add nothing to a doctor's prescription.
    const reportable =
      identifier && subject && patient?.scheme === 'cf' && prescription.dossier !== 'prescribed';
    if (!reportable || item.prescribed.kind === 'text')
      return {
        identifier: identifier ?? (prescription.scheme === LOCAL_SCHEME ? ownIdentifier(id) : { value: id }),
      };

    const drug = item.prescribed.kind === 'pack' ? item.prescribed.product.code : item.prescribed.group;
    const key = Transaction.keyOf(patient.id, id, drug);
    return this.transaction.contribute(
      reportedRequest(key, prescription, item, { subject, coverage }),
      where,
    );
  }

  private addDispense(line: Line, terms: Pick<DispenseLinks, 'request' | 'coverage' | 'isEmergency'>): void {
    const { record, transaction, subject, location } = this;
    const where = transaction.lineLocator(line);
    // A lot or an expiry has a place only in a Medication.
    const medication =
      line.lot?.trim() || line.expiry
        ? {
            ...transaction.create(medicationResource(line), where),
            display: productLabel(line.product) || undefined,
          }
        : undefined;
    const links = { subject, location, medication, ...terms };
    transaction.contribute(dispenseResource(record, line, links, this.edition), where);
  }
}

export const project = (record: VisitRecord, edition: string, amendment?: Amendment): Projection =>
  new VisitBundle(record, edition).build(amendment);

export const amending = amendingBy({ project, signing: SIGNING, copyStatus: 'unknown' });
