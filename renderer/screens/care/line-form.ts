import type { LineTerms } from '../../../core/care/scheme';
import { dosageTyped, typedDosage, type TypedDosage } from '../../../core/care/typed-dosage';
import type { Prescribed } from '../../../core/visit/visit';
import { prescribedLabel } from '../../wording/product-words';
import { readPeriod, typedPeriod } from '../../hooks/use-period';

type Chosen = 'route' | 'adherence' | 'adherenceReason' | 'origin' | 'exposure';

export type TypedLine = TypedDosage &
  Record<Chosen | 'name' | 'start' | 'end' | 'reason' | 'offLabel' | 'offLabelReason' | 'note', string>;

export const typedLine = (line: LineTerms): TypedLine => ({
  name: prescribedLabel(line.medicine),
  ...typedDosage(line.dosage),
  ...typedPeriod(line),
  route: line.route ?? '',
  adherence: line.adherence,
  adherenceReason: line.adherenceReason ?? '',
  origin: line.origin ?? '',
  exposure: line.exposure ?? '',
  reason: line.reason ?? '',
  offLabel: line.offLabel ? 'yes' : '',
  offLabelReason: line.offLabel?.reason ?? '',
  note: line.note ?? '',
});

/** `picked` is null once the name has been typed over. A dosage that was not touched keeps what the dossier said of it. */
export function termsTyped(typed: TypedLine, picked: Prescribed | null, before: LineTerms): LineTerms {
  const chosen = <K extends Chosen>(name: K): LineTerms[K] => (typed[name] || null) as LineTerms[K];
  const { start, end } = readPeriod(typed);
  const dosage = dosageTyped(typed);
  return {
    registration: 'recorded',
    medicine: picked ?? { kind: 'text', name: typed.name.trim() },
    start: start ?? before.start,
    end,
    dosage: dosage?.text === dosageTyped(typedDosage(before.dosage))?.text ? before.dosage : dosage,
    route: chosen('route'),
    reason: typed.reason.trim() || null,
    adherence: chosen('adherence'),
    adherenceReason: chosen('adherenceReason'),
    origin: chosen('origin'),
    exposure: chosen('exposure'),
    offLabel: typed.offLabel ? { reason: typed.offLabelReason.trim() || null } : null,
    note: typed.note.trim() || null,
  };
}
