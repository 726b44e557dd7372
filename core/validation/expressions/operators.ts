import type { Field } from '../definitions/types';
import { NONE, type Element } from '../walk/element';
import type { Shortcut } from './shortcut';

export type Item = Element | string | number | boolean;
export type Items = readonly Item[];

export const TRUE: Items = [true];
export const FALSE: Items = [false];

export const truth = (value: boolean): Items => (value ? TRUE : FALSE);

const isTemporal = (item: Item | undefined): item is Element & { field: Field } =>
  typeof item === 'object' && item.field?.primitive?.json === 'string' && item.field.primitive.isTemporal;

/** A text, number or boolean that JavaScript compares as FHIRPath does. */
export function plainValue(item: Item | undefined): string | number | boolean | undefined {
  if (typeof item !== 'object') return item;
  if (!item.field?.primitive || item.broken || isTemporal(item)) return undefined;
  return item.value as string | number | boolean | undefined;
}

/** Null is FHIRPath's empty; undefined is "not decided". */
export function truthOf(items: Items | undefined): boolean | null | undefined {
  if (items === TRUE) return true;
  if (items === FALSE) return false;
  if (!items || items.length > 1) return undefined;
  const value = items.length === 0 ? null : plainValue(items[0]);
  return value === null || typeof value === 'boolean' ? value : undefined;
}

export function binary(name: string, left: Shortcut, right: Shortcut): Shortcut {
  if (name === 'or') return logical(left, right, true, true);
  if (name === 'and') return logical(left, right, false, false);
  if (name === 'implies') return logical(left, right, false, true);
  const combine = COMBINATIONS.get(name);
  return (focus, scope) => {
    const a = combine && left(focus, scope);
    const b = a && right(focus, scope);
    return a && b && combine?.(a, b);
  };
}

/** Three-valued logic in which `decisive` on the left, or `result` on the right, gives `result`. */
function logical(left: Shortcut, right: Shortcut, decisive: boolean, result: boolean): Shortcut {
  return (focus, scope) => {
    const a = truthOf(left(focus, scope));
    if (a === undefined) return undefined;
    if (a === decisive) return truth(result);
    const b = truthOf(right(focus, scope));
    if (b === undefined) return undefined;
    if (b === result) return truth(result);
    return a === null || b === null ? NONE : truth(!result);
  };
}

type Combination = (a: Items, b: Items) => Items | undefined;

function comparison(holds: (difference: number) => boolean, isEquality = false): Combination {
  return (a, b) => {
    if (a.length === 0 || b.length === 0) return NONE;
    if (a.length > 1 || b.length > 1) return undefined;
    const result = difference(a[0], b[0], isEquality);
    return Number.isNaN(result) ? undefined : truth(holds(result));
  };
}

/** NaN where precision, units or conversion might matter. */
function difference(a: Item | undefined, b: Item | undefined, isEquality: boolean): number {
  if (isTemporal(a) && isTemporal(b)) {
    const [x, y] = [a.value, b.value];
    if (a.broken || b.broken || typeof x !== 'string' || typeof y !== 'string') return NaN;
    const samePrecision = x.length === y.length || (x.length > 10 && y.length > 10);
    return samePrecision && a.type !== 'time' && b.type !== 'time' ? Date.parse(x) - Date.parse(y) : NaN;
  }
  const [x, y] = [plainValue(a), plainValue(b)];
  if (typeof x === 'number' && typeof y === 'number') return x === y || Math.abs(x - y) > 1e-6 ? x - y : NaN;
  return isEquality && x !== undefined && typeof x === typeof y ? Number(x !== y) : NaN;
}

const textOf = (items: Items): unknown =>
  items.length === 0 ? '' : items.length === 1 && plainValue(items[0]);

const COMBINATIONS: ReadonlyMap<string, Combination> = new Map<string, Combination>([
  ['=', comparison((d) => d === 0, true)],
  ['!=', comparison((d) => d !== 0, true)],
  ['<', comparison((d) => d < 0)],
  ['<=', comparison((d) => d <= 0)],
  ['>', comparison((d) => d > 0)],
  ['>=', comparison((d) => d >= 0)],
  [
    'xor',
    (a, b) => {
      const [x, y] = [truthOf(a), truthOf(b)];
      if (x === undefined || y === undefined) return undefined;
      return x === null || y === null ? NONE : truth(x !== y);
    },
  ],
  [
    '&',
    (a, b) => {
      const [x, y] = [textOf(a), textOf(b)];
      return typeof x === 'string' && typeof y === 'string' ? [x + y] : undefined;
    },
  ],
]);
