import { Alert, Text } from '@mantine/core';
import { IconAlertTriangle } from '@tabler/icons-react';
import type { ReactElement, ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { StoreError } from '../../../workstation/store-error';
import { captioned } from '../../wording/captioned';

interface Props {
  error: StoreError | null;
  title?: string;
  children?: ReactNode;
}

export function ErrorAlert({ error, title, children }: Props): ReactElement | null {
  const { t } = useTranslation();
  if (!error) return null;
  return (
    <Alert color="red" icon={<IconAlertTriangle />} title={title} py="xs">
      {t(`errors.${error.code}`)}
      {error.detail && (
        <Text size="xs" mt={2} style={{ overflowWrap: 'anywhere' }}>
          {captioned(t('details'), error.detail)}
        </Text>
      )}
      {children}
    </Alert>
  );
}
