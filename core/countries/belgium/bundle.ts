import type { Reference } from 'fhir/r4';
import type { Amendment } from '../../visit/amendment';
import { field } from '../../visit/field';
import { prescribedLabel, productLabel } from '../../visit/product-label';
import type { Item, Line, Prescription, VisitRecord } from '../../visit/visit';
import { said, some } from '../../dossier/present';
import { hasOwnIdentifier, ownIdentifier, Transaction, type Projection } from '../../dossier/transaction';
import type { Signing } from '../mapping/provenance';
import { locator, VisitTransaction } from '../mapping/visit-transaction';
import { dispenseResource, medicationResource, type DispenseLinks } from './dispense';
import { nihdiIdentifier, prescriptionIdentifier } from './identifiers';
import {
  organizationResource,
  patientReference,
  patientResource,
  pharmacyReference,
  practitionerReference,
  practitionerResource,
} from './parties';
import { isSigned, reportedRequest } from './request';

export const SIGNING: Signing = { profile: null, identify: ({ code }) => nihdiIdentifier(code) };

class VisitBundle {
  private readonly transaction: VisitTransaction;
  private readonly subject: Reference | undefined;
  /** The pharmacist, then the pharmacy. */
  private readonly performers: Reference[];

  constructor(private readonly record: VisitRecord) {
    const { id, patient, performer, pharmacy } = record;
    const transaction = (this.transaction = new VisitTransaction(record));
    this.subject = patient
      ? {
          ...transaction.create(patientResource(patient), transaction.patientLocator()),
          ...patientReference(patient),
        }
      : undefined;
    this.performers = [
      {
        ...transaction.create(practitionerResource(performer), locator(field(id, 'performer'))),
        ...practitionerReference(performer.personId, performer.name),
      },
      {
        ...transaction.create(organizationResource(pharmacy), locator(field(id, 'pharmacy'))),
        ...pharmacyReference(pharmacy),
      },
    ];
  }

  build(amendment: Amendment | undefined): Projection {
    const { record, transaction } = this;
    for (const prescription of record.prescriptions) {
      const isEmergency = prescription.regime === 'emergency';
      for (const item of prescription.items.filter((each) => each.lines.length > 0)) {
        const request = isEmergency ? undefined : this.addRequest(prescription, item);
        for (const line of item.lines) this.addDispense(line, { request, isEmergency });
      }
    }
    for (const line of record.overTheCounter)
      this.addDispense(line, { request: undefined, isEmergency: false });
    transaction.sign(SIGNING, amendment);
    return transaction.finish(null, field(record.id, 'patient'));
  }

  /** Always by the prescription's number, and by reference too where the dossier has or gets the request. */
  private addRequest(prescription: Prescription, item: Item): Reference {
    const { record, transaction, subject } = this;
    const national = prescriptionIdentifier(prescription);
    const identifier = national ?? ownIdentifier(prescription.id);
    const named = { identifier, display: said(prescribedLabel(item.prescribed)) };
    const where = transaction.requestLocator(prescription, item);
    if (item.original) {
      const { resource, conforms } = item.original;
      // Another counter may take its copy back before this arrives. A doctor's request stays.
      return conforms && hasOwnIdentifier(resource)
        ? { ...transaction.existing(resource, where), ...named }
        : { reference: `MedicationRequest/${resource.id}`, ...named };
    }
    const { prescribed } = item;
    const drug =
      prescribed.kind === 'pack'
        ? prescribed.product.code
        : prescribed.kind === 'group'
          ? prescribed.group
          : named.display;
    // We add nothing to a doctor's prescription, and invent nothing that a slip lacks.
    if (!subject || !drug || !isSigned(prescription) || prescription.dossier === 'prescribed') return named;
    const own = ownIdentifier(Transaction.keyOf(record.patient?.id, prescription.id, drug));
    const links = { identifier: some(own, national), groupIdentifier: identifier, subject };
    return { ...transaction.contribute(reportedRequest(prescription, item, links), where), ...named };
  }

  private addDispense(line: Line, terms: Pick<DispenseLinks, 'request' | 'isEmergency'>): void {
    const { record, transaction, subject, performers } = this;
    const where = transaction.lineLocator(line);
    // A lot or an expiry has a place only in a Medication.
    const medication =
      (said(line.lot) ?? line.expiry)
        ? {
            ...transaction.create(medicationResource(line), where),
            display: said(productLabel(line.product)),
          }
        : undefined;
    transaction.contribute(
      dispenseResource(record, line, { subject, performers, medication, ...terms }),
      where,
    );
  }
}

export const project = (record: VisitRecord, _edition: string, amendment?: Amendment): Projection =>
  new VisitBundle(record).build(amendment);
