import { COUNTRIES } from '../../core/countries/countries';
import type { KnownPrescription } from '../../core/visit/prescriptions';
import type { VisitRecord } from '../../core/visit/visit';
import { requestsOfOrder } from '../../core/dossier/consult';
import type { Setback } from '../../core/dossier/exchange';
import { linkPrescription } from '../../core/dossier/link-prescription';
import type { Held } from '../../core/dossier/server';
import { fail, ok, type Result } from '../../core/result';
import type { DossierClient } from './dossier-client';
import { copyIdOf } from '../../core/dossier/owned';

/** What the dossier has of each prescription, by patient and prescription. */
export type Known = Map<string, KnownPrescription | null>;

const keyOf = (record: VisitRecord, prescriptionId: string): string =>
  `${record.patient?.id} ${prescriptionId}`;

interface Found {
  known: Known;
  /** The requests that Banco counters copied from a slip. */
  copies: Held[];
}

export async function findPrescriptions(
  client: DossierClient,
  records: VisitRecord[],
): Promise<Result<Found, Setback>> {
  const known: Known = new Map();
  const copies: Held[] = [];
  for (const record of records) {
    const { patient, pharmacy } = record;
    const country = COUNTRIES[pharmacy.country];
    for (const prescription of record.prescriptions) {
      const order = country.prescriptionIdentifier(prescription);
      if (!order || !patient || known.has(keyOf(record, prescription.id))) continue;
      const found = await requestsOfOrder(
        client.server,
        country.naming,
        order,
        country.patientIdentifier(patient, pharmacy.region),
      );
      if (!found.ok) return found;
      const read = await country.readPrescription(prescription, found.value.resources, client.checking);
      if (!read && found.value.incomplete && found.value.by !== null)
        return fail({ cause: 'bad-reply', detail: 'The search for the prescription is incomplete' });
      known.set(keyOf(record, prescription.id), read);
      copies.push(...found.value.resources.filter((each) => copyIdOf(each) !== undefined));
    }
  }
  return ok({ known, copies });
}

export const linked = (record: VisitRecord, known: Known): VisitRecord => ({
  ...record,
  prescriptions: record.prescriptions.map((each) =>
    linkPrescription(each, record.patient?.id ?? '', known.get(keyOf(record, each.id)) ?? null),
  ),
});
