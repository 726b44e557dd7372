import { Stack, Text, ThemeIcon } from '@mantine/core';
import type { Icon } from '@tabler/icons-react';
import type { ReactElement, ReactNode } from 'react';

interface Props {
  icon: Icon;
  title: string;
  hint: string;
  children?: ReactNode;
}

export const EmptyState = ({ icon: Symbol, title, hint, children }: Props): ReactElement => (
  <Stack align="center" gap={6} py={48} px="md" ta="center">
    <ThemeIcon variant="light" color="gray" size={52} radius="xl">
      <Symbol size={28} />
    </ThemeIcon>
    <Text fw={600}>{title}</Text>
    <Text size="sm" c="dimmed" maw={460}>
      {hint}
    </Text>
    {children}
  </Stack>
);
