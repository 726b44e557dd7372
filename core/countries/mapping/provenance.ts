import type { Coding, Identifier, Provenance, Reference } from 'fhir/r4';
import type { Amendment } from '../../visit/amendment';
import type { Pharmacy, VisitRecord } from '../../visit/visit';
import { coded } from '../../dossier/coded';
import { ownIdentifier, ownTag } from '../../dossier/transaction';

const DATA_OPERATION = 'http://terminology.hl7.org/CodeSystem/v3-DataOperation';

/** How a country's Provenance names the pharmacy, and the profile that it claims, if any. */
export interface Signing {
  profile: string | null;
  identify(pharmacy: Pharmacy): Identifier;
}

/** R4 has no search on a dispense's `location`, so a pharmacy's dispenses are found by this `_tag`. */
export const pharmacyTag = ({ code }: Pharmacy): Coding => ownTag(`pharmacy-${code}`);

export const provenanceResource = (
  signing: Signing,
  record: VisitRecord,
  target: Reference[],
): Provenance => ({
  resourceType: 'Provenance',
  meta: signing.profile ? { profile: [signing.profile] } : undefined,
  target,
  recorded: record.enteredAt ?? record.confirmedAt,
  agent: [{ who: { identifier: signing.identify(record.pharmacy), display: record.pharmacy.name } }],
  entity: [{ role: 'derivation', what: { identifier: ownIdentifier(record.id) } }],
});

export const amendmentProvenance = (
  original: Provenance,
  { at, reason }: Amendment,
  operation: 'UPDATE' | 'DELETE' | 'NULLIFY',
): Provenance => ({
  ...original,
  recorded: at,
  reason: [{ text: reason }],
  activity: coded(DATA_OPERATION, operation),
});
