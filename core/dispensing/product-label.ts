import type { Product } from '../catalog/product';
import type { Prescribed } from './visit';

export const productLabel = (product: Product): string =>
  [product.name.trim(), product.pack].filter(Boolean).join(' ');

export const prescribedLabel = (prescribed: Prescribed): string =>
  prescribed.kind === 'pack' ? productLabel(prescribed.product) : prescribed.name;

/** Stands in for a pack that the catalogue lacks. */
export const unlistedProduct = (code: string, name = ''): Product => ({
  code,
  name,
  pack: null,
  ingredient: null,
  holder: null,
  group: null,
  groupName: null,
  atc: null,
  priceCents: null,
  referencePriceCents: null,
  note: null,
});

const MAGISTRAL = 'magistral-';

/** A preparation made in the pharmacy has no national code. Its name is its composition. */
export const magistralProduct = (id: string): Product => unlistedProduct(MAGISTRAL + id);

export const isMagistral = ({ code }: Product): boolean => code.startsWith(MAGISTRAL);
