import { useSyncExternalStore } from 'react';
import { fieldKey, type Field } from '../../../core/dispensing/field';
import { useWorkstation } from '../../app/workstation-context';
import type { CounterSession } from './counter-session';
import type { CounterState } from './counter-state';
import { obstaclesIn } from './review';

export interface Counter extends CounterState {
  counter: CounterSession;
  /** What ties an input to its field: its id, and whether it is in error. */
  input(at: Field): { id: string; error: boolean };
}

export function useCounter(): Counter {
  const { counter } = useWorkstation();
  const state = useSyncExternalStore(counter.state.subscribe, counter.state.get);
  const input = (at: Field): { id: string; error: boolean } => {
    const id = fieldKey(at);
    return {
      id,
      error: state.review !== null && obstaclesIn(state.review).some((each) => fieldKey(each) === id),
    };
  };
  return { ...state, counter, input };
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
  const ids = at ? ['override-', '', 'problem-'].map((prefix) => prefix + fieldKey(at)) : ['pending-scan'];
  // The problem may have been found just now, and not be on the screen yet.
  requestAnimationFrame(() => focusOn(...ids));
}
