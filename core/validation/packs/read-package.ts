import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex } from '@noble/hashes/utils.js';
import { fail, ok, type Result } from '../../result';
import { isDefinition, type Definition } from '../definitions/library';
import { MAX_FILE_BYTES, parseFile } from '../input/parse-file';
import { isObject, type JsonObject } from '../json';
import { LIMITS } from '../limits';
import { otherFhirRelease } from './fhir-release';
import { Refused, type PackError } from './pack-errors';
import { readArchive } from './read-archive';
import { trimDefinition } from './trim-definition';

/** A FHIR package as Banco keeps it. Plain JSON. */
export interface ProfilePack {
  name: string;
  version: string;
  title: string | null;
  /** The day it was built, `YYYY-MM-DD`. Two builds may share a version. */
  date: string | null;
  /** SHA-256 of the archive, in hexadecimal. */
  digest: string;
  definitions: Definition[];
  /** Packages that it builds on and does not hold, as `name#version`. */
  missingDependencies: string[];
}

/** Resources lie directly in `package/`; examples and other material are in folders below it. */
const CONTENT = /^(?:\.\/)?package\/([^./][^/]*\.json)$/;
const R4_CORE = 'hl7.fhir.r4.core';

/** Reads a FHIR package (https://hl7.org/fhir/packages.html) in memory. */
export async function readPackage(bytes: Uint8Array): Promise<Result<ProfilePack, PackError>> {
  try {
    const { manifest, definitions } = await unpack(bytes);
    if (typeof manifest?.name !== 'string') return fail({ code: 'notAPackage' });
    const dependencies = isObject(manifest.dependencies) ? manifest.dependencies : {};
    const release = otherFhirRelease(declaredVersions(manifest, dependencies), definitions);
    if (release) return fail({ code: 'wrongFhirVersion', detail: release });
    if (definitions.length === 0) return fail({ code: 'noDefinitions' });
    return ok({
      name: manifest.name,
      version: typeof manifest.version === 'string' ? manifest.version : '',
      title: typeof manifest.title === 'string' ? manifest.title : null,
      date:
        /^(\d{4})-?(\d\d)-?(\d\d)/
          .exec(typeof manifest.date === 'string' ? manifest.date : '')
          ?.slice(1)
          .join('-') ?? null,
      digest: bytesToHex(sha256(bytes)),
      definitions,
      missingDependencies: Object.entries(dependencies).flatMap(([name, version]) =>
        name === R4_CORE || typeof version !== 'string' ? [] : `${name}#${version}`,
      ),
    });
  } catch (error) {
    if (error instanceof Refused) return fail(error.error);
    throw error;
  }
}

function declaredVersions(manifest: JsonObject, dependencies: JsonObject): unknown[] {
  const ofCore = Object.keys(dependencies).filter((name) => /^hl7\.fhir\.r\d\w?\.core$/.test(name));
  return [
    manifest.fhirVersions ?? manifest['fhir-version-list'] ?? ofCore.map((name) => dependencies[name]),
  ].flat();
}

async function unpack(
  bytes: Uint8Array,
): Promise<{ manifest: JsonObject | undefined; definitions: Definition[] }> {
  let manifest: JsonObject | undefined;
  let broken: string | undefined;
  const definitions: Definition[] = [];
  await readArchive(bytes, (path, size) => {
    const name = CONTENT.exec(path)?.[1];
    if (name === undefined) return undefined;
    if (size > MAX_FILE_BYTES) {
      broken ??= `${name} (> ${LIMITS.fileMegabytes} MB)`;
      return undefined;
    }
    return (content) => {
      const json = parseFile(content);
      if (!json.ok) broken ??= `${name} (${json.error.details?.text})`;
      else if (name === 'package.json' && isObject(json.value)) manifest = json.value;
      else if (isDefinition(json.value)) definitions.push(trimDefinition(json.value));
    };
  });
  // Named last, because a fault of the archive as a whole is the truer cause.
  if (broken !== undefined) throw new Refused({ code: 'brokenFile', detail: broken });
  return { manifest, definitions };
}
