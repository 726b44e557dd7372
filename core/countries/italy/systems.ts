/** Canonical URLs and identifier systems of HL7 Italia's Dossier Farmaceutico guide. */
export const IG = 'http://hl7.it/fhir/dossier-pharma';
export const TX = 'https://www.hl7.it/fhir/terminology';

const ITALY_OID = 'urn:oid:2.16.840.1.113883.2.9';

export const SYSTEM = {
  codiceFiscale: 'http://hl7.it/sid/codiceFiscale',
  eni: `${ITALY_OID}.4.3.18`,
  team: `${ITALY_OID}.4.3.7`,
  nre: `${ITALY_OID}.4.3.8`,
  plan: `${ITALY_OID}.4.3.13`,
  aic: `${IG}/CodeSystem/aifa-aic`,
  aicTerminology: `${TX}/CodeSystem/aifa-aic`,
  atc: 'http://www.whocc.no/atc',
  group: `${TX}/CodeSystem/aifa-ge`,
  substitutionType: `${IG}/CodeSystem/codice-sostituzione-sostanza`,
  substitutionTypeOid: `${ITALY_OID}.6.1.53`,
  // The misspelling is the guide's.
  substitutionReason: `${IG}/CodeSystem/motivo-sostituzone`,
  noSubstitutionReason: `${IG}/CodeSystem/cs-motivazioni-non-sostituibilita`,
  exemption: `${TX}/CodeSystem/mds-esenzioni`,
  nationalExemption: `${ITALY_OID}.6.1.22`,
  // A value set's URL used as a system, as the guide has it.
  pharmacy: `${TX}/ValueSet/vs-mds-farmacia`,
  region: `${TX}/sid/minsan-regione`,
} as const;

export const stpSystem = (region: string): string => `${ITALY_OID}.2.${Number(region)}.4.1.1`;

export const regionalExemptionSystem = (region: string): string => `${ITALY_OID}.2.${Number(region)}.6.22`;

export const definitionUrl = (id: string): string => `${IG}/StructureDefinition/${id}`;

export const PROFILE = {
  bundle: definitionUrl('AlimentazioneDossierFarmaceutico'),
  dispense: definitionUrl('MedicationDispense-it-dossierPharma'),
  request: definitionUrl('MedicationRequest-it-dossierPharma'),
  administration: definitionUrl('MedicationAdministration-it-dossierPharma'),
  plan: definitionUrl('CarePlan-it-dossierPharma'),
  coverage: definitionUrl('Coverage-it-dossierPharma'),
  medication: definitionUrl('Medication-it-dossierPharma'),
  location: definitionUrl('Location-it-dossierPharma'),
  provenance: definitionUrl('Provenance-it-dossierPharma'),
  patient: definitionUrl('patient-it-dossierPharma'),
} as const;

export const EXTENSION = {
  recorded: definitionUrl('medicationDispense-recorded'),
  ownDoctor: definitionUrl('medicationRequest-medicoTitolare'),
  plan: definitionUrl('medicationRequest-pianoTerapeutico'),
  exemptionStatus: definitionUrl('coverage-exceptionStatus'),
} as const;
