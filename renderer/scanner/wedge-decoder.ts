import { DOUBTFUL, GS, MAX_SCAN_LENGTH } from '../../core/scanning/scan-text';
import { textOf, type Stroke } from './keyboard-layouts';

export interface KeyPress {
  key: string;
  code: string;
  /** When the key was pressed, in milliseconds; not when the page got round to it. */
  at: number;
  shift?: boolean;
  ctrl?: boolean;
  alt?: boolean;
  altGraph?: boolean;
  meta?: boolean;
  capsLock?: boolean;
  repeat?: boolean;
}

export interface Verdict {
  /**
   * `person`: no part of a scan. `first` and `next`: opens or continues a run of keys that may yet prove to
   * be one. `scanner`: part of a scan, and so is the run before it.
   */
  source: 'person' | 'first' | 'next' | 'scanner';
  /** The key is a separator or part of an Alt code, which a scan's first keys must not trigger as a shortcut. */
  control: boolean;
  /** The key came hard on the heels of the one before. */
  quick: boolean;
  /** The scan that ended at, or before, this key. */
  scan: string | null;
}

type Decision = Omit<Verdict, 'quick'>;

/** The shortest code is the first barcode of an NRE. */
export const MIN_LENGTH = 5;
/** Fingers can roll two or three keys this fast, but not five. */
export const SCANNER_PACE_MS = 35;
/** A run that ends in Enter may be slower: 240 words a minute. */
const TERMINATED_PACE_MS = 50;
const RUN_GAP_MS = 70;
/** A pause that ends a scan. Long, because wireless scanners stall in mid-code. */
export const SILENCE_MS = 250;

const MODIFIERS = ['Shift', 'Control', 'Alt', 'AltGraph', 'Meta', 'CapsLock', 'NumLock'];

/** Windows reports AltGr as Ctrl and Alt. */
const isControl = (press: KeyPress): boolean => Boolean(press.ctrl && !press.alt && !press.altGraph);

const isTerminator = (press: KeyPress): boolean =>
  isControl(press) ? /^[jm]$/i.test(press.key) : press.key === 'Enter' || press.key === 'Tab';

const isSeparator = (press: KeyPress): boolean =>
  press.key === GS ||
  press.key === 'F8' ||
  (isControl(press) && (press.key === ']' || press.code === 'BracketRight'));

const altCodeDigit = (press: KeyPress): string | undefined =>
  press.alt && !press.ctrl && !press.altGraph ? /^(?:Numpad|Digit)(\d)$/.exec(press.code)?.[1] : undefined;

/** A layout's Alt level has symbols, never plain letters. */
const isAltShortcut = (press: KeyPress): boolean =>
  Boolean(press.alt) && !press.ctrl && !press.altGraph && /^[a-z]$/i.test(press.key);

const keepsPace = (times: number[], paceMs: number): boolean =>
  (times.at(-1) ?? 0) - (times[0] ?? 0) <= paceMs * (times.length - 1);

/** Tells a scanner's keys from a person's by their pace, and turns them into text. */
export class WedgeDecoder {
  #strokes: Stroke[] = [];
  #times: number[] = [];
  #altCode = '';
  #scanning = false;
  #followsTyping = false;
  #setsCapsLock = false;
  #capsLockAt = -Infinity;
  #terminatedAt = -Infinity;

  /** The keys so far are a scan, which has not ended. */
  get scanning(): boolean {
    return this.#scanning;
  }

