import type { Bundle } from 'fhir/r4';
import type { Check } from '../checks/checklist';
import type { Interaction, Warning } from '../checks/warning';
import type { Verdict } from '../counter/counter';
import type { CounterState, Notice } from '../counter/counter-state';
import type { Country } from '../counter/country';
import type { Review } from '../counter/review';
import { pathOf } from '../dossier/exchange';
import { itemsOf } from '../visit/edits';
import type { Field, FieldName } from '../visit/field';
import { prescribedLabel, productLabel } from '../visit/product-label';
import { dosageOf, linesOf, type Line, type Substitution, type Visit } from '../visit/visit';
import { directionsOf, inOneLine } from '../wording/directions';
import { colonIn, fill } from '../wording/phrasing';
import { checkText, findingText, issueText, pendingText, sourceText, warningText } from '../wording/problems';
import type { Words } from '../wording/words';

// These names are a contract with other programs: see docs/command-line.md. Members may be added, and never changed.

export interface ReportedWarning {
  rule: string;
  level: Warning['level'];
  /** Of the pack that it is about. */
  code: string | null;
  prescription: string | null;
  field: FieldName | null;
  message: string;
  /** The place in `scans` of the scan that it is about. */
  scan?: number;
  /** Where in the Bundle a profile's rule is broken. */
  expression?: string;
  /** What the list says of two medicines, which `message` quotes. */
  interaction?: Interaction;
}

export interface ReportedLine {
  code: string;
  name: string | null;
  packs: number;
  lot: string | null;
  expiry: string | null;
  prescription: string | null;
  substitution: Substitution | null;
  dosage: { text: string; perDay: number | null } | null;
}

export interface Report {
  canConfirm: boolean;
  warnings: ReportedWarning[];
  /** What was checked, and what could not be. */
  checks: (Pick<Check, 'subject' | 'state'> & { message: string })[];
  lines: ReportedLine[];
  /** One that the dossier did not give is taken for a paper slip. */
  prescriptions: { id: string; inDossier: boolean }[];
  charges: Record<'ticketCents' | 'differenceCents' | 'fullPriceCents' | 'totalCents', number | null>;
  /** Null when nothing would go to the dossier. */
  bundle: Bundle | null;
}

/** What a scan did to the visit, and what the counter said of it. */
export interface Remark {
  scan: number;
  notice: Notice<unknown> | null;
  before: Visit;
  after: Visit;
}

interface Outcome {
  verdict: Verdict | null;
  state: CounterState<unknown>;
  remarks: readonly Remark[];
  /** In the order in which they were given out, which for lines is the order of their scans. */
  ids: readonly string[];
}

const OF_THE_VISIT = { code: null, prescription: null, field: null };

/** The prescription, item and line that an id names or lies under. */
function placeOf(visit: Visit, id: string) {
  const owns = (line: Line): boolean => line.id === id;
  const item = itemsOf(visit).find((each) => each.id === id || each.lines.some(owns)) ?? null;
  const prescription = visit.prescriptions.find(
    (each) => each.id === id || (item && each.items.includes(item)),
  );
  return { prescription: prescription?.id ?? null, item, line: linesOf(visit).find(owns) };
}

function subjectOf(visit: Visit, { owner, name }: Field, { language }: Words) {
  const { prescription, item, line } = placeOf(visit, owner);
  const prescribed = item?.prescribed.kind === 'pack' ? item.prescribed.product : undefined;
  const code = ((line ?? item?.lines.at(-1))?.product ?? prescribed)?.code ?? null;
  const label = line
    ? productLabel(line.product, language)
    : item && prescribedLabel(item.prescribed, language);
  return { about: { code, prescription, field: name }, label: label || (code ?? prescription) };
}

