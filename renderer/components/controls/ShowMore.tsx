import { Button, Center, type CenterProps } from '@mantine/core';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';

/** Stands under a table that has more rows than it shows. */
export function ShowMore({ onClick, ...spacing }: CenterProps & { onClick(): void }): ReactElement {
  const { t } = useTranslation('register');
  return (
    <Center {...spacing}>
      <Button variant="subtle" size="xs" onClick={onClick}>
        {t('showMore')}
      </Button>
    </Center>
  );
}
