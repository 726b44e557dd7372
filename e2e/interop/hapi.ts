import { execFile, spawn, type ChildProcessByStdio } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { delimiter, join, resolve } from 'node:path';
import { createInterface } from 'node:readline';
import type { Readable, Writable } from 'node:stream';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import type { OperationOutcomeIssue } from 'fhir/r4';
import { errorsIn } from '../../core/dossier/exchange';
import { DEFAULT_EDITION, EDITIONS, type EditionId } from '../../profiles/editions';
import { loadEdition, loadOtherCountries } from '../../profiles/load-edition';
import { BELGIAN_PACKAGE, readPublished } from '../../scripts/conformance/published-package';
import type { RivalId } from './rival-editions';

const PROJECT = fileURLToPath(new URL('.', import.meta.url));
const CLASSES = join(PROJECT, 'target', 'classes');
const LIBRARIES = join(PROJECT, 'target', 'classpath.txt');
const BUILT = join(PROJECT, 'target', 'built');

export interface HapiVerdict {
  errors: OperationOutcomeIssue[];
  /** Inside the validator, from JSON text to result. */
  milliseconds: number;
}

export interface Hapi {
  /** The FHIR base, without a trailing slash. */
  url: string;
  validate(
    resource: unknown,
    options: { edition: EditionId | RivalId | 'be-published'; profile?: string },
  ): Promise<HapiVerdict>;
}

const libraries = (): string => readFileSync(LIBRARIES, 'utf8').trim();

function isBuilt(): boolean {
  if (!existsSync(BUILT) || !libraries().split(delimiter).every(existsSync)) return false;
  const sources = readdirSync(join(PROJECT, 'src'), { recursive: true, encoding: 'utf8' });
  return ['pom.xml', ...sources.map((name) => join('src', name))].every(
    (name) => statSync(join(PROJECT, name)).mtimeMs < statSync(BUILT).mtimeMs,
  );
}

async function build(): Promise<void> {
  console.error('Building the HAPI FHIR peer with Maven...');
  try {
    // On Windows mvn is a batch file, which only a shell can start.
    await promisify(execFile)('mvn --batch-mode --quiet compile', { cwd: PROJECT, shell: true });
  } catch (cause) {
    const { stdout = '', stderr = '' } = cause as { stdout?: string; stderr?: string };
    throw new Error(`The HAPI peer was not built. It needs Maven and JDK 17.\n${stdout}${stderr}`, { cause });
  }
  writeFileSync(BUILT, '');
}

/** Runs a class of the harness, which is built first if need be. */
export async function runJava(...args: string[]): Promise<ChildProcessByStdio<Writable, Readable, null>> {
  if (!isBuilt()) await build();
  const java = spawn('java', ['-Xmx3g', '-XX:+UseParallelGC', ...args], {
    env: { ...process.env, CLASSPATH: CLASSES + delimiter + libraries() },
    stdio: ['pipe', 'pipe', 'inherit'],
  });
  await once(java, 'spawn');
  return java;
}

export const collection = (resources: readonly unknown[]) => ({
  resourceType: 'Bundle',
  type: 'collection',
  entry: resources.map((resource) => ({ resource })),
});

/** Belgium's published files are not part of this repository. */
const PACKAGES = resolve(process.env.BANCO_MATERIAL ?? join(PROJECT, '../../../shared'), 'data/packages');

export const hasPublishedPackage = existsSync(join(PACKAGES, BELGIAN_PACKAGE));

/** The published definitions, with ours only for what they refer to and do not hold. */
async function published(): Promise<unknown[]> {
  const all = [
    ...(await loadEdition('be-1.1.0')).definitions,
    ...(await readPublished(PACKAGES)).definitions,
  ];
  const text = JSON.stringify([...new Map(all.map((definition) => [definition.url, definition])).values()]);
  // The package pins R4's own structures to 4.0.1, and HAPI, which has just those, finds them only without a version.
  return JSON.parse(
    text.replace(/(hl7\.org\/fhir\/StructureDefinition\/[\w-]+)\|4\.0\.1/g, '$1'),
  ) as unknown[];
}

type DefinitionSets = Record<string, readonly unknown[]>;

async function allDefinitions(served: EditionId, extraEditions: DefinitionSets): Promise<string> {
  const sets = new Map(Object.entries(extraEditions));
  for (const id of EDITIONS) sets.set(id, (await loadEdition(id)).definitions);
  sets.set('served', [...(sets.get(served) ?? []), ...(await loadOtherCountries(served))]);
  if (hasPublishedPackage) sets.set('be-published', await published());
  return JSON.stringify(
    collection([...sets].map(([id, definitions]) => ({ ...collection(definitions), id }))),
  );
}

/** A peer that is already running. */
export const hapiAt = (url: string): Hapi => ({
  url,
  async validate(resource, { edition, profile = '' }) {
    const response = await fetch(new URL(`/validate?${new URLSearchParams({ edition, profile })}`, url), {
      method: 'POST',
      headers: { 'content-type': 'application/fhir+json' },
      body: JSON.stringify(resource),
    });
    if (!response.ok) throw new Error(`HAPI's validator failed: ${await response.text()}`);
    const milliseconds = Number(response.headers.get('validation-nanoseconds')) / 1e6;
    return { errors: errorsIn(await response.json()), milliseconds };
  },
});

/** An empty JPA server that refuses what breaks `edition`, or another country's. It ends with this process at the latest. */
export async function startHapi({
  edition = DEFAULT_EDITION,
  port = 0,
  extraEditions = {},
}: { edition?: EditionId; port?: number; extraEditions?: DefinitionSets } = {}): Promise<
  Hapi & { stop(): Promise<void> }
> {
  const definitions = await allDefinitions(edition, extraEditions);
  const java = await runJava('banco.interop.Peer', String(port), 'served');
  const ended = once(java, 'exit');
  java.stdin.write(`${definitions}\n`);

  for await (const line of createInterface(java.stdout)) {
    const origin = /^Listening on (.+)/.exec(line)?.[1];
    if (!origin) continue;
    java.stdout.resume();
    return {
      ...hapiAt(`${origin}/fhir`),
      async stop() {
        java.stdin.end();
        await ended;
      },
    };
  }
  throw new Error('The HAPI peer ended before it was listening: see what Java says above.');
}
