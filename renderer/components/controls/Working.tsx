import { Progress, Stack, Text } from '@mantine/core';
import type { ReactElement } from 'react';

export interface Done {
  done: number;
  total: number;
}

export const Working = ({ label, done, total }: Done & { label: string }): ReactElement => (
  <Stack gap={4} role="status">
    <Text size="sm">
      {label} {done} / {total}
    </Text>
    <Progress value={(100 * done) / Math.max(total, 1)} aria-label={label} />
  </Stack>
);
