import type { Medicine } from '../medicine';
import type { Substance } from '../substances/read-substances';
import { FAMILY_IDS, familyOf, holdsMember, isMember, relatedTo, type FamilyId } from './families';
import type { Understanding } from './understand';

/** How a medicine stands to an allergy. `unknown`: too little is known of the medicine to tell. */
export type Conflict =
  | { kind: 'holds'; substances: Substance[] }
  | { kind: 'sibling' | 'related'; family: FamilyId }
  | { kind: 'unknown' | 'clear' };

const isWithin = (allergen: Substance, { key, moiety }: Substance): boolean =>
  allergen.moiety === moiety || allergen.key.split(' ').every((word) => key.split(' ').includes(word));

export function conflictOf(medicine: Medicine, allergy: Understanding): Conflict {
  const { substances, listed, atc } = medicine;
  const isUnderCode = (code: string): boolean => allergy.atcs.some((start) => code.startsWith(start));
  const held = substances.filter(
    (each) =>
      allergy.substances.some((allergen) => isWithin(allergen, each)) ||
      allergy.families.some((id) => isMember(each, id)) ||
      each.atcs.some(isUnderCode),
  );
  const isUnderstood = listed && substances.every(({ known }) => known);
  const byCode =
    atc !== null &&
    (isUnderCode(atc) || (!isUnderstood && allergy.substances.some(({ atcs }) => atcs.includes(atc))));
  if (held.length > 0 || byCode || allergy.families.some((id) => holdsMember(medicine, id)))
    return { kind: 'holds', substances: held };

  const own = FAMILY_IDS.filter(
    (id) => familyOf(id).siblings && allergy.substances.some((each) => isMember(each, id)),
  );
  const sibling = own.find((id) => familyOf(id).siblings === 'reason' && holdsMember(medicine, id));
  if (sibling) return { kind: 'sibling', family: sibling };
  const related = [...own, ...[...own, ...allergy.families].flatMap(relatedTo)].find((id) =>
    holdsMember(medicine, id),
  );
  if (related) return { kind: 'related', family: related };

  const bySubstance = allergy.substances.length === 0 || listed;
  const byClass =
    allergy.families.length + allergy.atcs.length === 0 ||
    isUnderstood ||
    (atc !== null && (listed || substances.length === 0));
  return { kind: bySubstance && byClass ? 'clear' : 'unknown' };
}
