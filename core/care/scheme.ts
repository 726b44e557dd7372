import { dayOf, type CalendarDate } from '../calendar';
import type { Product } from '../catalog/product';
import { isMagistral } from '../dispensing/product-label';
import { dosageOf, type Item, type Line, type Visit, type VisitRecord } from '../dispensing/visit';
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

export const stopped = (
  line: LineTerms,
  day: CalendarDate,
  adherenceReason: LineTerms['adherenceReason'],
): LineTerms => ({
  ...line,
  end: day < line.start ? line.start : day,
  adherence: 'not-taking',
  adherenceReason,
});

/** Preparations share a code, and differ in their words. */
const isSamePack = (a: Product, b: Product): boolean =>
  a.code === b.code && (!isMagistral(a) || a.name === b.name);

/** The open lines that a pack can serve: those of the same pack, then those of its equivalence group. */
export function linesFor(
  scheme: readonly MedicationLine[],
  product: Product,
  day: CalendarDate,
): MedicationLine[] {
  const open = scheme.filter((line) => isOpen(line, day));
  const same = open.filter(
    ({ medicine }) => medicine.kind === 'pack' && isSamePack(medicine.product, product),
  );
  const equivalent = open.filter(({ medicine }) => {
    const group =
      medicine.kind === 'pack' ? medicine.product.group : medicine.kind === 'group' && medicine.group;
    return product.group !== null && group === product.group;
  });
  return [...new Set([...same, ...equivalent])];
}

const handedOver = (visit: Visit): { line: Line; item: Item | null }[] => [
  ...visit.prescriptions.flatMap(({ items }) =>
    items.flatMap((item) => item.lines.map((line) => ({ line, item }))),
  ),
  ...visit.overTheCounter.map((line) => ({ line, item: null })),
];

/** The same medicine twice in a visit, as in two lots, starts one line. */
const startedId = (visit: Visit, { product }: Line): string =>
  Transaction.keyOf(
    'line',
    visit.id,
    visit.patient?.id,
    product.group ?? product.code,
    isMagistral(product) && product.name,
  );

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
    handedOver(visit).flatMap(({ line }) => (line.scheme === 'starts' ? startedId(visit, line) : [])),
  );
  function target(line: Line): string | undefined {
    if (!visit.patient || line.scheme === 'apart') return undefined;
    const started = startedId(visit, line);
    if (starting.has(started) && own.some(({ id }) => id === started)) return started;
    // A correction keeps its link to a line that has ended since.
    const kept = own.filter(({ id }) => id === line.medicationLine).map((each) => ({ ...each, end: null }));
    const others = own.filter(({ id }) => id !== started);
    const [match] = [...linesFor(kept, line.product, day), ...linesFor(others, line.product, day)];
    if (match && match.id !== started) return match.id;
    return starting.has(started) ? started : undefined;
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

/** The lines that a record starts, by id. Whether the patient takes them, and who advised them, is not known. */
export function linesStartedBy(record: VisitRecord | null): Map<string, LineTerms> {
  const started = new Map<string, LineTerms>();
  if (!record) return started;
  for (const { line, item } of handedOver(record)) {
    const id = line.medicationLine;
    if (line.scheme !== 'starts' || id !== startedId(record, line) || started.has(id)) continue;
    started.set(id, {
      registration: 'recorded',
      medicine: { kind: 'pack', product: line.product },
      start: dayOf(record.confirmedAt),
      end: null,
      dosage: dosageOf(line, item),
      route: null,
      reason: item?.terms?.indication ?? null,
      adherence: 'unknown',
      adherenceReason: null,
      origin: null,
      exposure: null,
      offLabel: line.offLabel ?? item?.terms?.offLabel ?? null,
      note: null,
    });
  }
  return started;
}
