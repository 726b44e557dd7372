import type { Offers } from '../../../core/counter/country';
import type { Screen } from '../../hooks/go-to';
import type { WorkstationContext } from '../../hooks/workstation-context';

/** `name` is its text's key. `keys` is as `useShortcuts` takes it. Without a `screen` it works on all of them. */
export const SHORTCUTS = [
  { name: 'palette', keys: 'Ctrl+KeyK' },
  { name: 'overview', keys: 'F1' },
  { name: 'scan', keys: 'F2' },
  { name: 'lock', keys: 'Alt+KeyL' },
  { name: 'print', keys: 'F3', screen: 'counter' },
  { name: 'equivalents', keys: 'F4', screen: 'counter', needsSight: true },
  { name: 'exemption', keys: 'F6', screen: 'counter', needs: 'exemptions' },
  { name: 'issuedOn', keys: 'F7', screen: 'counter' },
  { name: 'park', keys: 'F9', screen: 'counter' },
  { name: 'confirm', keys: 'F10', screen: 'counter', needsSight: true },
  { name: 'otherCases', keys: 'Alt+KeyA', screen: 'counter' },
  { name: 'checks', keys: 'Alt+KeyC', screen: 'counter' },
  { name: 'amounts', keys: 'Alt+KeyP', screen: 'counter', needs: 'charges' },
  { name: 'parked', keys: 'Alt+KeyR', screen: 'counter' },
  { name: 'discard', keys: 'Alt+KeyX', screen: 'counter', needsSight: true },
  { name: 'sendNow', keys: 'Alt+KeyI', screen: 'outbox' },
  { name: 'printRecall', keys: 'F3', screen: 'recalls', needsSight: true },
] as const satisfies readonly Shortcut<string>[];

export interface Shortcut<Name = (typeof SHORTCUTS)[number]['name']> {
  name: Name;
  keys: string;
  screen?: Screen;
  /** It acts on what its screen shows, so the palette offers it only there. */
  needsSight?: true;
  /** What the country must offer. */
  needs?: keyof Offers;
}

/** Practice has no lock. */
export const shortcutsIn = ({
  practice,
  country,
}: Pick<WorkstationContext, 'practice' | 'country'>): Shortcut[] =>
  SHORTCUTS.filter(
    ({ name, needs }: Shortcut) => (name !== 'lock' || !practice) && (!needs || country.offers[needs]),
  );

/** `Alt+KeyL` as `Alt L`. */
export const keycapOf = (keys: string): string => keys.replace(/Key|Digit/, '').replaceAll('+', ' ');
