import type { MedicationDispense, MedicationRequest, Reference } from 'fhir/r4';
import type { Amendment } from '../../visit/amendment';
import { field, type Field, type FieldName } from '../../visit/field';
import type { Item, Line, Prescription, VisitRecord } from '../../visit/visit';
import { Transaction, type Locator } from '../../dossier/transaction';
import { amendmentProvenance, provenanceResource, type Signing } from './provenance';

/** The first rule whose pattern matches the path inside the resource names the field. */
export const locator =
  (otherwise: Field, ...rules: [RegExp, string, FieldName][]): Locator =>
  (path) => {
    const rule = rules.find(([pattern]) => pattern.test(path));
    return rule ? field(rule[1], rule[2]) : otherwise;
  };

/** What every country's Bundle does alike: it traces each path to the form, and ends with the visit's Provenance. */
export class VisitTransaction extends Transaction {
  /** What this visit adds to the dossier. */
  private readonly targets: Reference[] = [];

  constructor(private readonly record: VisitRecord) {
    super(record.id);
  }

  patientLocator(): Locator {
    const { id } = this.record;
    return locator(field(id, 'patient'), [/birthDate/, id, 'birthDate']);
  }

  requestLocator({ id }: Prescription, item: Item): Locator {
    return locator(
      field(id, 'prescription'),
      [/authoredOn/, id, 'issuedOn'],
      [/requester|contained/, id, 'prescriber'],
      [/insurance/, id, 'exemption'],
      [/subject/, this.record.id, 'patient'],
      [/validityPeriod/, id, 'validUntil'],
      [/dispenseRequest/, item.id, 'prescribedPacks'],
      [/\.medication|substitution/, item.id, 'prescribed'],
    );
  }

  lineLocator({ id }: Line): Locator {
    return locator(
      field(id, 'product'),
      [/substitution/, id, 'substitution'],
      [/quantity/, id, 'packs'],
      [/lotNumber/, id, 'lot'],
      [/expirationDate/, id, 'expiry'],
      [/subject/, this.record.id, 'patient'],
      [/performer/, this.record.id, 'performer'],
    );
  }

  /** Creates a dispense or a copy of the slip, for which the Provenance will answer. */
  contribute(resource: MedicationRequest | MedicationDispense, where: Locator): Reference {
    const created = this.create(resource, where);
    if (!this.targets.some(({ reference }) => reference === created.reference)) this.targets.push(created);
    return created;
  }

  sign(signing: Signing, amendment: Amendment | undefined): void {
    const { record } = this;
    const provenance = provenanceResource(signing, record, this.targets);
    this.createTagged(
      amendment ? amendmentProvenance(provenance, amendment, 'UPDATE') : provenance,
      amendment?.id ?? record.id,
      locator(field(record.id, 'pharmacy')),
    );
  }
}
