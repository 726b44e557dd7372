import { unlistedProduct, type Product } from '../catalog/product';
import type { Prescribed } from './visit';

export const nameIn = (product: Product, language = ''): string => product.names?.[language] ?? product.name;

export const productLabel = (product: Product, language?: string): string =>
  [nameIn(product, language).trim(), product.pack].filter(Boolean).join(' ');

export const prescribedLabel = (prescribed: Prescribed, language?: string): string =>
  prescribed.kind === 'pack' ? productLabel(prescribed.product, language) : prescribed.name;

const MAGISTRAL = 'magistral-';

/** A preparation made in the pharmacy has no national code. Its name is its composition. */
export const magistralProduct = (id: string): Product => unlistedProduct(MAGISTRAL + id);

export const isMagistral = ({ code }: Product): boolean => code.startsWith(MAGISTRAL);
