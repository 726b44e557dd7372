/** Canonical URLs and identifier systems of eHealth's medication guide 1.1.0 and core guide 2.1.2. */
export const BE = 'https://www.ehealth.fgov.be/standards/fhir';

// Without `www` and over http, as the guide's slices have it.
const MEDICATION_NAMING = 'http://ehealth.fgov.be/standards/fhir/medication/NamingSystem';
const SHARED_RECORD = 'https://www.gfd-dpp.be/fhir/reference';

export const SYSTEM = {
  /** BIS numbers too. */
  ssin: `${BE}/core/NamingSystem/ssin`,
  nihdi: `${BE}/core/NamingSystem/nihdi`,
  cbe: `${BE}/core/NamingSystem/cbe`,
  ehp: `${BE}/core/NamingSystem/ehp`,
  rid: `${MEDICATION_NAMING}/be-ns-prescription`,
  medicationLine: `${MEDICATION_NAMING}/be-ns-medicationline`,
  dguid: `${SHARED_RECORD}/dguid`,
  sguid: `${SHARED_RECORD}/sguid`,
  identifierType: `${SHARED_RECORD}/identifier_types`,
  packaging: `${SHARED_RECORD}/packaging`,
  cnk: `${BE}/medication/NamingSystem/cnk-codes`,
  group: 'urn:be:samv2:vmpgroup',
  gtin: 'https://www.gs1.org/gtin',
  atc: 'http://www.whocc.no/atc',
  snomed: 'http://snomed.info/sct',
  ucum: 'http://unitsofmeasure.org',
  party: `${BE}/core/CodeSystem/cd-hcparty`,
  adherence: `${BE}/terminology/CodeSystem/BeMedicationLineAdherenceStatus`,
  adherenceReason: `${BE}/terminology/CodeSystem/BeMedicationLineAdherenceStatusReason`,
  origin: `${BE}/terminology/CodeSystem/BeMedicationLineOriginType`,
  registration: `${BE}/terminology/CodeSystem/BeMedicationLineRegistrationStatus`,
  reimbursement: `${BE}/terminology/CodeSystem/BeMedicationRequestReimbursementType`,
  medicationType: `${BE}/terminology/CodeSystem/BeMedicationType`,
} as const;

/** What older resources, the guide's own examples among them, call the same systems. Read, and never written. */
export const FORMER_SYSTEMS: Readonly<Record<string, readonly string[]>> = {
  [SYSTEM.ssin]: [`${BE}/NamingSystem/ssin`],
  [SYSTEM.nihdi]: ['nihdi', 'nihdi-practitioner', 'nihdi-organization'].map(
    (id) => `${BE}/NamingSystem/${id}`,
  ),
  [SYSTEM.cbe]: [`${BE}/NamingSystem/cbe`],
  [SYSTEM.ehp]: [`${BE}/NamingSystem/ehp`],
  [SYSTEM.rid]: [`${BE}/NamingSystem/prescription-id`],
  [SYSTEM.cnk]: [`${BE}/NamingSystem/cnk-codes`],
};

const core = (id: string): string => `${BE}/core/StructureDefinition/${id}`;
const medication = (id: string): string => `${BE}/medication/StructureDefinition/${id}`;
const hl7 = (id: string): string => `http://hl7.org/fhir/StructureDefinition/${id}`;
const fromR5 = (element: string): string =>
  `http://hl7.org/fhir/5.0/StructureDefinition/extension-${element}`;

export const PROFILE = {
  dispense: medication('BeMedicationDispense'),
  request: medication('BeMedicationPrescription'),
  line: medication('BeMedicationLine'),
  dosage: medication('BeDosage'),
  patient: core('be-patient'),
  practitioner: core('be-practitioner'),
  practitionerRole: core('be-practitionerrole'),
  organization: core('be-organization'),
  address: core('be-address'),
  communication: core('be-communication'),
  string320: core('string320'),
} as const;

export const EXTENSION = {
  basedOnLine: medication('BasedOnMedicationLine'),
  offLabel: medication('BeExtOffLabel'),
  reimbursement: medication('BeExtInstructionsForReimbursement'),
  recordedDate: medication('BeExtRecordedDate'),
  recorder: medication('BeExtRecorder'),
  exposure: medication('BeMedicationExposureCategory'),
  registration: medication('BeExtMedicationLineRegistrationStatus'),
  adherenceStatus: medication('BeExtAdherenceStatus'),
  medicationType: medication('BeExtMedicationType'),
  recorded: fromR5('MedicationDispense.recorded'),
  statusChanged: fromR5('MedicationRequest.statusChanged'),
  adherence: fromR5('MedicationStatement.adherence'),
  artifactVersion: hl7('artifact-version'),
  artifactDate: hl7('artifact-date'),
  nationality: hl7('patient-nationality'),
  birthPlace: hl7('patient-birthPlace'),
  birthTime: hl7('patient-birthTime'),
  genderIdentity: hl7('patient-genderIdentity'),
  genderAtBirth: core('be-ext-gender-at-birth'),
  street: hl7('iso21090-ADXP-streetName'),
  houseNumber: hl7('iso21090-ADXP-houseNumber'),
  box: hl7('iso21090-ADXP-postBox'),
} as const;
