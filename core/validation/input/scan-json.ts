import { LIMITS } from '../limits';

export type JsonFault =
  | { id: 'jsonSyntax'; at: number; reason: string }
  | { id: 'jsonDuplicateKey'; at: number; name: string }
  | { id: 'tooDeep' | 'tooManyElements' };

const SPACE = /[ \t\r\n]*/y;
const SCALAR = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null/y;
// eslint-disable-next-line no-control-regex -- JSON forbids them in a string
const PLAIN_TEXT = /[^"\\\x00-\x1f]*/y;
const ESCAPE = /\\(?:["\\/bfnrt]|u[0-9a-fA-F]{4})/y;

class Stop extends Error {
  constructor(readonly fault: JsonFault) {
    super(fault.id);
  }
}

/**
 * Finds the first fault of a JSON text without building it. JSON.parse does not always say where a
 * fault is, keeps the last of two equal keys in silence, and has no limits.
 */
export function scanJson(text: string): JsonFault | null {
  let at = 0;
  let values = 0;

  function take(token: RegExp): boolean {
    token.lastIndex = at;
    if (!token.test(text)) return false;
    at = token.lastIndex;
    return true;
  }

  function takeMark(mark: string): boolean {
    if (text.charCodeAt(at) <= 0x20) take(SPACE);
    if (text[at] !== mark) return false;
    at++;
    return true;
  }

  function expected(what: string): never {
    const found = at < text.length ? JSON.stringify(text[at]) : 'the end of the file';
    throw new Stop({ id: 'jsonSyntax', at, reason: `expected ${what}, found ${found}` });
  }

  function restOfString(): void {
    do take(PLAIN_TEXT);
    while (text[at] === '\\' && take(ESCAPE));
    if (text[at] !== '"') expected(text[at] === '\\' ? 'a valid escape' : 'a closing quote');
    at++;
  }

  function restOfObject(depth: number): void {
    if (takeMark('}')) return;
    const names = new Set<string>();
    do {
      if (!takeMark('"')) expected('a property name in double quotes');
      const start = at - 1;
      restOfString();
      const raw = text.slice(start + 1, at - 1);
      const name = raw.includes('\\') ? (JSON.parse(`"${raw}"`) as string) : raw;
      if (names.has(name)) throw new Stop({ id: 'jsonDuplicateKey', at: start, name });
      names.add(name);
      if (!takeMark(':')) expected('":"');
      value(depth);
    } while (takeMark(','));
    if (!takeMark('}')) expected('"," or "}"');
  }

  function restOfArray(depth: number): void {
    if (takeMark(']')) return;
    do value(depth);
    while (takeMark(','));
    if (!takeMark(']')) expected('"," or "]"');
  }

  function value(depth: number): void {
    if (++values > LIMITS.values) throw new Stop({ id: 'tooManyElements' });
    if (takeMark('"')) return restOfString();
    const rest = takeMark('{') ? restOfObject : takeMark('[') ? restOfArray : undefined;
    if (rest && depth === LIMITS.jsonDepth) throw new Stop({ id: 'tooDeep' });
    if (rest) rest(depth + 1);
    else if (!take(SCALAR)) expected('a value');
  }

  try {
    value(0);
    take(SPACE);
    if (at < text.length) expected('the end of the file');
    return null;
  } catch (error) {
    if (error instanceof Stop) return error.fault;
    throw error;
  }
}
