import { Button, NativeSelect, Stack, Text } from '@mantine/core';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { ErrorAlert } from '../../components/controls/ErrorAlert';
import { checkCredentials, CredentialFields, NO_CREDENTIALS } from '../../components/access/CredentialFields';
import { useForm } from '../../hooks/use-form';
import { useTask } from '../../hooks/use-task';
import type { Store } from '../../../workstation/ledger/open-store';
import type { Settings } from '../../../workstation/queries/settings';
import { recoverOwner } from '../../../workstation/access/sign-in';
import { StoreFault, valueOf } from '../../../workstation/store-error';
import { Entrance } from './Entrance';

interface Props {
  store: Store;
  settings: Settings;
  onOpen(store: Store, operatorId: string): Promise<void>;
}

/** The recovery key has opened the data: an owner now chooses a new passphrase. */
export function RecoveredScreen({ store, settings, onOpen }: Props): ReactElement {
  const { t } = useTranslation('settings');
  const { t: tEntrance } = useTranslation('entrance');
  const owners = settings.operators.filter(({ role, active }) => role === 'owner' && active);
  const form = useForm({ ownerId: owners[0]?.id ?? '', ...NO_CREDENTIALS }, (values) =>
    checkCredentials(values, t),
  );
  const task = useTask();

  async function save(): Promise<void> {
    const owner = owners.find(({ id }) => id === form.values.ownerId);
    if (!owner) throw new StoreFault('damaged', 'No owner is on record');
    valueOf(await recoverOwner(store, owner, form.values));
    await onOpen(store, owner.id);
  }

  return (
    <Entrance title={tEntrance('recovered.title')} width={620}>
      <form onSubmit={form.submit(() => task.run(save))}>
        <Stack gap="sm">
          <Text size="sm">{tEntrance('recovered.hint')}</Text>
          <NativeSelect
            label={t('operators.roles.owner')}
            data={owners.map(({ id, name }) => ({ value: id, label: name }))}
            {...form.input('ownerId')}
          />
          <CredentialFields form={form} />
          <ErrorAlert error={task.error} />
          <Button type="submit" loading={task.busy}>
            {tEntrance('enter')}
          </Button>
        </Stack>
      </form>
    </Entrance>
  );
}
