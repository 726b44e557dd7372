import { useEffect, useState } from 'react';
import type { CountryCode } from '../../../core/country-code';
import { proposeLanguageOf, wordFor } from '../../locales/i18n';

/** A country that is being chosen. The screen's words follow it. */
export function useCountryChoice(initial: CountryCode): [CountryCode, (country: CountryCode) => void] {
  const [country, setCountry] = useState(initial);
  useEffect(() => wordFor(country), [country]);
  function choose(chosen: CountryCode): void {
    setCountry(chosen);
    void proposeLanguageOf(chosen);
  }
  return [country, choose];
}
