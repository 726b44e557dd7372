import { Badge } from '@mantine/core';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { SyncState } from '../../store/database';

const COLOURS: Record<SyncState, string> = { sent: 'teal', queued: 'yellow', refused: 'red', local: 'gray' };

export function SyncBadge({ state }: { state: SyncState }): ReactElement {
  const { t } = useTranslation('register');
  return <Badge color={COLOURS[state]}>{t(`states.${state}`)}</Badge>;
}
