import { linesOfPrescription, type Visit, type VisitRecord } from './visit';
import type { Warning } from './warnings';

type Circumstances = Omit<VisitRecord, keyof Visit>;

/** The record that confirming would store: without untouched prescriptions, or overrides of warnings that are gone. */
export function recordOf(
  { corrects, ...visit }: Visit,
  warnings: readonly Warning[],
  now: Circumstances,
): VisitRecord {
  const circumstances = { ...now, ...corrects?.handOver };
  const { confirmedAt } = circumstances;
  return {
    ...visit,
    ...circumstances,
    // The clock may have been put right since the visit began.
    startedAt: Date.parse(visit.startedAt) > Date.parse(confirmedAt) ? confirmedAt : visit.startedAt,
    prescriptions: visit.prescriptions.filter((each) => linesOfPrescription(each).length > 0),
    overrides: visit.overrides.filter((each) => warnings.some((warning) => warning.key === each.warning)),
  };
}
