import { A_TO_C } from './atc-a-to-c';
import { D_TO_L } from './atc-d-to-l';
import { COMPANIONS, M_TO_V } from './atc-m-to-v';
import { keyOf } from './substance-key';
import { MOIETIES, SYNONYMS } from './synonyms';

// The substances that Banco knows by name, with their ATC codes. The table is model-labelled: docs/checks.md says how
// far it agrees with published lists. A row is a subgroup, then members by their last two digits and Italian name. A
// member without digits has no code of its own, and `+` joins a combination.

export interface KnownSubstance {
  key: string;
  name: string;
  atcs: string[];
  /** The key of what the body meets in it, which for most is their own. */
  moiety: string;
}

interface Table {
  /** By key, and by the keys of their other names. */
  substances: Map<string, KnownSubstance>;
  combinations: Map<string, string>;
}

export const combinationKey = (keys: readonly string[]): string => keys.toSorted().join('+');

const namesIn = (list: string): string[] => list.split(',').map((name) => name.trim());

function build(): Table {
  const substances = new Map<string, KnownSubstance>();
  const combinations = new Map<string, string>();
  const entryFor = (name: string): KnownSubstance => {
    const key = keyOf(name);
    const entry = substances.get(key) ?? { key, name, atcs: [], moiety: key };
    substances.set(key, entry);
    return entry;
  };
  for (const row of [A_TO_C, D_TO_L, M_TO_V].flatMap((rows) => rows.trim().split('\n'))) {
    const [subgroup = '', members = ''] = row.split(/ (.*)/);
    for (const member of namesIn(members)) {
      const [, digits = '', name = ''] = /^(?:(\d\d) )?(.*)/.exec(member) ?? [];
      const keys = name.split('+').map((part) => entryFor(part).key);
      if (keys.length > 1) combinations.set(combinationKey(keys), subgroup + digits);
      else entryFor(name).atcs.push(subgroup + digits);
    }
  }
  namesIn(COMPANIONS).forEach(entryFor);
  for (const [name, others] of Object.entries(MOIETIES))
    for (const other of namesIn(others)) entryFor(other).moiety = keyOf(name);
  for (const [name, others] of Object.entries(SYNONYMS))
    for (const other of namesIn(others)) substances.set(keyOf(other), entryFor(name));
  return { substances, combinations };
}

let built: Table | undefined;

/** Built at the first use, so that starting Banco does not wait for it. */
const table = (): Table => (built ??= build());

export const knownSubstance = (key: string): KnownSubstance | undefined => table().substances.get(key);

export const knownSubstances = (): KnownSubstance[] => [...new Set(table().substances.values())];

export const atcOfCombination = (keys: readonly string[]): string | undefined =>
  table().combinations.get(combinationKey(keys));
