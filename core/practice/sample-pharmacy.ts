import type { Performer, Pharmacy } from '../visit/visit';

export const SAMPLE_PHARMACY: Pharmacy = {
  country: 'it',
  name: 'Farmacia di prova',
  code: '99001',
  region: '050',
};

export const SAMPLE_PHARMACIST: Omit<Performer, 'id'> = {
  name: 'Prova Farmacista',
  personId: 'FRMPRV75C52Z999X',
};
