import { useState } from 'react';
import { flushSync } from 'react-dom';
import { useAboutMenuItem } from '../bridge/native-menu';

export type Overlay = 'palette' | 'overview' | 'about';

/** Which is open. Closing is immediate, and gives the focus back to where the pharmacist was typing. */
export function useOverlay(): { overlay: Overlay | null; open(overlay: Overlay): void; close(): void } {
  const [state, setState] = useState<{ overlay: Overlay; focused: Element | null } | null>(null);
  const open = (overlay: Overlay): void =>
    setState({ overlay, focused: state ? state.focused : document.activeElement });
  useAboutMenuItem(() => open('about'));
  return {
    overlay: state?.overlay ?? null,
    open,
    close() {
      if (!state) return;
      flushSync(() => setState(null));
      if (state.focused instanceof HTMLElement) state.focused.focus();
    },
  };
}
