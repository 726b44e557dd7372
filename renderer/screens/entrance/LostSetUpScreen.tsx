import { Button, Stack, Text } from '@mantine/core';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { ErrorAlert } from '../../components/ErrorAlert';
import { checkPerson, PersonFields, personOf } from '../../components/forms/PersonFields';
import { checkPharmacy, PharmacyFields, pharmacyOf } from '../../components/forms/PharmacyFields';
import { useForm } from '../../components/use-form';
import { useTask } from '../../components/use-task';
import type { Store } from '../../store/open-store';
import { replaceLostSetUp, type Settings } from '../../store/settings';
import { valueOf } from '../../store/store-error';
import { Entrance } from './Entrance';

interface Props {
  store: Store;
  settings: Settings;
  operatorId: string;
}

/** Damage took the entry that described the pharmacy or this operator. The records need not stay shut for that. */
export function LostSetUpScreen({ store, settings, operatorId }: Props): ReactElement {
  const { t } = useTranslation('settings');
  const { t: tEntrance } = useTranslation('entrance');
  const needsPerson = !settings.operators.some(({ id }) => id === operatorId);
  const needsPharmacy = settings.pharmacy === null;
  const form = useForm({ pharmacyName: '', code: '', region: '', name: '', personId: '' }, (values) => ({
    ...(needsPharmacy && checkPharmacy(values, t)),
    ...(needsPerson && checkPerson(values, t)),
  }));
  const task = useTask();
  const save = async (): Promise<void> =>
    valueOf(
      await replaceLostSetUp(
        store.ledger,
        { ...personOf(form.values), id: operatorId },
        pharmacyOf(form.values),
      ),
    );
  return (
    <Entrance title={tEntrance('lost.title')} width={620}>
      <form onSubmit={form.submit(() => task.run(save))}>
        <Stack gap="sm">
          <Text size="sm">{tEntrance('lost.hint')}</Text>
          {needsPharmacy && <PharmacyFields form={form} />}
          {needsPerson && <PersonFields form={form} />}
          <ErrorAlert error={task.error} />
          <Button type="submit" loading={task.busy}>
            {t('save')}
          </Button>
        </Stack>
      </form>
    </Entrance>
  );
}
