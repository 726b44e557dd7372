import {
  Button,
  Divider,
  Group,
  SegmentedControl,
  Stack,
  Text,
  TextInput,
  useMantineColorScheme,
  type MantineColorScheme,
} from '@mantine/core';
import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { enterWorkspace, restartPractice } from '../../page/restart';
import { useWorkstation } from '../../hooks/workstation-context';
import { CountrySwitch } from '../../components/pharmacy/CountrySwitch';
import { Dialog } from '../../components/controls/Dialog';
import { ErrorAlert } from '../../components/controls/ErrorAlert';
import { checkCredentials, CredentialFields, NO_CREDENTIALS } from '../../components/access/CredentialFields';
import { LanguageSwitch } from '../../components/pharmacy/LanguageSwitch';
import { useForm } from '../../hooks/use-form';
import { useTask } from '../../hooks/use-task';
import { changeOwnCredentials } from '../../../workstation/access/sign-in';
import { fromHost } from '../../../workstation/store-error';
import { SettingsForm } from './SettingsForm';

const SCHEMES = ['auto', 'light', 'dark'] as const;

function OwnCredentials({ onClose }: { onClose(): void }): ReactElement {
  const { t } = useTranslation('settings');
  const { store, operator } = useWorkstation();
  const form = useForm({ present: '', ...NO_CREDENTIALS }, (values) => checkCredentials(values, t));
  return (
    <Dialog title={t('general.changeCredentials')} size="lg" onClose={onClose}>
      <SettingsForm
        form={form}
        save={() => changeOwnCredentials(store, operator, form.values.present, form.values)}
        onSaved={onClose}
      >
        <TextInput
          type="password"
          data-autofocus
          label={t('credentials.present')}
          {...form.input('present')}
        />
        <CredentialFields form={form} />
      </SettingsForm>
    </Dialog>
  );
}

export function GeneralTab(): ReactElement {
  const { t } = useTranslation(['settings', 'app']);
  const { info, store, practice, operator, runner, catalog, counter, country } = useWorkstation();
  const { colorScheme, setColorScheme } = useMantineColorScheme();
  const [changing, setChanging] = useState(false);
  const [wanted, setWanted] = useState(country.code);
  const task = useTask();
  const { host, db } = store.site;

  const leave = (go: () => Promise<void>) => (): void => task.run(() => counter.idle().then(go));
  async function reset(): Promise<void> {
    await runner.stop();
    await catalog.close();
    db.close();
    await fromHost(host.chooseWorkspace({ workspace: 'practice', country: wanted }));
    await restartPractice(host);
  }

  return (
    <Stack gap="sm" maw={640} align="start">
      <Group>
        <Text size="sm" w={90}>
          {t('app:language')}
        </Text>
        <LanguageSwitch />
      </Group>
      <Group>
        <Text size="sm" w={90}>
          {t('general.appearance')}
        </Text>
        <SegmentedControl
          size="xs"
          aria-label={t('general.appearance')}
          data={SCHEMES.map((value) => ({ value, label: t(`general.schemes.${value}`) }))}
          value={colorScheme}
          onChange={(scheme) => setColorScheme(scheme as MantineColorScheme)}
        />
      </Group>
      {!practice && (
        <Button variant="default" onClick={() => setChanging(true)}>
          {t('general.changeCredentials')}
        </Button>
      )}
      {operator.role !== 'owner' && (
        <Text size="sm" c="dimmed">
          {t('general.ownerOnly')}
        </Text>
      )}
      <Divider w="100%" />
      <Text size="sm">{t(practice ? 'general.inPractice' : 'general.inReal')}</Text>
      {practice && <CountrySwitch value={wanted} onChange={setWanted} />}
      <Group>
        {!info.practiceOnly && (
          <Button
            variant="default"
            onClick={leave(() => enterWorkspace(host, practice ? 'real' : 'practice', country.code))}
          >
            {t(practice ? 'general.toReal' : 'general.toPractice')}
          </Button>
        )}
        {practice && (
          <Button
            variant={wanted === country.code ? 'default' : 'filled'}
            loading={task.busy}
            onClick={leave(reset)}
          >
            {t(wanted === country.code ? 'general.resetPractice' : 'general.switchPractice')}
          </Button>
        )}
      </Group>
      <ErrorAlert error={task.error} />
      <Divider w="100%" />
      <Text size="xs" c="dimmed">
        Banco {info.release.version} · {t(`general.shells.${info.shell}`)} ·{' '}
        {t('general.folder', { folder: info.dataDir })}
      </Text>
      {changing && <OwnCredentials onClose={() => setChanging(false)} />}
    </Stack>
  );
}
