import type { CareRecord } from '../../core/care/care-record';
import type { MedicationLine } from '../../core/care/medication-line';
import { linesStartedBy, type LineTerms } from '../../core/care/scheme';
import type { Performer, VisitRecord } from '../../core/visit/visit';
import type { Ledger } from '../ledger/ledger';
import { profileIfNew } from '../queries/patients';
import { attempt, StoreFault, type Outcome } from '../store-error';
import { readScheme } from '../queries/care';
import type { Author } from '../../core/care/new-records';
import { lineRecord } from './care-records';

const says = (line: MedicationLine, terms: LineTerms): boolean =>
  JSON.stringify(line) ===
  JSON.stringify({
    ...line,
    ...terms,
    version: line.version,
    recordedAt: line.recordedAt,
    recorder: line.recorder,
  });

/**
 * Stores the next version of a line. `seen` is the version that the pharmacist was looking at, 0 for a new line.
 * Terms that the line already has store nothing more.
 */
export const saveLine = (
  ledger: Ledger,
  author: Author,
  seen: Pick<MedicationLine, 'id' | 'version'>,
  terms: LineTerms,
): Outcome<void> =>
  attempt(() =>
    ledger.write(async () => {
      if (terms.end !== null && terms.end < terms.start)
        throw new StoreFault('bad-request', 'A line ends before it starts');
      const present = (await readScheme(ledger, author.patient.id)).find(({ id }) => id === seen.id);
      if (present && says(present, terms)) return [];
      if ((present?.version ?? 0) !== seen.version) throw new StoreFault('amended-since');
      const care = [lineRecord(ledger, author, { id: seen.id, version: seen.version + 1 }, terms)];
      const profile = await profileIfNew(ledger, author.patient);
      return [ledger.change(author.performer.id, { type: 'care-saved', care, profile })];
    }),
  );

/**
 * What confirming or amending a visit does to the scheme. A line that the visit started follows its corrections,
 * and is withdrawn with it, until somebody edits the line or another dispense serves it.
 */
export async function schemeChanges(
  ledger: Ledger,
  performer: Performer,
  before: VisitRecord | null,
  after: VisitRecord | null,
  servedElsewhere: readonly string[] = [],
): Promise<CareRecord<'line'>[]> {
  const [was, wanted] = [linesStartedBy(before), linesStartedBy(after)];
  const changes: CareRecord<'line'>[] = [];
  for (const [id, terms] of new Map([...was, ...wanted])) {
    const record = wanted.has(id) ? after : before;
    if (!record?.patient) continue;
    const { patient, pharmacy } = record;
    const present = (await readScheme(ledger, patient.id)).find((line) => line.id === id);
    const withdrawn: LineTerms = { ...terms, registration: 'entered-in-error' };
    const next = wanted.has(id) ? terms : withdrawn;
    const isLeftAlone = present
      ? says(present, next) ||
        (was.has(id) ? !says(present, was.get(id) ?? terms) : present.registration === 'recorded') ||
        servedElsewhere.includes(id)
      : !wanted.has(id);
    const version = (present?.version ?? 0) + 1;
    if (!isLeftAlone)
      changes.push(lineRecord(ledger, { performer, pharmacy, patient }, { id, version }, next));
  }
  return changes;
}
