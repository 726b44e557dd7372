import { lazy, Suspense, useEffect, useRef, useState, type ReactElement } from 'react';
import type { HostInfo } from '../../core/bridge/host';
import { wordFor } from '../locales/i18n';
import { SupportContext } from '../hooks/support-context';
import { FailureScreen } from '../screens/entrance/FailureScreen';
import { UnlockScreen } from '../screens/entrance/UnlockScreen';
import { WelcomeScreen } from '../screens/entrance/WelcomeScreen';
import type { Store } from '../../workstation/ledger/open-store';
import type { Site } from '../../workstation/ledger/site';
import { storeErrorOf } from '../../workstation/store-error';
import type { SupportSources } from '../support/support-report';
import { whenIdle } from '../page/when-idle';
import type { OpenWorkstation } from './prepare-workstation';
import type { Services } from '../../workstation/services';
import type { Stage } from './start-up';

const SetUpScreen = lazy(async () => ({
  default: (await import('../screens/entrance/SetUpScreen')).SetUpScreen,
}));

type Shown = Exclude<Stage, { kind: 'open' }> | { kind: 'working'; services: Services; screen: ReactElement };

const prepare = async (info: HostInfo, site: Site): Promise<OpenWorkstation> =>
  (await import('./prepare-workstation')).prepareWorkstation(info, site);

async function shownFor(stage: Stage, prepared?: Promise<OpenWorkstation>): Promise<Shown> {
  if (stage.info) wordFor(stage.info.country);
  if (stage.kind !== 'open') return stage;
  const { info, store, operatorId } = stage;
  try {
    const open = await (prepared ?? prepare(info, store.site));
    return { kind: 'working', ...(await open(store, operatorId)) };
  } catch (thrown) {
    return { kind: 'failed', error: storeErrorOf(thrown), host: store.site.host, info, site: store.site };
  }
}

export function App({ started }: { started: Promise<Stage> }): ReactElement | null {
  const [shown, setShown] = useState<Shown | null>(null);
  useEffect(() => void started.then(shownFor).then(setShown), [started]);
  if (!shown) return null;
  return (
    <SupportContext value={sourcesOf(shown)}>
      <StageScreen shown={shown} setShown={setShown} />
    </SupportContext>
  );
}

function sourcesOf(shown: Shown): SupportSources {
  const services = shown.kind === 'working' ? shown.services : null;
  const site = 'site' in shown ? shown.site : (services?.store.site ?? null);
  return { host: 'host' in shown ? shown.host : (site?.host ?? null), site, services, failure: null };
}

function StageScreen({ shown, setShown }: { shown: Shown; setShown(shown: Shown): void }): ReactElement {
  const prepared = useRef<Promise<OpenWorkstation>>(undefined);
  useEffect(() => {
    if (shown.kind !== 'locked') return;
    // After the first frame, which it would hold up. A failure shows once the key is open.
    prepared.current = whenIdle(500).then(() => prepare(shown.info, shown.site));
    void Promise.allSettled([prepared.current]);
  }, [shown]);

  switch (shown.kind) {
    case 'welcome':
      return <WelcomeScreen host={shown.host} country={shown.info.country} />;
    case 'failed':
      return <FailureScreen {...shown} />;
    case 'working':
      return shown.screen;
    case 'set-up':
    case 'locked': {
      const open = async (store: Store, operatorId: string): Promise<void> =>
        setShown(await shownFor({ kind: 'open', info: shown.info, store, operatorId }, prepared.current));
      return shown.kind === 'set-up' ? (
        <Suspense>
          <SetUpScreen site={shown.site} country={shown.info.country} onOpen={open} />
        </Suspense>
      ) : (
        <UnlockScreen site={shown.site} keyring={shown.keyring} onOpen={open} />
      );
    }
  }
}
