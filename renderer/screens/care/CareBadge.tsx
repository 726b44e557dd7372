import { Badge } from '@mantine/core';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { StoredCare } from '../../../workstation/queries/care';
import { STATE_COLOURS } from '../../components/delivery/SyncBadge';

/** Where a line, a team or a message stands with the dossier. Nothing, if it does not go there. */
export function CareBadge({
  care: { state, trouble },
}: {
  care: Pick<StoredCare, 'state' | 'trouble'>;
}): ReactElement | null {
  const { t } = useTranslation(['register', 'care']);
  if (state === 'local') return null;
  const contested = trouble?.type === 'delivery-contested';
  let label = t(state === 'sent' ? 'care:outbox.sent' : `states.${state}`);
  if (state === 'refused' && contested) label = t('contested');
  if (state === 'differs' && !contested) label = t('care:outbox.notSent');
  return (
    <Badge color={STATE_COLOURS[state]} flex="none">
      {label}
    </Badge>
  );
}
