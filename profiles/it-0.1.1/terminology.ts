import { IG, stpSystem, SYSTEM, TX } from '../../core/countries/italy/systems';
import { codesOf, codeSystem, valueSet } from '../authoring';

const HL7 = 'http://terminology.hl7.org/CodeSystem';
const URI = 'urn:ietf:rfc:3986';
const NOTA_AIFA = `${TX}/CodeSystem/aifa-nota`;

export const NULL_FLAVOR = `${HL7}/v3-NullFlavor`;
export const ITALY_OID = 'urn:oid:2.16.840.1.113883.2.9';

export const VALUE_SET = {
  atc: `${TX}/ValueSet/who-atc`,
  aic: `${IG}/ValueSet/aifa-aic`,
  group: `${TX}/ValueSet/aifa-ge`,
  nota: `${TX}/ValueSet/vs-aifa-nota`,
  substitutionType: `${IG}/ValueSet/vs-codice-sostituzione-sostanza`,
  substitutionReason: `${IG}/ValueSet/vs-motivo-sostituzone`,
  noSubstitutionReason: `${IG}/ValueSet/vs-motivazioni-non-sostituibilita`,
  substitutionAllowed: `${IG}/ValueSet/vs-substanceAdminSubstitution`,
  exemption: `${TX}/ValueSet/vs-mds-esenzioni`,
  earlierExemption: `${IG}/ValueSet/vs-mds-esenzioni`,
  exemptionStatus: `${TX}/ValueSet/statoEsenzione`,
  role: `${TX}/ValueSet/vs-V3RoleCode`,
  planSystem: `${IG}/ValueSet/oidpt-it-dossierPharma`,
  stpSystem: `${IG}/ValueSet/vs-sistemi-stp`,
  regionalIdSystem: `${IG}/ValueSet/vs-anagrafi-regionali`,
} as const;

const REGIONS = '010 020 030 041 042 050 060 070 080 090 100 110 120 130 140 150 160 170 180 190 200'.split(
  ' ',
);

/** `prefix` followed by 01, 02, ... */
const series = (prefix: string, last: number): string[] =>
  Array.from({ length: last }, (_, index) => prefix + String(index + 1).padStart(2, '0'));

const EXEMPTIONS = [
  ...series('E', 4),
  'E52',
  ...series('G', 2),
  ...series('L', 4),
  ...series('S', 3),
  ...series('C', 6),
  'V01',
];

const PLAN_SYSTEM = `${ITALY_OID}.4.3.13`;
const STP_SYSTEMS = REGIONS.map(stpSystem);
const REGIONAL_ID_SYSTEMS = REGIONS.map((region) => `${ITALY_OID}.2.${Number(region)}.4.1`);

export const terminology = [
  // AIFA's and WHO's lists change monthly and are not part of the guide.
  codeSystem(SYSTEM.aic, 'fragment', ['027428010']),
  { ...codeSystem(SYSTEM.aicTerminology, 'not-present'), id: 'aifa-aic-terminology' },
  codeSystem(SYSTEM.atc, 'not-present'),
  codeSystem(SYSTEM.group, 'not-present'),
  codeSystem(NOTA_AIFA, 'complete', series('', 101)),
  codeSystem(SYSTEM.substitutionType, 'complete', ['A', 'S', 'V']),
  codeSystem(SYSTEM.substitutionReason, 'complete', ['1', '2', '3']),
  codeSystem(SYSTEM.noSubstitutionReason, 'complete', ['1', '2', '3', '4']),
  codeSystem(SYSTEM.exemption, 'complete', EXEMPTIONS),
  codeSystem(SYSTEM.region, 'complete', REGIONS),
  // For validators that do not know that any URI is a code of this system.
  codeSystem(URI, 'fragment', [PLAN_SYSTEM, ...STP_SYSTEMS, ...REGIONAL_ID_SYSTEMS]),

  valueSet(VALUE_SET.atc, SYSTEM.atc),
  valueSet(VALUE_SET.aic, SYSTEM.aic, SYSTEM.aicTerminology),
  valueSet(VALUE_SET.group, SYSTEM.group),
  valueSet(VALUE_SET.nota, NOTA_AIFA),
  valueSet(VALUE_SET.substitutionType, SYSTEM.substitutionType),
  valueSet(VALUE_SET.substitutionReason, SYSTEM.substitutionReason),
  valueSet(VALUE_SET.noSubstitutionReason, SYSTEM.noSubstitutionReason),
  valueSet(VALUE_SET.substitutionAllowed, `${HL7}/v3-substanceAdminSubstitution`),
  valueSet(VALUE_SET.exemption, SYSTEM.exemption),
  { ...valueSet(VALUE_SET.earlierExemption, SYSTEM.exemption), id: 'vs-mds-esenzioni-base' },
  valueSet(
    VALUE_SET.exemptionStatus,
    codesOf(`${HL7}/v3-ActStatus`, 'active', 'suspended', 'aborted', 'completed'),
    codesOf(NULL_FLAVOR, 'UNK'),
  ),
  valueSet(VALUE_SET.role, `${HL7}/v3-RoleCode`),
  valueSet(VALUE_SET.planSystem, codesOf(URI, PLAN_SYSTEM)),
  valueSet(VALUE_SET.stpSystem, codesOf(URI, ...STP_SYSTEMS)),
  valueSet(VALUE_SET.regionalIdSystem, codesOf(URI, ...REGIONAL_ID_SYSTEMS)),
];
