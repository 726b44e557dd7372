import { useEffect, useEffectEvent } from 'react';
import { listenForScans } from './listen-for-scans';

/**
 * Calls `onScan` once for each scan from a keyboard-wedge scanner, whatever has focus, and keeps the scan's
 * keys from the page. Enable one at a time: the first listener takes the keys.
 */
export function useScanner(onScan: (text: string) => void, enabled: boolean): void {
  const deliver = useEffectEvent(onScan);
  useEffect(() => (enabled ? listenForScans((text) => deliver(text)) : undefined), [enabled]);
}
