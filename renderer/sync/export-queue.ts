import { strToU8, zipSync } from 'fflate';
import { COUNTRIES } from '../../core/countries/countries';
import { dayOf } from '../../core/calendar';
import { goesToDossier } from '../../core/dispensing/visit';
import { recordActivity } from '../store/audit';
import type { Ledger } from '../store/ledger';
import { readSettings, requireOwner } from '../store/settings';
import { attempt, valueOf, type Outcome } from '../store/store-error';
import { readVisits } from '../store/visits';

export interface QueueExport {
  zip: Uint8Array<ArrayBuffer>;
  exported: number;
  /** Changes to what the dossier already has: they need its versions, and so the line. */
  leftOut: number;
}

/** The queue as one transaction Bundle a file. It stays queued: sending it as well doubles nothing. */
export const exportQueue = (ledger: Ledger, actor: string): Outcome<QueueExport> =>
  attempt(async () => {
    await requireOwner(ledger, actor);
    const { edition } = (await readSettings(ledger)).rules.current;
    const visits = await readVisits(ledger, await ledger.db.outbox.orderBy('seq').primaryKeys());
    const records = visits.flatMap(({ current, sent }) =>
      current && goesToDossier(current) && !sent ? [current] : [],
    );
    const files = records.map((record, at) => {
      const { bundle } = COUNTRIES[record.pharmacy.country].project(record, edition);
      const name = `${String(at + 1).padStart(5, '0')}_${dayOf(record.confirmedAt)}_${record.id}.json`;
      return [name, strToU8(JSON.stringify(bundle, null, 2))] as const;
    });
    valueOf(await recordActivity(ledger, actor, 'exported', String(files.length)));
    const zip = zipSync(Object.fromEntries(files)) as Uint8Array<ArrayBuffer>;
    return { zip, exported: files.length, leftOut: visits.filter(({ sent }) => sent).length };
  });
