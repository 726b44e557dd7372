import { dayOf, type CalendarDate } from '../calendar';
import type { Product } from '../catalog/product';
import { isMagistral, prescribedLabel } from '../visit/product-label';
import { isEquivalent, isSamePack } from '../visit/substitution';
import {
  dosageOf,
  placementsOf,
  type Line,
  type Prescribed,
  type Visit,
  type VisitRecord,
} from '../visit/visit';
import { Transaction } from '../dossier/transaction';
import type { MedicationLine } from './medication-line';

/** What a person decides of a line. The store adds the rest. */
export type LineTerms = Omit<MedicationLine, 'id' | 'version' | 'patientId' | 'recordedAt' | 'recorder'>;

export type LineStatus = 'current' | 'planned' | 'paused' | 'ended' | 'entered-in-error';

/** A line that is not taken, and whose last day has come, has ended. One that is taken lasts through that day. */
export function statusOf({ registration, start, end, adherence }: LineTerms, day: CalendarDate): LineStatus {
  if (registration === 'entered-in-error') return registration;
  if (adherence === 'not-taking') return end !== null && (end <= day || end === start) ? 'ended' : 'paused';
  if (end !== null && end < day) return 'ended';
  return start > day ? 'planned' : 'current';
}

/** On the scheme today, whether or not it is being taken. */
export const isOpen = (line: LineTerms, day: CalendarDate): boolean =>
  !['ended', 'entered-in-error'].includes(statusOf(line, day));

/** Whether the patient takes it, and who advised it, is not known until somebody says. */
export const newTerms = (medicine: Prescribed, start: CalendarDate): LineTerms => ({
  registration: 'recorded',
  medicine,
  start,
  end: null,
  dosage: null,
  route: null,
  reason: null,
  adherence: 'unknown',
  adherenceReason: null,
  origin: null,
  exposure: null,
  offLabel: null,
  note: null,
});

/** A stop that is still to come only sets the last day. One before the line began ends it on its first. */
export function stopped(
  line: LineTerms,
  { on, today }: Record<'on' | 'today', CalendarDate>,
  adherenceReason: LineTerms['adherenceReason'],
): LineTerms {
  if (on > today && on >= line.start) return { ...line, end: on, adherenceReason };
  return { ...line, end: on < line.start ? line.start : on, adherence: 'not-taking', adherenceReason };
}

/** Each preparation has a code of its own, and is told by its composition. */
const isPackOf = ({ medicine }: LineTerms, product: Product): boolean =>
  isSamePack(medicine, product) ||
  (isMagistral(product) && product.name.trim() !== '' && prescribedLabel(medicine) === product.name.trim());

export const standsFor = (line: LineTerms, product: Product): boolean =>
  isPackOf(line, product) || isEquivalent(line.medicine, product);

/** The open lines that a pack can serve: one that is taken before one that is not, then the same pack before its equivalent. */
function linesFor(scheme: readonly MedicationLine[], product: Product, day: CalendarDate): MedicationLine[] {
  const rank = (line: MedicationLine): number =>
    (statusOf(line, day) === 'paused' ? 2 : 0) + (isPackOf(line, product) ? 0 : 1);
  return scheme
    .filter((line) => isOpen(line, day) && standsFor(line, product))
    .sort((a, b) => rank(a) - rank(b));
}

/** The same medicine twice in a visit, as in two lots, starts one line. */
const startedId = (visit: Visit, { product }: Line): string =>
  Transaction.keyOf('line', visit.id, visit.patient?.id, product.group ?? product.code);

/**
 * The visit with each pack linked to the line that it serves. Links are worked out afresh from the pharmacist's
 * choices, so that none outlives a change of patient or product.
 */
export function linkedToScheme<V extends Visit>(
  visit: V,
  scheme: readonly MedicationLine[],
  day: CalendarDate,
): V {
  const own = scheme.filter(({ patientId }) => patientId === visit.patient?.id);
  const starting = new Set(
    placementsOf(visit).flatMap(({ line }) => (line.scheme === 'starts' ? startedId(visit, line) : [])),
  );
  function target(line: Line): string | undefined {
    if (!visit.patient || line.scheme === 'apart') return undefined;
    const started = startedId(visit, line);
    if (starting.has(started) && own.some(({ id }) => id === started)) return started;
    // A correction keeps its link to a line that has ended since.
    const kept = own.find(({ id }) => id === line.medicationLine && id !== started);
    if (kept?.registration === 'recorded' && standsFor(kept, line.product)) return kept.id;
    const others = own.filter(({ id }) => id !== started);
    return linesFor(others, line.product, day)[0]?.id ?? (starting.has(started) ? started : undefined);
  }
  function link(line: Line): Line {
    const { medicationLine, ...rest } = line;
    const id = target(line);
    return id === undefined ? rest : { ...rest, medicationLine: id };
  }
  return {
    ...visit,
    prescriptions: visit.prescriptions.map((each) => ({
      ...each,
      items: each.items.map((item) => ({ ...item, lines: item.lines.map(link) })),
    })),
    overTheCounter: visit.overTheCounter.map(link),
  };
}

/** The lines that a record starts, by id. */
export function linesStartedBy(record: VisitRecord | null): Map<string, LineTerms> {
  const started = new Map<string, LineTerms>();
  if (!record) return started;
  for (const { line, item } of placementsOf(record)) {
    const id = line.medicationLine;
    if (line.scheme !== 'starts' || id !== startedId(record, line) || started.has(id)) continue;
    started.set(id, {
      ...newTerms({ kind: 'pack', product: line.product }, dayOf(record.confirmedAt)),
      dosage: dosageOf(line, item),
      reason: item?.terms?.indication ?? null,
      offLabel: line.offLabel ?? item?.terms?.offLabel ?? null,
    });
  }
  return started;
}
