import type { FhirResource } from 'fhir/r4';
import { z } from 'zod';
import { COUNTRIES } from '../countries/countries';
import { dayIn } from '../countries/mapping/received';
import { COUNTRY_CODES } from '../country-code';
import { fail, ok, type Result } from '../result';
import { isResource, resourcesIn } from './dossier-answers';

const SHOWN = 40;

const shown = (value: unknown): string => {
  const text = JSON.stringify(value);
  return text.length > SHOWN ? `${text.slice(0, SHOWN)}…` : text;
};

const mustBe = (what: string): { error: (issue: { input: unknown }) => string } => ({
  error: ({ input }) =>
    input === undefined ? `is missing: it must be ${what}` : `must be ${what}, not ${shown(input)}`,
});

const isDay = (text: string): boolean => dayIn(text) === text;

const A_DAY = mustBe('a day that exists, as YYYY-MM-DD');
const A_COUNTRY = mustBe(COUNTRY_CODES.map(shown).join(' or '));
const A_RESOURCE = mustBe('a FHIR resource, with its resourceType');

const orNone = <T>(list: T[] | null | undefined): T[] => list ?? [];

const trial = z.object(
  {
    country: z
      .string(A_COUNTRY)
      .trim()
      .toLowerCase()
      .pipe(z.enum(COUNTRY_CODES, A_COUNTRY))
      .nullish()
      .transform((code) => code ?? 'it'),
    region: z.string(mustBe('a code in quotes, such as "050"')).trim().nullish(),
    today: z.string(A_DAY).trim().refine(isDay, A_DAY).nullish(),
    allergies: z
      .array(z.string(mustBe('text')), mustBe('a list of words'))
      .nullish()
      .transform(orNone),
    dossier: z
      .preprocess(
        (given) => (isResource(given) ? [given] : given),
        z.array(z.custom<FhirResource>(isResource, A_RESOURCE), mustBe('a list of FHIR resources')).nullish(),
      )
      .transform(orNone),
    scans: z.array(
      z.string(mustBe('in quotes, which keep leading zeros')),
      mustBe('a list of what the scanner sent'),
    ),
  },
  mustBe('an object with "scans"'),
);

/** A visit to try at the counter, and what the counter would know of it. */
export type Trial = z.infer<typeof trial>;

/** The error names the member that is wrong. */
export function readTrial(json: unknown): Result<Trial, string> {
  const { data, error } = trial.safeParse(json);
  if (!data) {
    const causes = error.issues.slice(0, 3).map(({ path, message }) => {
      const member = path.map((step) => (typeof step === 'number' ? `[${step}]` : String(step))).join('');
      return `${member ? `"${member}"` : 'A visit'} ${message}.`;
    });
    return fail(causes.join(' '));
  }
  const codes = COUNTRIES[data.country].regions.map(({ code }) => code);
  if (data.region && codes.length > 0 && !codes.includes(data.region))
    return fail(`"region" must be one of ${codes.toSorted().join(', ')}, not ${shown(data.region)}.`);
  const dossier = resourcesIn(data.dossier);
  return dossier.ok ? ok({ ...data, dossier: dossier.value }) : dossier;
}

const stemOf = (member: string): string => member.trim().slice(0, 4).toLowerCase();

/** Members that are ignored, each with the absent one that it looks like: `allergie` must not pass for no allergies. */
export function misspeltIn(json: unknown): [given: string, meant: string][] {
  const given = typeof json === 'object' && json !== null ? Object.keys(json) : [];
  const absent = Object.keys(trial.shape).filter((member) => !given.includes(member));
  return given.flatMap((member) =>
    absent
      .filter((meant) => stemOf(meant) === stemOf(member))
      .map((meant): [string, string] => [member, meant]),
  );
}
