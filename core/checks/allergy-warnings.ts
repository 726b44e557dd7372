import { conflictOf } from '../medicines/allergies/conflict';
import { medicineOf, substanceNames } from '../medicines/medicine';
import { wordsOf } from '../text/words';
import { field } from '../visit/field';
import type { Line, Visit } from '../visit/visit';
import { warn, type Warning, type WarningContext } from './warning';

export function* allergyWarnings(
  { id, product }: Line,
  { allergies = [] }: WarningContext,
): Generator<Warning> {
  const at = field(id, 'product');
  const unchecked: string[] = [];
  for (const allergy of allergies) {
    const conflict = conflictOf(medicineOf(product), allergy);
    const facts = { text: allergy.name };
    if (conflict.kind === 'holds') {
      const other = substanceNames(conflict.substances);
      const goesWithoutSaying = wordsOf(other).every((word) => wordsOf(allergy.name).includes(word));
      const warning = warn('allergy', at, facts);
      yield goesWithoutSaying ? warning : { ...warning, facts: { ...facts, other }, variant: 'allergyHolds' };
    } else if (conflict.kind === 'sibling') {
      yield { ...warn('allergy', at, facts), variant: 'allergySibling', family: conflict.family };
    } else if (conflict.kind === 'related') {
      yield { ...warn('allergyRelated', at, facts), family: conflict.family };
    } else if (conflict.kind === 'unknown') unchecked.push(allergy.name);
  }
  if (unchecked.length > 0) yield warn('allergyUnchecked', at, { text: unchecked.join(', ') });
}

/** Said once in a visit, since it is the same of every pack. */
export function* unreadAllergies(visit: Visit, { allergies = [] }: WarningContext): Generator<Warning> {
  const unread = allergies.flatMap((each) => each.unread.join(' ') || []);
  if (unread.length > 0) yield warn('allergyUnread', field(visit.id, 'patient'), { text: unread.join(', ') });
}
