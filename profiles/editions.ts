/** Each country's, with the one that a new pharmacy starts on first. */
export const EDITIONS_OF = { it: ['it-0.1.1', 'it-0.1.0'], be: ['be-1.1.0'] } as const;

type CountryCode = keyof typeof EDITIONS_OF;

export const EDITIONS = [...EDITIONS_OF.it, ...EDITIONS_OF.be] as const;

export type EditionId = (typeof EDITIONS)[number];

export const editionsOf = (country: CountryCode): readonly EditionId[] => EDITIONS_OF[country];

export const firstEditionOf = (country: CountryCode): EditionId => EDITIONS_OF[country][0];

/** An edition's id begins with its country. */
export const countryOfEdition = (edition: EditionId): CountryCode => edition.slice(0, 2) as CountryCode;

/** Where no country is known, as on the command line. */
export const DEFAULT_EDITION: EditionId = firstEditionOf('it');

export function isEditionId(text: string): text is EditionId {
  return (EDITIONS as readonly string[]).includes(text);
}
