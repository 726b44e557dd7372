import { Center, Group, Paper, Stack, Text, Title } from '@mantine/core';
import type { ReactElement, ReactNode } from 'react';
import { LanguageSwitch } from '../../components/LanguageSwitch';
import icon from '../../icon.svg';

interface Props {
  title: string;
  width?: number;
  children: ReactNode;
}

/** The card on which everything before the counter is shown. */
export const Entrance = ({ title, width = 440, children }: Props): ReactElement => (
  <Center component="main" mih="100vh" p="md">
    <Paper withBorder p="xl" w={width} shadow="sm">
      <Stack>
        <Group gap="xs">
          <img src={icon} alt="" width={32} height={32} />
          <Text fw={700} size="xl" flex={1}>
            Banco
          </Text>
          <LanguageSwitch />
        </Group>
        <Title order={1} size="h3">
          {title}
        </Title>
        {children}
      </Stack>
    </Paper>
  </Center>
);
