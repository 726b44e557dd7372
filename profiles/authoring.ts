import type {
  CodeSystem,
  ElementDefinition,
  ElementDefinitionSlicingDiscriminator,
  Library,
  StructureDefinition,
  ValueSet,
  ValueSetComposeInclude,
} from 'fhir/r4';
import { CORE_STRUCTURE } from '../core/validation/canonical';
import type { Definition } from '../core/validation/definitions/library';

export interface Edition {
  manifest: Library;
  definitions: readonly Definition[];
}

export type Constraints = Omit<ElementDefinition, 'id' | 'path' | 'sliceName'>;

/** A differential in order, keyed by element id without the type: `performer:CFErogatore.actor`. */
export type Differential = Record<string, Constraints>;

const idOf = (url: string): string => url.replace(/.*[/:]/, '');

function header(url: string): { id: string; url: string; name: string; status: 'draft' } {
  const name = idOf(url).replace(/(?:^|[^A-Za-z0-9]+)(.)/g, (_, letter: string) => letter.toUpperCase());
  return { id: idOf(url), url, name: /^\d/.test(name) ? `Oid${name}` : name, status: 'draft' };
}

export function profile(url: string, type: string, differential: Differential): StructureDefinition {
  const element = Object.entries({ '': {}, ...differential }).map(([key, constraints]): ElementDefinition => {
    const id = key ? `${type}.${key}` : type;
    const sliceName = /:([^.]+)$/.exec(id)?.[1];
    return { id, path: id.replace(/:[^.]+/g, ''), ...(sliceName && { sliceName }), ...constraints };
  });
  return {
    resourceType: 'StructureDefinition',
    ...header(url),
    fhirVersion: '4.0.1',
    kind: type === 'Extension' ? 'complex-type' : 'resource',
    abstract: false,
    type,
    baseDefinition: CORE_STRUCTURE + type,
    derivation: 'constraint',
    differential: { element },
  };
}

export function extension(
  url: string,
  on: string | string[],
  differential: Differential,
): StructureDefinition {
  const context = [on].flat().map((expression) => ({ type: 'element' as const, expression }));
  return { ...profile(url, 'Extension', differential), context };
}

export function simpleExtension(url: string, on: string | string[], value: Constraints): StructureDefinition {
  return extension(url, on, { extension: { max: '0' }, url: { fixedUri: url }, 'value[x]': value });
}

export function codeSystem(
  url: string,
  content: CodeSystem['content'],
  codes: readonly string[] = [],
): CodeSystem {
  const concept = codes.length > 0 ? { concept: codes.map((code) => ({ code })) } : {};
  return { resourceType: 'CodeSystem', ...header(url), caseSensitive: true, content, ...concept };
}

/** A text stands for the whole of a code system. */
export function valueSet(url: string, ...parts: (string | ValueSetComposeInclude)[]): ValueSet {
  const include = parts.map((part) => (typeof part === 'string' ? { system: part } : part));
  return { resourceType: 'ValueSet', ...header(url), compose: { include } };
}

export const codesOf = (system: string, ...codes: string[]): ValueSetComposeInclude => ({
  system,
  concept: codes.map((code) => ({ code })),
});

export const REQUIRED: Constraints = { min: 1 };
export const EXACTLY_ONE: Constraints = { min: 1, max: '1' };
export const AT_MOST_ONE: Constraints = { min: 0, max: '1' };

export const ofType = (code: string, ...profiles: string[]): Constraints => ({
  type: [profiles.length > 0 ? { code, profile: profiles } : { code }],
});

export const referenceTo = (...targetProfile: string[]): Constraints => ({
  type: [{ code: 'Reference', targetProfile }],
});

export const boundTo = (
  url: string,
  strength: 'required' | 'extensible' | 'preferred' = 'required',
): Constraints => ({
  binding: { strength, valueSet: url },
});

export const slicedBy = (type: ElementDefinitionSlicingDiscriminator['type'], path: string): Constraints => ({
  slicing: { discriminator: [{ type, path }], rules: 'open' },
});

/** Gives definitions their version and marks them as ours, not the guide's own files. */
export function transcribed(
  version: string,
  guide: string,
  definitions: readonly Definition[],
): Definition[] {
  const description = `Banco's transcription of the rules of ${guide} ${version}. Not the official artifact.`;
  return definitions.map((definition) => ({ ...definition, version, publisher: 'Banco', description }));
}

/** The manifest is derived from the definitions, so the two cannot disagree. */
export function defineEdition(id: string, description: string, definitions: readonly Definition[]): Edition {
  const manifest: Library = {
    resourceType: 'Library',
    ...header(`urn:banco:edition:${id}`),
    version: id.replace(/^\D+/, ''),
    description,
    type: {
      coding: [{ system: 'http://terminology.hl7.org/CodeSystem/library-type', code: 'asset-collection' }],
    },
    relatedArtifact: definitions.map(({ url, version }) => ({
      type: 'composed-of',
      resource: `${url}|${version}`,
    })),
  };
  return { manifest, definitions };
}
