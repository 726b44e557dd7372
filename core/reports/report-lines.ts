import { dayOf } from '../calendar';
import type { ChargePart } from '../pricing/charges';
import { exemptionInForce } from '../visit/exemption';
import { linesOfPrescription, type Line, type Prescription, type VisitRecord } from '../visit/visit';

export const AMOUNTS = ['ticket', 'difference', 'fullPrice'] as const satisfies ChargePart['kind'][];

export type AmountKind = (typeof AMOUNTS)[number];

/** A line that was handed over, with what was stored as its price. A null amount was not estimated. */
export interface ReportLine extends Record<AmountKind, number | null> {
  line: Line;
  prescription: Prescription | null;
  /** The code of the exemption that held. */
  exemption: string | null;
}

export function reportLines(record: VisitRecord): ReportLine[] {
  const { charges, confirmedAt } = record;
  function reported(line: Line, prescription: Prescription | null): ReportLine {
    const parts = charges.parts.filter(({ lineId }) => lineId === line.id);
    const amount = (kind: AmountKind): number | null => {
      const cents = parts.filter((part) => part.kind === kind).map((part) => part.cents);
      const isKnown = parts.length > 0 && cents.every((each) => each !== null);
      return isKnown ? cents.reduce((sum, each) => sum + each, 0) : null;
    };
    return {
      line,
      prescription,
      exemption: (prescription && exemptionInForce(prescription, dayOf(confirmedAt))?.code) ?? null,
      ticket: amount('ticket'),
      difference: amount('difference'),
      fullPrice: amount('fullPrice'),
    };
  }
  return [
    ...record.prescriptions.flatMap((each) => linesOfPrescription(each).map((line) => reported(line, each))),
    ...record.overTheCounter.map((line) => reported(line, null)),
  ];
}
