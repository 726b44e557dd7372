import type { Identifier } from 'fhir/r4';
import { FORMER_SYSTEMS, SYSTEM } from './belgium/systems';

// What a search must know of an identifier's system.

/** The system that Banco writes, then its older names. */
export const namesOf = (system: string): string[] => [system, ...(FORMER_SYSTEMS[system] ?? [])];

/** An NRE groups several requests. A Recip-e id is the `identifier` of one. */
export const namesOneRequest = ({ system }: Identifier): boolean => system === SYSTEM.rid;
