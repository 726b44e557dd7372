import { readdir, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { fail, ok, type Result } from '../../core/result';
import { isDefinition, type Definition } from '../../core/validation/definitions/library';
import { parseFile } from '../../core/validation/input/parse-file';
import { isObject } from '../../core/validation/json';
import { otherFhirRelease } from '../../core/validation/packs/fhir-release';
import { MAX_PACKAGE_BYTES, packErrorText } from '../../core/validation/packs/pack-errors';
import { readPackage } from '../../core/validation/packs/read-package';
import { readInput, type InputFailure } from './read-input';

export interface LoadedDefinitions {
  definitions: readonly Definition[];
  missingDependencies: readonly string[];
}

type Loading = Result<LoadedDefinitions, InputFailure>;

const invalid = (path: string, reason: string): Loading =>
  fail({ exitCode: 1, message: `${path}: ${reason}.` });

/** The definitions in a JSON resource or Bundle, in a folder of them, or in a package. */
export async function readDefinitions(path: string): Promise<Loading> {
  // Whatever keeps it from being seen is named when it is read as a file.
  const isFolder = await stat(path).then(
    (entry) => entry.isDirectory(),
    () => false,
  );
  const loaded = await (isFolder ? readFolder(path) : readFile(path));
  if (!loaded.ok) return loaded;
  const { definitions } = loaded.value;
  if (definitions.length === 0)
    return invalid(path, 'There is no StructureDefinition, ValueSet or CodeSystem in it');
  const release = otherFhirRelease([], definitions);
  return release ? invalid(path, `The definitions are for FHIR ${release}; only R4 (4.0.1) is read`) : loaded;
}

async function readFile(path: string): Promise<Loading> {
  const bytes = await readInput(path, MAX_PACKAGE_BYTES);
  if (!bytes.ok) return bytes;
  if (bytes.value[0] === 0x1f || /\.(tgz|tar|gz)$/i.test(path)) {
    const pack = await readPackage(bytes.value);
    return pack.ok ? pack : invalid(path, packErrorText(pack.error));
  }
  const json = parseFile(bytes.value);
  if (!json.ok) return invalid(path, json.error.details?.text ?? '');
  const entries: unknown[] = isObject(json.value) && Array.isArray(json.value.entry) ? json.value.entry : [];
  const resources = [json.value, ...entries.map((entry) => isObject(entry) && entry.resource)];
  return ok({ definitions: resources.filter(isDefinition), missingDependencies: [] });
}

async function readFolder(folder: string): Promise<Loading> {
  let names: string[];
  try {
    names = await readdir(folder, { recursive: true });
  } catch (error) {
    return fail({ exitCode: 2, message: `Cannot read ${folder}: ${(error as Error).message}.` });
  }
  const found: (readonly Definition[])[] = [];
  for (const name of names.sort()) {
    if (!/\.json$/i.test(name) || /(^|[\\/])(\.|node_modules[\\/])/.test(name)) continue;
    const loaded = await readFile(join(folder, name));
    if (!loaded.ok) return loaded;
    found.push(loaded.value.definitions);
  }
  return ok({ definitions: found.flat(), missingDependencies: [] });
}
