import { ageOn, type CalendarDate } from '../../calendar';
import { exemptionInForce } from '../../dispensing/exemption';
import {
  linesOfPrescription,
  type Charges,
  type Line,
  type Prescription,
  type Visit,
} from '../../dispensing/visit';
import type { PricingContext } from '../country';
import { isNationalExemption, isPathologyExemption, isWarExemption } from './exemptions';
import { regionOfPrescription } from './regions';

interface Rate {
  perPack: number;
  /** For a pack that costs more than `overCents`. */
  dear?: { overCents: number; perPack: number };
  atMost?: number;
}

interface TicketTable {
  region: string;
  since: CalendarDate | null;
  notExempt: Rate;
  pathology: Rate;
  freeUnderAge?: number;
  /** Packs of the Lista di trasparenza pay no ticket. */
  onlyWithoutReferencePrice?: boolean;
}

const FREE: Rate = { perPack: 0 };

/** From the regions' own pages. Sistema TS computes the binding figure. */
const TABLES: TicketTable[] = [
  { region: '010', since: '2019-03-01', notExempt: FREE, pathology: FREE },
  {
    region: '030',
    since: null,
    notExempt: { perPack: 200, atMost: 400 },
    pathology: { perPack: 100, atMost: 600 },
    freeUnderAge: 14,
  },
  { region: '050', since: '2003-04-01', notExempt: { perPack: 200, atMost: 400 }, pathology: FREE },
  { region: '080', since: '2025-05-02', notExempt: { perPack: 220, atMost: 400 }, pathology: FREE },
  {
    region: '120',
    since: '2008-12-01',
    notExempt: { perPack: 250, dear: { overCents: 500, perPack: 400 } },
    pathology: { perPack: 100, dear: { overCents: 500, perPack: 200 } },
    onlyWithoutReferencePrice: true,
  },
];

type Cents = number | null;

/** One unknown amount makes the sum unknown. */
const sum = (amounts: Cents[]): Cents =>
  amounts.reduce<Cents>((total, each) => (total === null || each === null ? null : total + each), 0);

const knowsReferencePrice = (line: Line, context: PricingContext): boolean =>
  line.product.referencePriceCents !== null || (line.listed && context.hasReferencePrices);

function ticketOfLine(line: Line, table: TicketTable, rate: Rate, context: PricingContext): Cents {
  const { priceCents, referencePriceCents } = line.product;
  if (table.onlyWithoutReferencePrice) {
    if (!knowsReferencePrice(line, context)) return null;
    if (referencePriceCents !== null) return 0;
  }
  if (!rate.dear) return rate.perPack * line.packs;
  if (priceCents === null) return null;
  return (priceCents > rate.dear.overCents ? rate.dear.perPack : rate.perPack) * line.packs;
}

function ticket(visit: Visit, prescription: Prescription, context: PricingContext): Cents {
  const lines = linesOfPrescription(prescription);
  if (lines.length === 0) return 0;
  const region = regionOfPrescription(prescription.id) ?? context.region;
  const table = TABLES.findLast((each) => each.region === region && (each.since ?? '') <= context.today);
  if (!table) return null;

  const born = visit.patient?.birthDate;
  if (born && ageOn(born, context.today) < (table.freeUnderAge ?? 0)) return 0;
  const at = (rate: Rate): Cents => {
    const total = sum(lines.map((line) => ticketOfLine(line, table, rate, context)));
    return total === null ? null : Math.min(total, rate.atMost ?? total);
  };

  const code = exemptionInForce(prescription, context.today)?.code;
  if (code === undefined) return at(table.notExempt);
  if (isPathologyExemption(code)) return at(table.pathology);
  // What a region's own code covers is in no table of ours, but it never adds to the ticket.
  return isNationalExemption(code) || at(table.notExempt) === 0 ? 0 : null;
}

/** Law 405/2001, art. 7. A ticket exemption does not cover it. */
function difference(prescription: Prescription, line: Line, context: PricingContext): Cents {
  const code = exemptionInForce(prescription, context.today)?.code ?? '';
  if (line.substitution?.reason === 'unavailable' || isWarExemption(code)) return 0;
  const { priceCents, referencePriceCents } = line.product;
  if (referencePriceCents === null) return knowsReferencePrice(line, context) ? 0 : null;
  return priceCents === null ? null : Math.max(priceCents - referencePriceCents, 0) * line.packs;
}

export function charges(visit: Visit, context: PricingContext): Charges {
  const reimbursed = visit.prescriptions.filter((each) => each.scheme === 'nre');
  const paidInFull = [
    ...visit.prescriptions.filter((each) => each.scheme !== 'nre').flatMap(linesOfPrescription),
    ...visit.overTheCounter,
  ];
  const parts = {
    ticket: sum(reimbursed.map((each) => ticket(visit, each, context))),
    difference: sum(
      reimbursed.flatMap((each) => linesOfPrescription(each).map((line) => difference(each, line, context))),
    ),
    fullPrice: sum(paidInFull.map(({ product, packs }) => product.priceCents && product.priceCents * packs)),
  };
  return { ...parts, total: sum(Object.values(parts)) };
}
