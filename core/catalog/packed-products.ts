import { SUPPLY_CLASSES, type Product } from './product';

/**
 * The register's packs, each text written once and then named by its place. Its packs share names, holders and
 * ingredients, so this is a fraction of the size on disk, in each backup and in memory.
 */
export interface PackedProducts {
  texts: (string | null)[];
  codes: string[];
  /** For each code in turn, one place in `texts` for each of `FIELDS`. */
  places: number[];
  /** For each code, the place of its supply class. Apart from `places`, since Banco 0.1.0 stored none. */
  supplies?: number[];
}

/** The register gives no group or price. */
const FIELDS = ['name', 'pack', 'ingredient', 'holder', 'atc', 'note'] as const;

export function packProducts(products: readonly Product[]): PackedProducts {
  const texts = new Map<string | null, number>();
  const placeOf = (text: string | null): number => {
    const place = texts.get(text) ?? texts.size;
    texts.set(text, place);
    return place;
  };
  const places: number[] = [];
  for (const product of products) for (const field of FIELDS) places.push(placeOf(product[field]));
  const supplies = products.map(({ supply }) => placeOf(supply ?? null));
  return { texts: [...texts.keys()], codes: products.map(({ code }) => code), places, supplies };
}

/** Null when the parts do not fit each other. */
export function unpackProducts({ texts, codes, places, supplies }: PackedProducts): Product[] | null {
  if (places.length !== codes.length * FIELDS.length) return null;
  if (places.some((place) => texts[place] === undefined)) return null;
  if (supplies && supplies.length !== codes.length) return null;
  if (supplies?.some((place) => texts[place] === undefined)) return null;
  return codes.map((code, row) => {
    const text = (field: (typeof FIELDS)[number]): string | null =>
      texts[places[row * FIELDS.length + FIELDS.indexOf(field)] ?? -1] ?? null;
    const stated = supplies && texts[supplies[row] ?? -1];
    const supply = SUPPLY_CLASSES.find((each) => each === stated);
    return {
      code,
      name: text('name') ?? '',
      pack: text('pack'),
      ingredient: text('ingredient'),
      holder: text('holder'),
      group: null,
      groupName: null,
      atc: text('atc'),
      priceCents: null,
      referencePriceCents: null,
      note: text('note'),
      ...(supply && { supply }),
    };
  });
}