  keyDown(press: KeyPress): Verdict {
    const gap = press.at - (this.#times.at(-1) ?? -Infinity);
    let earlier: string | null = null;
    if (this.#times.length > 0 && gap > (this.#mayStall() ? SILENCE_MS : RUN_GAP_MS)) {
      earlier = this.end();
      this.#followsTyping = gap <= SILENCE_MS;
    }
    const decision = this.#take(press);
    return { ...decision, quick: gap <= RUN_GAP_MS, scan: earlier ?? decision.scan };
  }

  /** Completes an Alt code. */
  altUp(): void {
    if (this.#altCode === '') return;
    const code = Number(this.#altCode);
    const isShortcut = this.#altCode.length === 1 && this.#strokes.length === 0;
    this.#altCode = '';
    if (isShortcut) return;
    this.#add({ character: code < 128 ? String.fromCharCode(code) : DOUBTFUL, key: null });
  }

  /** Ends the run, as silence does. Null when it was no scan. */
  end(): string | null {
    this.altUp();
    const scan = this.#scanning ? textOf(this.#strokes) : null;
    this.#strokes = [];
    this.#times = [];
    this.#scanning = false;
    this.#followsTyping = false;
    this.#setsCapsLock = false;
    return scan;
  }

  /** A stall among a scan's first keys must not cut them off: what is left could be another valid code. */
  #mayStall(): boolean {
    if (this.#scanning) return true;
    return this.#times.length === 1 ? !this.#followsTyping : keepsPace(this.#times, SCANNER_PACE_MS);
  }

  #take(press: KeyPress): Decision {
    if (MODIFIERS.includes(press.key)) {
      if (press.key === 'CapsLock') this.#capsLockAt = press.at;
      return { source: this.#scanning ? 'scanner' : 'person', control: false, scan: null };
    }
    if (press.repeat || press.meta) return this.#interrupt();
    const digit = altCodeDigit(press);
    if (digit !== undefined) {
      this.#altCode += digit;
      return this.#continueRun(press, true);
    }
    this.altUp();
    if (isTerminator(press)) return this.#terminate(press);
    if (isSeparator(press)) {
      this.#add({ character: GS, key: null });
      return this.#continueRun(press, true);
    }
    if (isControl(press) || isAltShortcut(press) || (press.key.length > 1 && press.key !== 'Dead'))
      return this.#interrupt();
    this.#add(this.#strokeOf(press));
    return this.#continueRun(press, false);
  }

  #strokeOf({ key, code, at, shift = false, alt, altGraph, capsLock = false }: KeyPress): Stroke {
    // A scanner that presses Caps Lock itself has allowed for it.
    if (at - this.#capsLockAt <= RUN_GAP_MS) this.#setsCapsLock = true;
    const character = key === 'Dead' ? DOUBTFUL : key;
    // The `]` of a symbology prefix, from an Italian or Belgian scanner.
    if (alt || altGraph) return { character: code === 'BracketRight' ? ']' : character, key: null };
    return { character, key: { code, shift, capsLock: capsLock && !this.#setsCapsLock } };
  }

  #add(stroke: Stroke): void {
    // One character past the limit is enough for the reader to refuse the scan.
    if (this.#strokes.length > MAX_SCAN_LENGTH) return;
    // Windows reports Alt+029 twice: as keys, and as text.
    if (stroke.character === GS && this.#strokes.at(-1)?.character === GS) return;
    this.#strokes.push(stroke);
  }

  #isBurst(times: number[], paceMs: number): boolean {
    return this.#strokes.length >= MIN_LENGTH && keepsPace(times, paceMs);
  }

  #continueRun({ at }: KeyPress, control: boolean): Decision {
    this.#times.push(at);
    this.#scanning ||= this.#isBurst(this.#times.slice(-MIN_LENGTH), SCANNER_PACE_MS);
    const undecided = this.#times.length === 1 ? 'first' : 'next';
    return { source: this.#scanning ? 'scanner' : undecided, control, scan: null };
  }

  #terminate({ at }: KeyPress): Decision {
    this.#scanning ||= this.#isBurst([...this.#times, at], TERMINATED_PACE_MS);
    // A suffix can be two keys, such as CR and LF.
    const isSuffix = this.#scanning || at - this.#terminatedAt <= TERMINATED_PACE_MS;
    if (isSuffix) this.#terminatedAt = at;
    return { source: isSuffix ? 'scanner' : 'person', control: false, scan: this.end() };
  }

  #interrupt(): Decision {
    return { source: 'person', control: false, scan: this.end() };
  }
}
