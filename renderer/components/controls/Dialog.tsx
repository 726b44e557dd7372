import { Modal, type ModalProps } from '@mantine/core';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { TakeFocus } from './TakeFocus';

/** Open for as long as it is rendered. */
export function Dialog({ children, ...props }: Omit<ModalProps, 'opened'>): ReactElement {
  const { t } = useTranslation();
  return (
    <Modal
      opened
      closeButtonProps={{ 'aria-label': t('close') }}
      styles={{ title: { fontWeight: 650 } }}
      {...props}
    >
      {children}
      <TakeFocus />
    </Modal>
  );
}
