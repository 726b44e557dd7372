import { Text } from '@mantine/core';
import type { ReactElement } from 'react';

/** A table cell's two lines. Neither is cut short: what tells two packs apart is often at the end. */
export function ProductName({ name, detail }: { name: string; detail: string | null }): ReactElement {
  return (
    <>
      <Text size="sm" fw={600} lh={1.3}>
        {name}
      </Text>
      <Text size="xs" c="dimmed" lh={1.3}>
        {detail}
      </Text>
    </>
  );
}
