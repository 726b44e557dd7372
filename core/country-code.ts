export const COUNTRY_CODES = ['it', 'be'] as const;

/** ISO 3166-1, in lower case. It is stored with the pharmacy. */
export type CountryCode = (typeof COUNTRY_CODES)[number];
