import { Alert, Button } from '@mantine/core';
import { IconAlertTriangle, IconCloudCheck, IconCloudOff, IconCloudUpload } from '@tabler/icons-react';
import { useSyncExternalStore, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { Setback } from '../../../core/dossier/exchange';
import { joined } from '../../../core/wording/joined';
import { useAge } from '../../wording/use-age';
import { useAttention } from '../../hooks/attention';
import { useWorkstation } from '../../hooks/workstation-context';

/** Waiting will not mend these. Each names its text under `line`. */
const NEEDS_THE_OWNER: Partial<Record<Setback['cause'], 'login' | 'credentials' | 'certificate' | 'proxy'>> =
  {
    login: 'login',
    'credentials-locked': 'credentials',
    'certificate-expired': 'certificate',
    'tls-client': 'certificate',
    'proxy-login': 'proxy',
  };

/** Whether the dossier answers, how much waits for it, and since when. */
export function LineStatus({ onClick }: { onClick?: () => void }): ReactElement {
  const { t } = useTranslation();
  const { runner } = useWorkstation();
  const line = useSyncExternalStore(runner.line.subscribe, runner.line.get);
  const { queued, refused, oldest, clashes } = useAttention();
  const age = useAge(oldest);

  const barred = line.kind === 'offline' ? NEEDS_THE_OWNER[line.setback.cause] : undefined;
  const state = barred ?? line.kind;
  const trouble = refused + clashes.length > 0 || state === 'stalled' || barred !== undefined;
  const online = state === 'online';
  const Icon = trouble
    ? IconAlertTriangle
    : !online
      ? IconCloudOff
      : queued > 0
        ? IconCloudUpload
        : IconCloudCheck;
  const parts = [
    t(`line.${state}`),
    queued > 0 && t('line.queued', { count: queued }),
    refused > 0 && t('line.refused', { count: refused }),
    age,
    clashes.length > 0 && t('line.clashes', { count: clashes.length }),
  ];
  const color = trouble ? 'red' : online ? 'teal' : state === 'offline' || queued > 0 ? 'yellow' : 'gray';
  if (!onClick)
    return (
      <Alert color={color} icon={<Icon size={18} />} py="xs" role="note" data-testid="line-status">
        {joined(...parts)}
      </Alert>
    );
  return (
    <Button
      variant="light"
      color={color}
      leftSection={<Icon size={18} />}
      onClick={onClick}
      flex="none"
      data-testid="line-status"
    >
      {joined(...parts)}
    </Button>
  );
}
