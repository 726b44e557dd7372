import type {
  Address as FhirAddress,
  ContactPoint,
  Extension,
  HumanName,
  Organization,
  Patient as FhirPatient,
  Practitioner,
  Reference,
} from 'fhir/r4';
import type { Address, Gender, PatientDetails, Telecom } from '../../visit/patient-details';
import type { Patient, Performer, Pharmacy } from '../../visit/visit';
import { coded } from '../../dossier/coded';
import { said, some } from '../../dossier/present';
import { nihdiIdentifier, patientIdentifier } from './identifiers';
import { EXTENSION, PROFILE, SYSTEM } from './systems';

// People and places of the core guide. `undefined` members are dropped when the Bundle is assembled.

const genderExtension = (url: string, gender: Gender | undefined): Extension | undefined =>
  gender && { url, valueCodeableConcept: coded('http://hl7.org/fhir/administrative-gender', gender) };

export const telecomOf = ({ phone, email }: Telecom): ContactPoint[] | undefined =>
  some<ContactPoint>(
    said(phone) && { system: 'phone', value: said(phone) },
    said(email) && { system: 'email', value: said(email) },
  );

/** be-address: the line as it is written, with its parts as extensions. Undefined when nothing is known. */
function addressOf(address: Address): FhirAddress | undefined {
  const [street, number, box] = [address.street, address.number, address.box].map(said);
  const parts = some<Extension>(
    street && { url: EXTENSION.street, valueString: street },
    number && { url: EXTENSION.houseNumber, valueString: number },
    box && { url: EXTENSION.box, valueString: box },
  );
  const line = [street, number, box && `/ ${box}`].filter(Boolean).join(' ');
  const [postalCode, city, country] = [address.postalCode, address.city, address.country].map(said);
  if (!(line || postalCode || city || country)) return undefined;
  return {
    use: 'home',
    ...(parts && { line: [line], _line: [{ extension: parts }] }),
    city,
    postalCode,
    country,
  };
}

function namesOf({ family, given, details }: Patient): HumanName[] | undefined {
  return some<HumanName>(
    (said(family) ?? said(given)) && { use: 'official', family: said(family), given: some(said(given)) },
    said(details?.usualName) && { use: 'usual', text: said(details?.usualName) },
  );
}

function extensionsOf(details: PatientDetails): Extension[] | undefined {
  const [nationality, birthPlace] = [details.nationality, details.birthPlace].map(said);
  return some<Extension>(
    nationality && {
      url: EXTENSION.nationality,
      extension: [{ url: 'code', valueCodeableConcept: coded('urn:iso:std:iso:3166', nationality) }],
    },
    birthPlace && { url: EXTENSION.birthPlace, valueAddress: { text: birthPlace } },
    genderExtension(EXTENSION.genderIdentity, details.genderIdentity),
    genderExtension(EXTENSION.genderAtBirth, details.genderAtBirth),
  );
}

/** A professional by number and name, whichever is known, without a resource of their own. */
export const practitionerReference = (nihdi: string | null, name: string | null): Reference | undefined => {
  const [value, display] = [nihdi, name].map(said);
  return value || display
    ? { type: 'Practitioner', identifier: value ? nihdiIdentifier(value) : undefined, display }
    : undefined;
};

export const patientReference = (patient: Pick<Patient, 'id'>): Reference => ({
  type: 'Patient',
  identifier: patientIdentifier(patient),
});

export const pharmacyReference = ({ code, name }: Pharmacy): Reference => ({
  type: 'Organization',
  identifier: nihdiIdentifier(code),
  display: said(name),
});

export function patientResource(patient: Patient): FhirPatient {
  const { details = {} } = patient;
  const { deceased, contacts = [], languages = [], generalPractitioner: doctor } = details;
  return {
    resourceType: 'Patient',
    meta: { profile: [PROFILE.patient] },
    extension: extensionsOf(details),
    identifier: [patientIdentifier(patient)],
    name: namesOf(patient),
    telecom: telecomOf(details),
    gender: details.gender ?? patient.sex ?? undefined,
    birthDate: patient.birthDate ?? undefined,
    ...(deceased && (deceased.on ? { deceasedDateTime: deceased.on } : { deceasedBoolean: true })),
    address: some(details.address && addressOf(details.address)),
    contact: some(
      ...contacts
        .filter((contact) => said(contact.name) ?? telecomOf(contact))
        .map((contact) => ({
          relationship: some(said(contact.relationship) && { text: said(contact.relationship) }),
          name: said(contact.name) ? { text: said(contact.name) } : undefined,
          telecom: telecomOf(contact),
        })),
    ),
    communication: some(
      ...languages.map((language, at) => ({
        language: coded('urn:ietf:bcp:47', language),
        preferred: at === 0 || undefined,
      })),
    ),
    generalPractitioner: some(doctor && practitionerReference(doctor.id, doctor.name)),
  };
}

export const practitionerResource = ({
  personId,
  name,
}: Pick<Performer, 'personId' | 'name'>): Practitioner => ({
  resourceType: 'Practitioner',
  meta: { profile: [PROFILE.practitioner] },
  identifier: [nihdiIdentifier(personId)],
  // One text: which of its words are the family name is not known.
  name: [{ text: said(name) }],
});

export const organizationResource = ({ code, name }: Pharmacy): Organization => ({
  resourceType: 'Organization',
  meta: { profile: [PROFILE.organization] },
  identifier: [nihdiIdentifier(code)],
  type: [coded(SYSTEM.party, 'orgpharmacy')],
  name: said(name),
});
