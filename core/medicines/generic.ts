import type { DescribedPack } from './described-pack';
import { readSubstances, substancesAmong } from './substances/read-substances';
import { speltWords } from './substances/substance-key';

/** A list cuts a long name short, and marks it with a stop: `AMOXICILL.` */
const CUT_SHORT = /^\p{L}{6,}\./u;

/**
 * A generic's name begins with a substance that it holds, whatever the salt: `ACIDO IBANDRONICO ALFA`, and not
 * `OMEPRAZEX`. No list marks them, so this only feeds proposals and reports. Null when the substances are unknown.
 */
export function isGeneric(pack: DescribedPack): boolean | null {
  const substances = readSubstances(pack.ingredient ?? '');
  if (substances.length === 0) return null;
  const [first, second] = speltWords(pack.name);
  if (!first) return false;
  const heads = [first.written, `${first.written} ${second?.written ?? ''}`]
    .map(substancesAmong)
    .flatMap(({ substances: named, rest }) => (rest.length === 0 ? named : []));
  return (
    heads.some(({ key }) => substances.some((each) => each.key === key)) ||
    speltWords(pack.ingredient ?? '').some(({ written, spelt }) =>
      CUT_SHORT.test(pack.name) ? written.startsWith(first.written) : spelt === first.spelt,
    )
  );
}
