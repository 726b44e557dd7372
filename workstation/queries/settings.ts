import type { Pharmacy } from '../../core/visit/visit';
import type { Recall } from '../../core/recalls/recall';
import type { TicketTable } from '../../core/pricing/tickets';
import { DEFAULT_EDITION, firstEditionOf } from '../../profiles/editions';
import type { Operator, Preferences, Rules } from '../entries/events';
import type { Ledger } from '../ledger/ledger';

export interface Settings {
  /** Null only when the entry that held it was lost. */
  pharmacy: Pharmacy | null;
  operators: Operator[];
  preferences: Preferences;
  rules: Rules;
  /** Null: the country's own. */
  tickets: TicketTable[] | null;
  /** Newest first. */
  recalls: Recall[];
}

const DEFAULT_PREFERENCES: Preferences = {
  lockAfterMinutes: 10,
  backupFolder: null,
  backupsKept: 14,
  cancelBy: 'delete',
};

export async function readSettings({ db, vault }: Ledger): Promise<Settings> {
  const rows = await db.settings.toArray();
  const values = new Map(
    await Promise.all(
      rows.map(async ({ key, value }) => [key, await vault.unseal(value, `setting ${key}`)] as const),
    ),
  );
  const operators = [...values].flatMap(([key, value]) =>
    key.startsWith('operator ') ? [value as Operator] : [],
  );
  const pharmacy = (values.get('pharmacy') as Pharmacy | undefined) ?? null;
  return {
    pharmacy,
    operators: operators.sort((a, b) => a.name.localeCompare(b.name)),
    preferences: (values.get('preferences') as Preferences | undefined) ?? DEFAULT_PREFERENCES,
    tickets: (values.get('tickets') as { tables: TicketTable[] | null } | undefined)?.tables ?? null,
    recalls: [...values]
      .flatMap(([key, value]) => (key.startsWith('recall ') ? [value as Recall] : []))
      .sort((a, b) => Date.parse(b.at) - Date.parse(a.at)),
    rules: (values.get('rules') as Rules | undefined) ?? {
      current: { edition: pharmacy ? firstEditionOf(pharmacy.country) : DEFAULT_EDITION, pack: null },
      previous: null,
    },
  };
}

/** For what asks at every keystroke or every record. Not for a live query. */
export const recentSettings = (ledger: Ledger): Promise<Settings> =>
  ledger.db.recent.of(ledger.db.settings, 'all', () => readSettings(ledger));
