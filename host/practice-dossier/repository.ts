import { randomUUID } from 'node:crypto';
import type { SearchRequest, WithId } from '@medplum/core';
import { FhirRepository } from '@medplum/fhir-router';
import type { Bundle, Reference, Resource } from '@medplum/fhirtypes';
import { refusal } from './refusal';
import type { ResourceStore, Version } from './resource-store';
import { findMatches } from './search-filters';

const unsupported = (what: string) => refusal(405, 'not-supported', `The dossier does not support ${what}.`);

export const etagOf = (versionId: string | undefined): string => `W/"${versionId}"`;

/**
 * The store as Medplum's router sees it, for the length of one request. Writes take effect at once and are
 * remembered, so that the request can be committed or undone as a whole.
 */
export class DossierRepository extends FhirRepository<undefined> {
  readonly store: ResourceStore;
  readonly written: Version[] = [];

  constructor(store: ResourceStore) {
    super();
    this.store = store;
  }

  undo(): void {
    for (const version of this.written.splice(0).reverse()) this.store.undo(version);
  }

  /** Refuses unless this is the resource's present version. */
  requireVersion(type: string, id: string, versionId: string): void {
    const present = this.store.resolve(`${type}/${id}`)?.meta?.versionId;
    if (present === versionId) return;
    const state = present ? `is at version ${present}` : 'does not exist';
    throw refusal(412, 'conflict', `Version ${versionId} was expected, but ${type}/${id} ${state}.`);
  }

  generateId(): string {
    return randomUUID();
  }

  async createResource<T extends Resource>(resource: T): Promise<WithId<T>> {
    return this.#write(resource, this.generateId());
  }

  async updateResource<T extends Resource>(resource: T): Promise<WithId<T>> {
    const { id = '' } = resource;
    if (!/^[A-Za-z0-9.-]{1,64}$/.test(id)) throw refusal(400, 'invalid', `"${id}" is not a valid id.`);
    return this.#write(resource, id);
  }

  /** Deleting what is absent succeeds, so a deletion whose reply was lost can be repeated. */
  async deleteResource(type: string, id: string): Promise<void> {
    if (this.store.resolve(`${type}/${id}`)) this.#add({ type, id, resource: null });
  }

  async readResource<T extends Resource>(type: string, id: string): Promise<WithId<T>> {
    return this.#content<T>(this.store.versions(type, id).at(-1), `${type}/${id}`);
  }

  async readVersion<T extends Resource>(type: string, id: string, versionId: string): Promise<WithId<T>> {
    const version = this.store.versions(type, id)[Number(versionId) - 1];
    return this.#content<T>(version, `Version ${versionId} of ${type}/${id}`);
  }

  async readHistory<T extends Resource>(type: string, id: string): Promise<Bundle<WithId<T>>> {
    const versions = this.store.versions(type, id);
    if (versions.length === 0) throw refusal(404, 'not-found', `${type}/${id} does not exist.`);
    const entry = versions.map(({ resource }, index) => ({
      ...(resource && { resource: resource as WithId<T> }),
      request: { method: resource ? ('PUT' as const) : ('DELETE' as const), url: `${type}/${id}` },
      response: { status: resource ? '200 OK' : '204 No Content', etag: etagOf(String(index + 1)) },
    }));
    return { resourceType: 'Bundle', type: 'history', total: entry.length, entry: entry.reverse() };
  }

  async readReference<T extends Resource>({ reference = '' }: Reference<T>): Promise<WithId<T>> {
    const [type = '', id = ''] = reference.split('/');
    return this.readResource(type, id);
  }

  readReferences<T extends Resource>(references: readonly Reference<T>[]): Promise<T[]> {
    return Promise.all(references.map((reference) => this.readReference(reference)));
  }

  /** Serves the conditions on writes. A client's own search is paged by `searchPage`. */
  async search<T extends Resource>({ resourceType, filters }: SearchRequest<T>): Promise<Bundle<WithId<T>>> {
    if (!filters?.length) throw refusal(400, 'invalid', 'A condition needs at least one search parameter.');
    const matches = findMatches(this.store, resourceType, filters);
    const entry = matches.map(({ resource }) => ({ resource: resource as WithId<T> }));
    return { resourceType: 'Bundle', type: 'searchset', entry };
  }

  /** Requests run one at a time, and each is already atomic. */
  withTransaction<T>(work: (client: undefined) => Promise<T>): Promise<T> {
    return work(undefined);
  }

  setMode(): void {
    // There is no read replica to switch to.
  }

  patchResource(): Promise<never> {
    return Promise.reject(unsupported('PATCH'));
  }

  searchByReference(): Promise<never> {
    return Promise.reject(unsupported('GraphQL'));
  }

  #content<T extends Resource>(version: Version | undefined, name: string): WithId<T> {
    if (!version) throw refusal(404, 'not-found', `${name} does not exist.`);
    if (!version.resource) throw refusal(410, 'deleted', `${name} was deleted.`);
    return version.resource as WithId<T>;
  }

  #write<T extends Resource>(content: T, id: string): WithId<T> {
    const type = content.resourceType;
    const versionId = String(this.store.versions(type, id).length + 1);
    const meta = { ...content.meta, versionId, lastUpdated: new Date().toISOString() };
    const resource = { ...content, id, meta };
    this.#add({ type, id, resource });
    return resource;
  }

  #add(version: Version): void {
    this.written.push(version);
    this.store.add(version);
  }
}
