import { GENDERS, type Contact, type PatientDetails } from '../../../core/visit/patient-details';
import { readTypedDate } from '../../../core/text/typed-date';
import { today } from '../../../workstation/today';
import { ticked } from '../../hooks/use-form';
import { formatDate } from '../../../core/wording/phrasing';

export const GENDER_FIELDS = ['gender', 'genderAtBirth', 'genderIdentity'] as const;
const PLAIN = ['usualName', 'birthPlace', 'nationality', 'phone', 'email'] as const;
const ADDRESS = ['street', 'number', 'box', 'postalCode', 'city', 'country'] as const;

type Other = 'deceased' | 'diedOn' | 'languages' | 'doctorName' | 'doctorId';

/** A patient's details as the form's texts. The contacts are kept beside them. */
export type DetailValues = Record<
  (typeof PLAIN | typeof ADDRESS | typeof GENDER_FIELDS)[number] | Other,
  string
>;

export function valuesOf(details: PatientDetails): DetailValues {
  const { address, deceased, languages = [], generalPractitioner } = details;
  return {
    ...Object.fromEntries([...PLAIN, ...GENDER_FIELDS].map((name) => [name, details[name] ?? ''])),
    ...Object.fromEntries(ADDRESS.map((name) => [name, address?.[name] ?? ''])),
    deceased: ticked(deceased !== undefined),
    diedOn: deceased?.on ? formatDate(deceased.on) : '',
    languages: languages.join(),
    doctorName: generalPractitioner?.name ?? '',
    doctorId: generalPractitioner?.id ?? '',
  } as DetailValues;
}

export const readDeathDate = (text: string): string | null => readTypedDate(text, today(), 'past');

/** Only the texts that say something, trimmed. */
function filledIn<Name extends string>(
  texts: Partial<Record<NoInfer<Name>, string>>,
  names: readonly Name[],
): Partial<Record<Name, string>> {
  const entries = names.map((name) => [name, texts[name]?.trim()]).filter(([, text]) => text);
  return Object.fromEntries(entries) as Partial<Record<Name, string>>;
}

export const isBlankContact = (contact: Contact): boolean =>
  Object.values(contact).every((text: string) => text.trim() === '');

export function detailsOf(values: DetailValues, people: Contact[], doctorId: string | null): PatientDetails {
  const address = filledIn(values, ADDRESS);
  const contacts = people
    .filter((each) => !isBlankContact(each))
    .map((each) => ({ name: each.name.trim(), ...filledIn(each, ['relationship', 'phone', 'email']) }));
  const name = values.doctorName.trim();
  return {
    ...filledIn(values, PLAIN),
    ...Object.fromEntries(
      GENDER_FIELDS.flatMap((field) =>
        GENDERS.filter((each) => each === values[field]).map((each) => [field, each]),
      ),
    ),
    ...(Object.keys(address).length > 0 && { address }),
    ...(values.deceased && { deceased: { on: readDeathDate(values.diedOn) } }),
    ...(values.languages && { languages: values.languages.split(',') }),
    ...(contacts.length > 0 && { contacts }),
    ...(name && { generalPractitioner: { id: doctorId, name } }),
  };
}
