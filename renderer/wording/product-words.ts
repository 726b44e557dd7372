import type { Product } from '../../core/catalog/product';
import * as label from '../../core/visit/product-label';
import type { Prescribed } from '../../core/visit/visit';
import { currentLanguage } from '../locales/i18n';

// A pack as the interface's language names it.

export const productName = (product: Product): string => label.nameIn(product, currentLanguage());

/** A pack that the catalogue lacks, and that nobody has named, goes by its code. */
export const productLabel = (product: Product): string =>
  label.productLabel(product, currentLanguage()) || (label.isMagistral(product) ? '' : product.code);

export const prescribedLabel = (prescribed: Prescribed): string =>
  prescribed.kind === 'pack' ? productLabel(prescribed.product) : prescribed.name;
