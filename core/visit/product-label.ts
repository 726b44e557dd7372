import type { Product } from '../catalog/product';
import type { Prescribed } from './visit';

export const nameIn = (product: Product, language = ''): string => product.names?.[language] ?? product.name;

export const productLabel = (product: Product, language?: string): string =>
  [nameIn(product, language).trim(), product.pack].filter(Boolean).join(' ');

export const prescribedLabel = (prescribed: Prescribed, language?: string): string =>
  prescribed.kind === 'pack' ? productLabel(prescribed.product, language) : prescribed.name;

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
