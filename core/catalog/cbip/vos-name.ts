import { fold } from '../fold';
import type { Ingredient } from '../../medicines/described-pack';

/** What the name of a group for prescribing by substance (VOS) says: `provaline + saggiol oraal 5 mg + 80 mg`. */
export interface Vos {
  name: string;
  /** Why its packs are not to be switched, or not to be prescribed by substance. */
  mark: string | null;
  /** Empty when the name does not show where they end. */
  ingredients: Ingredient[];
}

const MARK = /\s*\[((?:no ?switch|no ?vos|no ?dci|no ?inn)[^\]]*)\]/gi;

/** The substances end at the route or, for what acts locally, at the form before it. In Dutch and French. */
const ROUTE_OR_FORM = new RegExp(
  `^(${[
    'or(aal|al|ale)|oro(mucos|faryng|pharyng)\\w*|sublingu\\w+|bucc\\w+|dent(aal|aire)|(gastro-?)?(enter|intestin)a\\w+',
    'inject(ie|ion|able)|infus(ie|ion)|perfusion|parentera\\w+|implant\\w*|inhalat\\w+|instillat\\w+|intra-?\\w+|endo(trach|sinus|cervic)\\w+',
    '(trans|sub|per)?(cuta(an|ne|nee)|derm(aal|ique))|vagina\\w+|recta\\w+|ure(th|t)ra\\w+|nasa\\w+|ocula\\w+|ophtalm\\w+|auricula\\w+',
    '(oog|oor|neus|mond|keel)?(creme|zalf|gel|druppels|spray|spoeling|pasta)|oplossing|suspensie|emulsie|schuim|poeder',
    'pleister|nagellak|zeep|stift|verband|shampoo(ing)?|lotion|pommade|gouttes|collyre|solution|suspension|emulsion',
    'mousse|poudre|pate|emplatre|vernis|savon',
  ].join('|')})(/|$)`,
);

/** Named after a brand, since its substances are too many. */
const BY_BRAND = /\b(groep|groupe)\b/i;
/** `(I) + ` ends the first kind of tablet in a pack that has several. */
const PHASE_END = /\s*\((?:I{1,3}|IV|V)\)(?:\s*\+\s*|$)/;

export function readVos(text: string): Vos {
  const name = text.replace(MARK, '').trim();
  const mark = Array.from(text.matchAll(MARK), ([, words]) => words).join('; ') || null;
  const phases = name.split(PHASE_END).filter(Boolean).map(ingredientsOf);
  if (BY_BRAND.test(name) || phases.some((phase) => phase.length === 0))
    return { name, mark, ingredients: [] };

  const strengths = new Map<string, string | null>();
  for (const { name, strength } of phases.flat())
    strengths.set(name, !strengths.has(name) || strengths.get(name) === strength ? strength : null);
  strengths.delete('placebo');
  return { name, mark, ingredients: Array.from(strengths, ([name, strength]) => ({ name, strength })) };
}

function ingredientsOf(phase: string): Ingredient[] {
  const words = phase.split(' ');
  const end = words.findIndex(
    (word, at) => at > 0 && words[at - 1] !== '+' && ROUTE_OR_FORM.test(fold(word)),
  );
  if (end < 0) return [];
  const names = words
    .slice(0, end)
    .join(' ')
    .split(/ \+ (?![^(]*\))/);
  const strengths = strengthsIn(words.slice(end).join(' '));
  // With another number of strengths, they would be read as the wrong substances'.
  return names.map((name, at) => ({
    name,
    strength: (strengths.length === names.length && strengths[at]) || null,
  }));
}

/** In `1 mg + 4 mg / 1 ml`, both are in that millilitre. */
function strengthsIn(text: string): string[] {
  const [, amounts] =
    / (\d.*)$/.exec(text.replace(/ \([^)]*\)/g, '').replace(/(?<=\d) (?=\d{3}\b)/g, '')) ?? [];
  const strengths = amounts?.split(' + ') ?? [];
  const [per = ''] = / \/ .*$/.exec(strengths.at(-1) ?? '') ?? [];
  const isShared = strengths.filter((each) => each.includes('/')).length === 1;
  return strengths.map((each) => (isShared && !each.includes('/') ? each + per : each));
}
