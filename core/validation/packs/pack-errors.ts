export const MAX_PACKAGE_MEGABYTES = 500;
export const MAX_PACKAGE_BYTES = MAX_PACKAGE_MEGABYTES * 2 ** 20;

/** Why a package is refused. `{{detail}}` is the error's `detail`. */
export const PACK_ERRORS = {
  notAPackage: 'This is not a FHIR package: expected a .tgz archive that holds package/package.json',
  cut: 'The package is cut short; download it again',
  damaged: 'The package is damaged; download it again',
  tooLarge: 'The package unpacks to more than the limit of {{detail}} MB',
  wrongFhirVersion: 'The package is for FHIR {{detail}}; only R4 (4.0.1) is read',
  brokenFile: 'The package has a file that cannot be read: {{detail}}',
  noDefinitions: 'The package holds no profiles, value sets or code systems',
} as const;

export interface PackError {
  code: keyof typeof PACK_ERRORS;
  detail?: string;
}

export function packErrorText({ code, detail = '' }: PackError): string {
  return PACK_ERRORS[code].replace('{{detail}}', () => detail);
}

/** Unwinds the streaming readers; `readPackage` turns it into a result. */
export class Refused extends Error {
  constructor(readonly error: PackError) {
    super(error.code);
  }
}
