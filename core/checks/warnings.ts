import { field } from '../visit/field';
import { allergyWarnings, unreadAllergies } from './allergy-warnings';
import { controlledWarnings } from './controlled-warnings';
import { duplicateWarnings } from './duplicate-warnings';
import { interactionWarnings } from './interaction-warnings';
import { packWarnings } from './pack-warnings';
import { prescriptionWarnings } from './prescription-warnings';
import { supplyWarnings } from './supply-warnings';
import { placementsOf, type Prescription, type Visit } from '../visit/visit';
import { warn, type Rule, type Warning, type WarningContext } from './warning';

export type { Rule, Warning, WarningContext } from './warning';

function* about(visit: Visit, context: WarningContext): Generator<Warning> {
  const { id, corrects, patient, backDatedTo, prescriptions } = visit;
  if (corrects?.reason.trim() === '') yield warn('noReason', field(corrects.id, 'reason'));
  if (prescriptions.length > 0 && !patient) yield warn('noPatient', field(id, 'patient'));
  if ((patient?.birthDate ?? '') > context.today) yield warn('bornInFuture', field(id, 'birthDate'));
  const deceased = patient?.details?.deceased;
  if (deceased && (deceased.on ?? '') < context.today) yield warn('patientDeceased', field(id, 'patient'));
  if (backDatedTo && context.now && Date.parse(backDatedTo) > Date.parse(context.now)) {
    yield warn('handedOverInFuture', field(id, 'handOver'));
  }
  const placements = placementsOf(visit);
  function* aboutLines(prescription: Prescription | null): Generator<Warning> {
    for (const placement of placements.filter((each) => each.prescription === prescription)) {
      yield* allergyWarnings(placement.line, context);
      yield* packWarnings(visit, placement, context);
      yield* supplyWarnings(visit, placement, context);
      yield* duplicateWarnings(visit, placement, placements, context);
    }
  }
  for (const prescription of prescriptions) {
    yield* prescriptionWarnings(visit, prescription, context);
    yield* aboutLines(prescription);
  }
  yield* aboutLines(null);
  yield* controlledWarnings(visit, context);
  yield* interactionWarnings(visit, context);
  if (placements.length > 0) yield* unreadAllergies(visit, context);
}

export const warningsFor = (visit: Visit, context: WarningContext): Warning[] => [...about(visit, context)];

const isOverridden = (warning: Warning, visit: Visit): boolean =>
  warning.level === 'override' && visit.overrides.some((each) => each.warning === warning.key);

export const blocks = (warning: Warning, visit: Visit): boolean =>
  warning.level !== 'note' && !isOverridden(warning, visit);

/** Notes that point at no danger. */
const HARMLESS: readonly Rule[] = ['partlyFilled', 'prescribedTwice', 'outsidePrescription'];

/** A note that the pharmacist should read before handing over, and so one that keeps the footer from green. */
export const callsForCare = ({ level, rule }: Warning): boolean =>
  level === 'note' && !HARMLESS.includes(rule);
