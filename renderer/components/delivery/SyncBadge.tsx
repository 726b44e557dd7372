import { Badge, Stack } from '@mantine/core';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { SyncState } from '../../../workstation/tables/database';
import type { StoredVisit } from '../../../workstation/queries/visits';
import { useAttention } from '../../hooks/attention';

export const STATE_COLOURS: Record<SyncState, string> = {
  sent: 'teal',
  queued: 'yellow',
  refused: 'red',
  differs: 'orange',
  local: 'gray',
};

/** Where a visit stands with the dossier, and whether it was amended or also dispensed elsewhere. */
export function SyncBadge({
  visit: { state, current, amendments, trouble, record },
}: {
  visit: StoredVisit;
}): ReactElement {
  const { t } = useTranslation('register');
  const clashes = useAttention().clashes.some(({ ours }) =>
    ours.some(({ visitId }) => visitId === record.id),
  );
  const contested = state === 'refused' && trouble?.type === 'delivery-contested';
  return (
    <Stack gap={2} align="start">
      {amendments.length > 0 && <Badge color="gray">{t(current ? 'corrected' : 'reversed')}</Badge>}
      {(current || state !== 'sent') && (
        <Badge color={STATE_COLOURS[state]}>{contested ? t('contested') : t(`states.${state}`)}</Badge>
      )}
      {clashes && <Badge color="red">{t('doubled')}</Badge>}
    </Stack>
  );
}
