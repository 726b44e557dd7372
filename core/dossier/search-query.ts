import type { Coding, Identifier } from 'fhir/r4';
import type { Naming } from './naming';

/** FHIR's search syntax gives these a meaning, apart from the URL's own escaping. */
export const escapeValue = (text = ''): string => encodeURIComponent(text.replace(/[\\$,|]/g, '\\$&'));

export const token = ({ system, value }: Identifier): string =>
  `${escapeValue(system)}%7C${escapeValue(value)}`;

/** For finding what others wrote, who may name the system otherwise. */
export const anyToken = ({ system = '', value }: Identifier, { namesOf }: Naming): string =>
  namesOf(system)
    .map((name) => token({ system: name, value }))
    .join(',');

export const tagged = ({ system, code }: Coding): string => `_tag=${token({ system, value: code })}`;
