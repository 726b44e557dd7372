import type { FhirResource } from 'fhir/r4';
import { z } from 'zod';
import { fail, ok, type Result } from '../result';
import { readCapability, type Capability } from './capability';
import { FHIR_JSON, readReply, type Send, type Setback } from './exchange';
import { list, maybe, text } from './lenient';

const MAX_PAGES = 50;

/**
 * HAPI repeats a search's answer for a minute, which would hide what has just arrived. And unless told to be
 * strict, a server may drop a parameter that it does not know, and answer with other people's records.
 */
const FRESH = { accept: FHIR_JSON.accept, 'cache-control': 'no-cache', prefer: 'handling=strict' };

/** A resource that a server holds. Nothing but these members has been checked. */
export type Held = FhirResource & { id: string };

const held = z.looseObject({
  resourceType: z.string().regex(/^[A-Za-z]+$/),
  id: z.string().regex(/^[A-Za-z\d.-]{1,64}$/),
  meta: maybe(z.looseObject({ versionId: text, lastUpdated: text })),
});

const bundle = z.object({
  resourceType: z.literal('Bundle'),
  meta: maybe(z.object({ lastUpdated: text })),
  link: list(z.object({ relation: text, url: text })),
  entry: list(z.object({ resource: held })),
});

const parameters = z.object({ parameter: list(z.object({ name: z.literal('data'), resource: bundle })) });

const resourcesIn = (page: z.infer<typeof bundle>): Held[] =>
  page.entry.map(({ resource }) => resource as unknown as Held);

export const referenceTo = ({ resourceType, id }: Held): string => `${resourceType}/${id}`;

export const distinct = (resources: Held[]): Held[] => [
  ...new Map(resources.map((each) => [referenceTo(each), each])).values(),
];

export interface Page {
  resources: Held[];
  next: string | null;
  /** When the search was made, by the server's clock, if it says. */
  searchedAt: string | undefined;
}

export interface Found {
  resources: Held[];
  /** There is more, on pages that could not be had or that lead to another host. */
  incomplete: boolean;
}

export const merged = (found: Found[]): Found => ({
  resources: distinct(found.flatMap((each) => each.resources)),
  incomplete: found.some((each) => each.incomplete),
});

/** Null: the server does not offer this way of asking. */
type Answer<T> = Promise<Result<T | null, Setback>>;

const isNotOffered = ({ status }: Setback): boolean =>
  status !== undefined && [400, 403, 404, 405, 501].includes(status);

/** A FHIR server, and what has been learnt of it. */
export class Server {
  private known: Capability | null = null;
  /** Operations that it has turned down, and is not asked again. */
  private readonly declined = new Set<string>();

  constructor(readonly send: Send) {}

  /** After a failure, or a change of address, it may be another server. */
  forget(): void {
    this.known = null;
    this.declined.clear();
  }

  async capability(): Promise<Result<Capability, Setback>> {
    if (this.known) return ok(this.known);
    const read = readCapability(
      await this.send({ method: 'GET', path: 'metadata', headers: { accept: FHIR_JSON.accept } }),
    );
    if (read.ok) this.known = read.value;
    return read;
  }

  /** Being online means that this answers. */
  async ping(): Promise<Result<Capability, Setback>> {
    if (!this.known) return this.capability();
    return readCapability(
      await this.send({
        method: 'GET',
        path: 'metadata?_summary=true',
        headers: { accept: FHIR_JSON.accept },
      }),
    );
  }

  /** An operation that answers with a Bundle in `data`. One that is not declared is still tried, once. */
  async operate(name: string, parameter: object[]): Answer<Held[]> {
    if (this.declined.has(name)) return ok(null);
    const body = JSON.stringify({ resourceType: 'Parameters', parameter });
    const reply = readReply(await this.send({ method: 'POST', path: `$${name}`, headers: FHIR_JSON, body }));
    if (!reply.ok && !isNotOffered(reply.error)) return reply;
    const resource = reply.ok ? reply.value.resource : null;
    const data =
      parameters.safeParse(resource).data?.parameter[0]?.resource ?? bundle.safeParse(resource).data;
    if (!data && this.known?.operations.includes(name) === false) this.declined.add(name);
    return ok(data ? resourcesIn(data) : null);
  }

  /** Null when it is not there. */
  async read(reference: string): Answer<Held> {
    const reply = readReply(await this.send({ method: 'GET', path: reference, headers: FRESH }));
    if (!reply.ok) return isNotOffered(reply.error) ? ok(null) : reply;
    return ok(
      reply.value.status < 300
        ? ((held.safeParse(reply.value.resource).data as Held | undefined) ?? null)
        : null,
    );
  }

  async page(path: string): Answer<Page> {
    const reply = readReply(await this.send({ method: 'GET', path, headers: FRESH }));
    if (!reply.ok) return isNotOffered(reply.error) ? ok(null) : reply;
    const page = bundle.safeParse(reply.value.resource).data;
    if (!page) return ok(null);
    return ok({
      resources: resourcesIn(page),
      next: page.link.find((link) => link.relation === 'next')?.url ?? null,
      searchedAt: page.meta?.lastUpdated,
    });
  }

  /** Follows `next`. The host sends nothing to an address outside the dossier's base. */
  async search(query: string): Answer<Found> {
    const first = await this.page(query);
    if (!first.ok) return first;
    if (!first.value) return ok(null);
    const { resources } = first.value;
    let { next } = first.value;
    for (let pages = 1; next !== null && pages < MAX_PAGES; pages++) {
      const page = await this.page(next);
      if (!page.ok || !page.value) break;
      resources.push(...page.value.resources);
      ({ next } = page.value);
    }
    return ok({ resources: distinct(resources), incomplete: next !== null });
  }

  /** All that several spellings of one search find. Null when the server takes none of them. */
  async searchAny(queries: string[]): Answer<Found> {
    const answers = await Promise.all(queries.map((query) => this.search(query)));
    const found: Found[] = [];
    for (const answer of answers) {
      if (!answer.ok) return answer;
      if (answer.value) found.push(answer.value);
    }
    return ok(found.length === 0 ? null : merged(found));
  }

  /** Every match of a search on which a write depends: anything less is a setback. */
  async matches(type: string, condition: string): Promise<Result<Held[], Setback>> {
    const found = await this.search(`${type}?${condition}`);
    if (!found.ok) return found;
    if (!found.value || found.value.incomplete)
      return fail({
        cause: 'bad-reply',
        detail: `${type} cannot be searched`,
        ...(!found.value && { unsearchable: true }),
      });
    return ok(found.value.resources.filter(({ resourceType }) => resourceType === type));
  }
}
