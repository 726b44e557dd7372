import { Group, Paper, Title } from '@mantine/core';
import type { ReactElement, ReactNode } from 'react';

interface Props {
  title: string;
  aside?: ReactNode;
  children: ReactNode;
}

export const Panel = ({ title, aside, children }: Props): ReactElement => (
  <Paper withBorder p={4} component="section" aria-label={title}>
    <Group justify="space-between" px={8} py={4}>
      <Title order={2} size="sm">
        {title}
      </Title>
      {aside}
    </Group>
    {children}
  </Paper>
);
