import { ageOn } from '../../calendar';
import { chargesOf, type ChargePart, type Charges } from '../../pricing/charges';
import { exemptionInForce } from '../../visit/exemption';
import { tableFor, type TicketRate, type TicketTable } from '../../pricing/tickets';
import { linesOfPrescription, type Line, type Prescription, type Visit } from '../../visit/visit';
import type { PricingContext } from '../../counter/country';
import { isNationalExemption, isPathologyExemption, isWarExemption } from './exemptions';
import { regionOfPrescription } from './regions';
import { TICKET_TABLES } from './ticket-tables';

type Amount = Pick<ChargePart, 'cents' | 'reason'>;

const UNKNOWN_PRICE: Amount = { cents: null, reason: 'unknown-price' };

/** To know that a pack has none is to know it too. */
const knowsReferencePrice = ({ product, listed }: Line, context: PricingContext): boolean =>
  product.referencePriceCents !== null || (listed && context.hasReferencePrices && !product.referenceUnknown);

function atRate(line: Line, table: TicketTable, rate: TicketRate, context: PricingContext): Amount {
  const { priceCents, referencePriceCents } = line.product;
  if (table.onlyWithoutReferencePrice) {
    if (!knowsReferencePrice(line, context)) return UNKNOWN_PRICE;
    if (referencePriceCents !== null) return { cents: 0, reason: 'listed-free' };
  }
  if (rate.dear && priceCents === null) return UNKNOWN_PRICE;
  const perPack = rate.dear && (priceCents ?? 0) > rate.dear.overCents ? rate.dear.perPack : rate.perPack;
  return { cents: perPack * line.packs, reason: perPack === 0 ? 'no-ticket' : 'per-pack' };
}

/** One amount for each line. The lines use up the prescription's ceiling in their order. */
function tickets(visit: Visit, prescription: Prescription, context: PricingContext): Amount[] {
  const lines = linesOfPrescription(prescription);
  const all = (cents: number | null, reason: Amount['reason']): Amount[] =>
    lines.map(() => ({ cents, reason }));
  const region = regionOfPrescription(prescription.id) ?? context.region;
  const table = tableFor(context.tickets ?? TICKET_TABLES, region, context.today);
  if (!table) return all(null, 'no-table');
  const born = visit.patient?.birthDate;
  if (born && ageOn(born, context.today) < (table.freeUnderAge ?? 0)) return all(0, 'age');

  const at = (rate: TicketRate): Amount[] => {
    let room = rate.atMost ?? Infinity;
    return lines.map((line) => {
      const amount = atRate(line, table, rate, context);
      const cents = amount.cents && Math.min(amount.cents, room);
      room -= cents ?? 0;
      return cents === amount.cents ? amount : { cents, reason: 'capped' };
    });
  };
  const code = exemptionInForce(prescription, context.today)?.code;
  if (code === undefined) return at(table.notExempt);
  if (isPathologyExemption(code))
    return at(table.pathology).map((each) =>
      each.reason === 'per-pack' || each.reason === 'no-ticket' ? { ...each, reason: 'pathology' } : each,
    );
  // What a region's own code covers is in no table of ours, but it never adds to the ticket.
  const isFree = isNationalExemption(code) || at(table.notExempt).every(({ cents }) => cents === 0);
  return isFree ? all(0, 'exempt') : all(null, 'regional-code');
}

/** Law 405/2001, art. 7. A ticket exemption does not cover it. */
function difference(prescription: Prescription, line: Line, context: PricingContext): Amount {
  if (line.substitution?.reason === 'unavailable') return { cents: 0, reason: 'ssn-pays' };
  if (isWarExemption(exemptionInForce(prescription, context.today)?.code ?? ''))
    return { cents: 0, reason: 'war' };
  const { priceCents, referencePriceCents } = line.product;
  if (referencePriceCents === null)
    return knowsReferencePrice(line, context) ? { cents: 0, reason: 'no-reference' } : UNKNOWN_PRICE;
  if (priceCents === null) return UNKNOWN_PRICE;
  const over = Math.max(priceCents - referencePriceCents, 0);
  return { cents: over * line.packs, reason: over > 0 ? 'over-reference' : 'at-reference' };
}

const inFull = ({ id, product, packs }: Line, reason: Amount['reason']): ChargePart => ({
  lineId: id,
  kind: 'fullPrice',
  ...(product.priceCents === null ? UNKNOWN_PRICE : { cents: product.priceCents * packs, reason }),
});

export function charges(visit: Visit, context: PricingContext): Charges {
  const prescribed = visit.prescriptions.flatMap((prescription) => {
    const lines = linesOfPrescription(prescription);
    if (prescription.scheme !== 'nre') return lines.map((line) => inFull(line, 'private'));
    const amounts = tickets(visit, prescription, context);
    return lines.flatMap((line, at): ChargePart[] => [
      { lineId: line.id, kind: 'ticket', ...(amounts[at] ?? UNKNOWN_PRICE) },
      { lineId: line.id, kind: 'difference', ...difference(prescription, line, context) },
    ]);
  });
  return chargesOf([...prescribed, ...visit.overTheCounter.map((line) => inFull(line, 'no-prescription'))]);
}
