import type { ReactElement } from 'react';

/** A shortcut, shown on its control. */
export const Keycap = ({ keys }: { keys: string }): ReactElement => (
  <kbd className="keycap" aria-hidden>
    {keys}
  </kbd>
);
