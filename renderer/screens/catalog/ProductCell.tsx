import { Text } from '@mantine/core';
import type { ReactElement } from 'react';
import type { Shortage } from '../../../core/catalog/shortage';
import { ShortageMark } from '../../components/medicines/ShortageMark';

interface Props {
  name: string;
  detail: string | null;
  shortage?: Shortage;
}

/** A table cell's two lines. Neither is cut short: what tells two packs apart is often at the end. */
export function ProductCell({ name, detail, shortage }: Props): ReactElement {
  return (
    <>
      <Text size="sm" fw={600} lh={1.3}>
        {name} <ShortageMark shortage={shortage} />
      </Text>
      <Text size="xs" c="dimmed" lh={1.3}>
        {detail}
      </Text>
    </>
  );
}
