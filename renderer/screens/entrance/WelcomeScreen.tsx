import { Button, Paper, SimpleGrid, Stack, Text } from '@mantine/core';
import { IconBuildingStore, IconSchool } from '@tabler/icons-react';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { Host } from '../../../core/bridge/host';
import { COUNTRY_CODES, type CountryCode } from '../../../core/country-code';
import { enterWorkspace } from '../../page/restart';
import { CountrySwitch } from '../../components/pharmacy/CountrySwitch';
import { ErrorAlert } from '../../components/controls/ErrorAlert';
import { useTask } from '../../hooks/use-task';
import { Entrance } from './Entrance';
import { useCountryChoice } from './use-country-choice';

const CHOICES = [
  { workspace: 'practice', Icon: IconSchool, variant: 'filled' },
  { workspace: 'real', Icon: IconBuildingStore, variant: 'default' },
] as const;

export function WelcomeScreen({
  host,
  country: proposed,
}: {
  host: Host;
  country: CountryCode;
}): ReactElement {
  const { t } = useTranslation('entrance');
  const [country, setCountry] = useCountryChoice(
    COUNTRY_CODES.find((code) => navigator.language.toLowerCase().endsWith(`-${code}`)) ?? proposed,
  );
  const task = useTask();
  return (
    <Entrance title={t('welcome.title')} width={720}>
      <Text c="dimmed">{t('welcome.pitch')}</Text>
      <CountrySwitch value={country} onChange={setCountry} />
      <SimpleGrid cols={2}>
        {CHOICES.map(({ workspace, Icon, variant }) => (
          <Paper key={workspace} withBorder p="md">
            <Stack h="100%" gap="sm">
              <Icon size={30} stroke={1.5} />
              <Text size="sm" flex={1}>
                {t(`welcome.${workspace}Hint`)}
              </Text>
              <Button
                variant={variant}
                onClick={() => task.run(() => enterWorkspace(host, workspace, country))}
              >
                {t(`welcome.${workspace}`)}
              </Button>
            </Stack>
          </Paper>
        ))}
      </SimpleGrid>
      <ErrorAlert error={task.error} />
    </Entrance>
  );
}
