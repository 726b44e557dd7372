import { unlistedProduct, type Product } from '../catalog/product';

/** A pack as a class list would give it, written `NAME*pack`: no ATC code, and one code for each text. */
export function listedPack(text: string, ingredient: string | null, more: Partial<Product> = {}): Product {
  const [name = '', pack = null] = text.split('*');
  return { ...unlistedProduct(text, name), pack, ingredient, ssnClass: 'A', ...more };
}
