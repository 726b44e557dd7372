import { useEffect, useEffectEvent } from 'react';

/** Keys are `KeyboardEvent.code`s, perhaps after `Alt+`. They work whatever has focus, but not behind a dialog. */
export function useShortcuts(actions: Record<string, (() => void) | undefined>): void {
  const onKey = useEffectEvent((event: KeyboardEvent) => {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    const action = actions[`${event.altKey ? 'Alt+' : ''}${event.code}`];
    if (!action) return;
    event.preventDefault();
    if (!event.repeat && !document.querySelector('[aria-modal="true"]')) action();
  });
  useEffect(() => {
    const listener = (event: KeyboardEvent): void => onKey(event);
    window.addEventListener('keydown', listener);
    return () => window.removeEventListener('keydown', listener);
  }, []);
}
