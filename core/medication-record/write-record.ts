import type { Bundle, BundleEntry, FhirResource, Reference } from 'fhir/r5';
import { dayOf, type Instant } from '../calendar';
import type { MedicationLine } from '../care/medication-line';
import type { Country } from '../counter/country';
import type { PatientProfile } from '../patient/patient-profile';
import type { Supply } from '../visit/supply';
import { linesOf, type Pharmacy, type VisitRecord } from '../visit/visit';
import { Transaction } from '../dossier/transaction';
import { identifierOf, TEST_DATA } from './r5-values';
import {
  careTeamResource,
  dispenseResource,
  lineResource,
  lineTreatment,
  ownId,
  patientResource,
  planTreatment,
  withDetails,
  type Setting,
} from './resources';

/** All that a pharmacy holds of one patient's medication. */
export interface PatientHistory {
  profile: PatientProfile;
  /** Each line's versions, oldest first. */
  lines: readonly (readonly MedicationLine[])[];
  /** This counter's and its neighbours', withdrawn ones included. */
  supplies: readonly Supply[];
  /** This counter's visits as they stand. */
  records: readonly VisitRecord[];
}

/** The IHE Medication Record: an R5 collection of the patient, their treatments, lines and dispenses. */
export function writeMedicationRecord(
  { profile, lines, supplies, records }: PatientHistory,
  {
    country,
    pharmacy,
    at,
    practice,
  }: { country: Country; pharmacy: Pharmacy; at: Instant; practice: boolean },
): Bundle {
  const { patient, careTeam = [], plans = [] } = profile;
  const id = Transaction.keyOf('medication-record', pharmacy.code, patient.id, at);
  const entry: BundleEntry[] = [];
  function add(resource: FhirResource): Reference {
    const fullUrl = `urn:uuid:${Transaction.keyOf(id, entry.length)}`;
    entry.push({ fullUrl, resource });
    return { reference: fullUrl };
  }

  const identifier = identifierOf(country.patientIdentifier(patient, pharmacy.region));
  const subject = { ...add(patientResource(patient, identifier)), identifier };
  const setting: Setting = { subject, careTeam: undefined, today: dayOf(at), vocabulary: country.vocabulary };
  if (careTeam.length > 0) setting.careTeam = add(careTeamResource(careTeam, setting));

  for (const plan of plans) add(planTreatment(plan, setting));
  const treatments = new Map<string | undefined, Reference>();
  for (const versions of lines) {
    const line = versions.at(-1);
    if (line)
      treatments.set(line.id, add(lineTreatment(line, versions, add(lineResource(line, setting)), setting)));
  }

  const ours = new Map(
    records.flatMap((record) => linesOf(record).map((line) => [line.id, { record, line }] as const)),
  );
  for (const supply of supplies) {
    // A visit that was corrected to another patient is withdrawn from this one.
    const standing = supply.patientId === patient.id ? supply : { ...supply, packs: 0 };
    const dispense = dispenseResource(standing, setting);
    const here = standing.packs > 0 ? ours.get(supply.id) : undefined;
    if (!here) {
      add(dispense);
      continue;
    }
    const slip = here.record.prescriptions.find((each) => each.id === supply.prescriptionId);
    const number = slip && country.prescriptionIdentifier(slip);
    const links = {
      treatment: treatments.get(here.line.medicationLine),
      prescription: number ? identifierOf(number) : null,
    };
    add(withDetails(dispense, here, links, setting));
  }

  const bundle: Bundle = {
    resourceType: 'Bundle',
    meta: practice ? { security: [TEST_DATA] } : undefined,
    identifier: ownId(id),
    type: 'collection',
    timestamp: at,
    entry,
  };
  return JSON.parse(JSON.stringify(bundle)) as Bundle;
}
