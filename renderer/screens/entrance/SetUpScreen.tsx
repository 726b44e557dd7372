import { Button, Group, Stack, Stepper, Text } from '@mantine/core';
import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { CountryCode } from '../../../core/country-code';
import { CountrySwitch } from '../../components/pharmacy/CountrySwitch';
import { ErrorAlert } from '../../components/controls/ErrorAlert';
import { checkConnection, connectionOf, NO_CONNECTION } from '../../components/connection/connection-values';
import { ConnectionFields } from '../../components/connection/ConnectionFields';
import { checkCredentials, CredentialFields, NO_CREDENTIALS } from '../../components/access/CredentialFields';
import { checkPerson, PersonFields, personOf } from '../../components/pharmacy/PersonFields';
import { checkPharmacy, PharmacyFields, pharmacyOf } from '../../components/pharmacy/PharmacyFields';
import { RecoveryKeySheet } from '../../components/access/RecoveryKeySheet';
import { useForm } from '../../hooks/use-form';
import { useTask } from '../../hooks/use-task';
import { connectDossier } from '../../../workstation/commands/connection';
import { newRecoveryKey } from '../../../workstation/keys/keyring';
import { createStore, type Store } from '../../../workstation/ledger/open-store';
import type { Site } from '../../../workstation/ledger/site';
import { valueOf } from '../../../workstation/store-error';
import { Entrance } from './Entrance';
import { OtherWays } from './OtherWays';
import { useCountryChoice } from './use-country-choice';

interface Props {
  site: Site;
  /** Proposed. */
  country: CountryCode;
  onOpen(store: Store, operatorId: string): Promise<void>;
}

export function SetUpScreen({ site, country: proposed, onOpen }: Props): ReactElement {
  const { t } = useTranslation('settings');
  const { t: tEntrance } = useTranslation('entrance');
  const { t: tConnection } = useTranslation('connection');
  const [country, setCountry] = useCountryChoice(proposed);
  const [step, setStep] = useState(0);
  const [recoveryKey] = useState(newRecoveryKey);
  const [created, setCreated] = useState<{ store: Store; owner: { id: string } } | null>(null);
  const task = useTask();
  const who = useForm(
    { pharmacyName: '', code: '', region: '', name: '', personId: '', ...NO_CREDENTIALS },
    (values) => ({
      ...checkPharmacy(values, country, t),
      ...checkPerson(values, country, t),
      ...checkCredentials(values, t),
    }),
  );
  const dossier = useForm(NO_CONNECTION, (values) => checkConnection(values, tConnection));

  async function create(): Promise<void> {
    const { values } = who;
    const secrets = { passphrase: values.passphrase, pin: values.pin, recoveryKey };
    setCreated(
      valueOf(
        await createStore(site, {
          pharmacy: pharmacyOf(values, country),
          owner: personOf(values, country),
          secrets,
        }),
      ),
    );
    setStep(2);
  }

  async function finish(): Promise<void> {
    if (!created) return;
    const connection = connectionOf(dossier.values);
    if (connection) valueOf(await connectDossier(created.store, created.owner.id, connection));
    await onOpen(created.store, created.owner.id);
  }

  return (
    <Entrance title={tEntrance('setUp.title')} width={680}>
      <Stepper
        active={step}
        size="xs"
        allowNextStepsSelect={false}
        onStepClick={created ? undefined : setStep}
      >
        <Stepper.Step label={tEntrance('setUp.pharmacy')}>
          <form onSubmit={who.submit(() => setStep(1))}>
            <Stack gap="xs">
              <CountrySwitch value={country} onChange={setCountry} />
              <PharmacyFields form={who} country={country} />
              <Text fw={600} mt={4}>
                {tEntrance('setUp.owner')}
              </Text>
              <PersonFields form={who} />
              <CredentialFields form={who} />
              <Group justify="end">
                <Button type="submit">{tEntrance('next')}</Button>
              </Group>
            </Stack>
          </form>
        </Stepper.Step>
        <Stepper.Step label={t('recovery.title')}>
          <RecoveryKeySheet
            recoveryKey={recoveryKey}
            pharmacyName={who.values.pharmacyName}
            busy={task.busy}
            doneLabel={tEntrance('next')}
            onDone={() => task.run(create)}
          />
        </Stepper.Step>
        <Stepper.Step label={t('tabs.dossier')}>
          <form onSubmit={dossier.submit(() => task.run(finish))}>
            <Stack gap="sm">
              <ConnectionFields form={dossier} host={site.host} />
              <Group justify="end">
                <Button type="submit" loading={task.busy}>
                  {tEntrance('setUp.finish')}
                </Button>
              </Group>
            </Stack>
          </form>
        </Stepper.Step>
      </Stepper>
      <ErrorAlert error={task.error} />
      {step === 0 && <OtherWays site={site} withRestore />}
    </Entrance>
  );
}
