import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { LineStatus } from '../../components/delivery/LineStatus';
import { useWorkstation } from '../../hooks/workstation-context';
import { SecretForm, type TypedSecret } from '../../components/access/SecretForm';
import { switchOperator } from '../../../workstation/access/sign-in';
import { valueOf } from '../../../workstation/store-error';
import { Entrance } from './Entrance';

/** The data key stays open behind this screen, so that sending goes on. */
export function LockScreen({ onUnlock }: { onUnlock(operatorId: string): void }): ReactElement {
  const { t } = useTranslation('entrance');
  const { store, settings, operator } = useWorkstation();
  async function open(secret: TypedSecret): Promise<void> {
    if (secret.kind === 'passphrase')
      onUnlock(valueOf(await switchOperator(store, secret.operatorId, secret.text)).id);
  }
  return (
    <Entrance title={t('locked')}>
      <SecretForm
        site={store.site}
        operators={settings.operators.filter(({ active }) => active)}
        operatorId={operator.id}
        allowsRecovery={false}
        secretLabel={t('pinOrPassphrase')}
        submitLabel={t('enter')}
        onSubmit={open}
      />

      <LineStatus />
    </Entrance>
  );
}
