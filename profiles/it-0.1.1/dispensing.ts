import { definitionUrl, EXTENSION, PROFILE } from '../../core/countries/italy/systems';
import {
  AT_MOST_ONE,
  boundTo,
  EXACTLY_ONE,
  ofType,
  profile,
  referenceTo,
  REQUIRED,
  simpleExtension,
  slicedBy,
  type Differential,
} from '../authoring';
import {
  codedOrReferencedDrug,
  completeCodings,
  drugSlices,
  identifiedByCodiceFiscale,
  PATIENT_SUBJECT,
} from './patterns';
import { VALUE_SET } from './terminology';

export const DISPENSE_HEADING: Differential = {
  extension: { ...REQUIRED, ...slicedBy('value', 'url') },
  'extension:recorded': { ...EXACTLY_ONE, ...ofType('Extension', EXTENSION.recorded) },
  identifier: { max: '1' },
};

/** Every performer has the same type, so each falls in the one slice and only one can be sent. */
export const DISPENSER: Differential = {
  performer: { ...REQUIRED, ...slicedBy('type', '$this') },
  'performer:CFErogatore': EXACTLY_ONE,
  ...identifiedByCodiceFiscale('performer:CFErogatore.actor'),
  location: referenceTo(PROFILE.location),
};

export const HAND_OVER: Differential = {
  quantity: REQUIRED,
  'quantity.value': REQUIRED,
  whenHandedOver: REQUIRED,
};

const dispense = profile(PROFILE.dispense, 'MedicationDispense', {
  ...DISPENSE_HEADING,
  ...codedOrReferencedDrug('medication'),
  ...PATIENT_SUBJECT,
  ...DISPENSER,
  authorizingPrescription: referenceTo(PROFILE.request),
  ...HAND_OVER,
  'substitution.type': REQUIRED,
  ...completeCodings('substitution.type', boundTo(VALUE_SET.substitutionType)),
  'substitution.reason': REQUIRED,
  ...completeCodings('substitution.reason', boundTo(VALUE_SET.substitutionReason)),
});

const medication = profile(PROFILE.medication, 'Medication', {
  identifier: { max: '1' },
  code: REQUIRED,
  'code.coding': slicedBy('pattern', '$this'),
  ...drugSlices('code'),
  'batch.lotNumber': { mustSupport: true },
});

const administration = profile(
  definitionUrl('MedicationAdministration-it-dossierPharma'),
  'MedicationAdministration',
  {
    ...codedOrReferencedDrug('medication'),
    'subject.type': { fixedUri: 'Patient' },
    'effective[x]': slicedBy('type', '$this'),
    'effective[x]:effectivePeriod': { ...AT_MOST_ONE, ...ofType('Period') },
    'effective[x]:effectivePeriod.start': REQUIRED,
    performer: EXACTLY_ONE,
    dosage: REQUIRED,
    'dosage.site': REQUIRED,
    'dosage.route': REQUIRED,
    'dosage.dose': REQUIRED,
  },
);

export const dispensing = [
  dispense,
  medication,
  administration,
  simpleExtension(EXTENSION.recorded, 'MedicationDispense', { ...REQUIRED, ...ofType('dateTime') }),
];
