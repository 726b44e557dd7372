import { addDays, addMonths, dayOf, daysBetween, type CalendarDate } from '../calendar';
import { isGeneric } from '../medicines/generic';
import type { VisitRecord } from '../visit/visit';
import { AMOUNTS, reportLines, type AmountKind, type ReportLine } from './report-lines';

export interface Period {
  from: CalendarDate;
  to: CalendarDate;
}

/** A visit as it stands. */
export interface Counted {
  /** Null once reversed. */
  current: VisitRecord | null;
  amended: boolean;
}

/** What is known, and the number of lines whose amount is not. */
export interface Sum {
  cents: number;
  unknown: number;
}

export interface Tally extends Record<AmountKind, Sum> {
  /** Visits at which something was handed over. */
  dispenses: number;
  packs: number;
}

const emptyTally = (): Tally => ({
  dispenses: 0,
  packs: 0,
  ticket: { cents: 0, unknown: 0 },
  difference: { cents: 0, unknown: 0 },
  fullPrice: { cents: 0, unknown: 0 },
});

export const NOT_EXEMPT = Symbol('not exempt');
export const NO_PRESCRIPTION = Symbol('no prescription');

export type ExemptionKey = string | typeof NOT_EXEMPT | typeof NO_PRESCRIPTION;

const exemptionKey = ({ prescription, exemption }: ReportLine): ExemptionKey =>
  exemption ?? (prescription && prescription.regime !== 'emergency' ? NOT_EXEMPT : NO_PRESCRIPTION);

function count(tally: Tally, lines: ReportLine[]): void {
  tally.dispenses++;
  for (const each of lines) {
    tally.packs += each.line.packs;
    for (const kind of AMOUNTS) {
      const cents = each[kind];
      if (cents === null) tally[kind].unknown++;
      else tally[kind].cents += cents;
    }
  }
}

function countUnder<Key>(tallies: Map<Key, Tally>, key: Key, lines: ReportLine[]): void {
  const tally = tallies.get(key) ?? emptyTally();
  tallies.set(key, tally);
  count(tally, lines);
}

const LONGEST_BY_DAY = 62;

/** Running totals of a period. It keeps no record, so its size does not grow with the number of visits. */
export class Report {
  readonly total = emptyTally();
  readonly byDay = new Map<CalendarDate, Tally>();
  /** By the hour's two digits. */
  readonly byHour = new Map<string, Tally>();
  /** By id: two operators may share a name, and one may change theirs. */
  readonly byOperator = new Map<string, Tally>();
  readonly operatorNames = new Map<string, string>();
  readonly byExemption = new Map<ExemptionKey, Tally>();
  readonly packs = { generic: 0, branded: 0, unknown: 0 };
  readonly visits = { corrected: 0, reversed: 0 };

  constructor(readonly period: Period) {}

  add({ current, amended }: Counted): void {
    if (amended) this.visits[current ? 'corrected' : 'reversed']++;
    const lines = current ? reportLines(current) : [];
    if (!current || lines.length === 0) return;

    const { confirmedAt, performer } = current;
    count(this.total, lines);
    countUnder(this.byDay, dayOf(confirmedAt), lines);
    countUnder(this.byHour, confirmedAt.slice(11, 13), lines);
    countUnder(this.byOperator, performer.id, lines);
    this.operatorNames.set(performer.id, performer.name);
    for (const key of new Set(lines.map(exemptionKey))) {
      countUnder(
        this.byExemption,
        key,
        lines.filter((each) => exemptionKey(each) === key),
      );
    }
    for (const { line } of lines) {
      const generic = isGeneric(line.product);
      this.packs[generic === null ? 'unknown' : generic ? 'generic' : 'branded'] += line.packs;
    }
  }

  /** Of the packs that can be told apart. Null when none can. */
  get genericShare(): number | null {
    const { generic, branded } = this.packs;
    return generic + branded === 0 ? null : generic / (generic + branded);
  }

  /** Dispenses from the first to the last, with no gap. A step is `hh`, `YYYY-MM-DD` or `YYYY-MM`. */
  get course(): { unit: 'hour' | 'day' | 'month'; steps: [step: string, dispenses: number][] } {
    const { from, to } = this.period;
    const unit = from === to ? 'hour' : daysBetween(from, to) < LONGEST_BY_DAY ? 'day' : 'month';
    const counts = new Map<string, number>();
    for (const [key, { dispenses }] of unit === 'hour' ? this.byHour : this.byDay) {
      const step = unit === 'month' ? key.slice(0, 7) : key;
      counts.set(step, (counts.get(step) ?? 0) + dispenses);
    }
    const { ends, after } = {
      hour: { ends: ['08', '19'], after: (hour: string) => String(Number(hour) + 1).padStart(2, '0') },
      day: { ends: [from, to], after: (day: string) => addDays(day, 1) },
      month: { ends: [], after: (month: string) => addMonths(`${month}-01`, 1).slice(0, 7) },
    }[unit];
    const known = [...ends, ...counts.keys()].sort();
    const steps: [string, number][] = [];
    for (let step = known[0]; step !== undefined; step = step === known.at(-1) ? undefined : after(step)) {
      steps.push([step, counts.get(step) ?? 0]);
    }
    return { unit, steps };
  }
}
