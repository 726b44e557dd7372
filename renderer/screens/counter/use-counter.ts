import { useSyncExternalStore } from 'react';
import { fieldKey, type Field } from '../../../core/visit/field';
import { useWorkstation } from '../../hooks/workstation-context';
import type { CounterState } from '../../../core/counter/counter-state';
import { obstaclesIn } from '../../../core/counter/review';
import type { StoreError } from '../../../workstation/store-error';

/**
 * A part of the counter's state. The component is drawn again only when that part changes, so `select` must give a
 * plain value, or an object that the state already holds.
 */
export function useCounter<T>(select: (state: CounterState<StoreError>) => T): T {
  const { state } = useWorkstation().counter;
  return useSyncExternalStore(state.subscribe, () => select(state.get()));
}

/** What ties an input to its field: its id, and whether it is in error. */
export function useInput(at: Field): { id: string; error: boolean } {
  const id = fieldKey(at);
  const error = useCounter(
    ({ review }) => review !== null && obstaclesIn(review).some((each) => fieldKey(each) === id),
  );
  return { id, error };
}

export const SCAN_INPUT = 'scan-input';

/** Focuses the first of these that is in the page. */
export function focusOn(...ids: string[]): void {
  const element = ids.map((id) => document.getElementById(id)).find(Boolean);
  element?.focus();
  element?.scrollIntoView({ block: 'nearest' });
}

/** Goes to where a problem is mended: its reason box if it can be overridden, else its input, else its message. */
export function focusProblem(at: Field | null): void {
  // Who collects is better written down than excused.
  const isBlank = at?.name === 'collectedBy' || at?.name === 'collectorDocument';
  const prefixes = isBlank ? [''] : ['override-', '', 'problem-'];
  const ids = at ? prefixes.map((prefix) => prefix + fieldKey(at)) : ['pending-scan'];
  // The problem may have been found just now, and not be on the screen yet.
  requestAnimationFrame(() => focusOn(...ids));
}
