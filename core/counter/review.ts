import type { Bundle } from 'fhir/r4';
import { dayOf, instantOf, type Instant } from '../calendar';
import { linesStartedBy, linkedToScheme } from '../care/scheme';
import { field, type Field } from '../visit/field';
import { recordOf } from './record';
import {
  goesToDossier,
  linesOf,
  type Performer,
  type Pharmacy,
  type Visit,
  type VisitRecord,
} from '../visit/visit';
import { checklistOf, type Check } from '../checks/checklist';
import { checkInteractions, therapyOf } from '../checks/therapy';
import { distinctAllergies } from '../medicines/allergies/allergy';
import { understand } from '../medicines/allergies/understand';
import { blocks, warningsFor, type Warning } from '../checks/warnings';
import type { Validator } from '../validation/validator';
import { checkCare, checkRecord, type FieldIssue } from './check-profiles';
import { lineVersion } from '../care/new-records';
import type { Country } from './country';
import type { Background } from './look-ups';
import type { ReviewServices } from './services';

export interface Staff {
  pharmacy: Pharmacy;
  performer: Performer;
}

/** A visit as it would be recorded now, with all that is wrong with it. */
export interface Review extends Background {
  visit: Visit;
  record: VisitRecord;
  /** What was checked, and would go to the dossier. */
  bundle: Bundle | null;
  warnings: Warning[];
  issues: FieldIssue[];
  checklist: Check[];
}

async function checkStartedLines(
  country: Country,
  record: VisitRecord,
  now: Instant,
  validator: Validator,
): Promise<FieldIssue[]> {
  const { patient, pharmacy, performer } = record;
  const issues: FieldIssue[] = [];
  for (const [id, terms] of linesStartedBy(record)) {
    const line = linesOf(record).find(({ medicationLine }) => medicationLine === id);
    if (!patient || !line) continue;
    const started = lineVersion(
      { patient, pharmacy, performer },
      { id, version: 1 },
      terms,
      now,
      country.care,
    );
    for (const issue of await checkCare(country, started, validator))
      issues.push({ issue, field: field(line.id, 'product') });
  }
  return issues;
}

export async function reviewVisit(visit: Visit, staff: Staff, services: ReviewServices): Promise<Review> {
  const { lookUps, countries } = services;
  const { catalog } = lookUps;
  const [{ earlier, profile, scheme }, { lists }, { rules, validator }, { tickets, recalls }] =
    await Promise.all([
      lookUps.backgroundOf(visit),
      catalog.summary(),
      lookUps.rulesInForce(),
      lookUps.settings(),
    ]);
  const { pharmacy } = visit.corrects?.handOver ?? staff;
  const { id, name, personId } = staff.performer;
  const country = countries[pharmacy.country];
  const confirmedAt = instantOf(services.now());
  // A correction is judged as of the day of the hand-over.
  const today = dayOf(visit.corrects?.handOver.confirmedAt ?? visit.backDatedTo ?? confirmedAt);

  const [allergies, interactions] = await Promise.all([
    Promise.all(distinctAllergies(profile?.allergies ?? []).map((each) => understand(each, catalog.named))),
    lists.some(({ kind }) => kind === 'interactions')
      ? checkInteractions(therapyOf(visit, { earlier, profile, scheme }, today), catalog)
      : null,
  ]);
  const context = { ...country, today, now: confirmedAt, earlier, profile, recalls, allergies, interactions };
  const warnings = warningsFor(visit, context);
  const hasReferencePrices = lists.some(({ kind }) => kind === 'trasparenza' || kind === 'sample');
  const record = recordOf(linkedToScheme(visit, scheme, today), warnings, {
    confirmedAt,
    pharmacy,
    performer: { id, name, personId },
    charges: country.charges(visit, { region: pharmacy.region, today, hasReferencePrices, tickets }),
    checkedWith: rules,
  });

  const projection = linesOf(record).length > 0 ? country.project(record, rules.edition) : null;
  const issues = projection ? await checkRecord(projection, validator) : [];
  issues.push(...(await checkStartedLines(country, record, confirmedAt, validator)));
  const bundle = projection && goesToDossier(record) ? projection.bundle : null;
  const checklist = checklistOf(visit, warnings, context, projection && rules.edition);
  return { visit, record, bundle, profile, scheme, earlier, warnings, issues, checklist };
}

/** The fields that stand between a visit and its confirmation. */
export const obstaclesIn = ({ visit, warnings, issues }: Review): Field[] =>
  [...warnings.filter((warning) => blocks(warning, visit)), ...issues].map(({ field }) => field);
