import { Group, Text } from '@mantine/core';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { Charges } from '../../../core/pricing/charges';
import { useFormat } from '../../wording/use-format';

/** What the patient pays. An amount that could not be estimated says so, and is never shown as zero. */
export function Amounts({ charges }: { charges: Charges }): ReactElement {
  const { t } = useTranslation('counter');
  const { formatMoney } = useFormat();
  const parts = (['ticket', 'difference', 'fullPrice', 'total'] as const).filter(
    (part) => part !== 'fullPrice' || charges.fullPrice !== 0,
  );
  return (
    <Group gap="lg" wrap="nowrap" align="start">
      {parts.map((part) => {
        const cents = charges[part];
        return (
          <div key={part} data-testid={`amount-${part}`} style={{ textAlign: 'right', whiteSpace: 'nowrap' }}>
            <Text size="xs" c="dimmed">
              {t(part === 'total' ? 'charges.estimatedTotal' : `charges.${part}`)}
            </Text>
            <Text
              fz={cents === null ? 'sm' : part === 'total' ? 20 : 'md'}
              lh="24px"
              fw={part === 'total' ? 700 : 500}
            >
              {cents === null ? t('charges.notEstimated') : formatMoney(cents)}
            </Text>
          </div>
        );
      })}
    </Group>
  );
}
