import { isActedOn, type Item, type Visit, type VisitRecord } from '../visit/visit';
import type { Warning } from '../checks/warnings';

type Circumstances = Omit<VisitRecord, keyof Visit>;

/** A hold from an earlier visit ends when packs are handed over. */
function withoutSpentHold(item: Item, visitId: string): Item {
  const { hold, ...rest } = item;
  return hold && hold.visitId !== visitId && item.lines.length > 0 ? rest : item;
}

/** The record that confirming would store: without untouched prescriptions, or overrides of warnings that are gone. */
export function recordOf(
  { corrects, backDatedTo, patientOnFile, collectedBy, collectorDocument, ...visit }: Visit,
  warnings: readonly Warning[],
  now: Circumstances,
): VisitRecord {
  const backDated = backDatedTo && { confirmedAt: backDatedTo, enteredAt: now.confirmedAt };
  const circumstances = { ...now, ...backDated, ...corrects?.handOver };
  const { confirmedAt } = circumstances;
  return {
    ...visit,
    ...circumstances,
    ...(collectedBy?.trim() && { collectedBy: collectedBy.trim() }),
    ...(collectorDocument?.trim() && { collectorDocument: collectorDocument.trim() }),
    // The entry may be back-dated, or the clock put right since the visit began.
    startedAt: Date.parse(visit.startedAt) > Date.parse(confirmedAt) ? confirmedAt : visit.startedAt,
    prescriptions: visit.prescriptions
      .filter((each) => isActedOn(each, visit.id))
      .map((each) => ({ ...each, items: each.items.map((item) => withoutSpentHold(item, visit.id)) })),
    overrides: visit.overrides.filter((each) => warnings.some((warning) => warning.key === each.warning)),
  };
}
