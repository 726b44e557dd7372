import { fixedCatalog } from '../../core/catalog/fixed-catalog';
import type { Product } from '../../core/catalog/product';
import { conflictOf } from '../../core/medicines/allergies/conflict';
import type { FindNamed } from '../../core/medicines/allergies/pack-names';
import { understand } from '../../core/medicines/allergies/understand';
import { medicineOf } from '../../core/medicines/medicine';
import { AIFA_LISTS, listIn, share } from './published-lists';
import type { Verdict } from './verdict';

const PENICILLINS = /cillin/;
const BETA_LACTAMS = /cillin|\bcef|penem|az.?t.?eonam/;
const NSAIDS = /profen|fenac\b|oxicam|coxib|napro|indometac|ketorolac|nimesulide|nabumetone|acetilsalicil/;
const SALICYLATES = /salicil|salazin|balsalazide/;
const MORPHINANS = /\bmorfina|codeina|ossicodone|buprenorfina/;
const either = (...patterns: RegExp[]): RegExp => new RegExp(patterns.map(({ source }) => source).join('|'));

/**
 * The words typed, the packs that hold the allergen, and those of its own or a related class. Both are told from the
 * list's ingredient column by a pattern, which owes nothing to the model. Model-labelled.
 */
const ALLERGENS: readonly (readonly [typed: string, holds: RegExp, related?: RegExp])[] = [
  ['penicillina', PENICILLINS, BETA_LACTAMS],
  ['Augmentin', /amoxicillina|clavulan/, BETA_LACTAMS],
  ['Rocefin', /ceftriaxone/, BETA_LACTAMS],
  ['cefalosporine', /\bcef/, BETA_LACTAMS],
  ['betalattamici', BETA_LACTAMS],
  ['macrolidi', /tromicina|spiramicina/],
  ['chinolonici', /floxacina/],
  ['sulfamidici', /sulfametoxazolo|sulfasalazina/],
  ['tetracicline', /ciclina/],
  ['aspirina', /acetilsalicil/, either(NSAIDS, SALICYLATES)],
  ['FANS', NSAIDS, SALICYLATES],
  ['naprossene', /napro(x|ss)ene/, either(NSAIDS, SALICYLATES)],
  ['Tachipirina', /paracetamolo/],
  ['Morfina solfato', /\bmorfina/, MORPHINANS],
  ['oppioidi', either(MORPHINANS, /fentanil|tapentadolo|tramadolo|metadone/)],
  ['acido valproico', /valpro/],
  ['ACE inibitori', /pril\b/],
  ['sartani', /sartan/],
  ['statine', /vastatina/],
  ['hydrochlorothiazide', /idroclorotiazide/],
  ['allopurinolo', /allopurinolo/],
  ['eparina', /parina|danaparoid/],
  ['cortisonici', /(meta|tica)sone|predniso|cortis|cortol|cinolon|sonide|isolide|alcinonide|clobetasolo/],
];

const ingredientOf = ({ ingredient }: Product): string => ingredient?.toLowerCase() ?? '';

async function sweep(typed: string, products: Product[], named: FindNamed): Promise<string[]> {
  const understanding = await understand({ kind: 'ingredient', name: typed }, named);
  return products.map((each) =>
    understanding.unread.length > 0 ? 'unread' : conflictOf(medicineOf(each), understanding).kind,
  );
}

/** Each of the list's names and ingredients, typed as an allergy, against one pack of each ingredient that it holds. */
async function everyName(products: Product[], named: FindNamed): Promise<Verdict[]> {
  const partsOf = (product: Product): string[] => ingredientOf(product).split('/');
  const kinds = [...new Map(products.map((each) => [ingredientOf(each), each])).values()];
  async function verdict(name: string, cases: Map<string, string[]>): Promise<Verdict> {
    const missed: string[] = [];
    const unread: string[] = [];
    for (const [typed, parts] of cases) {
      const found = await sweep(
        typed,
        kinds.filter((each) => partsOf(each).some((part) => parts.includes(part))),
        named,
      );
      if (found.includes('unread')) unread.push(typed);
      else if (found.some((kind) => kind !== 'holds')) missed.push(typed);
    }
    const measured = `${missed.length} with a miss, ${share(unread.length, cases.size)} told as not understood`;
    return {
      name,
      measured,
      difference:
        missed.length > 0 || unread.length > cases.size / 100 ? [...missed, '|', ...unread].join(', ') : null,
    };
  }
  return [
    await verdict('every name', new Map(products.map((each) => [each.name, partsOf(each)]))),
    await verdict('every ingredient', new Map(kinds.flatMap(partsOf).map((part) => [part, [part]]))),
  ];
}

/** With no list but Classe A, which gives no ATC code. */
export async function runAllergies(folder: string): Promise<Verdict[]> {
  const list = await listIn(folder, AIFA_LISTS.classeA);
  const { products } = list;
  const { named } = fixedCatalog([list]);
  const verdicts: Verdict[] = [];
  for (const [typed, holds, related] of ALLERGENS) {
    const kinds = await sweep(typed, products, named);
    const among = (test: (ingredient: string) => unknown): string[] =>
      products.flatMap((each, at) => (test(ingredientOf(each)) ? (kinds[at] ?? []) : []));
    const holding = among((text) => holds.test(text));
    const akin = among((text) => !holds.test(text) && related?.test(text));
    const others = among((text) => !holds.test(text) && !related?.test(text));
    const missed = holding.filter((kind) => kind !== 'holds').length;
    const raised = (all: string[]): number => all.filter((kind) => kind !== 'clear').length;
    const measured = `${missed} of ${holding.length} missed; related raised ${raised(akin)} of ${akin.length}; others raised ${share(raised(others), others.length)}`;
    const isMet = holding.length > 0 && missed === 0 && raised(others) < others.length / 100;
    verdicts.push({ name: typed, measured, difference: isMet ? null : measured });
  }
  return [...verdicts, ...(await everyName(products, named))];
}
