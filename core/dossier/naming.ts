import type { Identifier } from 'fhir/r4';

/** What a search must know of a country's systems. */
export interface Naming {
  /** The system that Banco writes, then the other names that it goes by. */
  namesOf(system: string): string[];
  /** An NRE groups several requests. A Recip-e id is the `identifier` of one. */
  namesOneRequest(order: Identifier): boolean;
}
