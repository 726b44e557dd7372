import { EXTENSION, PROFILE } from '../../core/countries/belgium/systems';
import {
  boundTo,
  EXACTLY_ONE,
  extension,
  ofType,
  referenceTo,
  REQUIRED,
  simpleExtension,
  type Constraints,
  type Differential,
} from '../authoring';
import { VALUE_SET } from './terminology';

const LINE = 'MedicationStatement';
const REQUEST = 'MedicationRequest';

const coded = (...binding: Parameters<typeof boundTo>): Constraints => ({
  ...ofType('CodeableConcept'),
  ...boundTo(...binding),
});

const part = (name: string, count: Constraints, value: Constraints): Differential => ({
  [`extension:${name}`]: count,
  [`extension:${name}.extension`]: { max: '0' },
  [`extension:${name}.url`]: { fixedUri: name },
  [`extension:${name}.value[x]`]: value,
});

const ANY_NUMBER = { min: 0, max: '*' };

/** Its context leaves out the dispense, which has a slice for it. That is the guide's. */
const offLabel = extension(EXTENSION.offLabel, [REQUEST, LINE], {
  '': {
    constraint: [
      {
        key: 'offLabel-reason-required',
        severity: 'error',
        human: 'Off-label use needs a reason',
        expression:
          "extension.where(url = 'isOffLabelUse').value.ofType(boolean).where($this = true).exists() " +
          "implies extension.where(url = 'reason').exists()",
      },
    ],
  },
  extension: REQUIRED,
  ...part('isOffLabelUse', EXACTLY_ONE, ofType('boolean')),
  ...part('reason', ANY_NUMBER, ofType('CodeableConcept')),
  url: { fixedUri: EXTENSION.offLabel },
  'value[x]': { max: '0' },
});

export const extensions = [
  offLabel,
  simpleExtension(EXTENSION.basedOnLine, [REQUEST, 'MedicationDispense'], referenceTo(PROFILE.line)),
  simpleExtension(EXTENSION.reimbursement, REQUEST, coded(VALUE_SET.reimbursement)),
  simpleExtension(EXTENSION.recordedDate, [LINE, REQUEST], ofType('dateTime')),
  simpleExtension(
    EXTENSION.recorder,
    LINE,
    referenceTo(PROFILE.practitioner, PROFILE.practitionerRole, PROFILE.patient),
  ),
  simpleExtension(EXTENSION.exposure, LINE, coded(VALUE_SET.exposure, 'extensible')),
  simpleExtension(EXTENSION.registration, LINE, { ...ofType('code'), ...boundTo(VALUE_SET.registration) }),
  simpleExtension(EXTENSION.adherenceStatus, LINE, coded(VALUE_SET.adherence)),
  simpleExtension(
    EXTENSION.medicationType,
    [`${LINE}.medication[x]`, `${REQUEST}.medication[x]`],
    coded(VALUE_SET.medicationType),
  ),
];

const CONCEPT = { ...REQUIRED, ...ofType('CodeableConcept') };

/** Elements of R5, as extensions. No package defines them: HL7's tools derive them from R5. */
export const fromR5 = [
  simpleExtension(EXTENSION.recorded, 'MedicationDispense', ofType('dateTime')),
  simpleExtension(EXTENSION.statusChanged, REQUEST, ofType('dateTime')),
  extension(EXTENSION.adherence, LINE, {
    ...part('code', ANY_NUMBER, CONCEPT),
    ...part('reason', ANY_NUMBER, CONCEPT),
    url: { fixedUri: EXTENSION.adherence },
    'value[x]': { max: '0' },
  }),
];

/** Of HL7's extensions pack, which R4 itself lacks. */
export const fromExtensionsPack = [
  simpleExtension(EXTENSION.artifactVersion, 'DomainResource', ofType('string')),
  simpleExtension(EXTENSION.artifactDate, 'DomainResource', ofType('dateTime')),
];
