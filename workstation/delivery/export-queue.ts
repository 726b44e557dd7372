import { strToU8, zipSync } from 'fflate';
import { isMistake } from '../../core/care/care-record';
import { COUNTRIES } from '../../core/countries/countries';
import { dayOf } from '../../core/calendar';
import { goesToDossier } from '../../core/visit/visit';
import { recordActivity } from '../commands/audit';
import { readCare } from '../queries/care';
import type { Ledger } from '../ledger/ledger';
import { readSettings } from '../queries/settings';
import { requireOwner } from '../commands/settings';
import { attempt, valueOf, type Outcome } from '../store-error';
import { readVisits } from '../queries/visits';
import { careBundle } from './deliver-care';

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
    const ids = await ledger.db.outbox.orderBy('seq').primaryKeys();
    const [visits, care] = await Promise.all([readVisits(ledger, ids), readCare(ledger, ids)]);
    const bundles = [
      ...visits.flatMap(({ current, sent }) => {
        if (!current || !goesToDossier(current) || sent) return [];
        const { bundle } = COUNTRIES[current.pharmacy.country].project(current, edition);
        return { name: `${dayOf(current.confirmedAt)}_${current.id}`, bundle };
      }),
      ...care
        .filter((each) => !each.sent && !isMistake(each))
        .map((each) => ({
          name: `${dayOf(each.savedAt)}_${each.kind}_${each.content.id}`,
          bundle: careBundle(each),
        })),
    ];
    const files = bundles.map(
      ({ name, bundle }, at) =>
        [
          `${String(at + 1).padStart(5, '0')}_${name}.json`,
          strToU8(JSON.stringify(bundle, null, 2)),
        ] as const,
    );
    valueOf(await recordActivity(ledger, actor, 'exported', String(files.length)));
    const zip = zipSync(Object.fromEntries(files)) as Uint8Array<ArrayBuffer>;
    return { zip, exported: files.length, leftOut: [...visits, ...care].filter(({ sent }) => sent).length };
  });
