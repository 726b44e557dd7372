import { PROFILE, SYSTEM } from '../../core/countries/italy/systems';
import { boundTo, codeSystem, defineEdition, profile, REQUIRED, transcribed, valueSet } from '../authoring';
import { DISPENSE_HEADING, DISPENSER, HAND_OVER } from '../it-0.1.1/dispensing';
import { edition as later, GUIDE } from '../it-0.1.1/edition';
import {
  codedOrReferencedDrug,
  completeCodings,
  identifiedByCodiceFiscale,
  PATIENT_SUBJECT,
  UNKNOWN_DRUG,
} from '../it-0.1.1/patterns';

const VALUE_SETS = 'http://terminology.hl7.it/ValueSet';

const dispense = profile(PROFILE.dispense, 'MedicationDispense', {
  ...DISPENSE_HEADING,
  ...codedOrReferencedDrug(
    'medication',
    {},
    {
      ATC: boundTo(`${VALUE_SETS}/who-atc`),
      AIC: boundTo(`${VALUE_SETS}/aifa-aic`),
      gruppoEquivalenza: boundTo(`${VALUE_SETS}/aifa-ge`),
      eccezioni: UNKNOWN_DRUG,
    },
  ),
  ...PATIENT_SUBJECT,
  ...identifiedByCodiceFiscale('subject'),
  ...DISPENSER,
  ...HAND_OVER,
  'substitution.type': REQUIRED,
  ...completeCodings('substitution.type'),
  'substitution.type.coding.system': { ...REQUIRED, fixedUri: SYSTEM.substitutionTypeOid },
  'substitution.reason': REQUIRED,
  ...completeCodings('substitution.reason'),
});

const own = transcribed('0.1.0', GUIDE, [
  dispense,
  codeSystem(SYSTEM.substitutionTypeOid, 'not-present'),
  ...[
    valueSet(`${VALUE_SETS}/who-atc`, SYSTEM.atc),
    valueSet(`${VALUE_SETS}/aifa-aic`, SYSTEM.aic, SYSTEM.aicTerminology),
    valueSet(`${VALUE_SETS}/aifa-ge`, SYSTEM.group),
  ].map((definition) => ({ ...definition, id: `${definition.id}-0.1.0` })),
]);

export const edition = defineEdition(
  'it-0.1.0',
  `${GUIDE} 0.1.0. Only the dispense is transcribed from 0.1.0; every other profile is that of 0.1.1.`,
  [...own, ...later.definitions.filter(({ url }) => url !== dispense.url)],
);
