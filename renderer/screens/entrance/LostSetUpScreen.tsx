import { Button, Stack, Text } from '@mantine/core';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { CountryCode } from '../../../core/country-code';
import { CountrySwitch } from '../../components/pharmacy/CountrySwitch';
import { ErrorAlert } from '../../components/controls/ErrorAlert';
import { checkPerson, PersonFields, personOf } from '../../components/pharmacy/PersonFields';
import { checkPharmacy, PharmacyFields, pharmacyOf } from '../../components/pharmacy/PharmacyFields';
import { useForm } from '../../hooks/use-form';
import { useTask } from '../../hooks/use-task';
import type { Store } from '../../../workstation/ledger/open-store';
import { replaceLostSetUp } from '../../../workstation/commands/settings';
import type { Settings } from '../../../workstation/queries/settings';
import { valueOf } from '../../../workstation/store-error';
import { Entrance } from './Entrance';
import { useCountryChoice } from './use-country-choice';

interface Props {
  store: Store;
  settings: Settings;
  operatorId: string;
  /** Proposed, if the pharmacy's was lost. */
  country: CountryCode;
}

/** Damage took the entry that described the pharmacy or this operator. The records need not stay shut for that. */
export function LostSetUpScreen({ store, settings, operatorId, country: proposed }: Props): ReactElement {
  const { t } = useTranslation('settings');
  const { t: tEntrance } = useTranslation('entrance');
  const needsPerson = !settings.operators.some(({ id }) => id === operatorId);
  const needsPharmacy = settings.pharmacy === null;
  const [country, setCountry] = useCountryChoice(settings.pharmacy?.country ?? proposed);
  const form = useForm({ pharmacyName: '', code: '', region: '', name: '', personId: '' }, (values) => ({
    ...(needsPharmacy && checkPharmacy(values, country, t)),
    ...(needsPerson && checkPerson(values, country, t)),
  }));
  const task = useTask();
  const save = async (): Promise<void> =>
    valueOf(
      await replaceLostSetUp(
        store.ledger,
        { ...personOf(form.values, country), id: operatorId },
        pharmacyOf(form.values, country),
      ),
    );
  return (
    <Entrance title={tEntrance('lost.title')} width={620}>
      <form onSubmit={form.submit(() => task.run(save))}>
        <Stack gap="sm">
          <Text size="sm">{tEntrance('lost.hint')}</Text>
          {needsPharmacy && <CountrySwitch value={country} onChange={setCountry} />}
          {needsPharmacy && <PharmacyFields form={form} country={country} />}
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
