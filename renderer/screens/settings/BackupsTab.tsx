import { Button, Divider, Group, Stack, Table, Text, TextInput } from '@mantine/core';
import { useLiveQuery } from 'dexie-react-hooks';
import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { instantOf } from '../../../core/calendar';
import { useWorkstation } from '../../hooks/workstation-context';
import { ErrorAlert } from '../../components/controls/ErrorAlert';
import { RestoreDialog } from '../../components/access/RestoreDialog';
import { useForm } from '../../hooks/use-form';
import { useTask } from '../../hooks/use-task';
import { useFormat } from '../../wording/use-format';
import { backUp } from '../../../workstation/backup/backup';
import { restoreIntoStore } from '../../../workstation/backup/restore';
import { savePreferences } from '../../../workstation/commands/settings';
import { valueOf, type Outcome } from '../../../workstation/store-error';
import { SettingsForm } from './SettingsForm';

export function BackupsTab(): ReactElement {
  const { t, i18n } = useTranslation(['settings', 'entrance']);
  const { formatInstant } = useFormat();
  const { store, ledger, operator, settings, info, runner, catalog } = useWorkstation();
  const { host, workspace, db } = store.site;
  const { preferences } = settings;
  const [restoring, setRestoring] = useState(false);
  const task = useTask();
  const form = useForm(
    { folder: preferences.backupFolder ?? '', kept: String(preferences.backupsKept) },
    ({ kept }) => ({
      kept: !/^[1-9]\d{0,2}$/.test(kept.trim()) && t('backups.badKept'),
    }),
  );
  // Each backup is audited, so the list is read again when the ledger grows.
  const listed = useLiveQuery(
    () => db.head().then(() => host.backupList({ workspace, folder: preferences.backupFolder })),
    [db, host, workspace, preferences.backupFolder],
  );

  const backupFolder = form.values.folder.trim() || null;
  async function save(backupsKept = Number(form.values.kept)): Outcome<unknown> {
    const usable = await host.backupList({ workspace, folder: backupFolder });
    if (!usable.ok) return usable;
    return savePreferences(ledger, operator.id, { backupFolder, backupsKept });
  }
  /** Goes to the folder that the field shows, even if nobody pressed Save. Only Save makes it keep fewer. */
  async function backUpNow(): Promise<void> {
    if (backupFolder !== preferences.backupFolder) valueOf(await save(preferences.backupsKept));
    valueOf(await backUp(store, operator.id));
  }
  async function pick(): Promise<void> {
    const folder = valueOf(await host.pickFolder());
    if (folder !== null) form.set({ folder });
  }

  const megabytes = new Intl.NumberFormat(i18n.language, {
    style: 'unit',
    unit: 'megabyte',
    maximumFractionDigits: 2,
    minimumFractionDigits: 2,
  });
  return (
    <Stack gap="sm">
      <SettingsForm form={form} save={save}>
        <Text size="sm">{t('backups.explanation')}</Text>
        <Group align="start" wrap="nowrap">
          <TextInput
            flex={1}
            label={t('backups.folder')}
            placeholder={listed?.ok ? listed.value.folder : ''}
            {...form.input('folder')}
          />
          {info.shell === 'electron' && (
            <Button mt={22} variant="default" onClick={() => task.run(pick)}>
              {t('choose')}
            </Button>
          )}
          <TextInput w={150} label={t('backups.kept')} inputMode="numeric" {...form.input('kept')} />
        </Group>
      </SettingsForm>
      <Divider />
      <Group>
        <Button variant="default" loading={task.busy} onClick={() => task.run(backUpNow)}>
          {t('backups.now')}
        </Button>
        <Button variant="default" onClick={() => setRestoring(true)}>
          {t('entrance:restore.title')}
        </Button>
      </Group>
      <ErrorAlert error={task.error ?? (listed?.ok === false ? listed.error : null)} />
      {listed?.ok && listed.value.files.length === 0 && (
        <Text size="sm" c="dimmed">
          {t('backups.none')}
        </Text>
      )}
      {listed?.ok && listed.value.files.length > 0 && (
        <Table
          data={{
            head: [t('backups.when'), t('backups.size'), t('backups.file')],
            body: listed.value.files.map(({ createdAt, bytes, path }) => [
              formatInstant(instantOf(new Date(createdAt))),
              megabytes.format(bytes / 1e6),
              path,
            ]),
          }}
        />
      )}
      {restoring && (
        <RestoreDialog
          site={store.site}
          explanation={t('entrance:restore.intoStore')}
          restore={(backup, secret, progress) =>
            runner.pausedFor(() => restoreIntoStore(store, operator.id, backup, secret, progress))
          }
          onClose={(restored) => {
            setRestoring(false);
            if (restored) void catalog.reload();
          }}
        />
      )}
    </Stack>
  );
}
