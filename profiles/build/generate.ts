import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { CORE_STRUCTURE, withoutVersion } from '../../core/validation/canonical';
import type { CoreDefinitions, Definition } from '../../core/validation/definitions/library';
import { FhirPathEngine } from '../../core/validation/expressions/fhirpath-engine';
import { EDITIONS } from '../editions';
import { loadEdition } from '../load-edition';
import { compactCodeSystem, compactStructure, compactValueSet } from './compact';
import { readR4Bundle, readR4Structures } from './read-r4';

const folder = process.argv[2] ?? '';

function write(name: string, text: string): void {
  mkdirSync(dirname(join(folder, name)), { recursive: true });
  writeFileSync(join(folder, name), text);
}

/** One string for JSON.parse loads several times faster than the same data as a literal. */
function writeData(name: string, data: unknown): void {
  write(name, `export default JSON.parse(${JSON.stringify(JSON.stringify(data))});\n`);
}

function readTerminology(): Definition[] {
  return ['valuesets', 'v3-codesystems', 'v2-tables']
    .flatMap(readR4Bundle)
    .flatMap((resource): Definition[] => {
      if (resource.resourceType === 'ValueSet') return [compactValueSet(resource)];
      // A system of which R4 lists nothing, such as SNOMED CT, is better reported as unknown.
      return resource.resourceType === 'CodeSystem' && resource.concept ? [compactCodeSystem(resource)] : [];
    });
}

/** The definitions without which this one cannot be checked. A reference's targets are not among them. */
function needsOf(definition: Definition): (string | undefined)[] {
  if (definition.resourceType === 'CodeSystem') return [];
  if (definition.resourceType === 'ValueSet') {
    return (definition.compose?.include ?? []).flatMap((part) => [part.system, ...(part.valueSet ?? [])]);
  }
  const ofElements = (definition.differential?.element ?? []).flatMap(({ type = [], binding }) => [
    ...type.flatMap(({ code, profile = [] }) => [CORE_STRUCTURE + code, ...profile]),
    binding?.strength === 'preferred' ? undefined : binding?.valueSet,
    binding?.extension?.[0]?.valueCanonical,
  ]);
  return [definition.baseDefinition, ...ofElements];
}

function neededBy(roots: readonly Definition[], core: readonly Definition[]): Set<Definition> {
  const byUrl = new Map(core.map((definition) => [definition.url, definition]));
  const reached = new Set(roots);
  for (const definition of reached) {
    for (const url of needsOf(definition)) {
      const needed = url && byUrl.get(withoutVersion(url));
      if (needed) reached.add(needed);
    }
  }
  return reached;
}

const expressionsOf = (definition: Definition): string[] =>
  definition.resourceType === 'StructureDefinition'
    ? (definition.differential?.element ?? [])
        .flatMap((element) => element.constraint ?? [])
        .flatMap((c) => c.expression ?? [])
    : [];

const structures = readR4Structures();
const core = [
  ...structures.filter(({ kind }) => kind !== 'primitive-type').map(compactStructure),
  ...readTerminology(),
];
const editions = await Promise.all(EDITIONS.map(async (id) => ({ id, ...(await loadEdition(id)) })));
const needed = neededBy(
  editions.flatMap((edition) => edition.definitions),
  core,
);
const engine = new FhirPathEngine();

const base: CoreDefinitions['base'] = {
  parents: Object.fromEntries(
    structures
      .filter(({ derivation }) => derivation !== 'constraint')
      .map(({ type, baseDefinition }) => [type, baseDefinition?.slice(CORE_STRUCTURE.length) ?? '']),
  ),
  definitions: core.filter((definition) => needed.has(definition)),
  syntax: Object.fromEntries([...needed].flatMap(expressionsOf).map((text) => [text, engine.parse(text)])),
};
const rest = core.filter((definition) => !needed.has(definition));
const terminology = rest.filter(({ resourceType }) => resourceType !== 'StructureDefinition');
const origins = new Set(terminology.map(({ url = '' }) => /^https?:\/\/[^/]+\//.exec(url)?.[0] ?? url));

writeData('base.js', base);
writeData(
  'structures.js',
  rest.filter(({ resourceType }) => resourceType === 'StructureDefinition'),
);
writeData('terminology.js', terminology);
write(
  'core.js',
  `export const loadCore = async () => ({
  base: (await import('./base.js')).default,
  parts: [
    { prefixes: ${JSON.stringify([CORE_STRUCTURE])}, load: async () => (await import('./structures.js')).default },
    { prefixes: ${JSON.stringify([...origins])}, load: async () => (await import('./terminology.js')).default },
  ],
});
`,
);
// With a declaration beside it, tsc never opens the data.
write(
  'core.d.ts',
  `import type { CoreDefinitions } from '../../core/validation/definitions/library';
export declare const loadCore: () => Promise<CoreDefinitions>;
`,
);
for (const { id, manifest, definitions } of editions) {
  for (const resource of [manifest, ...definitions]) {
    write(`${id}/${resource.resourceType}-${resource.id}.json`, `${JSON.stringify(resource, null, 2)}\n`);
  }
}
