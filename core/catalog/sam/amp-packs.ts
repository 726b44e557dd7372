import { ok, fail, type Result } from '../../result';
import { describedProduct } from '../described-product';
import { fold } from '../fold';
import { checked, readGtin } from '../medications/medication';
import type { Ingredient } from '../../medicines/described-pack';
import type { Product, SupplyClass } from '../product';
import { knownText, readAtc } from '../reading/cell-values';
import type { RejectedRow, RowProblem } from '../reading/problems';
import type { Entry } from '../reading/table-rows';
import type { Element } from './amp-elements';

export interface AmpPacks {
  entries: Entry<Product>[];
  /** Their packs are kept without them. */
  badGtins: RejectedRow[];
}

type Found = Element | undefined;

const LANGUAGES = ['Nl', 'Fr', 'De', 'En'];

const all = (parent: Found, name: string): Element[] =>
  parent?.children.filter((child) => child.name === name) ?? [];

/** Of two `Data` that are both in force, the later counts. */
function at(parent: Found, ...path: string[]): Found {
  const since = ({ attributes }: Element): string => attributes.from ?? '';
  return path.reduce(
    (found, name) => all(found, name).sort((a, b) => since(b).localeCompare(since(a)))[0],
    parent,
  );
}

const textOf = (element: Found): string | null => knownText(element?.text ?? '');

/** A pack keeps one wording of its form and substances. French sets a salt apart from its substance, as the checks need. */
const wordingOf = (texts: Found): string | null => textOf(at(texts, 'Fr')) ?? textOf(at(texts, 'Nl'));

/** `5.0000` of `[iU]/mL` is `5 iU/mL`. */
function quantityOf(element: Found): string | null {
  const number = textOf(element)
    ?.replace(/(\.\d*?)0+$/, '$1')
    .replace(/\.$/, '')
    .replace('.', ',');
  const unit = element?.attributes.unit?.replace(/[[\]{}]/g, '').replace(/\bug\b/, 'µg');
  return number ? [number, unit !== '1' && unit].filter(Boolean).join(' ') : null;
}

/** In the exports of 2022 a strength is a quantity. In schema 6 it has an operator, and may be a range. */
function strengthOf(data: Found): string | null {
  const strength = at(data, 'Strength');
  const quantity = quantityOf(at(strength, 'Quantity') ?? strength);
  if (quantity === null) return textOf(at(data, 'StrengthDescription'));
  const second = quantityOf(at(strength, 'SecondQuantity'));
  if (second) return `${quantity} – ${second}`;
  const operator = textOf(at(strength, 'Operator')) ?? '=';
  return operator === '=' ? quantity : `${operator} ${quantity}`;
}

/** A salt's strength is followed by its base's, which is the one on the box. */
function ingredientOf(ingredient: Element): Ingredient[] {
  const data = at(ingredient, 'Data');
  const name = wordingOf(at(data, 'Substance', 'Name'));
  if (name === null || textOf(at(data, 'Type')) !== 'ACTIVE_SUBSTANCE') return [];
  const base = at(ingredient, 'RealActualIngredientEquivalent', 'Data');
  const [baseName, baseStrength] = [wordingOf(at(base, 'Substance', 'Name')), strengthOf(base)];
  const equivalent = baseName && baseStrength && `(= ${baseName} ${baseStrength})`;
  return [{ name, strength: [strengthOf(data), equivalent].filter(Boolean).join(' ') || null }];
}

/** Schema 6 words it in each language, and the exports of 2022 only once. */
function packSizeOf(data: Found): string | null {
  const display = at(data, 'PackDisplayValue');
  const amount = quantityOf(at(data, 'PackAmount'));
  const multiplier = textOf(at(data, 'PackMultiplier')) ?? '1';
  return (
    wordingOf(display) ??
    textOf(display) ??
    (amount && multiplier !== '1' ? `${multiplier} x ${amount}` : amount)
  );
}

