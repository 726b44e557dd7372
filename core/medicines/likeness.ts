import { isSameForm } from './form';
import { hasSameSubstances, sharesSubstance, type Medicine } from './medicine';
import { isSameStrength } from './strength';

/**
 * How a pack stands to a prescribed medicine: the first thing in which they differ. `unknown`: the substances of one are
 * not known. `akin`: the same substances, and nothing else could be compared.
 */
export type Likeness = 'same' | 'akin' | 'strength' | 'form' | 'composition' | 'medicine' | 'unknown';

export function likenessOf(prescribed: Medicine, pack: Medicine): Likeness {
  if (!hasSameSubstances(prescribed, pack)) {
    if (sharesSubstance(prescribed, pack)) return 'composition';
    return prescribed.substances.length > 0 && pack.substances.length > 0 ? 'medicine' : 'unknown';
  }
  const strength = isSameStrength(prescribed.strength, pack.strength);
  const form = isSameForm(prescribed.form, pack.form);
  // An ampoule's strength is no measure of a tablet's.
  if (form === false && prescribed.form?.route !== pack.form?.route) return 'form';
  if (strength === false) return 'strength';
  if (form === false || prescribed.variant !== pack.variant) return 'form';
  return strength ? 'same' : 'akin';
}
