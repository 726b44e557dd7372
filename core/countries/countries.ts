import { belgium } from './belgium/belgium';
import type { Country } from '../counter/country';
import type { CountryCode } from '../country-code';
import { italy } from './italy/italy';

export const COUNTRIES: Record<CountryCode, Country> = { it: italy, be: belgium };
