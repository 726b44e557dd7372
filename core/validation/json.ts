export type JsonObject = Readonly<Record<string, unknown>>;

export function isObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** FHIR's `fixed[x]`: the same content, and nothing more. */
export function isSame(actual: unknown, expected: unknown): boolean {
  if (Array.isArray(expected)) {
    return (
      Array.isArray(actual) &&
      actual.length === expected.length &&
      expected.every((item, index) => isSame(actual[index], item))
    );
  }
  if (!isObject(expected)) return actual === expected;
  if (!isObject(actual)) return false;
  const keys = new Set([...Object.keys(expected), ...Object.keys(actual)]);
  return [...keys].every((key) => key === 'id' || isSame(actual[key], expected[key]));
}

/** FHIR's `pattern[x]`: at least this content. */
export function fitsPattern(actual: unknown, pattern: unknown): boolean {
  if (Array.isArray(pattern)) {
    return Array.isArray(actual) && pattern.every((part) => actual.some((item) => fitsPattern(item, part)));
  }
  if (!isObject(pattern)) return actual === pattern;
  return isObject(actual) && Object.keys(pattern).every((key) => fitsPattern(actual[key], pattern[key]));
}
