import { PROFILE, SYSTEM } from '../../core/countries/italy/systems';
import {
  AT_MOST_ONE,
  boundTo,
  ofType,
  referenceTo,
  REQUIRED,
  slicedBy,
  type Constraints,
  type Differential,
} from '../authoring';
import { NULL_FLAVOR, VALUE_SET } from './terminology';

type DrugSlices = Record<'ATC' | 'AIC' | 'gruppoEquivalenza' | 'eccezioni', Constraints>;

export const DRUG_SLICES: DrugSlices = {
  ATC: boundTo(VALUE_SET.atc),
  AIC: boundTo(VALUE_SET.aic),
  gruppoEquivalenza: boundTo(VALUE_SET.group),
  eccezioni: boundTo('http://terminology.hl7.org/ValueSet/v3-NullFlavor'),
};

export const UNKNOWN_DRUG: Constraints = { patternCoding: { system: NULL_FLAVOR, code: 'UNK' } };

/** At least one coding, each with system and code. */
export const completeCodings = (concept: string, coding: Constraints = {}): Differential => ({
  [`${concept}.coding`]: { ...REQUIRED, ...coding },
  [`${concept}.coding.system`]: REQUIRED,
  [`${concept}.coding.code`]: REQUIRED,
});

export function drugSlices(concept: string, slices = DRUG_SLICES, required: string[] = []): Differential {
  const differential: Differential = {};
  for (const [name, rule] of Object.entries(slices)) {
    const slice = `${concept}.coding:${name}`;
    differential[slice] = { ...AT_MOST_ONE, ...rule };
    for (const child of required) differential[`${slice}.${child}`] = REQUIRED;
  }
  return differential;
}

export const drugCoding = (concept: string, slices = DRUG_SLICES): Differential => ({
  ...completeCodings(concept, slicedBy('pattern', '$this')),
  // Said again in each slice, or HAPI cannot make a snapshot under a choice.
  ...drugSlices(concept, slices, ['system', 'code']),
});

/** A choice element that is a drug coding or a reference to the Medication profile. */
export function codedOrReferencedDrug(
  path: string,
  choice: Constraints = {},
  slices = DRUG_SLICES,
): Differential {
  const slice = `${path}[x]:${path.replace(/.*\./, '')}`;
  return {
    [`${path}[x]`]: { ...choice, ...slicedBy('type', '$this') },
    [`${slice}CodeableConcept`]: { ...AT_MOST_ONE, ...ofType('CodeableConcept') },
    ...drugCoding(`${slice}CodeableConcept`, slices),
    [`${slice}Reference`]: { ...AT_MOST_ONE, ...referenceTo(PROFILE.medication) },
  };
}

export const identifiedByCodiceFiscale = (reference: string): Differential => ({
  [`${reference}.identifier`]: REQUIRED,
  [`${reference}.identifier.system`]: { ...REQUIRED, fixedUri: SYSTEM.codiceFiscale },
  [`${reference}.identifier.value`]: REQUIRED,
});

export const PATIENT_SUBJECT: Differential = {
  subject: referenceTo(PROFILE.patient),
  'subject.type': { fixedUri: 'Patient' },
};

/** An optional identifier, told apart by its system. */
export const identifierSlice = (name: string, system: string | Constraints): Differential => ({
  [`identifier:${name}`]: AT_MOST_ONE,
  [`identifier:${name}.system`]: {
    ...REQUIRED,
    ...(typeof system === 'string' ? { fixedUri: system } : system),
  },
});
