import type { Identifier } from 'fhir/r4';

/** FHIR's search syntax gives these a meaning, apart from the URL's own escaping. */
const escape = (text = ''): string => encodeURIComponent(text.replace(/[\\$,|]/g, '\\$&'));

export const token = ({ system, value }: Identifier): string => `${escape(system)}%7C${escape(value)}`;
