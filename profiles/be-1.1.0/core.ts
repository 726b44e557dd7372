import { BE, EXTENSION, PROFILE, SYSTEM } from '../../core/countries/belgium/systems';
import {
  AT_MOST_ONE,
  boundTo,
  ofType,
  profile,
  referenceTo,
  REQUIRED,
  simpleExtension,
  slicedBy,
  valueSet,
  type Differential,
} from '../authoring';
import { extensionSlice, SUPPORTED } from './patterns';

// Only be-patient is transcribed from its definition. The others hold the few rules that are known of them.

const MAX_MESSAGE = 320;
const GENDER_AT_BIRTH = `${BE}/core/ValueSet/be-vs-gender-at-birth`;
const PSEUDONYM = `${BE}/infsec/StructureDefinition/be-ext-pseudonymization`;

const identifiedBy = (...names: ('nihdi' | 'ssin' | 'cbe' | 'ehp')[]): Differential =>
  Object.fromEntries(
    names.flatMap((name) => [
      [`identifier:${name.toUpperCase()}`, { min: 0, max: '*' }],
      [`identifier:${name.toUpperCase()}.system`, { ...REQUIRED, fixedUri: SYSTEM[name] }],
      [`identifier:${name.toUpperCase()}.value`, REQUIRED],
    ]),
  );

const BY_SYSTEM = slicedBy('value', 'system');
const ADDRESS = ofType('Address', PROFILE.address);

/** The guide's value sets for civil state and for a contact's relationship are not at hand, and are not bound. */
const patient = profile(PROFILE.patient, 'Patient', {
  extension: slicedBy('value', 'url'),
  'extension:nationality': extensionSlice(EXTENSION.nationality, 0, '*'),
  'extension:birthPlace': extensionSlice(EXTENSION.birthPlace),
  'extension:socialGender': extensionSlice(EXTENSION.genderIdentity),
  'extension:genderAtBirth': extensionSlice(EXTENSION.genderAtBirth),
  identifier: {
    ...BY_SYSTEM,
    ...SUPPORTED,
    constraint: [
      {
        key: 'be-inv-SSIN',
        severity: 'error',
        human: 'An SSIN is 11 digits, without punctuation',
        expression:
          `system = '${SYSTEM.ssin}' and value.hasValue() and value.extension.where(url = '${PSEUDONYM}').empty() ` +
          "implies value.matches('[0-9]{11}')",
      },
    ],
  },
  ...identifiedBy('ssin'),
  name: SUPPORTED,
  'birthDate.extension': slicedBy('value', 'url'),
  'birthDate.extension:birthTime': extensionSlice(EXTENSION.birthTime),
  address: ADDRESS,
  generalPractitioner: referenceTo(PROFILE.organization, PROFILE.practitioner, PROFILE.practitionerRole),
  managingOrganization: referenceTo(PROFILE.organization),
});

const address = profile(PROFILE.address, 'Address', {
  'line.extension': slicedBy('value', 'url'),
  'line.extension:Streetname': extensionSlice(EXTENSION.street),
  'line.extension:Housenumber': extensionSlice(EXTENSION.houseNumber),
  'line.extension:Postbox': extensionSlice(EXTENSION.box),
});

const string320 = profile(PROFILE.string320, 'string', { '': { maxLength: MAX_MESSAGE } });

const communication = profile(PROFILE.communication, 'Communication', {
  subject: referenceTo(PROFILE.patient),
  'payload.content[x]': slicedBy('type', '$this'),
  'payload.content[x]:contentString': {
    ...AT_MOST_ONE,
    ...ofType('string', PROFILE.string320),
    maxLength: MAX_MESSAGE,
  },
});

export const core = [
  patient,
  profile(PROFILE.practitioner, 'Practitioner', {
    identifier: BY_SYSTEM,
    ...identifiedBy('nihdi', 'ssin', 'cbe'),
    name: REQUIRED,
    address: ADDRESS,
  }),
  profile(PROFILE.practitionerRole, 'PractitionerRole', {
    practitioner: referenceTo(PROFILE.practitioner),
    organization: referenceTo(PROFILE.organization),
  }),
  profile(PROFILE.organization, 'Organization', {
    identifier: BY_SYSTEM,
    ...identifiedBy('nihdi', 'cbe', 'ehp'),
    address: ADDRESS,
  }),
  { ...address, kind: 'complex-type' as const },
  { ...string320, kind: 'primitive-type' as const },
  communication,
  simpleExtension(EXTENSION.genderAtBirth, 'Patient', {
    ...ofType('CodeableConcept'),
    ...boundTo(GENDER_AT_BIRTH),
  }),
  valueSet(GENDER_AT_BIRTH, 'http://hl7.org/fhir/administrative-gender'),
];
