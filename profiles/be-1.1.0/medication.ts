import { EXTENSION, PROFILE, SYSTEM } from '../../core/countries/belgium/systems';
import { CORE_STRUCTURE } from '../../core/validation/canonical';
import {
  AT_MOST_ONE,
  boundTo,
  EXACTLY_ONE,
  ofType,
  profile,
  referenceTo,
  REQUIRED,
  slicedBy,
  type Constraints,
} from '../authoring';
import { extensionSlice, SUPPORTED } from './patterns';
import { VALUE_SET } from './terminology';

const NEEDED = { ...REQUIRED, ...SUPPORTED };
const OPTIONAL = { ...AT_MOST_ONE, ...SUPPORTED };
const PATIENT = { ...referenceTo(PROFILE.patient), ...SUPPORTED };
const DOSAGE = { ...ofType('Dosage', PROFILE.dosage), ...SUPPORTED };

const extended = (url: string, min = 0): Constraints => ({ ...extensionSlice(url, min), ...SUPPORTED });

const dosage = profile(PROFILE.dosage, 'Dosage', {
  text: SUPPORTED,
  patientInstruction: SUPPORTED,
  'timing.event': SUPPORTED,
  'timing.code': SUPPORTED,
  route: boundTo(VALUE_SET.route),
  'doseAndRate.dose[x]': slicedBy('type', '$this'),
  'doseAndRate.dose[x]:doseRange': { ...OPTIONAL, ...ofType('Range') },
  'doseAndRate.dose[x]:doseQuantity': {
    ...OPTIONAL,
    ...ofType('Quantity', `${CORE_STRUCTURE}SimpleQuantity`),
  },
});

const dispense = profile(PROFILE.dispense, 'MedicationDispense', {
  extension: slicedBy('value', 'url'),
  'extension:recorded': extended(EXTENSION.recorded),
  'extension:basedOnMedicationLine': extended(EXTENSION.basedOnLine),
  'extension:beExtOffLabel': extended(EXTENSION.offLabel),
  identifier: { ...slicedBy('value', 'system'), ...SUPPORTED },
  'identifier:DGUID': OPTIONAL,
  'identifier:DGUID.type.coding.code': { patternCode: 'dguid' },
  'identifier:DGUID.system': { ...REQUIRED, fixedUri: SYSTEM.dguid },
  'medication[x]': slicedBy('type', '$this'),
  'medication[x]:medicationCodeableConcept': { ...OPTIONAL, ...ofType('CodeableConcept') },
  'medication[x]:medicationReference': { ...OPTIONAL, ...referenceTo(`${CORE_STRUCTURE}Medication`) },
  subject: { ...REQUIRED, ...PATIENT },
  context: SUPPORTED,
  'context.identifier': SUPPORTED,
  'context.identifier.type.coding.system': { patternUri: SYSTEM.identifierType },
  'context.identifier.type.coding.code': { patternCode: 'sguid' },
  'context.identifier.system': { patternUri: SYSTEM.sguid },
  performer: NEEDED,
  'performer.function.text': { patternString: 'dispenser' },
  'performer.actor': referenceTo(PROFILE.organization, PROFILE.practitioner, PROFILE.practitionerRole),
  authorizingPrescription: SUPPORTED,
  'authorizingPrescription.identifier': SUPPORTED,
  'authorizingPrescription.display': SUPPORTED,
  quantity: SUPPORTED,
  whenHandedOver: NEEDED,
  note: SUPPORTED,
  dosageInstruction: DOSAGE,
});

