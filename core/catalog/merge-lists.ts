import { mergeBelgian } from './merge-belgian';
import type { Product } from './product';
import { isBelgian, LIST_KINDS, type ProductList } from './product-list';
import { referenceGroups, withGroupReference } from './reference-groups';

/** What one list says of a pack. */
interface Mention {
  list: ProductList;
  product: Product;
}

const byAuthority = (a: Mention, b: Mention): number =>
  LIST_KINDS.indexOf(a.list.kind) - LIST_KINDS.indexOf(b.list.kind);

const newestFirst = (a: Mention, b: Mention): number =>
  (b.list.listDate ?? '').localeCompare(a.list.listDate ?? '') || byAuthority(a, b);

/** One product for each code. The order of the lists makes no difference. */
export function mergeLists(lists: readonly ProductList[]): Map<string, Product> {
  const mentions = new Map<string, [Mention, ...Mention[]]>();
  for (const list of lists) {
    for (const product of list.products) {
      const others = mentions.get(product.code);
      if (others) others.push({ list, product });
      else mentions.set(product.code, [{ list, product }]);
    }
  }
  const groups = referenceGroups(lists);
  const own = lists.find(({ kind }) => kind === 'medications')?.products ?? [];
  const ownGtins = new Set(own.flatMap(({ gtins = [] }) => gtins));
  const merge = (all: [Mention, ...Mention[]]): Product => {
    const belgian = all
      .filter(({ list }) => isBelgian(list.kind))
      .map(({ list, product }) => [list.kind, product]);
    return (
      (belgian.length > 0 && mergeBelgian(Object.fromEntries(belgian), ownGtins)) ||
      withGroupReference(withClass(mergeMentions(all), all), groups)
    );
  };
  return new Map(Array.from(mentions, ([code, all]) => [code, merge(all)]));
}

/** A list without prices adds only what the checks need and the others lack: supply class, ATC and ingredient. */
export function completedBy(product: Product, described: Product | undefined): Product {
  if (!described) return product;
  const supply = product.supply ?? described.supply;
  return {
    ...product,
    ...(product.atc === null && {
      atc: described.atc,
      ingredient: product.ingredient ?? described.ingredient,
    }),
    ...(supply && { supply }),
  };
}

/** Whether `completedBy` could add anything. */
export const isIncomplete = ({ atc, supply }: Product): boolean => atc === null || supply === undefined;

/** A pack that changes class is in both class lists until the older one is replaced. */
function withClass(product: Product, all: Mention[]): Product {
  const [newest] = all
    .filter(({ list }) => list.kind === 'classe-a' || list.kind === 'classe-h')
    .sort(newestFirst);
  if (newest) return { ...product, ssnClass: newest.list.kind === 'classe-h' ? 'H' : 'A' };
  return all.some(({ list }) => list.kind === 'trasparenza') ? { ...product, ssnClass: 'A' } : product;
}

function mergeMentions(all: [Mention, ...Mention[]]): Product {
  if (all.length === 1) return all[0].product;
  const described = all.find(({ list }) => list.kind === 'carenze');
  const [first = all[0], ...others] = all.filter((mention) => mention !== described);
  return completedBy(mergePriced([first, ...others]), described?.product);
}

function mergePriced(all: [Mention, ...Mention[]]): Product {
  // A sample never lends its values to a published pack.
  const published = all.filter(({ list }) => list.kind !== 'sample').sort(newestFirst);
  const newest = published.map(({ product }) => product);
  const transparency = published.find(({ list }) => list.kind === 'trasparenza')?.product;
  const classes = newest.filter((product) => product !== transparency);

  // The patient pays price minus reference price, which means something only if both are of the same day.
  // So the Lista di trasparenza gives both, even when a class list is newer.
  const leader = transparency ?? classes.find(({ priceCents }) => priceCents !== null) ?? classes[0];
  if (!leader || published.length === 1) return leader ?? all[0].product;

  const group = firstKnown([leader, ...newest], 'group');
  const shortestTexts = [...classes, leader];
  return {
    ...leader,
    pack: firstKnown(shortestTexts, 'pack'),
    ingredient: firstKnown([leader, ...newest], 'ingredient'),
    holder: firstKnown(newest, 'holder'),
    group,
    groupName: firstKnown(
      shortestTexts.filter((product) => product.group === group),
      'groupName',
    ),
    ...(leader.referencePriceCents === null &&
      newest.some((each) => each.referenceUnknown) && { referenceUnknown: true }),
  };
}

function firstKnown<K extends keyof Product>(products: Product[], field: K): Product[K] | null {
  return products.find((product) => product[field] !== null)?.[field] ?? null;
}
