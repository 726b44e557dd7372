import type { Pharmacy } from '../dispensing/visit';
import type { Country } from './country';
import { italy } from './italy/italy';

export const COUNTRIES: Record<Pharmacy['country'], Country> = { it: italy };
