import { instantOf } from '../../core/calendar';
import { linesStartedBy } from '../../core/care/scheme';
import { revisionOf, type Amendment } from '../../core/visit/amendment';
import { profileAfter } from '../../core/patient/patient-profile';
import { linesOf, type VisitRecord } from '../../core/visit/visit';
import { careOf } from '../queries/care';
import { patientKey } from '../tables/index-keys';
import type { Ledger } from '../ledger/ledger';
import { readProfile } from '../queries/patients';
import { schemeChanges } from './scheme';
import { attempt, StoreFault, type Outcome } from '../store-error';
import { refuseEarlierClock } from './confirm-visit';
import { readVisits, visitsWith } from '../queries/visits';

/** The medication lines that the patient's other visits serve.  */
async function linesServedBeside(ledger: Ledger, { id, patient }: VisitRecord): Promise<string[]> {
  const visits = patient ? await visitsWith(ledger, [patientKey(ledger.vault, patient.id)]) : [];
  return visits
    .flatMap(({ current }) => (current && current.id !== id ? linesOf(current) : []))
    .flatMap(({ medicationLine }) => medicationLine ?? []);
}

/** Messages that have surely not left, about a pack that the amendment takes from their patient. */
async function outdatedMessages(
  ledger: Ledger,
  before: VisitRecord,
  after: VisitRecord | null,
): Promise<string[]> {
  if (!before.patient) return [];
  const kept = after?.patient?.id === before.patient.id ? linesOf(after) : [];
  const gone = linesOf(before).filter(
    (line) => !kept.some(({ id, product }) => id === line.id && product.code === line.product.code),
  );
  const ids = (await careOf(ledger, before.patient.id, 'message'))
    .filter(({ content }) => gone.some(({ id }) => id === content.about))
    .map(({ content }) => content.id);
  return (await ledger.db.outbox.bulkGet(ids)).flatMap((row) => (row && !row.unsure ? row.recordId : []));
}

/**
 * Corrects a visit, or with a null record reverses it. `revision` is the state that the pharmacist was looking at.
 * The same amendment given again stores nothing more.
 */
export const amendVisit = (
  ledger: Ledger,
  revision: string,
  { performer, ...given }: Omit<Amendment, 'at'>,
): Outcome<'saved' | 'saved-before'> =>
  attempt(async () => {
    let before = false;
    await ledger.write(async () => {
      const [visit] = await readVisits(ledger, [given.visitId]);
      before = visit?.amendments.some(({ id }) => id === given.id) ?? false;
      if (before) return [];
      if (!visit?.current || revisionOf(visit) !== revision) throw new StoreFault('amended-since');
      const reason = given.reason.trim();
      if (reason === '') throw new StoreFault('bad-request', 'An amendment needs a reason');
      const at = instantOf(ledger.now());
      refuseEarlierClock(await ledger.db.head(), at);

      const { id, name, personId } = performer;
      const amendment = { ...given, reason, at, performer: { id, name, personId } };
      const { record } = amendment;
      const profile = record?.patient
        ? profileAfter(record, await readProfile(ledger, record.patient.id), visit.current)
        : null;
      const startsLines = [visit.current, record].some((each) => linesStartedBy(each).size > 0);
      const care = await schemeChanges(
        ledger,
        performer,
        visit.current,
        record,
        startsLines ? await linesServedBeside(ledger, visit.current) : [],
      );
      const outdated = await outdatedMessages(ledger, visit.current, record);
      return [
        ledger.change(id, { type: 'visit-amended', amendment, profile, ...(care.length > 0 && { care }) }),
        ...outdated.map((recordId) => ledger.change(id, { type: 'delivery-conceded', of: 'care', recordId })),
      ];
    });
    return before ? 'saved-before' : 'saved';
  });
