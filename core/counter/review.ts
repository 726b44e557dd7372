import { dayOf, instantOf } from '../calendar';
import type { MedicationLine } from '../care/medication-line';
import { linesStartedBy, linkedToScheme } from '../care/scheme';
import type { Catalog } from '../catalog/catalog';
import { COUNTRIES } from '../countries/countries';
import { field, type Field } from '../visit/field';
import type { PatientProfile } from '../patient/patient-profile';
import type { Supply } from '../visit/supply';
import { recordOf } from './record';
import { linesOf, type Performer, type Pharmacy, type Visit, type VisitRecord } from '../visit/visit';
import { blocks, warningsFor, type Warning } from '../checks/warnings';
import type { Validator } from '../validation/validator';
import { checkCare } from './check-care';
import { checkRecord, type FieldIssue } from './check-record';
import type { Ledger } from '../../workstation/ledger/ledger';
import { recentProfile } from '../../workstation/commands/patients';
import type { RuleBook } from '../../workstation/rules/rule-book';
import { lineRecord, readScheme } from '../../workstation/commands/scheme';
import { recentSettings } from '../../workstation/commands/settings';
import { earlierSupplies } from '../../workstation/queries/supplies';

export interface Staff {
  pharmacy: Pharmacy;
  performer: Performer;
}

/** A visit as it would be recorded now, with all that is wrong with it. */
export interface Review {
  visit: Visit;
  record: VisitRecord;
  profile: PatientProfile | null;
  scheme: MedicationLine[];
  earlier: Supply[];
  warnings: Warning[];
  issues: FieldIssue[];
}

export interface ReviewServices {
  ledger: Ledger;
  catalog: Catalog;
  ruleBook: Pick<RuleBook, 'inForce'>;
}

async function checkStartedLines(
  ledger: Ledger,
  record: VisitRecord,
  validator: Validator,
): Promise<FieldIssue[]> {
  const { patient, pharmacy, performer } = record;
  const issues: FieldIssue[] = [];
  for (const [id, terms] of linesStartedBy(record)) {
    const line = linesOf(record).find(({ medicationLine }) => medicationLine === id);
    if (!patient || !line) continue;
    const started = lineRecord(ledger, { patient, pharmacy, performer }, { id, version: 1 }, terms);
    for (const issue of await checkCare(started, validator))
      issues.push({ issue, field: field(line.id, 'product') });
  }
  return issues;
}

export async function reviewVisit(visit: Visit, staff: Staff, services: ReviewServices): Promise<Review> {
  const { ledger, catalog, ruleBook } = services;
  const { recent, care } = ledger.db;
  const patientId = visit.patient?.id;
  const [earlier, profile, scheme, { lists }, { rules, validator }, { tickets, recalls }] = await Promise.all(
    [
      earlierSupplies(ledger, visit),
      patientId ? recentProfile(ledger, patientId) : null,
      patientId ? recent.of(care, patientId, () => readScheme(ledger, patientId)) : [],
      catalog.summary(),
      ruleBook.inForce(),
      recentSettings(ledger),
    ],
  );
  const { pharmacy } = visit.corrects?.handOver ?? staff;
  const { id, name, personId } = staff.performer;
  const country = COUNTRIES[pharmacy.country];
  const confirmedAt = instantOf(ledger.now());
  // A correction is judged as of the day of the hand-over.
  const today = dayOf(visit.corrects?.handOver.confirmedAt ?? visit.backDatedTo ?? confirmedAt);

  const { validUntil, strictValidity, forbidsSubstitution, packLimit } = country;
  const warnings = warningsFor(visit, {
    today,
    now: confirmedAt,
    earlier,
    profile,
    recalls,
    validUntil,
    strictValidity,
    forbidsSubstitution,
    packLimit,
  });
  const hasReferencePrices = lists.some(({ kind }) => kind === 'trasparenza' || kind === 'sample');
  const record = recordOf(linkedToScheme(visit, scheme, today), warnings, {
    confirmedAt,
    pharmacy,
    performer: { id, name, personId },
    charges: country.charges(visit, { region: pharmacy.region, today, hasReferencePrices, tickets }),
    checkedWith: rules,
  });

  const issues = linesOf(record).length > 0 ? await checkRecord(record, rules.edition, validator) : [];
  issues.push(...(await checkStartedLines(ledger, record, validator)));
  return { visit, record, profile, scheme, earlier, warnings, issues };
}

/** The fields that stand between a visit and its confirmation. */
export const obstaclesIn = ({ visit, warnings, issues }: Review): Field[] =>
  [...warnings.filter((warning) => blocks(warning, visit)), ...issues].map(({ field }) => field);
