import { Alert, Button, Group, Stack } from '@mantine/core';
import { IconBarcode } from '@tabler/icons-react';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { PackScan } from '../../../core/scanning/scan';
import { useWorkstation } from '../../hooks/workstation-context';
import { joined } from '../../../core/wording/joined';
import { formatDate } from '../../../core/wording/phrasing';
import type { Pending } from '../../../core/counter/counter-state';
import { useCounter } from './use-counter';
import { useWords } from '../../wording/use-words';
import { pendingText } from '../../../core/wording/problems';

/** Scans that wait for another scan or a choice. The visit cannot be confirmed past them. */
export function PendingScans(): ReactElement {
  const { t } = useTranslation('counter');
  const { counter } = useWorkstation();
  const words = useWords();
  const pending = useCounter((state) => state.pending);

  const describe = ({ code, lot, expiry, serial }: PackScan): string =>
    joined(
      code && t('packCode', { code }),
      lot && `${t('fields.lot')} ${lot}`,
      expiry && `${t('fields.expiry')} ${formatDate(expiry)}`,
      serial && `${t('serial')} ${serial}`,
    );

  const message = (each: Pending): string =>
    pendingText(each, words) + (each.kind === 'pack-without-code' ? ` ${describe(each.scan)}` : '');

  return (
    <>
      {pending.map((each, at) => (
        <Alert
          key={at}
          color="yellow"
          icon={<IconBarcode />}
          py={8}
          id={at === 0 ? 'pending-scan' : undefined}
          tabIndex={-1}
        >
          <Group justify="space-between" wrap="nowrap" align="start">
            {message(each)}
            <Button
              size="compact-xs"
              variant="default"
              h={24}
              flex="none"
              onClick={() => counter.settle(each, null)}
            >
              {t('pending.drop')}
            </Button>
          </Group>
          {each.kind === 'ambiguous' && (
            <Stack gap={4} mt={6} align="start">
              {each.readings.map((reading) => (
                <Button
                  key={describe(reading)}
                  size="xs"
                  variant="default"
                  onClick={() => counter.settle(each, reading)}
                >
                  {describe(reading)}
                </Button>
              ))}
            </Stack>
          )}
        </Alert>
      ))}
    </>
  );
}
