import { Group } from '@mantine/core';
import { lazy, Suspense, useState, type ReactElement } from 'react';
import { useShortcuts } from '../hooks/use-shortcuts';
import { AboutBox } from '../screens/about/AboutBox';
import { CounterScreen } from '../screens/counter/CounterScreen';
import { ScanInput } from '../screens/counter/ScanInput';
import { DossierScreen } from '../screens/dossier/DossierScreen';
import { OutboxScreen } from '../screens/outbox/OutboxScreen';
import { OwedScreen } from '../screens/owed/OwedScreen';
import { PatientScreen } from '../screens/patient/PatientScreen';
import { PracticeLineSwitch } from './PracticeLineSwitch';
import { RegisterScreen } from '../screens/register/RegisterScreen';
import { recordActivity } from '../../workstation/commands/audit';
import type { StoreError } from '../../workstation/store-error';
import { Palette } from './commands/Palette';
import { ShortcutOverview } from './commands/ShortcutOverview';
import { useOverlay } from '../hooks/use-overlay';
import { LineStatus } from '../components/delivery/LineStatus';
import { digitOf, GoToContext, SCREENS, type Screen } from '../hooks/go-to';
import { Navigation } from './Navigation';
import { StorageAlerts } from './StorageAlerts';
import { useScans } from '../hooks/use-scans';
import { useWorkstation } from '../hooks/workstation-context';

const CatalogScreen = lazy(async () => ({
  default: (await import('../screens/catalog/CatalogScreen')).CatalogScreen,
}));
const RecallScreen = lazy(async () => ({
  default: (await import('../screens/recall/RecallScreen')).RecallScreen,
}));
const ReportScreen = lazy(async () => ({
  default: (await import('../screens/reports/ReportScreen')).ReportScreen,
}));
const SettingsScreen = lazy(async () => ({
  default: (await import('../screens/settings/SettingsScreen')).SettingsScreen,
}));

interface Props {
  onLock(): void;
  backupError: StoreError | null;
}

export function Frame({ onLock, backupError }: Props): ReactElement {
  const { counter, catalog, ledger, operator, practice } = useWorkstation();
  const [screen, setScreen] = useState<Screen>('counter');
  const [queries, setQueries] = useState<Partial<Record<Screen, string>>>({});
  const search = {
    query: queries[screen] ?? '',
    onQuery: (query: string) => setQueries({ ...queries, [screen]: query }),
  };

  const { overlay, open, close } = useOverlay();
  function toCounter(): void {
    close();
    setScreen('counter');
  }
  // The dossier, patient and recall screens take their own scans. In the settings a scanner types like a keyboard, so that a card can fill in a pharmacist's code.
  useScans((text) => {
    // A search box that has the focus takes the scan; among the medicines, only a pack's.
    const searching = document.activeElement?.hasAttribute('data-scan-target');
    if (searching && (screen === 'register' || counter.readScan(text).kind === 'pack'))
      return search.onQuery(text);
    toCounter();
    counter.scan(text);
  }, !['settings', 'dossier', 'patients', 'recalls'].includes(screen));
  useShortcuts({
    ...Object.fromEntries(SCREENS.map((each) => [`Alt+Digit${digitOf(each)}`, () => setScreen(each)])),
    'Ctrl+KeyK': () => open('palette'),
    F1: () => open('overview'),
    'Alt+KeyL': practice ? undefined : onLock,
  });

  return (
    <div className="workstation">
      <Navigation screen={screen} onChange={setScreen} onOpen={open} onLock={onLock} />
      <header>
        <Group px="md" py={10} wrap="nowrap">
          <ScanInput onUse={toCounter} />
          {practice && <PracticeLineSwitch />}
          <LineStatus onClick={() => setScreen('outbox')} />
        </Group>
        <StorageAlerts backupError={backupError} />
      </header>
      <main>
        <GoToContext value={setScreen}>
          <Suspense>
            {screen === 'counter' && <CounterScreen />}
            {screen === 'owed' && <OwedScreen />}
            {screen === 'patients' && <PatientScreen />}
            {screen === 'register' && <RegisterScreen {...search} />}
            {screen === 'dossier' && <DossierScreen />}
            {screen === 'outbox' && <OutboxScreen />}
            {screen === 'recalls' && <RecallScreen />}
            {screen === 'reports' && <ReportScreen />}
            {screen === 'catalog' && (
              <CatalogScreen
                {...search}
                catalog={catalog}
                onImported={({ kind, listDate }) =>
                  void recordActivity(ledger, operator.id, 'list-imported', [kind, listDate].join(' ').trim())
                }
              />
            )}
            {screen === 'settings' && <SettingsScreen />}
          </Suspense>
        </GoToContext>
      </main>
      {overlay === 'palette' && (
        <Palette screen={screen} goTo={setScreen} onAbout={() => open('about')} onClose={close} />
      )}
      {overlay === 'about' && <AboutBox onClose={close} />}
      {overlay === 'overview' && <ShortcutOverview onClose={close} />}
    </div>
  );
}
