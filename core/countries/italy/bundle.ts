import type { Reference } from 'fhir/r4';
import type { Amendment } from '../../dispensing/amendment';
import { field, type Field, type FieldName } from '../../dispensing/field';
import { productLabel } from '../../dispensing/product-label';
import {
  linesOfPrescription,
  LOCAL_SCHEME,
  type Item,
  type Line,
  type Prescription,
  type VisitRecord,
} from '../../dispensing/visit';
import { ownIdentifier, Transaction, type Locator } from '../../dossier/transaction';
import type { Projection } from '../country';
import { patientIdentifier, prescriptionIdentifier } from './identifiers';
import { regionOfPrescription } from './regions';
import {
  amendmentProvenance,
  coverageResource,
  dispenseResource,
  locationResource,
  medicationResource,
  patientResource,
  provenanceResource,
  reportedRequest,
  type DispenseLinks,
} from './resources';
import { PROFILE } from './systems';

/** The first rule whose pattern matches the path inside the resource names the field. */
const locator =
  (otherwise: Field, ...rules: [RegExp, string, FieldName][]): Locator =>
  (path) => {
    const rule = rules.find(([pattern]) => pattern.test(path));
    return rule ? field(rule[1], rule[2]) : otherwise;
  };

class VisitBundle {
  private readonly transaction: Transaction;
  private readonly subject: Reference | undefined;
  private readonly location: Reference;
  /** What this visit adds to the dossier, for the Provenance. */
  private readonly targets: Reference[] = [];

  constructor(
    private readonly record: VisitRecord,
    private readonly edition: string,
  ) {
    this.transaction = new Transaction(record.id);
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
    const pharmacy = field(record.id, 'pharmacy');
    const provenance = amendment
      ? amendmentProvenance(record, this.targets, amendment, 'UPDATE')
      : provenanceResource(record, this.targets);
    transaction.createTagged(provenance, amendment?.id ?? record.id, locator(pharmacy));
    // The guide's Bundle needs a prescription, so a visit without one does not claim to be that Bundle.
    return transaction.finish(
      transaction.has('MedicationRequest') ? PROFILE.bundle : null,
      field(record.id, 'patient'),
    );
  }

  private addPatient(): Reference | undefined {
    const { id, patient, pharmacy } = this.record;
    if (!patient) return undefined;
    const identifier = patientIdentifier(patient, pharmacy.region);
    const where = locator(field(id, 'patient'), [/birthDate/, id, 'birthDate']);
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
    const where = locator(
      field(id, 'prescription'),
      [/authoredOn/, id, 'issuedOn'],
      [/requester/, id, 'prescriber'],
      [/insurance/, id, 'exemption'],
      [/subject/, this.record.id, 'patient'],
      [/dispenseRequest/, item.id, 'prescribedPacks'],
      [/\.medication|substitution/, item.id, 'prescribed'],
    );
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
    const request = this.transaction.create(
      reportedRequest(key, prescription, item, { subject, coverage }),
      where,
    );
    if (!this.targets.some((each) => each.reference === request.reference)) this.targets.push(request);
    return request;
  }

  private addDispense(line: Line, terms: Pick<DispenseLinks, 'request' | 'coverage' | 'isEmergency'>): void {
    const { record, transaction, subject, location } = this;
    const where = locator(
      field(line.id, 'product'),
      [/substitution/, line.id, 'substitution'],
      [/quantity/, line.id, 'packs'],
      [/lotNumber/, line.id, 'lot'],
      [/expirationDate/, line.id, 'expiry'],
      [/subject/, record.id, 'patient'],
      [/performer/, record.id, 'performer'],
    );
    // A lot or an expiry has a place only in a Medication.
    const medication =
      line.lot?.trim() || line.expiry
        ? {
            ...transaction.create(medicationResource(line), where),
            display: productLabel(line.product) || undefined,
          }
        : undefined;
    const links = { subject, location, medication, ...terms };
    this.targets.push(transaction.create(dispenseResource(record, line, links, this.edition), where));
  }
}

export const project = (record: VisitRecord, edition: string, amendment?: Amendment): Projection =>
  new VisitBundle(record, edition).build(amendment);
