import type { CodeSystem, ElementDefinition, StructureDefinition, ValueSet } from 'fhir/r4';
import type { Syntax } from './syntax';
import { isObject } from '../json';
import { Terminology } from '../terminology/terminology';
import { CORE_STRUCTURE, withoutVersion } from '../canonical';
import { OnDemand, reasonOf } from '../on-demand';
import { compileProfile, plainProfile, ruleById, type Profile } from './profile';
import { Types } from './types';

export type Definition = StructureDefinition | ValueSet | CodeSystem;

/** R4's definitions as the build compacts them. */
export interface CoreDefinitions {
  /** What a dispense needs. */
  base: {
    /** Every type's parent; an empty text for `Element` and `Resource`. */
    parents: Readonly<Record<string, string>>;
    definitions: readonly Definition[];
    /** Invariants parsed ahead of time, by their text. */
    syntax: Readonly<Record<string, Syntax>>;
  };
  /** The rest, each part with the beginnings of the URLs that it may hold. */
  parts: readonly { prefixes: readonly string[]; load: () => Promise<readonly Definition[]> }[];
}

const KINDS: readonly unknown[] = ['StructureDefinition', 'ValueSet', 'CodeSystem'];

export function isDefinition(value: unknown): value is Definition & { url: string } {
  return isObject(value) && KINDS.includes(value.resourceType) && typeof value.url === 'string';
}

/** Definitions by kind, and by URL with or without a version. */
class Shelf {
  private readonly byKind = new Map<string, Map<string, Definition>>();

  constructor(definitions: readonly unknown[]) {
    for (const definition of definitions.filter(isDefinition)) {
      const byUrl = this.byKind.get(definition.resourceType) ?? new Map<string, Definition>();
      this.byKind.set(definition.resourceType, byUrl.set(definition.url, definition));
      if (definition.version) byUrl.set(`${definition.url}|${definition.version}`, definition);
    }
  }

  find(kind: string, canonical: string): Definition | undefined {
    const byUrl = this.byKind.get(kind);
    return byUrl?.get(canonical) ?? byUrl?.get(withoutVersion(canonical));
  }
}

/** Finds definitions, and compiles each at its first use. */
export class Library {
  readonly types: Types;
  readonly terminology: Terminology;
  private readonly own: Shelf;
  private readonly base: Shelf;
  private readonly parts: { prefixes: readonly string[]; shelf: OnDemand<Shelf> }[];
  private readonly profiles = new Map<string, Profile>();

  constructor(core: CoreDefinitions, definitions: readonly unknown[]) {
    this.own = new Shelf(definitions);
    this.base = new Shelf(core.base.definitions);
    this.parts = core.parts.map(({ prefixes, load }) => ({
      prefixes,
      shelf: new OnDemand(async () => new Shelf(await load())),
    }));
    this.types = new Types(core.base.parents, (type) => this.coreElements(type));
    this.terminology = new Terminology({
      valueSet: (url) => this.find('ValueSet', url) as ValueSet | undefined,
      codeSystem: (url) => this.find('CodeSystem', url) as CodeSystem | undefined,
    });
  }

  profile(canonical: string): Profile | undefined {
    return this.profiles.get(canonical) ?? this.compile(canonical, []);
  }

  private compile(canonical: string, derived: readonly string[]): Profile | undefined {
    const profile = this.profiles.get(canonical) ?? this.build(canonical, derived);
    if (profile) this.profiles.set(canonical, profile);
    return profile;
  }

  private build(canonical: string, derived: readonly string[]): Profile | undefined {
    const [url = '', part] = canonical.split('#');
    if (part !== undefined) {
      const whole = this.compile(url, derived);
      const root = whole && ruleById(whole.root, part);
      return root && { ...whole, url: canonical, type: 'Element', root };
    }
    const coreType = url.startsWith(CORE_STRUCTURE) ? withoutVersion(url).slice(CORE_STRUCTURE.length) : '';
    if (this.types.lineage(coreType).length > 0) return plainProfile(url, coreType);
    const definition = this.find('StructureDefinition', url) as StructureDefinition | undefined;
    if (!definition || derived.includes(url)) return undefined;
    try {
      const base = this.compile(definition.baseDefinition ?? CORE_STRUCTURE + definition.type, [
        ...derived,
        url,
      ]);
      return compileProfile(
        definition,
        base,
        this.types,
        (other) => this.compile(other, [...derived, url])?.root,
      );
    } catch (error) {
      return plainProfile(url, String(definition.type), [`it is malformed (${reasonOf(error)})`]);
    }
  }

  private find(kind: string, canonical: string): Definition | undefined {
    return this.own.find(kind, canonical) ?? this.findCore(kind, canonical);
  }

  private findCore(kind: string, canonical: string): Definition | undefined {
    const part = this.parts.find(({ prefixes }) => prefixes.some((prefix) => canonical.startsWith(prefix)));
    return this.base.find(kind, canonical) ?? part?.shelf.get().find(kind, canonical);
  }

  private coreElements(type: string): readonly ElementDefinition[] {
    const definition = this.findCore('StructureDefinition', CORE_STRUCTURE + type) as
      StructureDefinition | undefined;
    return definition?.differential?.element ?? [];
  }
}
