import type { CareMapping } from '../../care/care-mapping';
import { communicationResource } from '../../care/communication';
import { field, type Field } from '../../visit/field';
import { Transaction } from '../../dossier/transaction';
import { patientIdentifier, pharmacyIdentifier } from './identifiers';
import { patientResource } from './resources';
import { SYSTEM } from './systems';

/** The Dossier Farmaceutico defines none of the three. A message goes as plain R4; lines and teams stay here. */
export const care: CareMapping = {
  takes: ['message'],
  pharmacyIdentifier,
  project(record) {
    const { content, patient, pharmacy } = record;
    const transaction = new Transaction(content.id);
    const where = (): Field => field(content.id, 'patient');
    if (record.kind === 'message') {
      const identifier = patientIdentifier(patient, pharmacy.region);
      const { name } = pharmacy;
      const resource = communicationResource(record.content, {
        subject: { ...transaction.create(patientResource(patient, identifier), where), identifier },
        pharmacy: transaction.create(
          { resourceType: 'Organization', identifier: [pharmacyIdentifier(pharmacy)], name },
          where,
        ),
        pharmacyName: name,
        identify: (value) => ({ system: SYSTEM.codiceFiscale, value }),
      });
      transaction.create(resource, where);
    }
    return transaction.finish(null, where()).bundle;
  },
};
