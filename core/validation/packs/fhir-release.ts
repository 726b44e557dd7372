import type { Definition } from '../definitions/library';

const RELEASES: Readonly<Record<string, string>> = {
  '1.0': 'DSTU2',
  '3.0': 'STU3',
  '4.3': 'R4B',
  '5.0': 'R5',
  '6.0': 'R6',
};

const isR4 = (version: string): boolean => /^4\.0(\.|$)/.test(version);

/** The release, such as `R5 (5.0.0)`, when it is not R4. Where a package declares none, its profiles tell. */
export function otherFhirRelease(
  declared: readonly unknown[],
  definitions: readonly Definition[],
): string | null {
  const ofProfiles = definitions.map((definition) =>
    'fhirVersion' in definition ? definition.fhirVersion : undefined,
  );
  const versions = (declared.length > 0 ? declared : ofProfiles).filter(
    (version) => typeof version === 'string',
  );
  const [first] = versions;
  if (first === undefined || versions.some(isR4)) return null;
  const release = RELEASES[first.slice(0, 3)];
  return release ? `${release} (${first})` : first;
}
