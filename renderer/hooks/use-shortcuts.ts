import { useEffect, useEffectEvent } from 'react';

/** Keys are `KeyboardEvent.code`s, perhaps after `Ctrl+` or `Alt+`. They work whatever has focus, but not behind a dialog. */
export function useShortcuts(actions: Record<string, (() => void) | undefined>): void {
  const onKey = useEffectEvent((event: KeyboardEvent) => {
    if (event.shiftKey) return;
    const action =
      actions[`${event.ctrlKey || event.metaKey ? 'Ctrl+' : ''}${event.altKey ? 'Alt+' : ''}${event.code}`];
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

/** Does what the keys would, and answers whether anything in the page took them. */
export function pressShortcut(keys: string): boolean {
  const parts = keys.split('+');
  const press = { code: parts.at(-1), ctrlKey: parts.includes('Ctrl'), altKey: parts.includes('Alt') };
  return !window.dispatchEvent(
    new KeyboardEvent('keydown', { ...press, key: 'Unidentified', cancelable: true }),
  );
}
