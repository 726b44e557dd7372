import type { Coding, Provenance, Reference } from 'fhir/r4';
import type { Amendment } from '../../dispensing/amendment';
import type { Pharmacy, VisitRecord } from '../../dispensing/visit';
import type { Amending } from '../../dossier/amend';
import type { Feed } from '../../dossier/pull';
import { tagged } from '../../dossier/search-query';
import { ownTag, Transaction } from '../../dossier/transaction';
import { project } from './bundle';
import { amendmentProvenance, pharmacyTag } from './resources';

const cancellationTag = ({ code }: Pharmacy): Coding => ownTag(`pharmacy-${code}-cancelled`);

/** A deleted dispense is in no search, so its cancellation has a feed of its own. */
export const feeds = (pharmacy: Pharmacy): Record<'dispenses' | 'cancellations', Feed> => ({
  dispenses: {
    type: 'MedicationDispense',
    tag: pharmacyTag(pharmacy),
    includes: ['medication', 'prescription', 'subject'],
  },
  cancellations: { type: 'Provenance', tag: cancellationTag(pharmacy), includes: [] },
});

/** `earlier` begins with the record as first confirmed. `amendment` is the last, and holds the visit as it stands. */
export function amending(
  earlier: [VisitRecord, ...VisitRecord[]],
  amendment: Amendment,
  edition: string,
): Amending {
  const [first] = earlier;
  const { record } = amendment;
  return {
    earlier: earlier.filter(({ patient }) => patient).map((each) => project(each, edition).bundle),
    current: record?.patient ? project(record, edition, amendment).bundle : null,
    cancellation(dispenses: Reference[]) {
      const key = ownTag(
        Transaction.keyOf(
          amendment.id,
          dispenses.map(({ identifier }) => identifier?.value),
        ),
      );
      const provenance = amendmentProvenance(
        first,
        dispenses,
        amendment,
        dispenses[0]?.reference ? 'NULLIFY' : 'DELETE',
      );
      const resource: Provenance = {
        ...provenance,
        meta: { ...provenance.meta, tag: [key, cancellationTag(first.pharmacy)] },
      };
      return {
        fullUrl: `urn:uuid:${key.code}`,
        resource,
        request: { method: 'POST', url: 'Provenance', ifNoneExist: tagged(key) },
      };
    },
  };
}
