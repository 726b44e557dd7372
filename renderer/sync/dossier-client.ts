import type { Host, Workspace } from '../../core/bridge/host';
import type { Product } from '../../core/catalog/product';
import { COUNTRIES } from '../../core/countries/countries';
import type { KnownPrescription } from '../../core/dispensing/prescriptions';
import type { Patient, Pharmacy, Prescription, RuleSet, VisitRecord } from '../../core/dispensing/visit';
import { readCapability, type Capability } from '../../core/dossier/capability';
import { consultByOrder } from '../../core/dossier/consult';
import { errorsIn, FHIR_JSON, type Send, type Setback } from '../../core/dossier/exchange';
import { feed } from '../../core/dossier/feed';
import { linkPrescription } from '../../core/dossier/link-prescription';
import { fail, ok, type Result } from '../../core/result';
import type { Validator } from '../../core/validation/validator';
import type { DeliveryEvent } from '../store/events';

export interface DossierServices {
  host: Host;
  workspace: Workspace;
  findProduct(code: string): Promise<Product | null>;
  /** The rules in force, and their validator. */
  rules(): Promise<{ rules: RuleSet; validator: Validator }>;
}

/** The dossier, in the counter's terms. */
export class DossierClient {
  private readonly send: Send;

  constructor(private readonly services: DossierServices) {
    this.send = (request) => services.host.dossierRequest({ workspace: services.workspace, request });
  }

  async ping(): Promise<Result<Capability, Setback>> {
    const headers = { accept: FHIR_JSON.accept };
    return readCapability(await this.send({ method: 'GET', path: 'metadata?_summary=true', headers }));
  }

  /** Null when the dossier does not have it. */
  async lookUp(
    prescription: Prescription,
    patient: Patient | null,
    pharmacy: Pharmacy,
  ): Promise<Result<KnownPrescription | null, Setback>> {
    const country = COUNTRIES[pharmacy.country];
    const order = country.prescriptionIdentifier(prescription);
    if (!order) return ok(null);
    const found = await consultByOrder(
      this.send,
      order,
      patient && country.patientIdentifier(patient, pharmacy.region),
    );
    if (!found.ok) return found;
    return ok(
      await country.readPrescription(prescription, found.value, {
        findProduct: (code) => this.services.findProduct(code),
        newId: () => crypto.randomUUID(),
        conforms: async (resource, profile) => {
          const { validator } = await this.services.rules();
          return errorsIn(await validator.validate(resource, { profiles: [profile] })).length === 0;
        },
      }),
    );
  }

  /** Safe to repeat: each prescription is looked for first, and every entry is a conditional create. */
  async deliver(record: VisitRecord): Promise<Result<DeliveryEvent, Setback>> {
    const { rules } = await this.services.rules();
    const prescriptions: Prescription[] = [];
    for (const prescription of record.prescriptions) {
      const known = await this.lookUp(prescription, record.patient, record.pharmacy);
      if (!known.ok) return known;
      prescriptions.push(linkPrescription(prescription, record.patient?.id ?? '', known.value));
    }
    const { bundle, locate } = COUNTRIES[record.pharmacy.country].project(
      { ...record, prescriptions },
      rules.edition,
    );
    const outcome = await feed(this.send, bundle);
    const visitId = record.id;
    switch (outcome.kind) {
      case 'setback':
        return fail(outcome.setback);
      case 'accepted':
        return ok({ type: 'visit-sent', visitId, receipt: outcome.receipt, rules });
      case 'refused': {
        const { refusal } = outcome;
        const paths = refusal.issues.map(
          ({ expression, location }) => expression?.[0] ?? location?.[0] ?? '',
        );
        const fields = paths.map((path) => (path.startsWith('Bundle.entry[') ? locate(path).name : null));
        return ok({ type: 'visit-refused', visitId, refusal, fields });
      }
    }
  }
}
