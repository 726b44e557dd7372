import type { Product } from './product';

// Who may be handed a pack. Each is false where the lists do not say.

export const needsNoPrescription = ({ supply }: Product): boolean => supply === 'SOP' || supply === 'OTC';

/** Without the register's word, what the SSN pays for is taken to need one. */
export const needsPrescription = (product: Product): boolean =>
  product.supply ? !needsNoPrescription(product) : product.ssnClass !== undefined;

export const isNotSold = ({ supply }: Product): boolean => supply === 'OSP' || supply === 'USPL';

export const isForOneTime = ({ supply }: Product): boolean =>
  supply === 'RNR' || supply === 'RNRL' || supply === 'RMR';

export const needsSpecialist = ({ supply }: Product): boolean => supply === 'RRL' || supply === 'RNRL';
