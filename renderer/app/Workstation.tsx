import { useLiveQuery } from 'dexie-react-hooks';
import { useEffect, useMemo, useState, type ReactElement } from 'react';
import { COUNTRIES } from '../../core/countries/countries';
import { LockScreen } from '../screens/entrance/LockScreen';
import { LostSetUpScreen } from '../screens/entrance/LostSetUpScreen';
import { AttentionContext, NOTHING_WAITS } from '../hooks/attention';
import { countUnread } from '../../workstation/queries/messages';
import { openClashes } from '../../workstation/queries/neighbours';
import { summariseOutbox } from '../../workstation/queries/outbox';
import { readSettings } from '../../workstation/queries/settings';
import { Frame } from './Frame';
import type { Services } from '../../workstation/services';
import { useDailyBackup } from './use-daily-backup';
import { useIdleLock } from './use-idle-lock';
import { Context } from '../hooks/workstation-context';

interface Props {
  services: Services;
  firstOperatorId: string;
}

/** Who is at the counter. While locked, no screen with patient data is in the page. */
export function Workstation({ services, firstOperatorId }: Props): ReactElement | null {
  const { store, counter } = services;
  const { ledger } = store;
  const practice = store.site.workspace === 'practice';
  const settings = useLiveQuery(() => readSettings(ledger), [ledger]);
  const [operatorId, setOperatorId] = useState(firstOperatorId);
  const [locked, setLocked] = useState(false);
  useIdleLock(practice || locked ? null : (settings?.preferences.lockAfterMinutes ?? null), () =>
    setLocked(true),
  );
  const outbox = useLiveQuery(() => summariseOutbox(ledger), [ledger]);
  // An amendment can settle a clash, and reading it takes the query out of Dexie's sight: hence the head.
  const clashes = useLiveQuery(() => ledger.db.head().then(() => openClashes(ledger)), [ledger]);
  const unread = useLiveQuery(() => countUnread(ledger), [ledger]) ?? 0;
  const attention = useMemo(
    () => ({ ...NOTHING_WAITS, ...outbox, clashes: clashes ?? [], unread }),
    [outbox, clashes, unread],
  );
  const backupError = useDailyBackup(store);

  const context = useMemo(() => {
    const operator = settings?.operators.find(({ id }) => id === operatorId);
    if (!settings?.pharmacy || !operator) return null;
    const { pharmacy } = settings;
    return {
      ...services,
      ledger,
      settings,
      pharmacy,
      country: COUNTRIES[pharmacy.country],
      operator,
      practice,
    };
  }, [services, ledger, settings, operatorId, practice]);
  useEffect(() => {
    if (context) counter.staff({ pharmacy: context.pharmacy, performer: context.operator });
  }, [counter, context]);

  if (!settings) return null;
  if (!context)
    return (
      <LostSetUpScreen
        store={store}
        settings={settings}
        operatorId={operatorId}
        country={services.info.country}
      />
    );
  const unlockAs = (id: string): void => {
    setOperatorId(id);
    setLocked(false);
  };
  return (
    <Context value={context}>
      <AttentionContext value={attention}>
        {locked || !context.operator.active ? (
          <LockScreen onUnlock={unlockAs} />
        ) : (
          <Frame onLock={() => setLocked(true)} backupError={backupError} />
        )}
      </AttentionContext>
    </Context>
  );
}
