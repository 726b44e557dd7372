import { Paper, Title, type PaperProps } from '@mantine/core';
import type { ReactElement, ReactNode } from 'react';

export const Card = ({
  title,
  children,
  ...paper
}: PaperProps & { title: string; children: ReactNode }): ReactElement => (
  <Paper withBorder p="sm" miw={0} component="section" aria-label={title} {...paper}>
    <Title order={2} size="sm" mb={4}>
      {title}
    </Title>
    {children}
  </Paper>
);
