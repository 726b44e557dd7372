import { instantOf, type Instant } from '../../core/calendar';
import type { CareKind, CareRecord } from '../../core/care/care-record';
import type { CareRow } from '../tables/database';
import { patientKey } from '../tables/index-keys';
import type { Ledger } from '../ledger/ledger';
import type { MedicationLine } from '../../core/care/medication-line';
import { readDelivery, type Delivery } from '../tables/delivery';

/** A line, a team or a message as it stands, with its past and its delivery. */
export type StoredCare<K extends CareKind = CareKind> = CareRecord<K> &
  Delivery & {
    /** Oldest first, the present one included. */
    versions: CareRecord<K>[];
    /** Names the present version. */
    revision: string;
    savedAt: Instant;
    unread: boolean;
  };

async function unsealCare({ vault }: Ledger, row: CareRow): Promise<StoredCare> {
  const [versions, delivery] = await Promise.all([
    Promise.all(row.versions.map(({ sealed }) => vault.unseal(sealed, `care ${row.id}`))),
    readDelivery(vault, row),
  ]);
  const { id = row.id, time = 0 } = row.versions.at(-1) ?? {};
  return {
    ...(versions.at(-1) as CareRecord),
    versions,
    revision: id,
    savedAt: instantOf(new Date(time)),
    unread: row.unread === 1,
    ...delivery,
  };
}

/** Those of the ids that are a line's, a team's or a message's. */
export async function readCare(ledger: Ledger, ids: string[]): Promise<StoredCare[]> {
  const rows = await ledger.db.care.bulkGet(ids);
  return Promise.all(rows.flatMap((row) => (row ? [unsealCare(ledger, row)] : [])));
}

/** Oldest first. */
export async function careOf<K extends CareKind>(
  ledger: Ledger,
  patientId: string,
  kind: K,
): Promise<StoredCare<K>[]> {
  const key = [patientKey(ledger.vault, patientId), kind];
  const rows = await ledger.db.care.where('[patient+kind]').equals(key).sortBy('seq');
  return (await Promise.all(rows.map((row) => unsealCare(ledger, row)))) as StoredCare<K>[];
}

/** The present version of each of a patient's lines, oldest line first. Ended and mistaken lines are among them. */
export const readScheme = async (ledger: Ledger, patientId: string): Promise<MedicationLine[]> =>
  (await careOf(ledger, patientId, 'line')).map(({ content }) => content);
