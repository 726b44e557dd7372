import type { Product } from './product';

/** What each of the Belgian lists says of one CNK. */
export type BelgianMentions = Partial<Record<'medications' | 'cbip' | 'sam', Product>>;

/** The pharmacy's own list keeps all that it states. `ownGtins` are those that it gives to any pack. */
export function mergeBelgian(
  { medications: own, cbip, sam }: BelgianMentions,
  ownGtins: ReadonlySet<string>,
): Product | undefined {
  const known = (...products: (Product | undefined)[]): Product[] =>
    products.filter((each) => each !== undefined);
  const all = known(own, cbip, sam);
  // Name and pack are read together, and so come from one list. SAM has them in each language, and CBIP in one.
  const [named] = known(own, sam, cbip);
  if (!named) return undefined;
  const first = <K extends keyof Product>(field: K): Product[K] | undefined =>
    all.find((each) => (each[field] ?? null) !== null)?.[field];

  const composed = known(own, sam, cbip).find(({ ingredient }) => ingredient !== null);
  const group = first('group') ?? null;
  const gtins = [...(own?.gtins ?? []), ...(sam?.gtins ?? []).filter((gtin) => !ownGtins.has(gtin))];
  const [form, packSize, supply] = [first('form'), first('packSize'), first('supply')];
  const product: Product = {
    ...named,
    ingredient: composed?.ingredient ?? null,
    holder: first('holder') ?? null,
    group,
    groupName: all.find((each) => each.group === group && each.groupName !== null)?.groupName ?? null,
    atc: first('atc') ?? null,
    priceCents: first('priceCents') ?? null,
    note: [...new Set(all.flatMap(({ note }) => note ?? []))].join(' · ') || null,
    ...(form && { form }),
    ...(packSize && { packSize }),
    ...(composed?.ingredients && { ingredients: composed.ingredients }),
    ...(supply && { supply }),
    gtins,
  };
  if (gtins.length === 0) delete product.gtins;
  return product;
}
