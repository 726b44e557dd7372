import type { FhirResource } from 'fhir/r4';
import { z } from 'zod';
import {
  GENDERS,
  type Address,
  type Gender,
  type PatientDetails,
  type Telecom,
} from '../../visit/patient-details';
import type { Patient } from '../../visit/visit';
import { concept, list, maybe, reference, text, wordsIn } from '../../dossier/lenient';
import { some, withoutUndefined } from '../../dossier/present';
import { dayIn, patient as basics, pointsAt } from '../mapping/received';
import { valueIn } from './identifiers';
import { EXTENSION, SYSTEM } from './systems';

// The parts of a be-patient that Banco reads, and how.

const name = z.object({ use: text, text, family: text, given: list(z.string()) });
const telecom = list(z.object({ system: text, value: text }));

const address = z.object({
  use: text,
  text,
  line: list(z.string()),
  _line: list(z.object({ extension: list(z.object({ url: text, valueString: text })) })),
  postalCode: text,
  city: text,
  country: text,
});

const part = z.object({ url: text, valueCodeableConcept: concept, valueAddress: maybe(address) });

const patient = basics.extend({
  extension: list(part.extend({ extension: list(part) })),
  name: list(name),
  telecom,
  gender: maybe(z.enum(GENDERS)),
  deceasedBoolean: maybe(z.boolean()),
  deceasedDateTime: text,
  address: list(address),
  contact: list(z.object({ relationship: list(concept), name: maybe(name), telecom })),
  communication: list(z.object({ language: concept, preferred: maybe(z.boolean()) })),
  generalPractitioner: list(reference),
});

type Read = z.infer<typeof patient>;

const written = (from: z.infer<typeof name> | undefined): string | undefined =>
  from?.text ?? ([...(from?.given ?? []), from?.family].filter(Boolean).join(' ') || undefined);

const twoLetters = (code: string | undefined): string | undefined =>
  /^[A-Z]{2}$/.test(code ?? '') ? code : undefined;

function telecomIn(points: z.infer<typeof telecom>): Telecom {
  const [phone, email] = ['phone', 'email'].map(
    (kind) => points.find(({ system }) => system === kind)?.value,
  );
  return withoutUndefined({ phone, email });
}

function addressIn({ line, _line, postalCode, city, country }: z.infer<typeof address>): Address {
  const parts = _line.flatMap(({ extension }) => extension);
  const [street, number, box] = [EXTENSION.street, EXTENSION.houseNumber, EXTENSION.box].map(
    (wanted) => parts.find(({ url }) => url === wanted)?.valueString,
  );
  const whole = parts.length === 0 ? line.join(', ') || undefined : undefined;
  return withoutUndefined({
    street: street ?? whole,
    number,
    box,
    postalCode,
    city,
    country: twoLetters(country),
  });
}

function detailsIn(read: Read): PatientDetails {
  const extension = (url: string): Read['extension'][number] | undefined =>
    read.extension.find((each) => each.url === url);
  const gender = (url: string): Gender | undefined =>
    GENDERS.find((each) => extension(url)?.valueCodeableConcept?.coding.some(({ code }) => code === each));
  const nationality = extension(EXTENSION.nationality)?.extension.find(({ url }) => url === 'code');
  const birthPlace = extension(EXTENSION.birthPlace)?.valueAddress;
  const home = read.address.find(({ use = 'home' }) => use === 'home');
  const [doctor] = read.generalPractitioner;
  const doctorId = valueIn(SYSTEM.nihdi, doctor?.identifier);
  const languages = read.communication.toSorted(
    (a, b) => Number(b.preferred ?? 0) - Number(a.preferred ?? 0),
  );
  return withoutUndefined({
    usualName: written(read.name.find(({ use }) => use === 'usual')),
    birthPlace: birthPlace?.text ?? birthPlace?.city,
    gender: read.gender === 'other' || read.gender === 'unknown' ? read.gender : undefined,
    genderAtBirth: gender(EXTENSION.genderAtBirth),
    genderIdentity: gender(EXTENSION.genderIdentity),
    nationality: twoLetters(nationality?.valueCodeableConcept?.coding[0]?.code),
    address: home && addressIn(home),
    ...telecomIn(read.telecom),
    deceased:
      read.deceasedBoolean || read.deceasedDateTime ? { on: dayIn(read.deceasedDateTime) } : undefined,
    languages: some(...languages.map(({ language }) => language?.coding[0]?.code)),
    contacts: some(
      ...read.contact.map((each) =>
        withoutUndefined({
          name: written(each.name) ?? '',
          relationship: wordsIn(each.relationship[0]),
          ...telecomIn(each.telecom),
        }),
      ),
    ),
    generalPractitioner:
      (doctor?.display ?? doctorId) ? { id: doctorId, name: doctor?.display ?? '' } : undefined,
  });
}

/** Whom a resource is about, with what the dossier knows of them. Null too for a pseudonym, which is nobody's number. */
export function patientIn(
  subject: z.infer<typeof reference>,
  resources: readonly FhirResource[],
): Patient | null {
  const patients = list(patient).parse(resources);
  const referred = patients.find(({ id }) => pointsAt(subject, 'Patient', id));
  const id = valueIn(SYSTEM.ssin, subject?.identifier, ...(referred?.identifier ?? []))?.replace(
    /[\s.-]/g,
    '',
  );
  if (!id || !/^\d{11}$/.test(id)) return null;
  // The number prevails over a reference that leads to somebody else.
  const found = [referred, ...patients].find(
    (each) => each && valueIn(SYSTEM.ssin, ...each.identifier) === id,
  );
  const official = found?.name.find(({ use = 'official' }) => use === 'official');
  const details = found ? detailsIn(found) : {};
  return {
    // A BIS number adds 20 or 40 to the month.
    scheme: Number(id.slice(2, 4)) >= 20 ? 'bis' : 'ssin',
    id,
    family: official?.family ?? null,
    given: official?.given.join(' ') || null,
    birthDate: dayIn(found?.birthDate),
    sex: found?.gender === 'female' || found?.gender === 'male' ? found.gender : null,
    ...(Object.keys(details).length > 0 && { details }),
  };
}
