export const CHARGE_REASONS = [
  'per-pack',
  'capped',
  'pathology',
  'exempt',
  'age',
  'no-ticket',
  'listed-free',
  'no-table',
  'regional-code',
  'over-reference',
  'at-reference',
  'no-reference',
  'ssn-pays',
  'war',
  'private',
  'no-prescription',
  'unknown-price',
] as const;

export type ChargeReason = (typeof CHARGE_REASONS)[number];

/** One amount on one line, and why it is what it is. */
export interface ChargePart {
  lineId: string;
  kind: 'ticket' | 'difference' | 'fullPrice';
  /** Null: not estimated. */
  cents: number | null;
  reason: ChargeReason;
}

/** What the patient pays: an estimate, in cents. One unknown amount makes its sums unknown. */
export type Charges = Record<ChargePart['kind'] | 'total', number | null> & { parts: ChargePart[] };

const sum = (parts: ChargePart[]): number | null =>
  parts.reduce<number | null>(
    (total, { cents }) => (total === null || cents === null ? null : total + cents),
    0,
  );

export function chargesOf(parts: ChargePart[]): Charges {
  const of = (kind: ChargePart['kind']): number | null => sum(parts.filter((part) => part.kind === kind));
  return {
    ticket: of('ticket'),
    difference: of('difference'),
    fullPrice: of('fullPrice'),
    total: sum(parts),
    parts,
  };
}
