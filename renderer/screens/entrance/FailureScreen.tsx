import { Button, Group, Text } from '@mantine/core';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { Host, HostInfo } from '../../../core/bridge/host';
import { restartAfresh, restartPractice } from '../../page/restart';
import { ErrorAlert } from '../../components/controls/ErrorAlert';
import { useTask } from '../../hooks/use-task';
import type { Site } from '../../../workstation/ledger/site';
import type { StoreError } from '../../../workstation/store-error';
import { SupportContext } from '../../hooks/support-context';
import { SupportReportButton } from '../about/SupportReportButton';
import { Entrance } from './Entrance';
import { OtherWays } from './OtherWays';

interface Props {
  error: StoreError;
  host: Host | null;
  info: HostInfo | null;
  site: Site | null;
}

/** Banco could not open. Every way on from here leaves real data as they are. */
export function FailureScreen({ error, host, info, site }: Props): ReactElement {
  const { t } = useTranslation('entrance');
  const task = useTask();
  const canRebuild = error.code === 'database' || error.code === 'other-vault';
  const canReset = host && info?.workspace === 'practice' && error.code !== 'already-open';
  return (
    <SupportContext value={{ host, site, services: null, failure: error.code }}>
      <Entrance title={t('failure.title')} width={560}>
        <ErrorAlert error={error} />
        <Text size="sm">{t(canRebuild ? 'failure.rebuildHint' : 'failure.untouched')}</Text>
        {info && (
          <Text size="xs" c="dimmed">
            {t('failure.folder', { folder: info.dataDir })}
          </Text>
        )}
        <Group>
          <Button onClick={() => location.reload()}>{t('failure.retry')}</Button>
          {canRebuild && (
            <Button variant="default" onClick={restartAfresh}>
              {t('failure.rebuild')}
            </Button>
          )}
          {canReset && (
            <Button variant="default" onClick={() => task.run(() => restartPractice(host))}>
              {t('failure.resetPractice')}
            </Button>
          )}
        </Group>
        <ErrorAlert error={task.error} />
        {site?.workspace === 'real' && error.code === 'key-missing' && <OtherWays site={site} withRestore />}
        <SupportReportButton />
      </Entrance>
    </SupportContext>
  );
}
