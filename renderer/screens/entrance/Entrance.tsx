import { ActionIcon, Center, Group, Paper, Stack, Text, Title } from '@mantine/core';
import { IconInfoCircle } from '@tabler/icons-react';
import type { ReactElement, ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { useOverlay } from '../../hooks/use-overlay';
import { LanguageSwitch } from '../../components/pharmacy/LanguageSwitch';
import icon from '../../icon.svg';
import { AboutBox } from '../about/AboutBox';

interface Props {
  title: string;
  width?: number;
  children: ReactNode;
}

/** The card on which everything before the counter is shown. */
export function Entrance({ title, width = 440, children }: Props): ReactElement {
  const { t } = useTranslation('about');
  const { overlay, open, close } = useOverlay();
  return (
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
      <ActionIcon
        variant="subtle"
        color="gray"
        size="lg"
        pos="fixed"
        bottom={12}
        right={12}
        aria-label={t('short')}
        title={t('short')}
        onClick={() => open('about')}
      >
        <IconInfoCircle size={20} />
      </ActionIcon>
      {overlay === 'about' && <AboutBox onClose={close} />}
    </Center>
  );
}
