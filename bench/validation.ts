import { indexStructureDefinitionBundle, validateResource } from '@medplum/core';
import { readJson } from '@medplum/definitions';
import { createRequire } from 'node:module';
import { isError, type Validator } from '../core/validation';
import { loadValidator } from '../profiles/load-validator';
import { sampleDispense, sampleFeed } from '../profiles/samples/feed';
import { measurement, type Measurement } from './measurement';
import { timeInTurns } from './timing';

// FHIR.js's package is named `fhir`, like the type declarations that the project uses.
const { Fhir } = createRequire(import.meta.url)('fhir') as {
  Fhir: new () => { validate(resource: object): { valid: boolean } };
};

const MICROSECONDS = 1000;

const accepts = async (validator: Validator, resource: unknown): Promise<boolean> =>
  !(await validator.validate(resource)).issue.some(isError);

/** Banco with the whole Italian profile, beside the other JavaScript validators on base R4 alone. */
export async function validateDispense(): Promise<Measurement[]> {
  const text = JSON.stringify(sampleDispense());
  // A copy for each, since some validators mark what they are given.
  const [ours, forFhirJs, forMedplum] = [0, 1, 2].map(() => JSON.parse(text));
  const validator = await loadValidator('it-0.1.1');
  const fhirJs = new Fhir();
  for (const name of ['types', 'resources'])
    indexStructureDefinitionBundle(readJson(`fhir/r4/profiles-${name}.json`));
  const isProfiled = !(await accepts(validator, { ...ours, whenHandedOver: undefined }));
  if (!isProfiled || !(await accepts(validator, ours)) || !fhirJs.validate(forFhirJs).valid) {
    throw new Error('The sample dispense does not get the verdict that the benchmark assumes.');
  }
  const times = await timeInTurns(
    {
      parse: () => JSON.parse(text),
      fhirJs: () => fhirJs.validate(forFhirJs),
      medplum: () => validateResource(forMedplum),
      banco: () => validator.validate(ours),
    },
    { rounds: 21, sliceMs: 60 },
  );
  const [parse, other, medplum, banco] = [times.parse, times.fhirJs, times.medplum, times.banco].map(
    (ms) => ms * MICROSECONDS,
  ) as [number, number, number, number];
  return [
    measurement('Validate a dispense, Italian profile, beside Medplum on base R4', banco, 'µs', {
      budget: medplum / 3,
      baseline: medplum,
    }),
    measurement('Validate a dispense, Italian profile, beside FHIR.js on base R4', banco, 'µs', {
      budget: other,
      baseline: other,
    }),
    measurement('Validate a dispense, Italian profile, beside JSON.parse', banco, 'µs', { baseline: parse }),
  ];
}

/** Time is linear if an entry costs about the same in a large Bundle as in a small one. */
export async function validateBundles(): Promise<Measurement[]> {
  const validator = await loadValidator('it-0.1.1');
  const [small, large] = [250, 2500].map((visits): unknown => JSON.parse(JSON.stringify(sampleFeed(visits))));
  if (!(await accepts(validator, large))) throw new Error('The sample Bundle is not valid.');
  const times = await timeInTurns(
    { small: () => validator.validate(small), large: () => validator.validate(large) },
    { rounds: 7, sliceMs: 200 },
  );
  const baseline = (times.small * MICROSECONDS) / 1000;
  const perEntry = (times.large * MICROSECONDS) / 10_000;
  return [
    measurement('An entry in a Bundle of 10,000, beside one in a Bundle of 1,000', perEntry, 'µs', {
      budget: 2 * baseline,
      baseline,
    }),
  ];
}
