import type { Performer, Pharmacy } from '../../core/visit/visit';
import type { Recall } from '../../core/recalls/recall';
import type { TicketTable } from '../../core/pricing/tickets';
import { DEFAULT_EDITION, firstEditionOf } from '../../profiles/editions';
import type { LedgerEvent, Operator, Preferences, Rules } from '../entries/events';
import type { Ledger } from '../ledger/ledger';
import { attempt, StoreFault, valueOf, type Outcome } from '../store-error';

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

export async function requireOwner(ledger: Ledger, actor: string): Promise<void> {
  const operator = (await readSettings(ledger)).operators.find(({ id }) => id === actor);
  if (operator?.role !== 'owner' || !operator.active) throw new StoreFault('owner-only');
}

type SettingEvent = Extract<
  LedgerEvent,
  { type: 'pharmacy-saved' | 'preferences-saved' | 'rules-saved' | 'tickets-saved' }
>;

export const saveSetting = (ledger: Ledger, actor: string, event: SettingEvent): Outcome<void> =>
  attempt(async () => {
    await requireOwner(ledger, actor);
    // Its records, catalogue and dossier are all of one country.
    const { pharmacy } = await readSettings(ledger);
    if (event.type === 'pharmacy-saved' && pharmacy && event.pharmacy.country !== pharmacy.country) {
      throw new StoreFault('bad-request', "A pharmacy's country cannot change");
    }
    await ledger.record(actor, event);
  });

export const savePreferences = (ledger: Ledger, actor: string, change: Partial<Preferences>): Outcome<void> =>
  attempt(async () => {
    const preferences = { ...(await readSettings(ledger)).preferences, ...change };
    valueOf(await saveSetting(ledger, actor, { type: 'preferences-saved', preferences }));
  });

/** Writes again whichever of the two is missing. The operator becomes an owner only if there is no other. */
export const replaceLostSetUp = (ledger: Ledger, person: Performer, pharmacy: Pharmacy): Outcome<void> =>
  attempt(async () => {
    const settings = await readSettings(ledger);
    const role = settings.operators.some((each) => each.role === 'owner' && each.active)
      ? 'pharmacist'
      : 'owner';
    const events: LedgerEvent[] = [];
    if (!settings.pharmacy) events.push({ type: 'pharmacy-saved', pharmacy });
    if (!settings.operators.some(({ id }) => id === person.id)) {
      events.push({ type: 'operator-saved', operator: { ...person, role, active: true, pin: null } });
    }
    await ledger.record(person.id, ...events);
  });
