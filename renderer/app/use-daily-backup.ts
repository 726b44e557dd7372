import { useLiveQuery } from 'dexie-react-hooks';
import { useEffect } from 'react';
import { backUpIfDue } from '../../workstation/backup/backup';
import type { Store } from '../../workstation/ledger/open-store';
import type { StoreError } from '../../workstation/store-error';

/** After the first patients of the day have been served rather than during start-up. */
const FIRST_CHECK_MS = 60_000;
const CHECK_MS = 30 * 60_000;

/** Makes the day's backup, and answers why the last one failed, if it did. */
export function useDailyBackup(store: Store): StoreError | null {
  useEffect(() => {
    if (store.site.workspace === 'practice') return undefined;
    const check = (): void => void backUpIfDue(store);
    const first = setTimeout(check, FIRST_CHECK_MS);
    const later = setInterval(check, CHECK_MS);
    return () => {
      clearTimeout(first);
      clearInterval(later);
    };
  }, [store]);
  return useLiveQuery(() => store.site.db.mark('backupError'), [store]) ?? null;
}
