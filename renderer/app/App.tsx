import { useEffect, useState, type ReactElement } from 'react';
import { wordFor } from '../locales/i18n';
import { SupportContext } from '../screens/about/support-context';
import { FailureScreen } from '../screens/entrance/FailureScreen';
import { SetUpScreen } from '../screens/entrance/SetUpScreen';
import { UnlockScreen } from '../screens/entrance/UnlockScreen';
import { WelcomeScreen } from '../screens/entrance/WelcomeScreen';
import type { Store } from '../store/open-store';
import { storeErrorOf } from '../store/store-error';
import type { SupportSources } from '../support/support-report';
import { startServices, type Services } from './services';
import type { Stage } from './start-up';
import { Workstation } from './Workstation';

type Shown = Exclude<Stage, { kind: 'open' }> | { kind: 'working'; services: Services; operatorId: string };

async function shownFor(stage: Stage): Promise<Shown> {
  if (stage.info) wordFor(stage.info.country);
  if (stage.kind !== 'open') return stage;
  const { info, store, operatorId } = stage;
  try {
    return { kind: 'working', services: await startServices(info, store), operatorId };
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
  switch (shown.kind) {
    case 'welcome':
      return <WelcomeScreen host={shown.host} country={shown.info.country} />;
    case 'failed':
      return <FailureScreen {...shown} />;
    case 'working':
      return <Workstation services={shown.services} firstOperatorId={shown.operatorId} />;
    case 'set-up':
    case 'locked': {
      const open = async (store: Store, operatorId: string): Promise<void> =>
        setShown(await shownFor({ kind: 'open', info: shown.info, store, operatorId }));
      return shown.kind === 'set-up' ? (
        <SetUpScreen site={shown.site} country={shown.info.country} onOpen={open} />
      ) : (
        <UnlockScreen site={shown.site} keyring={shown.keyring} onOpen={open} />
      );
    }
  }
}
