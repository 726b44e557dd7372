import type { DescribedPack } from './described-pack';
import { isSlowIn, readForm, siteOf, siteOfAtc, type Form, type Route } from './form';
import { unitsPerPack } from './pack-units';
import { readStrength, type Strength } from './strength';
import { atcOfCombination, combinationKey } from './substances/atc-table';
import {
  readSubstances,
  substancesHeading,
  substancesNamedIn,
  type Substance,
} from './substances/read-substances';

/** What is in a pack. Every check goes by this, and none by a list's words. */
export interface Medicine {
  /** Empty when nothing says. */
  substances: readonly Substance[];
  /** False when they were picked out of a name, which may hold others. */
  listed: boolean;
  strength: Strength | null;
  form: Form | null;
  /** What sets it apart from others of its substance, whatever its form: `slow`, `decanoa`, `mix25`. */
  variant: string;
  site: Route | 'body';
  /** Tablets, capsules or sachets. */
  units: number | null;
  /** The list's own, or borrowed from the same substances and route, or from Banco's table. */
  atc: string | null;
}

/** A substance's codes for that use, or all of them where it has none for it. */
export function atcsAt({ atcs }: Substance, site: Medicine['site']): string[] {
  const fitting = atcs.filter((atc) => siteOfAtc(atc) === site);
  return fitting.length > 0 ? fitting : atcs;
}

function atcByTable(substances: readonly Substance[], site: Medicine['site']): string | undefined {
  const [only] = substances;
  if (only && substances.length === 1) return atcsAt(only, site)[0];
  return atcOfCombination(substances.map(({ key }) => key));
}

/** Salts and mixtures that change how long a substance acts, and so are not dropped as the others are. */
const VARIANTS = /iso(?:f|ph)an|protamin|mononitra|dinitra|decanoa|mix ?\d\d/g;

function variantIn(texts: string[]): string {
  const found = texts.join(' ').toLowerCase().replace('isoph', 'isof').match(VARIANTS) ?? [];
  return [...new Set([...found.map((each) => each.replace(' ', '')), ...(isSlowIn(texts) ? ['slow'] : [])])]
    .sort()
    .join();
}

function read(pack: DescribedPack): Medicine {
  const { name, groupName, ingredient } = pack;
  const texts = [pack.form, pack.pack, groupName, name].flatMap((text) => text ?? []);
  const listed = ingredient === null ? [] : readSubstances(ingredient);
  const ofGroup = listed.length > 0 ? listed : substancesHeading(groupName ?? '');
  const substances = ofGroup.length > 0 ? ofGroup : substancesNamedIn(name);
  const form = readForm(...texts);
  const given = pack.atc ?? pack.borrowedAtc;
  const site = form ? siteOf(form.route) : given ? siteOfAtc(given) : 'body';
  return {
    substances,
    listed: listed.length > 0,
    strength: texts.reduce<Strength | null>((found, text) => found ?? readStrength(text), null),
    form,
    variant: variantIn([...texts, ingredient ?? '']),
    site,
    units: unitsPerPack(pack),
    atc: given ?? atcByTable(substances, site) ?? null,
  };
}

/** A pack is asked about by several checks at each keystroke, and never changes. */
const readBefore = new WeakMap<DescribedPack, Medicine>();

export function medicineOf(pack: DescribedPack): Medicine {
  const medicine = readBefore.get(pack) ?? read(pack);
  readBefore.set(pack, medicine);
  return medicine;
}

/** What a doctor's words, or a group's name, say of a medicine. */
export const medicineIn = (words: string, isGroup = false): Medicine =>
  read({ name: words, pack: null, ingredient: null, groupName: isGroup ? words : null, atc: null });

/** The same for packs of the same substances. Empty when they are not known. */
export const compositionOf = ({ substances }: Medicine): string =>
  combinationKey(substances.map(({ key }) => key));

/** A whole ATC code names its substances, and speaks for a pack whose list does not. */
const WHOLE_ATC = 7;

export function hasSameSubstances(a: Medicine, b: Medicine): boolean {
  if (a.substances.length > 0 && b.substances.length > 0) return compositionOf(a) === compositionOf(b);
  return a.atc?.length === WHOLE_ATC && a.atc === b.atc;
}

/** Those of `a` that the body meets in `b` too. */
export const sharedSubstances = (a: Medicine, b: Medicine): Substance[] =>
  a.substances.filter(({ moiety }) => b.substances.some((other) => other.moiety === moiety));

export const sharesSubstance = (a: Medicine, b: Medicine): boolean =>
  hasSameSubstances(a, b) || sharedSubstances(a, b).length > 0;

export const substanceNames = (substances: readonly Substance[]): string =>
  substances.map(({ name }) => name).join(' + ');
