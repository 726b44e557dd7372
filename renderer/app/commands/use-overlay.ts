import { useState } from 'react';
import { flushSync } from 'react-dom';

export type Overlay = 'palette' | 'overview';

/** Which of the two is open. Closing is immediate, and gives the focus back to where the pharmacist was typing. */
export function useOverlay(): { overlay: Overlay | null; open(overlay: Overlay): void; close(): void } {
  const [state, setState] = useState<{ overlay: Overlay; focused: Element | null } | null>(null);
  return {
    overlay: state?.overlay ?? null,
    open: (overlay) => setState({ overlay, focused: document.activeElement }),
    close() {
      if (!state) return;
      flushSync(() => setState(null));
      if (state.focused instanceof HTMLElement) state.focused.focus();
    },
  };
}
