import type { Naming } from '../../dossier/naming';
import { FORMER_SYSTEMS, SYSTEM } from './systems';

export const namesOf = (system: string): string[] => [system, ...(FORMER_SYSTEMS[system] ?? [])];

export const naming: Naming = { namesOf, namesOneRequest: ({ system }) => system === SYSTEM.rid };
