import { Group, Text } from '@mantine/core';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { Report } from '../../../core/reports/report';
import { Card } from './Card';
import classes from './reports.module.css';
import { useFigures } from './use-figures';

const KINDS = ['generic', 'branded', 'unknown'] as const;

export function GenericsChart({ report: { packs, genericShare } }: { report: Report }): ReactElement {
  const { t } = useTranslation('reports');
  const { formatCount, formatShare } = useFigures();
  const share = genericShare === null ? t('generics.noShare') : formatShare(genericShare);
  return (
    <Card title={t('generics.title', { share })} flex={1}>
      <div aria-hidden className={classes.stack}>
        {KINDS.map(
          (kind) =>
            packs[kind] > 0 && <div key={kind} className={classes[kind]} style={{ flex: packs[kind] }} />,
        )}
      </div>
      <Group gap="2px 14px" my={8}>
        {KINDS.map((kind) => (
          <Group key={kind} gap={6} fz="sm">
            <div className={`${classes.swatch} ${classes[kind]}`} />
            {t(`generics.${kind}`)} <b>{formatCount(packs[kind])}</b>
          </Group>
        ))}
      </Group>
      <Text size="xs" c="dimmed">
        {t('generics.how')}
      </Text>
    </Card>
  );
}
