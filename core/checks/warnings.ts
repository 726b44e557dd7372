import { field } from '../visit/field';
import { packWarnings } from './pack-warnings';
import { prescriptionWarnings } from './prescription-warnings';
import type { Visit } from '../visit/visit';
import { warn, type Warning, type WarningContext } from './warning';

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
  for (const prescription of prescriptions) {
    yield* prescriptionWarnings(visit, prescription, context);
    for (const item of prescription.items) {
      for (const line of item.lines)
        yield* packWarnings(visit, { line, item, prescriptionId: prescription.id }, context);
    }
  }
  for (const line of visit.overTheCounter) {
    yield* packWarnings(visit, { line, item: null, prescriptionId: null }, context);
    if (prescriptions.length > 0) yield warn('outsidePrescription', field(line.id, 'product'));
  }
}

export const warningsFor = (visit: Visit, context: WarningContext): Warning[] => [...about(visit, context)];

const isOverridden = (warning: Warning, visit: Visit): boolean =>
  warning.level === 'override' && visit.overrides.some((each) => each.warning === warning.key);

export const blocks = (warning: Warning, visit: Visit): boolean =>
  warning.level !== 'note' && !isOverridden(warning, visit);
