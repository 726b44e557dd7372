import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { SecretForm, type TypedSecret } from '../../components/access/SecretForm';
import { Working, type Done } from '../../components/controls/Working';
import type { Keyring } from '../../../workstation/keys/keyring';
import type { Store } from '../../../workstation/ledger/open-store';
import { readSettings, type Settings } from '../../../workstation/queries/settings';
import { unlockStore } from '../../../workstation/access/sign-in';
import type { Site } from '../../../workstation/ledger/site';
import { valueOf } from '../../../workstation/store-error';
import { Entrance } from './Entrance';
import { OtherWays } from './OtherWays';
import { RecoveredScreen } from './RecoveredScreen';

interface Props {
  site: Site;
  keyring: Keyring;
  onOpen(store: Store, operatorId: string): Promise<void>;
}

/** At start the data key is closed, so only a passphrase or the recovery key will do. */
export function UnlockScreen({ site, keyring, onOpen }: Props): ReactElement {
  const { t } = useTranslation(['entrance', 'settings']);
  const [progress, setProgress] = useState<Done | null>(null);
  const [recovered, setRecovered] = useState<{ store: Store; settings: Settings } | null>(null);

  async function open(secret: TypedSecret): Promise<void> {
    const opened = await unlockStore(site, secret, (done, total) => setProgress({ done, total }));
    setProgress(null);
    const store = valueOf(opened);
    if (secret.kind === 'passphrase') await onOpen(store, secret.operatorId);
    else setRecovered({ store, settings: await readSettings(store.ledger) });
  }

  if (recovered) return <RecoveredScreen {...recovered} onOpen={onOpen} />;
  return (
    <Entrance title={t('signIn')}>
      <SecretForm
        site={site}
        operators={keyring.operators}
        allowsRecovery
        secretLabel={t('settings:credentials.passphrase')}
        submitLabel={t('enter')}
        onSubmit={open}
      />
      {progress && <Working label={t('rebuilding')} {...progress} />}
      <OtherWays site={site} withRestore={false} />
    </Entrance>
  );
}
