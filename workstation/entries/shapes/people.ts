import { z } from 'zod';
import { COUNTRY_CODES } from '../../../core/country-code';
import { CARE_ROLES, type CareTeamMember } from '../../../core/patient/care-team';
import type { PatientProfile } from '../../../core/patient/patient-profile';
import { GENDERS, type PatientDetails } from '../../../core/visit/patient-details';
import {
  EXEMPTION_STATUSES,
  type Exemption,
  type Patient,
  type Performer,
  type Pharmacy,
} from '../../../core/visit/visit';
import { plan } from './medicines';
import { optionalText, shapeOf, text, textOrNull } from './shape';

const telecom = { phone: optionalText, email: optionalText };

const gender = z.enum(GENDERS).optional();

const details = shapeOf<PatientDetails>()(
  z.object({
    ...telecom,
    usualName: optionalText,
    birthPlace: optionalText,
    gender,
    genderAtBirth: gender,
    genderIdentity: gender,
    nationality: optionalText,
    address: z
      .object({ street: text, number: text, box: text, postalCode: text, city: text, country: text })
      .partial()
      .optional(),
    deceased: z.object({ on: textOrNull }).optional(),
    languages: z.array(text).optional(),
    contacts: z.array(z.object({ ...telecom, name: text, relationship: optionalText })).optional(),
    generalPractitioner: z.object({ id: textOrNull, name: text }).optional(),
  }),
);

export const patient = shapeOf<Patient>()(
  z.object({
    scheme: text,
    id: text,
    family: textOrNull,
    given: textOrNull,
    birthDate: textOrNull,
    sex: z.enum(['female', 'male']).nullable(),
    details: details.optional(),
  }),
);

export const exemption = shapeOf<Exemption>()(
  z.object({ code: text, status: z.enum(EXEMPTION_STATUSES), start: textOrNull, end: textOrNull }),
);

export const member = shapeOf<CareTeamMember>()(
  z.object({
    ...telecom,
    id: text,
    name: text,
    personId: textOrNull,
    role: z.enum(CARE_ROLES),
    start: textOrNull,
    end: textOrNull,
  }),
);

const allergy = z.discriminatedUnion('kind', [
  z.object({
    kind: z.literal('ingredient'),
    name: text,
    named: z.array(z.object({ name: text, ingredient: text })).optional(),
  }),
  z.object({ kind: z.literal('class'), atc: text, name: text }),
]);

export const profile = shapeOf<PatientProfile>()(
  z.object({
    patient,
    exemptions: z.array(exemption),
    prescriber: textOrNull,
    allergies: z.array(allergy).optional(),
    plans: z.array(plan).optional(),
    careTeam: z.array(member).optional(),
  }),
);

export const performer = shapeOf<Performer>()(z.object({ id: text, name: text, personId: text }));

export const pharmacy = shapeOf<Pharmacy>()(
  z.object({ country: z.enum(COUNTRY_CODES), name: text, code: text, region: text }),
);
