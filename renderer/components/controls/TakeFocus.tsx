import type { ReactElement } from 'react';

function focusDialogOf(marker: HTMLElement | null): void {
  const dialog = marker?.closest<HTMLElement>('[role="dialog"]');
  const target = dialog?.querySelector<HTMLElement>('[data-autofocus]:not(:disabled)') ?? dialog;
  target?.focus({ preventScroll: true });
}

/**
 * Gives the focus to the dialog around it as that opens. Mantine does so from a timer, and a busy page takes
 * its waiting keys before its timers: they would go to the screen behind.
 */
export function TakeFocus(): ReactElement {
  return <span hidden ref={focusDialogOf} />;
}
