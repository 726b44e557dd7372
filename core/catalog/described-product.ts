import type { Product } from './product';

type Given = 'holder' | 'group' | 'groupName' | 'atc' | 'note';
type Lists = 'ingredients' | 'devices' | 'gtins';

/** What a list of the medication model says of a pack. */
export interface Description extends Partial<Pick<Product, Given | Lists | 'names'>> {
  code: string;
  name: string;
  form?: string | null;
  packSize?: string | null;
}

/** Also words the parts as `pack` and `ingredient`, which search, warnings and paper go by. It has no price. */
export function describedProduct(description: Description): Product {
  const { code, name, names = {}, form, packSize, ingredients = [], devices = [], gtins = [] } = description;
  const strengths = ingredients.flatMap(({ strength }) => strength ?? []);
  // With one missing, the others would be read as the wrong ingredients'.
  const strength = strengths.length === ingredients.length ? strengths.join(' + ') : '';
  return {
    code,
    name,
    pack: [strength, form, packSize && `× ${packSize}`].filter(Boolean).join(' ') || null,
    ingredient: ingredients.map((each) => each.name).join(' + ') || null,
    holder: description.holder ?? null,
    group: description.group ?? null,
    groupName: description.groupName ?? null,
    atc: description.atc ?? null,
    priceCents: null,
    referencePriceCents: null,
    note: description.note ?? null,
    ...(Object.keys(names).length > 0 && { names }),
    ...(form && { form }),
    ...(packSize && { packSize }),
    ...(ingredients.length > 0 && { ingredients }),
    ...(devices.length > 0 && { devices }),
    ...(gtins.length > 0 && { gtins }),
  };
}
