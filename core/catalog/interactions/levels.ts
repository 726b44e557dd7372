import { INTERACTION_LEVELS, type InteractionLevel } from '../../medicines/interactions/interaction-list';
import { wordsOf } from '../../text/words';

/** Numbers are not among them: sources count in either direction. */
const NAMES: Record<InteractionLevel, RegExp> = {
  contraindicated: /^(contr[aeo] ?indica\w+|gecontra ?indiceerd|ci)$/,
  'not-recommended':
    /^(not recommended|(association )?deconseillee?|sconsigliat[ao]|afgeraden|major|maggiore|grave|asdec)$/,
  precaution: /^(precaution( d emploi)?|precauzion[ei]|voorzorg|moderate|moderata|pe)$/,
  'take-into-account':
    /^(take into account|(a|il convient de) prendre en compte|da tenere presente|minor|minore|lieve|apec)$/,
};

export const levelNamed = (said: string): InteractionLevel | undefined =>
  INTERACTION_LEVELS.find((level) => NAMES[level].test(wordsOf(said).join(' ')));
