import { definitionUrl, EXTENSION, PROFILE, SYSTEM, TX } from '../../core/countries/italy/systems';
import { CORE_STRUCTURE } from '../../core/validation/canonical';
import {
  AT_MOST_ONE,
  boundTo,
  ofType,
  profile,
  REQUIRED,
  simpleExtension,
  slicedBy,
  type Differential,
} from '../authoring';
import { identifierSlice } from './patterns';
import { ITALY_OID, VALUE_SET } from './terminology';

export const PRESCRIBER = definitionUrl('PractitionerRole-prescrittore-it-dossierPharma');

const DIGIT = '[0-9LMNPQRSTUV]';

const patient = profile(PROFILE.patient, 'Patient', {
  identifier: { ...REQUIRED, ...slicedBy('value', 'system') },
  'identifier.value': REQUIRED,
  ...identifierSlice('codiceFiscale', SYSTEM.codiceFiscale),
  'identifier:codiceFiscale.value': {
    constraint: [
      {
        key: 'pat-id-cf-1',
        severity: 'error',
        human: 'A codice fiscale has 16 characters in its set order of letters and digits',
        expression: `matches('^[A-Za-z]{6}${DIGIT}{2}[A-Za-z]${DIGIT}{2}[A-Za-z]${DIGIT}{3}[A-Za-z]$')`,
      },
    ],
  },
  ...identifierSlice('anpr', 'http://hl7.it/sid/anpr'),
  ...identifierSlice('idRegionale', boundTo(VALUE_SET.regionalIdSystem)),
  ...identifierSlice('codiceENI', SYSTEM.eni),
  ...identifierSlice('tesseraTEAM', `${ITALY_OID}.4.3.7`),
  ...identifierSlice('codiceSTP', boundTo(VALUE_SET.stpSystem)),
  ...identifierSlice('codiceANA', `${ITALY_OID}.4.3.15`),
  name: {
    ...REQUIRED,
    constraint: [
      {
        key: 'pat-name-1',
        severity: 'warning',
        human: 'A name should have a family or a given name',
        expression: 'family.exists() or given.exists()',
      },
    ],
  },
  birthDate: REQUIRED,
});

const prescriber = profile(PRESCRIBER, 'PractitionerRole', {
  identifier: slicedBy('value', 'system'),
  ...identifierSlice('codiceFiscale', SYSTEM.codiceFiscale),
  code: boundTo(VALUE_SET.role, 'preferred'),
});

const location = profile(PROFILE.location, 'Location', {
  identifier: { ...REQUIRED, ...slicedBy('value', 'system') },
  'identifier.system': REQUIRED,
  'identifier.value': REQUIRED,
  ...identifierSlice('farmacia', SYSTEM.pharmacy),
  ...identifierSlice('azienda', `${TX}/ValueSet/minsan-idAziendeOspedaliere`),
  ...identifierSlice('strutturaHos', `${TX}/ValueSet/minsan-idStrutture`),
  ...identifierSlice('strutturaRic', `${TX}/ValueSet/strutturePubbliche`),
});

const coverage = (exemptions: string): Differential => ({
  'costToBeneficiary.value[x].extension': slicedBy('value', 'url'),
  'costToBeneficiary.value[x].extension:data-absent-reason': {
    ...AT_MOST_ONE,
    ...ofType('Extension', `${CORE_STRUCTURE}data-absent-reason`),
  },
  'costToBeneficiary.exception.extension': slicedBy('value', 'url'),
  'costToBeneficiary.exception.extension:stato-esenzione': {
    ...AT_MOST_ONE,
    ...ofType('Extension', EXTENSION.exemptionStatus),
  },
  'costToBeneficiary.exception.type': boundTo(exemptions, 'extensible'),
  'costToBeneficiary.exception.period': { mustSupport: true },
});

export const parties = [
  patient,
  prescriber,
  location,
  profile(PROFILE.coverage, 'Coverage', coverage(VALUE_SET.exemption)),
  // The same profile under its earlier id.
  profile(definitionUrl('Coverage-it-base'), 'Coverage', coverage(VALUE_SET.earlierExemption)),
  simpleExtension(EXTENSION.exemptionStatus, 'Coverage.costToBeneficiary.exception', {
    ...ofType('CodeableConcept'),
    ...boundTo(VALUE_SET.exemptionStatus),
  }),
];