/** The guide's `dosage-override-reason-required` tests URLs that no extension has, so it cannot fail. It is left out. */
const prescription = profile(PROFILE.request, 'MedicationRequest', {
  extension: slicedBy('value', 'url'),
  'extension:offLabel': extended(EXTENSION.offLabel),
  'extension:offLabel.extension:reason': {},
  'extension:basedOnMedicationLine': extended(EXTENSION.basedOnLine),
  'extension:instructionsForReimbursement': extended(EXTENSION.reimbursement),
  'extension:statusChanged': extended(EXTENSION.statusChanged),
  identifier: { ...slicedBy('pattern', 'system'), ...NEEDED },
  'identifier:recip-e': OPTIONAL,
  'identifier:recip-e.system': { ...REQUIRED, patternUri: SYSTEM.rid },
  'identifier:recip-e.value': SUPPORTED,
  status: { ...boundTo(VALUE_SET.requestStatus), ...SUPPORTED },
  statusReason: SUPPORTED,
  intent: SUPPORTED,
  priority: SUPPORTED,
  'medication[x]': SUPPORTED,
  subject: PATIENT,
  supportingInformation: SUPPORTED,
  authoredOn: NEEDED,
  requester: { ...NEEDED, ...referenceTo(PROFILE.practitioner, PROFILE.practitionerRole) },
  reasonCode: SUPPORTED,
  reasonReference: SUPPORTED,
  groupIdentifier: SUPPORTED,
  note: SUPPORTED,
  dosageInstruction: { ...REQUIRED, ...DOSAGE },
  dispenseRequest: SUPPORTED,
  'dispenseRequest.validityPeriod': SUPPORTED,
  'dispenseRequest.validityPeriod.start': NEEDED,
  'dispenseRequest.validityPeriod.end': SUPPORTED,
  'dispenseRequest.numberOfRepeatsAllowed': SUPPORTED,
  'dispenseRequest.quantity': SUPPORTED,
  substitution: SUPPORTED,
  'substitution.allowed[x]': { ...ofType('boolean'), ...SUPPORTED },
});

const line = profile(PROFILE.line, 'MedicationStatement', {
  extension: { ...slicedBy('value', 'url'), min: 5 },
  'extension:recordedDate': extended(EXTENSION.recordedDate, 1),
  'extension:recorder': extended(EXTENSION.recorder, 1),
  'extension:exposure-category': extended(EXTENSION.exposure),
  'extension:artifact-version': extended(EXTENSION.artifactVersion, 1),
  'extension:artifact-date': extended(EXTENSION.artifactDate),
  'extension:adherence': extended(EXTENSION.adherence, 1),
  'extension:adherence.extension:code': SUPPORTED,
  'extension:adherence.extension:code.value[x]': boundTo(VALUE_SET.adherence),
  'extension:registrationStatus': extended(EXTENSION.registration, 1),
  'extension:offLabel': extended(EXTENSION.offLabel),
  'extension:offLabel.extension:reason': {},
  identifier: { ...slicedBy('pattern', 'system'), ...NEEDED },
  'identifier:vidis': OPTIONAL,
  'identifier:vidis.system': { ...REQUIRED, patternUri: SYSTEM.medicationLine },
  'identifier:vidis.value': SUPPORTED,
  status: { patternCode: 'unknown', ...SUPPORTED },
  statusReason: SUPPORTED,
  category: { ...boundTo(VALUE_SET.origin), ...SUPPORTED },
  'medication[x]': SUPPORTED,
  'medication[x].extension:medicationType': extended(EXTENSION.medicationType),
  subject: PATIENT,
  'effective[x]': { ...slicedBy('type', '$this'), ...NEEDED },
  'effective[x]:effectivePeriod': { ...EXACTLY_ONE, ...ofType('Period'), ...SUPPORTED },
  'effective[x]:effectivePeriod.start': NEEDED,
  'effective[x]:effectivePeriod.end': SUPPORTED,
  dateAsserted: NEEDED,
  informationSource: {
    ...NEEDED,
    ...referenceTo(
      PROFILE.patient,
      PROFILE.practitioner,
      PROFILE.practitionerRole,
      `${CORE_STRUCTURE}RelatedPerson`,
      PROFILE.organization,
    ),
  },
  reasonCode: SUPPORTED,
  reasonReference: { max: '1', ...SUPPORTED },
  note: SUPPORTED,
  dosage: DOSAGE,
});

export const medication = [{ ...dosage, kind: 'complex-type' as const }, dispense, prescription, line];
