import { atcsAt, hasSameSubstances, sharedSubstances, type Medicine } from './medicine';

// Two medicines of one class are a duplicate therapy. A class is ATC's chemical subgroup, but for these two tables,
// which are model-labelled.

/** Subgroups that do the same work. */
const JOINED: readonly (readonly [RegExp, string])[] = [
  [/^M01A(?!X(05|21|25))/, 'nsaids'],
  [/^C09[AC]/, 'renin-angiotensin'],
  [/^B01A([ABEF]|X05)/, 'anticoagulants'],
  [/^C07A/, 'beta-blockers'],
  [/^C03[AB]/, 'thiazides'],
  [/^B01AC(04|05|22|24)/, 'p2y12'],
  [/^R03AC(02|03|04)/, 'short-acting-beta'],
  [/^R03BB01/, 'short-acting-muscarinic'],
  [/^A10B([HJ]|X16)/, 'incretins'],
  [/^A10B(B|X02)/, 'secretagogues'],
  [/^A11CC/, 'vitamin-d'],
  [/^C08D/, 'heart-slowing-calcium-blockers'],
  [/^N02BF|^N03AX1[26]/, 'gabapentinoids'],
  [/^N06A(B|X16|X21|X26)/, 'serotonin-reuptake'],
  [/^N02A[ABEX]|^N02AJ/, 'opioids'],
];

/** Subgroups of leftovers, whose code ends in X, and those whose members are meant to be taken together. */
const NO_CLASS =
  /^(....X|A02A|A0[67]A|A1[126]|B01AC|B0[235]|C01E[AB]|G03[CDG]|H03AA|J0[4567]|D11A|L01|L04AA|N01|N03AG|N04BA|R05|R07|S01X|V)/;

const SUBGROUP = 5;

function classOf(atc: string): string | null {
  const joined = JOINED.find(([pattern]) => pattern.test(atc))?.[1];
  return joined ?? (atc.length < SUBGROUP || NO_CLASS.test(atc) ? null : atc.slice(0, SUBGROUP));
}

/** A combination is in the class of each of its substances. */
function classesOf({ substances, site, atc }: Medicine): string[] {
  const parts = substances.length > 1 ? substances.flatMap((each) => atcsAt(each, site).slice(0, 1)) : [];
  return [...parts, ...(atc === null ? [] : [atc])].flatMap((each) => classOf(each) ?? []);
}

/** Antacids' metals, vitamins in a mixture, water, oxygen: two packs that share only these are not one therapy twice. */
const INCIDENTAL = /^(A02A|A11[DGH]|A12[AC]|B05|V03AN|V07)/;

const isLasting = ({ form }: Medicine): boolean | null => form && (form.slow || form.route === 'patch');

/** Pain is treated with one opioid that lasts, and a quick one for when it breaks through. */
const isOpioidWithRescue = (a: Medicine, b: Medicine): boolean =>
  [a, b].every((each) => each.form && classesOf(each).includes('opioids')) && isLasting(a) !== isLasting(b);

/** A loading dose of vitamin D is given beside the little that comes with calcium or a bisphosphonate. */
const isVitaminWithCalcium = (a: Medicine, b: Medicine): boolean =>
  [a, b].some(({ atc }) => atc?.startsWith('A11CC')) &&
  [a, b].some(({ atc }) => /^(A12AX|M05BB)/.test(atc ?? ''));

export type Overlap = 'substance' | 'class';

/** Whether taking both is a duplicate therapy. A cream and a tablet are none, whatever they hold. */
export function overlapOf(a: Medicine, b: Medicine): Overlap | null {
  if (a.site !== b.site || isOpioidWithRescue(a, b) || isVitaminWithCalcium(a, b)) return null;
  const shared = sharedSubstances(a, b).filter(({ atcs: [atc], known }) =>
    atc ? !INCIDENTAL.test(atc) : !known,
  );
  if (shared.length > 0 || (hasSameSubstances(a, b) && !/^(B05|V0[37])/.test(a.atc ?? '')))
    return 'substance';
  const theirs = classesOf(b);
  return classesOf(a).some((each) => theirs.includes(each)) ? 'class' : null;
}
