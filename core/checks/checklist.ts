import type { CalendarDate } from '../calendar';
import { needsSpecialist } from '../catalog/supply';
import { daysOfSupply } from '../medicines/dosage';
import { medicineOf } from '../medicines/medicine';
import { isSamePack } from '../visit/substitution';
import { dosageOf, linesOfPrescription, placementsOf, type Placement, type Visit } from '../visit/visit';
import { notCoveredIn } from './interaction-warnings';
import type { Rule, Warning, WarningContext } from './warning';

/** Each thing that Banco can say of a check, with its subject and how far the check went. */
const FINDINGS = {
  compared: ['prescription', 'checked'],
  slipUnseen: ['prescription', 'unchecked'],
  notCompared: ['prescription', 'unchecked'],
  dated: ['validity', 'checked'],
  undated: ['validity', 'unchecked'],
  allergiesCompared: ['allergies', 'checked'],
  allergiesUnread: ['allergies', 'unchecked'],
  noAllergies: ['allergies', 'unchecked'],
  nobodysAllergies: ['allergies', 'unchecked'],
  withHistory: ['duplicates', 'checked'],
  visitOnly: ['duplicates', 'checked'],
  noHistory: ['duplicates', 'unchecked'],
  substancesUnknown: ['duplicates', 'unchecked'],
  byList: ['interactions', 'checked'],
  byUndatedList: ['interactions', 'checked'],
  noList: ['interactions', 'unchecked'],
  noClasses: ['interactions', 'unchecked'],
  notCovered: ['interactions', 'unchecked'],
  namesUnmatched: ['interactions', 'unchecked'],
  nobodysTherapy: ['interactions', 'unchecked'],
  byRegister: ['supply', 'checked'],
  byClassList: ['supply', 'checked'],
  specialist: ['supply', 'unchecked'],
  sectionInferred: ['supply', 'unchecked'],
  lengthUnknown: ['supply', 'unchecked'],
  supplyUnknown: ['supply', 'unchecked'],
  expiryRead: ['pack', 'checked'],
  noExpiry: ['pack', 'unchecked'],
  recallsCompared: ['pack', 'checked'],
  doseUnchecked: ['dose', 'unchecked'],
  profilesChecked: ['record', 'checked'],
} as const;

export type CheckFinding = keyof typeof FINDINGS;

/** One thing that was checked, or could not be. A check that was made may have raised a warning. */
export interface Check {
  finding: CheckFinding;
  subject: (typeof FINDINGS)[CheckFinding][0];
  state: (typeof FINDINGS)[CheckFinding][1];
  /** What it is about. */
  text?: string;
  date?: CalendarDate;
}

const check = (finding: CheckFinding, text?: string): Check => {
  const [subject, state] = FINDINGS[finding];
  return { finding, subject, state, ...(text !== undefined && { text }) };
};

const listed = (names: string[]): string => [...new Set(names)].join(', ');

const NAMES_SHOWN = 4;

const firstOf = (names: string[]): string =>
  listed(names.slice(0, NAMES_SHOWN)) +
  (names.length > NAMES_SHOWN ? ` (+${names.length - NAMES_SHOWN})` : '');

/** Nothing when it holds of no pack. */
const ofPacks = (finding: CheckFinding, placements: Placement[]): Check[] =>
  placements.length === 0
    ? []
    : [
        check(
          finding,
          listed(placements.map(({ line: { product } }) => product.name.trim() || product.code)),
        ),
      ];

