// The full build probes for `eval`, which the page's security policy reports as a violation.
import * as z from 'zod/mini';
import { INTERACTION_LEVELS } from '../medicines/interactions/interaction-list';
import { fail, ok, type Result } from '../result';
import { packProducts, unpackProducts } from './packed-products';
import { SUPPLY_CLASSES } from './product';
import { LIST_KINDS, type ProductList } from './product-list';

export const LIST_FORMAT = 1;

export type DocumentProblem = 'damaged' | 'newer-format';

const text = z.nullable(z.string());
const cents = z.nullable(z.int());
const date = z.nullable(z.iso.date());
const versioned = z.object({ format: z.int() });
const listSchema = z.object({
  kind: z.enum(LIST_KINDS),
  listDate: date,
  products: z.array(
    z.object({
      code: z.string(),
      name: z.string(),
      pack: text,
      ingredient: text,
      holder: text,
      group: text,
      groupName: text,
      atc: text,
      priceCents: cents,
      referencePriceCents: cents,
      note: text,
      names: z.optional(z.record(z.string(), z.string())),
      form: z.optional(z.string()),
      packSize: z.optional(z.string()),
      ingredients: z.optional(z.array(z.object({ name: z.string(), strength: text }))),
      devices: z.optional(z.array(z.string())),
      gtins: z.optional(z.array(z.string())),
      supply: z.optional(z.enum(SUPPLY_CLASSES)),
      ssnClass: z.optional(z.enum(['A', 'H'])),
      referenceUnknown: z.optional(z.literal(true)),
    }),
  ),
  shortages: z.optional(
    z.array(
      z.object({
        code: z.string(),
        start: date,
        expectedEnd: date,
        reason: text,
        advice: text,
        remark: text,
      }),
    ),
  ),
  interactions: z.optional(
    z.object({
      source: z.string(),
      needsClasses: z.boolean(),
      pairs: z.array(
        z.object({
          a: z.string(),
          b: z.string(),
          gradings: z.array(
            z.object({ level: z.enum(INTERACTION_LEVELS), said: z.string(), condition: text }),
          ),
          effect: text,
        }),
      ),
    }),
  ),
  memberships: z.optional(z.array(z.object({ substance: z.string(), classes: z.array(z.string()) }))),
});

const registerSchema = z.object({
  kind: z.literal('confezioni'),
  listDate: date,
  packed: z.object({
    texts: z.array(text),
    codes: z.array(z.string()),
    places: z.array(z.number()),
    supplies: z.optional(z.array(z.number())),
  }),
});

/** A list as it is kept, both in the database and on disk. */
export function encodeList({
  kind,
  listDate,
  products,
  shortages,
  interactions,
  memberships,
}: ProductList): string {
  const contents =
    kind === 'confezioni'
      ? { packed: packProducts(products) }
      : { products, shortages, interactions, memberships };
  return JSON.stringify({ format: LIST_FORMAT, kind, listDate, ...contents });
}

export function decodeList(document: string): Result<ProductList, DocumentProblem> {
  let json: unknown;
  try {
    json = JSON.parse(document);
  } catch {
    return fail('damaged');
  }
  const format = versioned.safeParse(json).data?.format;
  if (format === undefined) return fail('damaged');
  if (format > LIST_FORMAT) return fail('newer-format');
  const register = registerSchema.safeParse(json).data;
  if (register) {
    const products = unpackProducts(register.packed);
    return products ? ok({ kind: register.kind, listDate: register.listDate, products }) : fail('damaged');
  }
  const list = listSchema.safeParse(json);
  return list.success ? ok(list.data) : fail('damaged');
}
