import type { Coding, Provenance, Reference } from 'fhir/r4';
import type { Amendment } from '../../visit/amendment';
import { goesToDossier, type Pharmacy, type VisitRecord } from '../../visit/visit';
import type { Amending } from '../../dossier/amend';
import type { Feed } from '../../dossier/pull';
import { tagged } from '../../dossier/search-query';
import { referenceTo } from '../../dossier/server';
import { ownTag, Transaction, type Projection } from '../../dossier/transaction';
import type { Country } from '../../counter/country';
import { amendmentProvenance, pharmacyTag, provenanceResource, type Signing } from './provenance';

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

interface Writing extends Pick<Amending, 'copyStatus'> {
  project: (record: VisitRecord, edition: string, amendment?: Amendment) => Projection;
  signing: Signing;
}

/** `earlier` begins with the record as first confirmed. `amendment` is the last, and holds the visit as it stands. */
export const amendingBy =
  ({ project, signing, copyStatus }: Writing): Country['amending'] =>
  (earlier, amendment, edition) => {
    const [first] = earlier;
    const { record } = amendment;
    return {
      earlier: earlier.map((each) => (goesToDossier(each) ? project(each, edition).bundle : null)),
      current: record && goesToDossier(record) ? project(record, edition, amendment).bundle : null,
      copyStatus,
      cancellation(dispenses, method) {
        // By the server's ids: a dispense that came back, and is cancelled again, is news to the other counters.
        const key = ownTag(Transaction.keyOf(amendment.id, dispenses.map(referenceTo)));
        const targets = dispenses.map((dispense): Reference => ({
          ...(method === 'entered-in-error' && { reference: referenceTo(dispense) }),
          type: dispense.resourceType,
          identifier: dispense.identifier?.[0],
        }));
        const operation = method === 'delete' ? 'DELETE' : 'NULLIFY';
        const provenance = amendmentProvenance(
          provenanceResource(signing, first, targets),
          amendment,
          operation,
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
  };
