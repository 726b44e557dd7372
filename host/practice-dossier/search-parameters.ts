import { evalFhirPath, indexSearchParameter } from '@medplum/core';
import type { CodeableConcept, Reference, Resource, ResourceType } from '@medplum/fhirtypes';

export interface Parameter {
  type: 'token' | 'reference' | 'date' | 'string';
  /** FHIRPath from the resource. A choice is spelled out, so that no StructureDefinition need be loaded. */
  path: string;
  /** What a chained search through this reference looks at. */
  target?: ResourceType;
}

const token = (path: string): Parameter => ({ type: 'token', path });
const date = (path: string): Parameter => ({ type: 'date', path });
const text = (path: string): Parameter => ({ type: 'string', path });
const reference = (path: string, target: ResourceType): Parameter => ({ type: 'reference', path, target });

const ANY = { _id: token('id'), _tag: token('meta.tag'), _lastUpdated: date('meta.lastUpdated') };
const IDENTIFIED = { ...ANY, identifier: token('identifier') };
const NAMED = { ...IDENTIFIED, family: text('name.family'), given: text('name.given') };
const CLINICAL = {
  ...IDENTIFIED,
  status: token('status'),
  subject: reference('subject', 'Patient'),
  patient: reference('subject', 'Patient'),
};
const DRUG = {
  ...CLINICAL,
  code: token('medicationCodeableConcept'),
  medication: reference('medicationReference', 'Medication'),
};

/** The resources that the dossier keeps, and how each can be searched. */
export const SEARCH_PARAMETERS: Readonly<Record<string, Readonly<Record<string, Parameter>>>> = {
  CarePlan: CLINICAL,
  CareTeam: CLINICAL,
  Communication: {
    ...CLINICAL,
    recipient: reference('recipient', 'Organization'),
    sender: reference('sender', 'Organization'),
  },
  Coverage: {
    ...IDENTIFIED,
    beneficiary: reference('beneficiary', 'Patient'),
    patient: reference('beneficiary', 'Patient'),
  },
  DocumentManifest: IDENTIFIED,
  Location: IDENTIFIED,
  Medication: { ...IDENTIFIED, code: token('code'), 'lot-number': token('batch.lotNumber') },
  MedicationAdministration: { ...DRUG, 'effective-time': date('effective') },
  MedicationDispense: {
    ...DRUG,
    performer: reference('performer.actor', 'Practitioner'),
    prescription: reference('authorizingPrescription', 'MedicationRequest'),
    whenhandedover: date('whenHandedOver'),
  },
  // R5's `group-identifier` is what `$getDataByOrder` looks up.
  MedicationRequest: {
    ...DRUG,
    authoredon: date('authoredOn'),
    'group-identifier': token('groupIdentifier'),
  },
  MedicationStatement: DRUG,
  Organization: IDENTIFIED,
  Patient: { ...NAMED, birthdate: date('birthDate') },
  Practitioner: NAMED,
  PractitionerRole: IDENTIFIED,
  Provenance: { ...ANY, target: reference('target', 'MedicationDispense'), recorded: date('recorded') },
};

export const isKept = (type: string): boolean => Object.hasOwn(SEARCH_PARAMETERS, type);

export function parameterOf(type: string, code: string): Parameter | undefined {
  const parameters = isKept(type) ? SEARCH_PARAMETERS[type] : undefined;
  return parameters && Object.hasOwn(parameters, code) ? parameters[code] : undefined;
}

/** Medplum parses and matches searches against a registry of its own. Filling it twice is harmless. */
export function registerSearchParameters(): void {
  for (const [resourceType, parameters] of Object.entries(SEARCH_PARAMETERS)) {
    for (const [code, { type, path }] of Object.entries(parameters)) {
      indexSearchParameter({
        resourceType: 'SearchParameter',
        url: `urn:banco:search:${resourceType}-${code}`,
        name: code,
        status: 'active',
        description: path,
        base: [resourceType as ResourceType],
        code,
        type,
        expression: `${resourceType}.${path}`,
      });
    }
  }
}

export const valuesAt = (resource: Resource, path: string): unknown[] =>
  evalFhirPath(`${resource.resourceType}.${path}`, resource);

export interface Token {
  system?: string;
  value?: string;
}

/** The codes, identifiers or references at a path. A reference's version is left off. */
export function tokensAt(resource: Resource, path: string): Token[] {
  return valuesAt(resource, path).flatMap((found): Token[] => {
    if (typeof found !== 'object' || found === null) return [{ value: String(found) }];
    const element: CodeableConcept & Reference & Token & { code?: string } = found;
    if (element.coding) return element.coding.map(({ system, code }) => ({ system, value: code }));
    const value = element.reference?.replace(/\/_history\/.*/, '') ?? element.code ?? element.value;
    return [{ system: element.system, value }];
  });
}
