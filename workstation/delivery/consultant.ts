import { instantOf, type CalendarDate } from '../../core/calendar';
import { COUNTRIES } from '../../core/countries/countries';
import type { KnownPrescription } from '../../core/visit/prescriptions';
import type { Patient, Pharmacy } from '../../core/visit/visit';
import { consult, consultByOrder } from '../../core/dossier/consult';
import type { DossierEntry } from '../../core/dossier/entry';
import type { Setback } from '../../core/dossier/exchange';
import { merged, type Found } from '../../core/dossier/server';
import { fail, ok, type Result } from '../../core/result';
import type { PrescriptionScan } from '../../core/scanning/scan';
import { keepAnswer } from '../commands/answers';
import { keptAnswer } from '../queries/answers';
import type { Ledger } from '../ledger/ledger';
import type { DossierClient } from './dossier-client';
import type { Answer } from '../../core/counter/look-ups';

export interface Inquiry {
  patient: Pick<Patient, 'scheme' | 'id'> | null;
  prescription: PrescriptionScan | null;
  packCode: string | null;
  lot: string | null;
  from: CalendarDate | null;
  to: CalendarDate | null;
}

export interface Findings {
  /** Newest first. */
  entries: DossierEntry[];
  incomplete: boolean;
}

type Asked<T> = Promise<Result<Answer<T>, Setback>>;

type Order = Pick<PrescriptionScan, 'scheme' | 'id'>;

/** Questions to the dossier. Each answer is kept, and given again with its age when the dossier cannot be asked. */
export class Consultant {
  constructor(
    private readonly ledger: Ledger,
    private readonly client: DossierClient,
  ) {}

  /** The value is null when the dossier does not have it. */
  async prescription(
    order: Order,
    patient: Inquiry['patient'],
    pharmacy: Pharmacy,
  ): Asked<KnownPrescription | null> {
    const found = await this.order(order, patient, pharmacy);
    if (!found.ok) return found;
    const value = await COUNTRIES[pharmacy.country].readPrescription(
      order,
      found.value.value.resources,
      this.client.checking,
    );
    return ok({ ...found.value, value });
  }

  async inquire(inquiry: Inquiry, pharmacy: Pharmacy): Asked<Findings> {
    const country = COUNTRIES[pharmacy.country];
    const { patient, prescription, packCode, lot, from, to } = inquiry;
    const found = prescription
      ? await this.order(prescription, patient, pharmacy)
      : await this.search(inquiry, pharmacy);
    if (!found.ok) return found;
    const { resources, incomplete } = found.value.value;
    const fits = ({ at, medicine, kind, ...entry }: DossierEntry): boolean => {
      const day = at?.slice(0, 10);
      const inPeriod = day === undefined || ((from ?? day) <= day && day <= (to ?? day));
      // A dispense brings its prescription along, whatever that names.
      const isDrug = packCode === null || (medicine.kind === 'pack' && medicine.product.code === packCode);
      return inPeriod && isDrug && (lot === null || (kind !== 'prescription' && entry.lot === lot));
    };
    const entries = (await country.readEntries(resources, this.client.checking)).filter(fits);
    entries.sort((a, b) => Date.parse(b.at ?? '1970') - Date.parse(a.at ?? '1970'));
    return ok({ ...found.value, value: { entries, incomplete } });
  }

  /**
   * Everyone who was given a pack. A search by lot would miss another spelling of it, and those that have none,
   * so it is only made as well when the whole is more than the dossier will give.
   */
  async trace(packCode: string, lots: string[], pharmacy: Pharmacy): Asked<Findings> {
    const country = COUNTRIES[pharmacy.country];
    const { server } = this.client;
    const question = { patient: null, drug: country.packCodings(packCode), lot: null, from: null, to: null };
    const found = await this.ask(`trace ${JSON.stringify([packCode, lots])}`, async () => {
      const whole = await consult(server, country.naming, { ...question, givenOnly: true });
      if (!whole.ok || !whole.value.incomplete) return whole;
      const parts = [whole.value];
      for (const lot of lots) {
        const part = await consult(server, country.naming, { ...question, lot });
        if (part.ok) parts.push(part.value);
      }
      return ok(merged(parts));
    });
    if (!found.ok) return found;
    const { resources, incomplete } = found.value.value;
    const entries = await country.readEntries(resources, this.client.reading);
    return ok({ ...found.value, value: { entries, incomplete } });
  }

  private order(order: Order, patient: Inquiry['patient'], pharmacy: Pharmacy): Asked<Found> {
    const country = COUNTRIES[pharmacy.country];
    const identifier = country.prescriptionIdentifier(order);
    const who = patient && country.patientIdentifier(patient, pharmacy.region);
    return this.ask(`order ${order.id}`, async () =>
      identifier
        ? consultByOrder(this.client.server, country.naming, identifier, who)
        : ok({ resources: [], incomplete: false }),
    );
  }

  private search({ patient, packCode, lot, from, to }: Inquiry, pharmacy: Pharmacy): Asked<Found> {
    const country = COUNTRIES[pharmacy.country];
    const question = {
      patient: patient && country.patientIdentifier(patient, pharmacy.region),
      drug: packCode === null ? null : country.packCodings(packCode),
      lot,
      from,
      to,
    };
    return this.ask(JSON.stringify(question), () => consult(this.client.server, country.naming, question));
  }

  private async ask(question: string, fetch: () => Promise<Result<Found, Setback>>): Asked<Found> {
    const { ledger } = this;
    const fresh = await fetch();
    if (!fresh.ok) {
      const kept = await keptAnswer(ledger, question);
      return kept ? ok({ value: kept.found, at: kept.at, stale: fresh.error }) : fail(fresh.error);
    }
    const at = instantOf(ledger.now());
    // An answer that cannot be kept is still worth showing.
    if (fresh.value.resources.length > 0 || !fresh.value.incomplete)
      await keepAnswer(ledger, question, { found: fresh.value, at });
    return ok({ value: fresh.value, at, stale: null });
  }
}
