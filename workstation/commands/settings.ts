import type { Performer, Pharmacy } from '../../core/visit/visit';
import type { LedgerEvent, Preferences } from '../entries/events';
import type { Ledger } from '../ledger/ledger';
import { attempt, StoreFault, valueOf, type Outcome } from '../store-error';
import { readSettings } from '../queries/settings';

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
