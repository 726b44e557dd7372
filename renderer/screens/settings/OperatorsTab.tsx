import { Badge, Button, Divider, Group, NativeSelect, Stack, Table, Text } from '@mantine/core';
import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { useWorkstation } from '../../hooks/workstation-context';
import { Dialog } from '../../components/controls/Dialog';
import { ErrorAlert } from '../../components/controls/ErrorAlert';
import { RecoveryKeySheet } from '../../components/access/RecoveryKeySheet';
import { useTask } from '../../hooks/use-task';
import type { Operator } from '../../../workstation/entries/events';
import { newRecoveryKey } from '../../../workstation/keys/keyring';
import { replaceRecoveryKey } from '../../../workstation/access/operators';
import { savePreferences } from '../../../workstation/commands/settings';
import { valueOf } from '../../../workstation/store-error';
import { OperatorDialog } from './OperatorDialog';

const IDLE_MINUTES = [1, 2, 5, 10, 15, 30, 60];

export function OperatorsTab(): ReactElement {
  const { t } = useTranslation('settings');
  const { store, ledger, settings, operator, pharmacy } = useWorkstation();
  const [editing, setEditing] = useState<Operator | 'new' | null>(null);
  const [recoveryKey, setRecoveryKey] = useState<string | null>(null);
  const task = useTask();

  const lockAfter = async (lockAfterMinutes: number): Promise<void> =>
    valueOf(await savePreferences(ledger, operator.id, { lockAfterMinutes }));
  async function replaceKey(key: string): Promise<void> {
    valueOf(await replaceRecoveryKey(store, operator.id, key));
    setRecoveryKey(null);
  }

  return (
    <Stack gap="sm" maw={760}>
      <Table>
        <Table.Thead>
          <Table.Tr>
            <Table.Th>{t('operators.name')}</Table.Th>
            <Table.Th>{t('operators.personId')}</Table.Th>
            <Table.Th colSpan={2}>{t('operators.role')}</Table.Th>
          </Table.Tr>
        </Table.Thead>
        <Table.Tbody>
          {settings.operators.map((each) => (
            <Table.Tr key={each.id}>
              <Table.Td fw={600}>{each.name}</Table.Td>
              <Table.Td>{each.personId}</Table.Td>
              <Table.Td>
                {each.active ? (
                  t(`operators.roles.${each.role}`)
                ) : (
                  <Badge color="gray">{t('operators.roles.inactive')}</Badge>
                )}
              </Table.Td>
              <Table.Td ta="right">
                <Button
                  size="xs"
                  variant="subtle"
                  aria-label={`${t('operators.edit')} ${each.name}`}
                  onClick={() => setEditing(each)}
                >
                  {t('operators.edit')}
                </Button>
              </Table.Td>
            </Table.Tr>
          ))}
        </Table.Tbody>
      </Table>
      <Group>
        <Button onClick={() => setEditing('new')}>{t('operators.add')}</Button>
      </Group>
      <Divider />
      <NativeSelect
        w={320}
        label={t('operators.lockAfter')}
        data={IDLE_MINUTES.map((count) => ({
          value: String(count),
          label: t('operators.minutes', { count }),
        }))}
        value={String(settings.preferences.lockAfterMinutes)}
        onChange={({ currentTarget: { value } }) => task.run(() => lockAfter(Number(value)))}
      />
      <Divider />
      <Text size="sm">{t('recovery.replaceHint')}</Text>
      <Group>
        <Button variant="default" onClick={() => setRecoveryKey(newRecoveryKey())}>
          {t('recovery.replace')}
        </Button>
      </Group>
      <ErrorAlert error={recoveryKey ? null : task.error} />
      {editing && (
        <OperatorDialog present={editing === 'new' ? null : editing} onClose={() => setEditing(null)} />
      )}
      {recoveryKey && (
        <Dialog title={t('recovery.title')} size="lg" onClose={() => setRecoveryKey(null)}>
          <RecoveryKeySheet
            recoveryKey={recoveryKey}
            pharmacyName={pharmacy.name}
            busy={task.busy}
            doneLabel={t('save')}
            onDone={() => task.run(() => replaceKey(recoveryKey))}
          />
          <ErrorAlert error={task.error} />
        </Dialog>
      )}
    </Stack>
  );
}
