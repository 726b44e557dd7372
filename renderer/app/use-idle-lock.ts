import { useEffect, useEffectEvent } from 'react';

const SIGNS_OF_LIFE = ['keydown', 'pointerdown', 'pointermove', 'wheel'];

const CHECK_MS = 5_000;

/** Null minutes: never. Compares clock times, since timers stand still while the computer sleeps. */
export function useIdleLock(minutes: number | null, onIdle: () => void): void {
  const lock = useEffectEvent(onIdle);
  useEffect(() => {
    if (minutes === null) return undefined;
    let last = Date.now();
    const check = (): void => {
      if (Math.abs(Date.now() - last) >= minutes * 60_000) lock();
    };
    const touch = (): void => {
      check();
      last = Date.now();
    };
    const stop = new AbortController();
    for (const type of SIGNS_OF_LIFE)
      window.addEventListener(type, touch, { capture: true, signal: stop.signal });
    const timer = setInterval(check, CHECK_MS);
    return () => {
      stop.abort();
      clearInterval(timer);
    };
  }, [minutes]);
}
