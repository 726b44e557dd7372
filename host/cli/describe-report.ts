import type { Report, ReportedLine, ReportedWarning } from '../../core/dry-run/report';

const LEVELS: Record<ReportedWarning['level'], string> = {
  stop: 'stop',
  override: 'needs a reason',
  note: 'note',
};

const euros = (cents: number | null): string => (cents === null ? 'unknown' : `€${(cents / 100).toFixed(2)}`);

function lineText({
  code,
  name,
  packs,
  lot,
  expiry,
  prescription,
  substitution,
  dosage,
}: ReportedLine): string {
  const facts = [
    `${packs} x ${code}${name === null ? '' : ` ${name}`}`,
    lot !== null && `lot ${lot}`,
    expiry !== null && `expires ${expiry}`,
    prescription === null ? 'on no prescription' : `on ${prescription}`,
    substitution && `substituted (${substitution.reason ?? 'no reason yet'})`,
    dosage?.text,
  ];
  return facts.filter(Boolean).join(', ');
}

function warningText({ rule, level, code, prescription, scan, message }: ReportedWarning): string {
  const subject = scan === undefined ? (code ?? prescription) : `scans[${scan}]`;
  return `${LEVELS[level]} [${rule}${subject ? ` ${subject}` : ''}] ${message}`;
}

function chargesText({
  ticketCents,
  differenceCents,
  fullPriceCents,
  totalCents,
}: Report['charges']): string {
  return `To pay: ${euros(totalCents)} (ticket ${euros(ticketCents)}, difference ${euros(differenceCents)}, at full price ${euros(fullPriceCents)})`;
}

/** A visit's result, for a person. */
export function describeReport(name: string, report: Report): string[] {
  const { canConfirm, prescriptions, lines, warnings, charges } = report;
  const isPriced = Object.values(charges).some((cents) => cents !== null);
  const details = [
    ...prescriptions.map(
      ({ id, inDossier }) =>
        `${id}: ${inDossier ? 'from the dossier' : 'not in the dossier, so a paper slip'}`,
    ),
    ...lines.map(lineText),
    ...warnings.map(warningText),
    ...(isPriced ? [chargesText(charges)] : []),
  ];
  return [`${name}: ${canConfirm ? 'can' : 'cannot'} be confirmed`, ...details.map((each) => `  ${each}`)];
}
