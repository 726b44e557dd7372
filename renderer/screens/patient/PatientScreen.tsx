import { Title } from '@mantine/core';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';

export function PatientScreen(): ReactElement {
  const { t } = useTranslation();
  return (
    <Title order={1} size="h3">
      {t('screens.patients')}
    </Title>
  );
}
