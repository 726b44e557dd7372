import type { Codes } from './code-system';

const where = (has: (code: string) => boolean): Codes => ({ complete: true, has });

function isNamed(type: 'language' | 'region'): (code: string) => boolean {
  const names = new Intl.DisplayNames('en', { type, fallback: 'none' });
  return (code) => names.of(code) !== undefined;
}

/** Systems that R4 uses and does not list: grammars, and ISO's lists as the JavaScript engine has them. */
export function externalCodes(system: string): Codes | undefined {
  switch (system) {
    case 'urn:ietf:bcp:13':
      return where((code) => /^([\w!#$&^.+-]+\/[\w!#$&^.+*-]+(\s*;.*)?|xml|json|ttl)$/.test(code));
    case 'urn:ietf:rfc:3986':
      return where((code) => /^[a-z][a-z0-9+.-]*:\S+$/i.test(code));
    case 'urn:ietf:bcp:47': {
      const isLanguage = isNamed('language');
      // Of three-letter languages the engine knows too few to judge.
      return where((code) => {
        const language = /^([a-z]{2,3}|[ix](?=-))(-[a-z0-9]{1,8}){0,12}$/i.exec(code)?.[1];
        return language !== undefined && (language.length !== 2 || isLanguage(language));
      });
    }
    case 'urn:iso:std:iso:3166': {
      const isRegion = isNamed('region');
      return where((code) => /^([A-Z]{3}|\d{3})$/.test(code) || (/^[A-Z]{2}$/.test(code) && isRegion(code)));
    }
    case 'urn:iso:std:iso:4217': {
      const currencies = new Set(Intl.supportedValuesOf('currency'));
      return where((code) => currencies.has(code) || /^X[A-Z]{2}$/.test(code));
    }
    default:
      return undefined;
  }
}
