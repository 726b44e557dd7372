import { useState } from 'react';
import { storeErrorOf, type StoreError } from '../../workstation/store-error';

export interface Task {
  busy: boolean;
  error: StoreError | null;
  /** The work throws to fail: `valueOf` does that for a result. */
  run(work: () => Promise<unknown>): void;
}

/** Work started by a button: whether it is running, and why it failed. */
export function useTask(): Task {
  const [state, setState] = useState<Omit<Task, 'run'>>({ busy: false, error: null });
  return {
    ...state,
    run(work) {
      if (state.busy) return;
      setState({ busy: true, error: null });
      work().then(
        () => setState({ busy: false, error: null }),
        (thrown: unknown) => setState({ busy: false, error: storeErrorOf(thrown) }),
      );
    },
  };
}
