import { CORE_STRUCTURE } from '../definitions/canonical';
import type { Element } from '../walk/element';

/** https://hl7.org/fhir/R4/observation-vitalsigns.html */
const PROFILE_BY_LOINC: ReadonlyMap<string | undefined, string> = new Map([
  ['85353-1', 'vitalspanel'],
  ['9279-1', 'resprate'],
  ['8867-4', 'heartrate'],
  ['2708-6', 'oxygensat'],
  ['8310-5', 'bodytemp'],
  ['8302-2', 'bodyheight'],
  ['9843-4', 'headcircum'],
  ['29463-7', 'bodyweight'],
  ['39156-5', 'bmi'],
  ['85354-9', 'bp'],
]);

/** R4 holds a vital sign to its profile whether or not the Observation claims it. */
export function impliedProfile(resource: Element): string | undefined {
  if (resource.type !== 'Observation') return undefined;
  for (const coding of resource.child('code')?.children('coding') ?? []) {
    const id = coding.text('system') === 'http://loinc.org' && PROFILE_BY_LOINC.get(coding.text('code'));
    if (id) return CORE_STRUCTURE + id;
  }
  return undefined;
}
