import { wordsOf } from '../../text/words';
import { substancesAmong, type Substance } from '../substances/read-substances';
import {
  INTERACTION_LEVELS,
  type Grading,
  type InteractionLevel,
  type InteractionPair,
} from './interaction-list';

const GRAMMAR = new Set(['avec', 'pour', 'le', 'la', 'l', 'et', 'ou']);

/** The substances of a condition that is nothing but their names: `avec la lercanidipine`, `entre sacubitril et IEC`. */
function onlyWith(condition: string): Substance[] | null {
  const [first, ...others] = wordsOf(condition);
  if (first !== 'avec' && first !== 'pour' && first !== 'entre') return null;
  const words = first === 'entre' ? others.slice(0, others.indexOf('et')) : others;
  const { substances, rest } = substancesAmong(words.filter((word) => !GRAMMAR.has(word)).join(' '));
  return substances.length > 0 && rest.length === 0 ? substances : null;
}

/**
 * Banco knows neither the dose nor the patient's history, so the gravest level governs. It sets aside only a level that
 * is for other substances by name. Of a pair that speaks of every medicine that is swallowed, the mildest governs.
 */
export function levelFor(
  { gradings }: InteractionPair,
  substances: readonly Substance[],
  ofAnyMedicine: boolean,
): { gradings: (Grading & { applies: boolean })[]; level: InteractionLevel } {
  const isForOthers = ({ condition }: Grading): boolean =>
    onlyWith(condition ?? '')?.every(({ moiety }) => substances.every((each) => each.moiety !== moiety)) ??
    false;
  const some = gradings.filter((each) => !isForOthers(each));
  const applying = some.length > 0 ? some : gradings;
  const levels = INTERACTION_LEVELS.filter((level) => applying.some((each) => each.level === level));
  return {
    gradings: gradings.map((each) => ({ ...each, applies: applying.includes(each) })),
    level: levels.at(ofAnyMedicine ? -1 : 0) ?? 'take-into-account',
  };
}