function* aboutPrescriptions(
  visit: Visit,
  all: Placement[],
  warnings: Warning[],
  context: WarningContext,
): Generator<Check> {
  const prescribed = all.filter(({ prescription }) => prescription && prescription.regime !== 'emergency');
  // On a slip, what is prescribed is only the scanned pack until the pharmacist says otherwise.
  const unseen = prescribed.filter(
    ({ line, item, prescription }) =>
      item && prescription?.dossier !== 'prescribed' && isSamePack(item.prescribed, line.product),
  );
  const unlike = prescribed.filter(({ line }) =>
    warnings.some(({ rule, field }) => rule === 'notCompared' && field.owner === line.id),
  );
  yield* ofPacks(
    'compared',
    prescribed.filter((each) => !unseen.includes(each) && !unlike.includes(each)),
  );
  yield* ofPacks('slipUnseen', unseen);
  yield* ofPacks('notCompared', unlike);
  const filled = visit.prescriptions.filter(
    (rx) => rx.regime !== 'emergency' && linesOfPrescription(rx).length > 0,
  );
  if (filled.length > 0) yield check(filled.every((rx) => context.validUntil(rx)) ? 'dated' : 'undated');
}

function* aboutAllergies(
  visit: Visit,
  warnings: Warning[],
  { allergies = [] }: WarningContext,
): Generator<Check> {
  if (allergies.length === 0) {
    yield check(visit.patient ? 'noAllergies' : 'nobodysAllergies');
    return;
  }
  const said = (rule: Rule): string[] =>
    warnings.flatMap((each) => (each.rule === rule && each.facts.text) || []);
  const open = [...said('allergyUnread'), ...said('allergyUnchecked')];
  const understood = allergies.filter(
    ({ name, unread }) =>
      unread.length === 0 && !said('allergyUnchecked').some((text) => text.includes(name)),
  );
  if (understood.length > 0) yield check('allergiesCompared', listed(understood.map(({ name }) => name)));
  if (open.length > 0) yield check('allergiesUnread', listed(open));
}

function* aboutInteractions(visit: Visit, { interactions }: WarningContext): Generator<Check> {
  if (!interactions) {
    yield check('noList');
    return;
  }
  const { source, edition, lacksClasses, unmatched } = interactions;
  const silent = notCoveredIn(interactions);
  yield edition ? { ...check('byList', source), date: edition } : check('byUndatedList', source);
  if (lacksClasses) yield check('noClasses');
  else if (silent.length > 0) yield check('notCovered', listed(silent));
  if (!lacksClasses && unmatched.length > 0) yield check('namesUnmatched', firstOf(unmatched));
  if (!visit.patient) yield check('nobodysTherapy');
}

/** What was checked of a visit's packs, and what could not be. `edition`: the profiles that its record was held to. */
export function checklistOf(
  visit: Visit,
  warnings: Warning[],
  context: WarningContext,
  edition: string | null,
): Check[] {
  const all = placementsOf(visit);
  if (all.length === 0) return [];
  const packs = (finding: CheckFinding, test: (line: Placement['line']) => unknown): Check[] =>
    ofPacks(
      finding,
      all.filter(({ line }) => test(line)),
    );
  return [
    ...aboutPrescriptions(visit, all, warnings, context),
    ...aboutAllergies(visit, warnings, context),
    ...(visit.patient ? [check('withHistory')] : [check('visitOnly'), check('noHistory')]),
    ...packs('substancesUnknown', ({ product }) => !medicineOf(product).listed),
    ...aboutInteractions(visit, context),
    ...packs('byRegister', ({ product }) => product.supply),
    ...packs('byClassList', ({ product }) => !product.supply && product.ssnClass),
    ...packs('supplyUnknown', ({ product }) => !product.supply && !product.ssnClass),
    ...packs('specialist', ({ product }) => needsSpecialist(product)),
    ...packs('sectionInferred', ({ product }) => context.controlOf(product)?.confirmed === false),
    ...ofPacks(
      'lengthUnknown',
      all.filter(
        ({ line, item }) =>
          context.controlOf(line.product)?.limits &&
          daysOfSupply(line.product, line.packs, dosageOf(line, item)?.perDay ?? null) === null,
      ),
    ),
    ...packs('expiryRead', ({ expiry }) => expiry),
    ...packs('noExpiry', ({ expiry }) => !expiry),
    check('recallsCompared'),
    check('doseUnchecked'),
    ...(edition === null ? [] : [check('profilesChecked', edition)]),
  ];
}
