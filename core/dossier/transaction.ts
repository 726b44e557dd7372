import type { BundleEntry, Coding, Element, FhirResource, Identifier, Reference, Bundle } from 'fhir/r4';
import { parse as uuidBytes, v5 as nameBasedUuid } from 'uuid';
import type { Field } from '../visit/field';
import { tagged, token } from './search-query';

const NAMESPACE = 'c0a1b7e4-5d52-4f0b-9a53-7b1f6e2d8c41';
const NAMESPACE_BYTES = uuidBytes(NAMESPACE);

const utf8 = new TextEncoder();

/**
 * Banco's identifiers live under the OID of its UUID (ITU-T X.667), which needs no registration. A `urn:uuid:` in
 * a conditional URL would be taken for a placeholder. Changing this would double every record that is sent again.
 */
const OWN_SYSTEM = `urn:oid:2.25.${BigInt(`0x${NAMESPACE.replaceAll('-', '')}`)}`;

export const ownIdentifier = (value: string): Identifier => ({ system: OWN_SYSTEM, value });

export const isOwnSystem = (system: string | undefined): boolean => system === OWN_SYSTEM;

export const hasOwnIdentifier = (resource: unknown): resource is { identifier: Identifier[] } =>
  isOwnSystem((resource as { identifier?: Identifier[] } | undefined)?.identifier?.[0]?.system);

export const ownTag = (code: string): Coding => ({ system: OWN_SYSTEM, code });

/** Stands for a required element that nobody at the counter knows. */
export const UNKNOWN: Element = {
  extension: [{ url: 'http://hl7.org/fhir/StructureDefinition/data-absent-reason', valueCode: 'unknown' }],
};

export type Locator = (pathInResource: string) => Field;

/** A transaction in which every entry is a conditional create, so that sending it twice adds nothing. */
export class Transaction {
  private readonly entries = new Map<string, { entry: BundleEntry; locator: Locator }>();

  /** The same parts give the same key at every counter. */
  static keyOf(...parts: unknown[]): string {
    return nameBasedUuid(utf8.encode(JSON.stringify(parts)), NAMESPACE_BYTES);
  }

  constructor(private readonly id: string) {}

  /** Created unless a resource has its first identifier. */
  create(resource: FhirResource & { identifier?: Identifier[] }, locator: Locator): Reference {
    return this.add(resource, `identifier=${token(resource.identifier?.[0] ?? {})}`, locator);
  }

  /** For a resource that has no identifier, such as Provenance: a tag stands in. */
  createTagged(resource: FhirResource, key: string, locator: Locator): Reference {
    const meta = { ...resource.meta, tag: [ownTag(key)] };
    return this.add({ ...resource, meta }, tagged(ownTag(key)), locator);
  }

  /** A resource read from the server: it matches itself there, and so is never overwritten. */
  existing({ id, meta, ...content }: FhirResource, locator: Locator): Reference {
    const resource = { ...content, meta: meta?.profile && { profile: meta.profile } } as FhirResource;
    // A counter's copy of a slip can be taken back and made again, under another id.
    return hasOwnIdentifier(resource)
      ? this.create(resource, locator)
      : this.add(resource, `_id=${id}`, locator);
  }

  has(type: FhirResource['resourceType']): boolean {
    return [...this.entries.values()].some(({ entry }) => entry.request?.url === type);
  }

  finish(profile: string | null, otherwise: Field): Projection {
    const entries = [...this.entries.values()];
    const bundle = {
      resourceType: 'Bundle',
      meta: profile ? { profile: [profile] } : undefined,
      identifier: ownIdentifier(this.id),
      type: 'transaction',
      entry: entries.map(({ entry }) => entry),
    };
    return {
      // As it goes on the wire: without undefined members, and sharing nothing with the record.
      bundle: JSON.parse(JSON.stringify(bundle)) as Projection['bundle'],
      locate(expression) {
        const [, index, path = ''] = /^Bundle\.entry\[(\d+)\](.*)/.exec(expression) ?? [];
        return entries[Number(index)]?.locator(path) ?? otherwise;
      },
    };
  }

  private add(resource: FhirResource, ifNoneExist: string, locator: Locator): Reference {
    const url = resource.resourceType;
    const fullUrl = `urn:uuid:${Transaction.keyOf(this.id, url, ifNoneExist)}`;
    if (!this.entries.has(fullUrl)) {
      const entry: BundleEntry = { fullUrl, resource, request: { method: 'POST', url, ifNoneExist } };
      this.entries.set(fullUrl, { entry, locator });
    }
    return { reference: fullUrl };
  }
}

export interface Projection {
  bundle: Bundle;
  /** The form's field behind a path in the Bundle, such as `Bundle.entry[3].resource.quantity`. */
  locate(expression: string): Field;
}
