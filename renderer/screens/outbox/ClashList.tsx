import { Button, Group, Paper, Text, Title } from '@mantine/core';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { useWorkstation } from '../../hooks/workstation-context';
import { ErrorAlert } from '../../components/controls/ErrorAlert';
import { joined } from '../../../core/wording/joined';
import { prescribedLabel, productLabel } from '../../wording/product-words';
import { useTask } from '../../hooks/use-task';
import { useFormat } from '../../wording/use-format';
import { reviewClash } from '../../../workstation/commands/neighbours';
import { valueOf } from '../../../workstation/store-error';
import { useAttention } from '../../hooks/attention';

/** Prescriptions that this counter and another both dispensed, each unaware of the other. */
export function ClashList(): ReactElement | null {
  const { t } = useTranslation(['register', 'counter']);
  const { formatInstant } = useFormat();
  const { ledger, operator } = useWorkstation();
  const { clashes } = useAttention();
  const task = useTask();
  if (clashes.length === 0) return null;
  return (
    <Paper withBorder bd="1px solid red.6" component="section" aria-label={t('clash.title')}>
      <Title order={2} size="sm" p="xs" pb={0}>
        {t('clash.title')}
      </Title>
      <Text size="sm" px="xs" pb="xs">
        {t('clash.hint')}
      </Text>
      {clashes.map((clash) => {
        const { theirs, ours, given, prescribed } = clash;
        return (
          <Group key={theirs.id} className="item" wrap="nowrap" justify="space-between">
            <div>
              <Text size="sm" fw={600}>
                {joined(
                  `${t('counter:fields.prescription')} ${theirs.prescriptionId}`,
                  theirs.patientId,
                  prescribedLabel(theirs.prescribed),
                  prescribed !== null && t('counter:givenOf', { given, packs: prescribed }),
                )}
              </Text>
              {[...ours, theirs].map(({ id, visitId, at, by, packs, product }) => (
                <Text key={id} size="sm">
                  {joined(
                    t(visitId === null ? 'counter:history.elsewhere' : 'conflict.here'),
                    formatInstant(at),
                    by,
                    `${packs} × ${productLabel(product)}`,
                  )}
                </Text>
              ))}
            </div>
            <Button
              size="xs"
              variant="default"
              flex="none"
              onClick={() => task.run(async () => valueOf(await reviewClash(ledger, operator.id, clash)))}
            >
              {t('clash.reviewed')}
            </Button>
          </Group>
        );
      })}
      <ErrorAlert error={task.error} />
    </Paper>
  );
}
