import { PROFILE, SYSTEM } from '../../core/countries/italy/systems';
import { CORE_STRUCTURE } from '../../core/validation/canonical';
import { ofType, profile, referenceTo, REQUIRED, slicedBy, type Differential } from '../authoring';
import { PRESCRIBER } from './parties';

const provenance = profile(PROFILE.provenance, 'Provenance', {
  target: referenceTo(PROFILE.request, PROFILE.dispense),
  'agent.who': referenceTo(`${CORE_STRUCTURE}Organization`),
  'agent.who.identifier': REQUIRED,
  'agent.onBehalfOf.identifier': REQUIRED,
  'agent.onBehalfOf.identifier.system': { ...REQUIRED, fixedUri: SYSTEM.region },
  entity: REQUIRED,
  'entity.role': { fixedCode: 'derivation' },
  'entity.what': referenceTo(`${CORE_STRUCTURE}DocumentManifest`),
  'entity.what.identifier.system': REQUIRED,
  'entity.what.identifier.value': REQUIRED,
});

const entries = (type: string, min: number, ...profiles: string[]): Differential => ({
  [`entry:${type}`]: { min, max: '*' },
  [`entry:${type}.resource`]: { ...REQUIRED, ...ofType(type, ...profiles) },
  [`entry:${type}.search`]: { max: '0' },
  [`entry:${type}.request`]: REQUIRED,
});

const bundle = profile(PROFILE.bundle, 'Bundle', {
  type: { fixedCode: 'transaction' },
  entry: slicedBy('type', 'resource'),
  ...entries('MedicationRequest', 1, PROFILE.request),
  ...entries('Provenance', 0, PROFILE.provenance),
  ...entries('MedicationDispense', 0, PROFILE.dispense),
  ...entries('PractitionerRole', 0, PRESCRIBER),
  ...entries('Location', 0, PROFILE.location),
  ...entries('Patient', 0, PROFILE.patient),
  ...entries('Practitioner', 0),
});

export const feed = [provenance, bundle];