/** The schemas do not list the codes of the delivery modes, so their wording decides. */
function supplyOf(data: Found): SupplyClass | null {
  if (at(data, 'DeliveryModusSpecification')?.attributes.code === 'H') return 'OSP';
  const mode = fold(textOf(at(data, 'DeliveryModus', 'Description', 'Fr')) ?? '');
  if (mode.startsWith('delivrance libre')) return 'OTC';
  // Some medicines are also handed over on the patient's written request.
  return mode.startsWith('prescription medicale') && !mode.includes('demande') ? 'RR' : null;
}

function namesIn(texts: Found): Record<string, string> {
  return Object.fromEntries(
    LANGUAGES.flatMap((language) => {
      const name = textOf(at(texts, language));
      return name === null ? [] : [[language.toLowerCase(), name]];
    }),
  );
}

const distinct = <T>(values: T[]): T[] => [
  ...new Map(values.map((value) => [JSON.stringify(value), value])).values(),
];

function productOf(amp: Found, data: Element, cnk: string, gtins: string[]): Result<Product, RowProblem> {
  const medicine = at(amp, 'Data');
  const components = all(amp, 'AmpComponent').filter((component) => at(component, 'Data'));
  const forms = components.flatMap((component) => all(at(component, 'Data'), 'PharmaceuticalForm'));
  const packName = at(data, 'PrescriptionName') ?? at(data, 'PrescriptionNameFamhp');
  const atc = readAtc(at(data, 'Atc')?.attributes.code ?? '');
  const status = textOf(at(data, 'Status')) ?? 'AUTHORIZED';
  const description = checked({
    cnk,
    name: null,
    names: namesIn(packName ?? at(medicine, 'Name')),
    gtins,
    atc: (atc.ok && atc.value) || '',
    form: distinct(forms.flatMap((form) => wordingOf(at(form, 'Name')) ?? [])).join(' + '),
    packSize: packSizeOf(data),
    ingredients: distinct(
      components.flatMap((each) => all(each, 'RealActualIngredient').flatMap(ingredientOf)),
    ),
    holder: textOf(at(medicine, 'Company', 'Data', 'Denomination')),
    note: status === 'AUTHORIZED' ? null : `SAM: ${status}`,
  });
  if (!description.ok) return fail(description.error);
  const supply = supplyOf(data);
  return ok({
    ...describedProduct(description.value),
    // A pack's own name already gives form, strength and size.
    ...(packName && { pack: null }),
    ...(supply && { supply }),
  });
}

const isPublicCnk = (dmpp: Element): boolean =>
  dmpp.attributes.deliveryEnvironment === 'P' &&
  dmpp.attributes.codeType !== 'PSEUDO' &&
  at(dmpp, 'Data') !== undefined;

/** The packs of one medicine that have a CNK for public pharmacies. A pack cut out of the export stands alone. */
export function packsOf(element: Element): AmpPacks {
  const [amp, ampps] = element.name === 'Ampp' ? [undefined, [element]] : [element, all(element, 'Ampp')];
  const packs: AmpPacks = { entries: [], badGtins: [] };
  for (const ampp of ampps) {
    const data = at(ampp, 'Data');
    const dmpps = all(ampp, 'Dmpp').filter(isPublicCnk);
    if (!data || dmpps.length === 0) continue;
    const gtins = new Set<string>();
    for (const code of [...all(data, 'FMDProductCode'), ...all(data, 'GTIN')].filter(textOf)) {
      const gtin = readGtin(code.text);
      if (gtin.ok) gtins.add(gtin.value);
      else packs.badGtins.push({ ...gtin.error, code: 'gtin-left-out', line: code.line });
    }
    for (const { line, attributes } of dmpps)
      packs.entries.push({ line, read: productOf(amp, data, attributes.code ?? '', [...gtins]) });
  }
  return packs;
}
