import { needsReason } from '../medicines/interactions/interaction-list';
import { field } from '../visit/field';
import { prescribedLabel } from '../visit/product-label';
import type { Visit } from '../visit/visit';
import type { InteractionCheck, Taken } from './therapy';
import { warn, type Warning, type WarningContext } from './warning';

const nameOf = ({ what }: Taken): string =>
  what.kind === 'pack' ? what.product.name.trim() || what.product.code : prescribedLabel(what);

/** The substances on which the list is silent, and the medicines whose substances Banco does not know. */
export function notCoveredIn({ therapy, uncovered }: InteractionCheck): string[] {
  const names = therapy.flatMap((taken, at) => {
    const { substances, listed } = taken.medicine;
    const isKnown = substances.length > 0 && (listed || taken.what.kind !== 'pack');
    return [...(uncovered[at] ?? []), ...(isKnown ? [] : [nameOf(taken)])];
  });
  return [...new Set(names)];
}

export function* interactionWarnings(visit: Visit, { interactions }: WarningContext): Generator<Warning> {
  if (!interactions || interactions.therapy.length < 2 || interactions.therapy[0]?.from !== 'visit') return;
  const { therapy, meetings, source, edition, lacksClasses } = interactions;
  for (const { one, other, findings } of meetings) {
    // Within a visit it is told at the later line.
    const [here, there] =
      therapy[other]?.from === 'visit' ? [therapy[other], therapy[one]] : [therapy[one], therapy[other]];
    if (here?.from !== 'visit' || !there) continue;
    const isGrave = findings.some(({ level, local }) => needsReason(level) && !local);
    const facts = {
      text: nameOf(there),
      other: findings[0]?.level,
      ...(there.from === 'supply' && { date: there.on }),
    };
    yield {
      ...warn(isGrave ? 'interaction' : 'interactionNotice', field(here.lineId, 'product'), facts),
      ...(there.what.kind === 'pack' && there.what.product.name.trim() && { product: there.what.product }),
      interaction: { with: there.from, findings, source, edition },
    };
  }
  const at = field(visit.id, 'patient');
  const silent = notCoveredIn(interactions);
  if (lacksClasses) yield warn('interactionClassesMissing', at);
  else if (silent.length > 0) yield warn('interactionNotCovered', at, { text: silent.join(', ') });
}
