import { useEffect } from 'react';
import { useWorkstation } from '../../hooks/workstation-context';
import { buzz } from '../../page/buzz';
import type { Notice } from '../../../core/counter/counter-state';

const REFUSALS: Notice<unknown>['kind'][] = ['unreadable', 'too-many-lines', 'not-saved', 'failed'];

/** Sounds when a scan or a confirmation did not count, since the next scan takes its message off the screen. */
export function useRefusalSound(): void {
  const { state } = useWorkstation().counter;
  useEffect(() => {
    let last = state.get().notice;
    return state.subscribe(() => {
      const { notice } = state.get();
      if (notice && notice !== last && REFUSALS.includes(notice.kind)) buzz();
      last = notice;
    });
  }, [state]);
}
