import fc from 'fast-check';
import type { Bundle, MedicationDispense } from 'fhir/r4';
import { care } from '../countries/belgium/care';
import { belgianDossier } from '../countries/belgium/dossier';
import type { VisitRecord } from '../visit/visit';
import { anyBelgianRecord } from './any-belgian-visit';
import { BELGIAN_CARE } from './belgian-care';
import { belgianKinds } from './belgian-visits';

const EDITION = 'be-1.1.0';

const bundleOf = (record: VisitRecord): Bundle => belgianDossier.project(record, EDITION).bundle;

/** Its correction, and the Provenance of its reversal. */
function amendmentsOf(record: VisitRecord): { name: string; resource: Bundle }[] {
  const { id, performer, confirmedAt } = record;
  const amendment = { id: `${id}-1`, visitId: id, at: confirmedAt, performer, reason: 'Erreur', record };
  const amending = belgianDossier.amending([record], amendment, EDITION);
  const dispenses = (bundleOf(record).entry ?? []).flatMap(({ resource }) =>
    resource?.resourceType === 'MedicationDispense'
      ? [{ ...(resource as MedicationDispense), id: 'held' }]
      : [],
  );
  const entry = [amending.cancellation(dispenses, 'delete')];
  return [
    { name: 'a correction', resource: belgianDossier.project(record, EDITION, amendment).bundle },
    {
      name: 'a reversal',
      resource: JSON.parse(JSON.stringify({ resourceType: 'Bundle', type: 'transaction', entry })) as Bundle,
    },
  ];
}

/** Each kind of thing that Banco sends in Belgium, and so many seeded visits besides. */
export function belgianBundles(seeded: number): { name: string; resource: Bundle }[] {
  const kinds = belgianKinds();
  return [
    ...kinds.map(({ kind, record }) => ({ name: kind, resource: bundleOf(record) })),
    ...kinds.slice(0, 1).flatMap(({ record }) => amendmentsOf(record)),
    ...Object.entries(BELGIAN_CARE).map(([name, record]) => ({ name, resource: care.project(record) })),
    ...fc
      .sample(anyBelgianRecord, { seed: 11, numRuns: seeded })
      .map((record, at) => ({ name: `seeded visit ${at + 1}`, resource: bundleOf(record) })),
  ];
}
