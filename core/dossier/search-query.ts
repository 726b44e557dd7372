import type { Coding, Identifier } from 'fhir/r4';

/** FHIR's search syntax gives these a meaning, apart from the URL's own escaping. */
export const escapeValue = (text = ''): string => encodeURIComponent(text.replace(/[\\$,|]/g, '\\$&'));

export const token = ({ system, value }: Identifier): string =>
  `${escapeValue(system)}%7C${escapeValue(value)}`;

export const tagged = ({ system, code }: Coding): string => `_tag=${token({ system, value: code })}`;
