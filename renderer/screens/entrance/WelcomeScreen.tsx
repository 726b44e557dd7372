import { Button, Paper, SimpleGrid, Stack, Text } from '@mantine/core';
import { IconBuildingStore, IconSchool } from '@tabler/icons-react';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { Host } from '../../../core/bridge/host';
import { enterWorkspace } from '../../app/start-up';
import { ErrorAlert } from '../../components/ErrorAlert';
import { useTask } from '../../components/use-task';
import { Entrance } from './Entrance';

const CHOICES = [
  { workspace: 'practice', Icon: IconSchool, variant: 'filled' },
  { workspace: 'real', Icon: IconBuildingStore, variant: 'default' },
] as const;

export function WelcomeScreen({ host }: { host: Host }): ReactElement {
  const { t } = useTranslation('entrance');
  const task = useTask();
  return (
    <Entrance title={t('welcome.title')} width={720}>
      <Text c="dimmed">{t('welcome.pitch')}</Text>
      <SimpleGrid cols={2}>
        {CHOICES.map(({ workspace, Icon, variant }) => (
          <Paper key={workspace} withBorder p="md">
            <Stack h="100%" gap="sm">
              <Icon size={30} stroke={1.5} />
              <Text size="sm" flex={1}>
                {t(`welcome.${workspace}Hint`)}
              </Text>
              <Button variant={variant} onClick={() => task.run(() => enterWorkspace(host, workspace))}>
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
