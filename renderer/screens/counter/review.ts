import type { OperationOutcomeIssue } from 'fhir/r4';
import { dayOf, instantOf } from '../../../core/calendar';
import type { Catalog } from '../../../core/catalog/catalog';
import { COUNTRIES } from '../../../core/countries/countries';
import type { Field } from '../../../core/dispensing/field';
import type { PatientProfile } from '../../../core/dispensing/patient-profile';
import { recordOf } from '../../../core/dispensing/record';
import {
  linesOf,
  type Performer,
  type Pharmacy,
  type Visit,
  type VisitRecord,
} from '../../../core/dispensing/visit';
import { blocks, warningsFor, type Warning } from '../../../core/dispensing/warnings';
import { errorsIn } from '../../../core/dossier/exchange';
import type { Ledger } from '../../store/ledger';
import { readProfile } from '../../store/patients';
import type { RuleBook } from '../../store/rule-book';
import { earlierRecords } from '../../store/visits';

export interface Staff {
  pharmacy: Pharmacy;
  performer: Performer;
}

/** A visit as it would be recorded now, with all that is wrong with it. */
export interface Review {
  visit: Visit;
  record: VisitRecord;
  profile: PatientProfile | null;
  earlier: VisitRecord[];
  warnings: Warning[];
  /** The profiles' errors in the Bundle that the record becomes. */
  issues: { issue: OperationOutcomeIssue; field: Field }[];
}

export interface ReviewServices {
  ledger: Ledger;
  catalog: Catalog;
  ruleBook: Pick<RuleBook, 'inForce'>;
}

export async function reviewVisit(visit: Visit, staff: Staff, services: ReviewServices): Promise<Review> {
  const { ledger, catalog, ruleBook } = services;
  const [earlier, profile, { lists }, { rules, validator }] = await Promise.all([
    earlierRecords(ledger, visit),
    visit.patient && readProfile(ledger, visit.patient.id),
    catalog.summary(),
    ruleBook.inForce(),
  ]);
  const { pharmacy } = staff;
  const { id, name, personId } = staff.performer;
  const country = COUNTRIES[pharmacy.country];
  const confirmedAt = instantOf(ledger.now());
  const today = dayOf(confirmedAt);

  const { validUntil, forbidsSubstitution } = country;
  const warnings = warningsFor(visit, { today, earlier, validUntil, forbidsSubstitution });
  const hasReferencePrices = lists.some(({ kind }) => kind === 'trasparenza' || kind === 'sample');
  const record = recordOf(visit, warnings, {
    confirmedAt,
    pharmacy,
    performer: { id, name, personId },
    charges: country.charges(visit, { region: pharmacy.region, today, hasReferencePrices }),
    checkedWith: rules,
  });

  const issues: Review['issues'] = [];
  if (linesOf(record).length > 0) {
    const { bundle, locate } = country.project(record, rules.edition);
    for (const issue of errorsIn(await validator.validate(bundle))) {
      issues.push({ issue, field: locate(issue.expression?.[0] ?? '') });
    }
  }
  return { visit, record, profile, earlier, warnings, issues };
}

/** The fields that stand between a visit and its confirmation. */
export const obstaclesIn = ({ visit, warnings, issues }: Review): Field[] =>
  [...warnings.filter((warning) => blocks(warning, visit)), ...issues].map(({ field }) => field);
