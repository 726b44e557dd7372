export type Aspect =
  | 'element'
  | 'cardinality'
  | 'type'
  | 'binding'
  | 'value'
  | 'limits'
  | 'invariant'
  | 'slicing'
  | 'mustSupport'
  | 'context'
  | 'content'
  | 'code';

export interface Change {
  /** An element's id, such as `Patient.identifier:SSIN.system`; empty for the definition as a whole. */
  element: string;
  aspect: Aspect;
  /** Null where there was nothing, or is nothing. */
  before: string | null;
  after: string | null;
}

export function changeOf(
  element: string,
  aspect: Aspect,
  before: string | undefined,
  after: string | undefined,
): Change[] {
  return before === after ? [] : [{ element, aspect, before: before ?? null, after: after ?? null }];
}

/** Each key of either map, with both of its values. */
export function paired<T>(
  a: ReadonlyMap<string, T>,
  b: ReadonlyMap<string, T>,
): [T | undefined, T | undefined][] {
  return [...new Set([...a.keys(), ...b.keys()])].map((key) => [a.get(key), b.get(key)]);
}
