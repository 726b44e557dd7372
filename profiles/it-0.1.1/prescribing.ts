import { definitionUrl, EXTENSION, PROFILE, SYSTEM } from '../../core/countries/italy/systems';
import { CORE_STRUCTURE } from '../../core/validation/canonical';
import {
  AT_MOST_ONE,
  boundTo,
  EXACTLY_ONE,
  extension,
  ofType,
  profile,
  referenceTo,
  REQUIRED,
  simpleExtension,
  slicedBy,
} from '../authoring';
import { PRESCRIBER } from './parties';
import {
  codedOrReferencedDrug,
  DRUG_SLICES,
  drugCoding,
  identifiedByCodiceFiscale,
  UNKNOWN_DRUG,
} from './patterns';
import { VALUE_SET } from './terminology';

const PLAN = definitionUrl('CarePlan-it-dossierPharma');
const PLAN_EXTENSION = definitionUrl('medicationRequest-pianoTerapeutico');
const PLAN_PART = `extension('${PLAN_EXTENSION}').extension`;

const request = profile(PROFILE.request, 'MedicationRequest', {
  '': {
    constraint: [
      {
        key: 'pianoTerapeutico-1',
        severity: 'error',
        human: 'When there is a piano terapeutico, it must be named',
        expression: `${PLAN_PART}('existPt').where(value = true).empty() or ${PLAN_PART}('PT').value.exists()`,
      },
    ],
  },
  extension: slicedBy('value', 'url'),
  'extension:medicoTitolare': { ...EXACTLY_ONE, ...ofType('Extension', EXTENSION.ownDoctor) },
  'extension:pianoTerapeutico': { ...AT_MOST_ONE, ...ofType('Extension', PLAN_EXTENSION) },
  intent: { fixedCode: 'order' },
  'medication[x]': ofType('CodeableConcept'),
  ...drugCoding('medication[x]'),
  'subject.type': { fixedUri: 'Patient' },
  ...identifiedByCodiceFiscale('subject'),
  authoredOn: REQUIRED,
  requester: REQUIRED,
  'requester.identifier': REQUIRED,
  reasonCode: EXACTLY_ONE,
  'reasonCode.coding': slicedBy('pattern', '$this'),
  'reasonCode.coding.system': REQUIRED,
  'reasonCode.coding.code': REQUIRED,
  'reasonCode.coding:notaAIFA': { ...AT_MOST_ONE, ...boundTo(VALUE_SET.nota) },
  'reasonCode.coding:codiceDiagnosi': {
    ...AT_MOST_ONE,
    patternCoding: { system: 'http://hl7.org/fhir/sid/icd-9-cm' },
  },
  'reasonCode.text': REQUIRED,
  groupIdentifier: REQUIRED,
  'groupIdentifier.system': { ...REQUIRED, fixedUri: SYSTEM.nre },
  'groupIdentifier.value': REQUIRED,
  insurance: referenceTo(PROFILE.coverage),
  dosageInstruction: EXACTLY_ONE,
  'dosageInstruction.timing': REQUIRED,
  'dosageInstruction.route': REQUIRED,
  'dosageInstruction.doseAndRate': EXACTLY_ONE,
  'dispenseRequest.quantity': REQUIRED,
  'substitution.allowed[x]': { ...ofType('CodeableConcept'), ...boundTo(VALUE_SET.substitutionAllowed) },
  'substitution.reason': boundTo(VALUE_SET.noSubstitutionReason, 'preferred'),
});

const plan = profile(PLAN, 'CarePlan', {
  identifier: EXACTLY_ONE,
  'identifier.system': boundTo(VALUE_SET.planSystem),
  period: REQUIRED,
  'period.start': REQUIRED,
  'period.end': REQUIRED,
  created: REQUIRED,
  author: { ...REQUIRED, ...referenceTo(PRESCRIBER) },
  activity: REQUIRED,
  ...codedOrReferencedDrug('activity.detail.product', REQUIRED, { ...DRUG_SLICES, eccezioni: UNKNOWN_DRUG }),
  'activity.detail.dailyAmount': REQUIRED,
  'activity.detail.quantity': REQUIRED,
});

export const prescribing = [
  request,
  plan,
  simpleExtension(EXTENSION.ownDoctor, 'MedicationRequest', {
    ...REQUIRED,
    ...referenceTo(`${CORE_STRUCTURE}Practitioner`, `${CORE_STRUCTURE}PractitionerRole`),
  }),
  extension(PLAN_EXTENSION, 'MedicationRequest', {
    extension: slicedBy('value', 'url'),
    'extension:existPt': EXACTLY_ONE,
    'extension:existPt.url': { fixedUri: 'existPt' },
    'extension:existPt.value[x]': { ...REQUIRED, ...ofType('boolean') },
    'extension:PT': AT_MOST_ONE,
    'extension:PT.url': { fixedUri: 'PT' },
    'extension:PT.value[x]': referenceTo(PLAN),
    url: { fixedUri: PLAN_EXTENSION },
    'value[x]': { max: '0' },
  }),
];
