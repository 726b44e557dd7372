import type { Definition } from '../definitions/library';
import { isObject } from '../json';

const PROSE = new Set([
  ...['text', 'contained', 'contact', 'copyright', 'purpose', 'description', 'mapping', 'designation'],
  ...['short', 'definition', 'comment', 'requirements', 'alias', 'example', 'xpath', 'base', 'condition'],
]);
const LITERAL_VALUE = /^(fixed|pattern|minValue|maxValue|value)[A-Z]/;

function trim(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(trim);
  if (!isObject(value)) return value;
  const kept = Object.entries(value).filter(([key]) => !PROSE.has(key));
  return Object.fromEntries(kept.map(([key, part]) => [key, LITERAL_VALUE.test(key) ? part : trim(part)]));
}

/** Drops the documentation, which is most of a published definition's size and none of its rules. */
export function trimDefinition(definition: Definition): Definition {
  return trim(definition) as Definition;
}