function warningsIn({ visit, warnings, issues }: Review, words: Words): ReportedWarning[] {
  return [
    ...warnings.map((warning) => {
      const { rule, level, field } = warning;
      const { about, label } = subjectOf(visit, field, words);
      const subject = level === 'note' && label ? label + colonIn(words.language) : '';
      const message = subject + warningText(warning, words);
      const { interaction } = warning;
      if (!interaction) return { rule, level, ...about, message };
      const quoted = interaction.findings.map((each) => findingText(each, words));
      const details = quoted.flatMap(({ title, lines }) => [`${title}.`, ...lines]);
      return {
        rule,
        level,
        ...about,
        message: [message, ...details, sourceText(interaction, words)].join(' '),
        interaction,
      };
    }),
    ...issues.map(({ issue, field }) => ({
      rule: 'profile',
      level: 'stop' as const,
      ...subjectOf(visit, field, words).about,
      message: issueText(issue, field.name, words),
      expression: pathOf(issue),
    })),
  ];
}

function noteOn({ scan, notice, before, after }: Remark, words: Words): ReportedWarning[] {
  const note = (rule: string, message: string): ReportedWarning[] => [
    { rule, level: 'note', ...OF_THE_VISIT, message, scan },
  ];
  if (notice?.kind === 'unreadable') return note('unreadableScan', words.unreadable[notice.reason]);
  if (notice?.kind === 'scanned-twice') return note('scannedTwice', words.notices['scanned-twice']);
  if (notice?.kind === 'replaced') {
    const stays = ({ id, product }: Line): boolean =>
      linesOf(after).some((each) => each.id === id && each.product.code === product.code);
    const gone = linesOf(before)
      .filter((line) => !stays(line))
      .map(({ packs, product }) => `${packs} × ${productLabel(product, words.language) || product.code}`);
    const packs = gone.join(', ');
    return note('packReplaced', `${words.notices.replaced} ${fill(words.notices.removed, { text: packs })}`);
  }
  if (!before.patient || before.patient.id === after.patient?.id) return [];
  return note('patientReplaced', fill(words.notices.removed, { text: before.patient.id }));
}

function reportedLine(visit: Visit, line: Line, country: Country, words: Words): ReportedLine {
  const { id, product, packs, lot, expiry, substitution } = line;
  const { prescription, item } = placeOf(visit, id);
  const dosage = dosageOf(line, item);
  return {
    code: product.code,
    name: productLabel(product, words.language) || null,
    packs,
    lot,
    expiry,
    prescription,
    substitution,
    dosage: dosage && { text: inOneLine(directionsOf(dosage, country, words), words), perDay: dosage.perDay },
  };
}

export function reportOf({ verdict, state, remarks, ids }: Outcome, country: Country, words: Words): Report {
  const stop = (rule: string, message: string): ReportedWarning => ({
    rule,
    level: 'stop',
    ...OF_THE_VISIT,
    message,
  });
  const { visit, pending } = state;
  const charges = verdict?.review.record.charges;
  return {
    canConfirm: verdict?.obstacles.length === 0,
    warnings: [
      ...pending.map((each) => stop('incompleteScan', pendingText(each, words))),
      ...(verdict ? warningsIn(verdict.review, words) : [stop('noPacks', words.notices['no-packs'])]),
      ...remarks.flatMap((remark) => noteOn(remark, words)),
    ],
    checks: (verdict?.review.checklist ?? []).map((check) => ({
      subject: check.subject,
      state: check.state,
      message: checkText(check, words),
    })),
    lines: linesOf(visit)
      .toSorted((a, b) => ids.indexOf(a.id) - ids.indexOf(b.id))
      .map((line) => reportedLine(visit, line, country, words)),
    prescriptions: visit.prescriptions.map(({ id, dossier }) => ({ id, inDossier: dossier !== 'absent' })),
    charges: {
      ticketCents: charges?.ticket ?? null,
      differenceCents: charges?.difference ?? null,
      fullPriceCents: charges?.fullPrice ?? null,
      totalCents: charges?.total ?? null,
    },
    bundle: verdict?.review.bundle ?? null,
  };
}
