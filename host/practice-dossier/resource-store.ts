import type { WithId } from '@medplum/core';
import type { Resource } from '@medplum/fhirtypes';
import { tokensAt } from './search-parameters';

export interface Version {
  type: string;
  id: string;
  /** Null records a deletion. */
  resource: WithId<Resource> | null;
}

export interface Stored {
  /** Counts resources in the order they were first written. */
  order: number;
  resource: WithId<Resource>;
}

interface History {
  order: number;
  /** Version n is at n - 1. */
  versions: Version[];
}

type Index = Map<string, Set<History>>;

interface Table {
  histories: Map<string, History>;
  /**
   * By path, built at first use. An index only grows, and so may name more resources than match: searches
   * check each candidate, and undoing a write need not touch it.
   */
  indexes: Map<string, Index>;
}

function addToIndex(index: Index, path: string, history: History, { resource }: Version): void {
  for (const { value } of resource ? tokensAt(resource, path) : []) {
    if (value !== undefined) index.set(value, (index.get(value) ?? new Set<History>()).add(history));
  }
}

function present(histories: Iterable<History>): Stored[] {
  return Array.from(histories).flatMap(({ order, versions }) => {
    const resource = versions.at(-1)?.resource;
    return resource ? [{ order, resource }] : [];
  });
}

/** Every version of every resource, in memory. */
export class ResourceStore {
  readonly #tables = new Map<string, Table>();

  versions(type: string, id: string): readonly Version[] {
    return this.#tables.get(type)?.histories.get(id)?.versions ?? [];
  }

  /** The present resource that `Type/id` names. */
  resolve(reference: string): WithId<Resource> | undefined {
    const [type = '', id = ''] = reference.split('/');
    return this.versions(type, id).at(-1)?.resource ?? undefined;
  }

  all(type: string): Stored[] {
    return present(this.#table(type).histories.values());
  }

  /** At least the resources that have one of these values at the path, found without a scan. */
  candidates(type: string, path: string, values: string[]): Stored[] {
    const index = this.#index(this.#table(type), path);
    return present(new Set(values.flatMap((value) => [...(index.get(value) ?? [])])));
  }

  add(version: Version): void {
    const { histories } = this.#table(version.type);
    const history = histories.get(version.id) ?? { order: histories.size, versions: [] };
    histories.set(version.id, history);
    history.versions.push(version);
    this.reindex(version);
  }

  /** For a version that was changed in place before its commit. */
  reindex(version: Version): void {
    const { histories, indexes } = this.#table(version.type);
    const history = histories.get(version.id);
    if (history) for (const [path, index] of indexes) addToIndex(index, path, history, version);
  }

  /** Takes back the latest `add`. */
  undo({ type, id }: Version): void {
    const { histories } = this.#table(type);
    const versions = histories.get(id)?.versions;
    versions?.pop();
    if (versions?.length === 0) histories.delete(id);
  }

  #table(type: string): Table {
    const table = this.#tables.get(type) ?? { histories: new Map(), indexes: new Map() };
    this.#tables.set(type, table);
    return table;
  }

  #index({ histories, indexes }: Table, path: string): Index {
    const built = indexes.get(path);
    if (built) return built;
    const index: Index = new Map();
    for (const history of histories.values()) {
      for (const version of history.versions) addToIndex(index, path, history, version);
    }
    indexes.set(path, index);
    return index;
  }
}
