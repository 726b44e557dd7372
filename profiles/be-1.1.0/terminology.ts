import { BE, SYSTEM } from '../../core/countries/belgium/systems';
import { codesOf, codeSystem, valueSet } from '../authoring';

const named = (id: string): string => `${BE}/terminology/ValueSet/${id}`;

export const VALUE_SET = {
  adherence: named('BeMedicationLineAdherenceStatusVS'),
  adherenceReason: named('BeMedicationLineAdherenceStatusReasonVS'),
  exposure: named('BeMedicationExposureIntentVS'),
  medicationType: named('BeMedicationTypeVS'),
  origin: named('BeMedicationLineOriginTypeVS'),
  registration: named('BeMedicationLineRegistrationStatusVS'),
  reimbursement: named('BeMedicationRequestReimbursementTypeVS'),
  requestStatus: named('BeMedicationPrescriptionStatusVS'),
  route: named('BeRouteOfAdministrationVS'),
} as const;

const words = (text: string): string[] => text.trim().split(/\s+/);

/** The guide's own code systems. Each has a value set of all its codes. */
const CODES = {
  adherence: [
    ...['taking', 'on-hold', 'stopped'].flatMap((code) => [
      code,
      `${code}-as-directed`,
      `${code}-not-as-directed`,
    ]),
    ...words('not-taking unknown'),
  ],
  adherenceReason: words('medprec immune patobj ostock allergy modified other'),
  medicationType: words('magistral registered-medicinal-product non-medicinal-product'),
  origin: words(
    'ambulatory-request hospital-request self-medication with-request without-request pharmacist-advice',
  ),
  registration: words('draft recorded entered-in-error'),
  reimbursement: words(`
    third-party-payer-applicable first-dose second-dose third-dose chronic-renal-failure-pathway
    diabetes-care-pathway diabetes-convention non-reimbursable startup-pathway-type-2-diabetes`),
};

/** In SNOMED CT. */
const ROUTES = words(`
  6064005 10547007 12130007 16857009 26643006 34206005 37161004 37839007 38239002 45890007 46713006
  47625008 54471007 54485002 58100008 62226000 72607000 78421000 90028008 372449004 372450004
  372451000 372452007 372453002 372454008 372457001 372458006 372459003 372460008 372461007 372462000
  372463005 372464004 372465003 372466002 372467006 372468001 372469009 372470005 372471009 372472002
  372474001 372475000 372476004 385432009 417255000 417985001 418321004 418331006 418401004 418608002
  418664002 418821007 418892005 419165009 419810008 419874009 420047004 420185003 420201002 420287000
  420719007 445768003 445771006 446540005 447052000 447080003 447121004 447122006 447694001 448077001
  448598008 714743009 718329006 738982001 764723001 766790006 58751000052109 58761000052107
  58771000052103 58811000052103 58821000052106 58831000052108`);

export const terminology = [
  ...(Object.keys(CODES) as (keyof typeof CODES)[]).flatMap((name) => [
    codeSystem(SYSTEM[name], 'complete', CODES[name]),
    valueSet(VALUE_SET[name], SYSTEM[name]),
  ]),
  valueSet(VALUE_SET.exposure, codesOf(SYSTEM.snomed, '360270004', '360271000')),
  valueSet(VALUE_SET.route, codesOf(SYSTEM.snomed, ...ROUTES)),
  valueSet(
    VALUE_SET.requestStatus,
    codesOf(
      'http://hl7.org/fhir/CodeSystem/medicationrequest-status',
      ...words('active completed cancelled stopped entered-in-error'),
    ),
  ),
];
