import { takesText } from '../scanner/field-snapshot';
import { useScanner } from '../scanner/use-scanner';
import { useWorkstation } from './workstation-context';

const SEARCH_BOX =
  '[role="combobox"], [aria-haspopup="listbox"], [type="search"], [data-scan-target], [data-keeps-typing]';

/** `useScanner`, except that a burst which is no code stays in a focused search box: it was a quick typist's. */
export function useScans(onScan: (text: string) => void, enabled: boolean): void {
  const { counter } = useWorkstation();
  useScanner((text) => {
    const scan = counter.readScan(text);
    const box = document.activeElement;
    const isWords = scan.kind === 'unknown' && scan.reason === 'not-a-code';
    // The one way to insert that keeps the caret, the undo history and React's own events right.
    if (isWords && takesText(box) && box?.matches(SEARCH_BOX))
      document.execCommand('insertText', false, text);
    else onScan(text);
  }, enabled);
}
