import { NativeSelect } from '@mantine/core';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { setHold } from '../../../core/visit/edits';
import { HOLD_REASONS, type Hold, type Item } from '../../../core/visit/visit';
import { useWorkstation } from '../../hooks/workstation-context';
import { captioned } from '../../wording/captioned';
import { useCounter } from './use-counter';

const KINDS = ['on-hold', 'declined'] as const;

/** Puts the rest of an item on hold, or declines it, with a coded reason. */
export function HoldSelect({ item }: { item: Item }): ReactElement {
  const { t } = useTranslation('counter');
  const {
    counter,
    country: { offers },
  } = useWorkstation();
  const visitId = useCounter(({ visit }) => visit.id);
  const holdFor = (reason: string): Hold | null => {
    const kind = KINDS.find((each) => (HOLD_REASONS[each] as readonly string[]).includes(reason));
    return kind ? ({ kind, reason, visitId } as Hold) : null;
  };
  return (
    <NativeSelect
      size="xs"
      w={item.hold ? 250 : 185}
      flex="none"
      aria-label={t('hold.label')}
      data={[
        { value: '', label: t(item.hold ? 'hold.lift' : 'hold.label') },
        ...KINDS.map((kind) => ({
          group: t(`hold.kinds.${kind}`),
          items: HOLD_REASONS[kind]
            .filter((reason) => reason !== 'plan-needed' || offers.plans)
            .map((value) => ({
              value,
              label: captioned(t(`hold.kinds.${kind}`), t(`hold.reasons.${value}`)),
            })),
        })),
      ]}
      value={item.hold?.reason ?? ''}
      onChange={({ currentTarget: { value } }) =>
        counter.edit((draft) => setHold(draft, item.id, holdFor(value)))
      }
    />
  );
}
