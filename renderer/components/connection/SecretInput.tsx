import { TextInput, type TextInputProps } from '@mantine/core';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';

/** `kept`: left empty, the saved secret stays. */
export function SecretInput({ kept, ...props }: TextInputProps & { kept?: boolean }): ReactElement {
  const { t } = useTranslation('connection');
  return (
    <TextInput
      type="password"
      autoComplete="new-password"
      placeholder={kept ? t('kept') : undefined}
      {...props}
    />
  );
}
