import { GS } from '../../core/scanning/scan-text';
import { isField, snapshotField, takesText, type Field } from './field-snapshot';
import { SILENCE_MS, WedgeDecoder, type KeyPress } from './wedge-decoder';

/** A timer this late was held up by a busy page, and keys may be queued behind it. */
const LATE_MS = 25;

const pressOf = (event: KeyboardEvent): KeyPress => ({
  key: event.key,
  code: event.code,
  at: event.timeStamp,
  shift: event.shiftKey,
  ctrl: event.ctrlKey,
  alt: event.altKey,
  meta: event.metaKey,
  altGraph: event.getModifierState('AltGraph'),
  capsLock: event.getModifierState('CapsLock'),
  repeat: event.repeat,
});

function swallow(event: Event): void {
  event.preventDefault();
  event.stopImmediatePropagation();
}

/**
 * Takes scans out of the page's keyboard input, until the returned function is called. A scan's first keys
 * cannot be told from typing, so they reach the focused field and are taken back once the pace is clear:
 * a person's keys are never delayed.
 */
export function listenForScans(onScan: (text: string) => void): () => void {
  const decoder = new WedgeDecoder();
  const touched = new Map<Field, () => void>();
  const listening = new AbortController();
  let silence: number | undefined;

  function awaitSilence(): void {
    const due = performance.now() + SILENCE_MS;
    silence = window.setTimeout(() => {
      if (performance.now() - due > LATE_MS) return awaitSilence();
      const scan = decoder.end();
      if (scan !== null) onScan(scan);
    }, SILENCE_MS);
  }

  function handle(event: Event, press: KeyPress): void {
    const { source, control, quick, scan } = decoder.keyDown(press);
    if (source === 'scanner') {
      swallow(event);
      for (const restore of touched.values()) restore();
    }
    if (source === 'scanner' || source === 'first') touched.clear();
    const cannotBeUndone = control || (press.key === ' ' && !takesText(event.target));
    if (source === 'next' && quick && cannotBeUndone) swallow(event);
    if ((source === 'first' || source === 'next') && isField(event.target) && !touched.has(event.target)) {
      touched.set(event.target, snapshotField(event.target));
    }
    window.clearTimeout(silence);
    if (decoder.scanning) awaitSilence();
    if (scan !== null) onScan(scan);
  }

  const options = { capture: true, signal: listening.signal };
  window.addEventListener(
    'keydown',
    (event) => {
      // Autofill raises a bare `keydown` that is no keyboard event.
      if (event instanceof KeyboardEvent) handle(event, pressOf(event));
    },
    options,
  );
  window.addEventListener(
    'keyup',
    (event) => {
      if (event.key === 'Alt') decoder.altUp();
    },
    options,
  );
  window.addEventListener(
    'beforeinput',
    (event) => {
      if (event.inputType !== 'insertText') return;
      // Some systems deliver a separator, or an Alt code's character, as text with no key.
      if (event.data === GS) handle(event, { key: GS, code: '', at: event.timeStamp });
      else if (decoder.scanning) swallow(event);
    },
    options,
  );

  return () => {
    listening.abort();
    window.clearTimeout(silence);
  };
}
