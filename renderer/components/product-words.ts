import type { Product } from '../../core/catalog/product';
import * as label from '../../core/dispensing/product-label';
import type { Prescribed } from '../../core/dispensing/visit';
import { currentLanguage } from '../locales/i18n';

// A pack as the interface's language names it.

export const productName = (product: Product): string => label.nameIn(product, currentLanguage());

export const productLabel = (product: Product): string => label.productLabel(product, currentLanguage());

export const prescribedLabel = (prescribed: Prescribed): string =>
  label.prescribedLabel(prescribed, currentLanguage());
