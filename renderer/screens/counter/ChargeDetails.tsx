import { ActionIcon, Popover, Text } from '@mantine/core';
import { IconReceiptEuro } from '@tabler/icons-react';
import { useCallback, useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { daysBetween } from '../../../core/calendar';
import type { VisitRecord } from '../../../core/visit/visit';
import { useWorkstation } from '../../hooks/workstation-context';
import { ChargeTable } from '../../components/charges/ChargeTable';
import { today } from '../../../workstation/today';
import { useAnswer } from '../../hooks/use-answer';
import { useShortcuts } from '../../hooks/use-shortcuts';
import { formatDate } from '../../../core/wording/phrasing';

/** The list is monthly, so by now at least one newer has come out. */
const OLD_LIST_DAYS = 45;

/** The amounts line by line, and the age of the prices behind them. */
export function ChargeDetails({ record }: { record: VisitRecord }): ReactElement {
  const { t } = useTranslation('counter');
  const { catalog } = useWorkstation();
  const [opened, setOpened] = useState(false);
  useShortcuts({ 'Alt+KeyP': () => setOpened(!opened) });
  const summary = useAnswer(useCallback(() => catalog.summary(), [catalog]));
  const listDate = summary?.lists.find(({ kind }) => kind === 'trasparenza')?.listDate;
  const days = listDate ? daysBetween(listDate, today()) : 0;
  const months = Math.round(days / 30.44);
  return (
    <>
      {listDate && days > OLD_LIST_DAYS && (
        <Text fz={11} lh={1.25} c="var(--mantine-color-orange-light-color)" ta="right" w={124}>
          {t(months < 24 ? 'charges.oldList' : 'charges.oldListYears', {
            date: formatDate(listDate),
            count: months < 24 ? months : Math.floor(months / 12),
          })}
        </Text>
      )}
      <Popover opened={opened} onChange={setOpened} position="top" width={640} shadow="md">
        <Popover.Target>
          <ActionIcon
            variant="subtle"
            aria-label={t('charges.details')}
            title={`${t('charges.details')} (Alt P)`}
            onClick={() => setOpened(!opened)}
          >
            <IconReceiptEuro size={20} />
          </ActionIcon>
        </Popover.Target>
        <Popover.Dropdown mah="60vh" style={{ overflowY: 'auto' }}>
          <ChargeTable record={record} />
        </Popover.Dropdown>
      </Popover>
    </>
  );
}
