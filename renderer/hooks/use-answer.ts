import { startTransition, useEffect, useState } from 'react';

/**
 * The answer to a memoised question; the last one stays until the next is in, and a late one is dropped.
 * A failure is thrown to the crash guard.
 */
export function useAnswer<T>(ask: () => Promise<T>): T | undefined {
  const [state, setState] = useState<{ answer?: T; failure?: unknown }>({});
  useEffect(() => {
    let wanted = true;
    ask().then(
      // Drawing an answer gives way to a key or a scan.
      (answer) => wanted && startTransition(() => setState({ answer })),
      (failure: unknown) => wanted && setState({ failure }),
    );
    return () => {
      wanted = false;
    };
  }, [ask]);
  if (state.failure) throw state.failure;
  return state.answer;
}
