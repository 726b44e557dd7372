import { containerOf, NONE, type Element } from '../walk/element';
import { binary, FALSE, plainValue, TRUE, truth, truthOf, type Item, type Items } from './operators';
import { compileRegex } from './regex';
import type { Syntax } from '../definitions/syntax';

export interface Scope {
  /** `%context`. */
  element: Element;
  /** `%resource`. */
  resource: Element;
  /** `%extension`, in the context invariant of an extension. */
  extension?: Element;
}

/** Undefined means "not decided here", and passes up through every step. */
export type Shortcut = (focus: Items, scope: Scope) => Items | undefined;

type Step = (input: Items, focus: Items, scope: Scope) => Items | undefined;

const undecided = (): undefined => undefined;

/**
 * Compiles the everyday part of FHIRPath to closures over typed elements, because a call to fhirpath
 * costs about as much as all other checks of a dispense together. A shortcut is trusted only to say
 * that an invariant holds. Any other answer, or none, goes to fhirpath.
 */
export function compileShortcut(syntax: Syntax): Shortcut {
  switch (syntax.kind) {
    case 'this':
      return (focus) => focus;
    case 'empty':
      return () => NONE;
    case 'other':
      return undecided;
    case 'literal': {
      const items = [syntax.value];
      return () => items;
    }
    case 'variable':
      return VARIABLES.get(syntax.name) ?? undecided;
    case 'operator':
      return binary(syntax.name, compileShortcut(syntax.left), compileShortcut(syntax.right));
    case 'member':
      return chain(syntax.of, member(syntax.name));
    case 'call':
      return chain(syntax.of, call(syntax.name, syntax.args));
  }
}

const VARIABLES: ReadonlyMap<string, Shortcut> = new Map<string, Shortcut>([
  ['context', (_, scope) => [scope.element]],
  ['resource', (_, scope) => [scope.resource]],
  ['rootResource', (_, scope) => [containerOf(scope.resource)]],
  ['ucum', () => ['http://unitsofmeasure.org']],
]);

function chain(of: Syntax, step: Step): Shortcut {
  if (of.kind === 'this') return (focus, scope) => step(focus, focus, scope);
  const source = compileShortcut(of);
  return (focus, scope) => {
    const input = source(focus, scope);
    return input && step(input, focus, scope);
  };
}

function member(name: string): Step {
  if (/^[A-Z]/.test(name) || name === 'resourceType') {
    return (input) =>
      input.every((item) => typeof item === 'object' && item.type === name) ? input : undefined;
  }
  const childrenOf = (item: Item | undefined): Items | undefined => {
    if (typeof item !== 'object' || (item.field?.primitive && name !== 'extension')) return undefined;
    const children = item.children(name);
    // `valueString` names one type of a choice.
    return children.length === 0 && item.shape.fields.get(name)?.rule.isChoice ? undefined : children;
  };
  return (input) => (input.length === 1 ? childrenOf(input[0]) : flatten(input, childrenOf));
}

function flatten(input: Items, map: (item: Item) => Items | undefined): Items | undefined {
  if (input.length === 0) return NONE;
  const result: Item[] = [];
  for (const item of input) {
    const items = map(item);
    if (!items) return undefined;
    for (const each of items) result.push(each);
  }
  return result;
}

function call(name: string, args: readonly Syntax[]): Step {
  const [argument] = args;
  if (name === 'trace') return (input) => input;
  if (!argument) return PLAIN_FUNCTIONS.get(name) ?? undecided;
  if (args.length > 1) return undecided;
  if (argument.kind === 'literal' && typeof argument.value === 'string')
    return textFunction(name, argument.value);
  if (name === 'is' || name === 'as' || name === 'ofType') return typeFunction(name, argument);
  const each = compileShortcut(argument);
  const where: Step = (input, _, scope) =>
    flatten(input, (item) => {
      const result = each([item], scope);
      const verdict = result?.length === 0 ? false : result?.length === 1 ? result[0] : undefined;
      return typeof verdict !== 'boolean' ? undefined : verdict ? [item] : NONE;
    });
  switch (name) {
    case 'where':
      return where;
    case 'select':
      return (input, _, scope) => flatten(input, (item) => each([item], scope));
    case 'exists':
    case 'all':
      return (input, focus, scope) => {
        const kept = where(input, focus, scope);
        return kept && truth(name === 'all' ? kept.length === input.length : kept.length > 0);
      };
    default:
      return undecided;
  }
}

const PLAIN_FUNCTIONS: ReadonlyMap<string, Step> = new Map<string, Step>([
  ['exists', (input) => truth(input.length > 0)],
  ['empty', (input) => truth(input.length === 0)],
  ['count', (input) => [input.length]],
  ['first', (input) => input.slice(0, 1)],
  [
    'not',
    (input) => {
      const value = truthOf(input);
      return value === undefined ? undefined : value === null ? NONE : truth(!value);
    },
  ],
  [
    'hasValue',
    (input) => {
      const [item] = input;
      if (input.length !== 1) return FALSE;
      return typeof item === 'object' && item.field?.primitive ? truth(item.value !== undefined) : undefined;
    },
  ],
  [
    'isDistinct',
    (input) => {
      const values = input.map(plainValue);
      return values.every((value) => typeof value === 'string')
        ? truth(new Set(values).size === values.length)
        : undefined;
    },
  ],
]);

function textFunction(name: string, argument: string): Step {
  if (name === 'extension') {
    const extensions = member('extension');
    return (input, focus, scope) =>
      extensions(input, focus, scope)?.filter(
        (item) => typeof item === 'object' && item.text('url') === argument,
      );
  }
  const test = textTest(name, argument);
  if (!test) return undecided;
  return (input) => {
    if (input.length === 0) return NONE;
    const value = input.length === 1 ? plainValue(input[0]) : undefined;
    return typeof value === 'string' ? truth(test(value)) : undefined;
  };
}

function textTest(name: string, argument: string): ((text: string) => boolean) | undefined {
  if (name === 'startsWith') return (text) => text.startsWith(argument);
  if (name === 'endsWith') return (text) => text.endsWith(argument);
  if (name === 'contains') return (text) => text.includes(argument);
  if (name !== 'matches') return undefined;
  const regex = compileRegex(argument);
  return (text) => regex.test(text);
}

/** Decides only on the exact type; subtypes and conversions are fhirpath's. */
function typeFunction(name: string, type: Syntax): Step {
  if (type.kind !== 'member' || type.of.kind !== 'this') return undecided;
  return (input) => {
    const [item] = input;
    if (item === undefined) return NONE;
    if (input.length > 1 || typeof item !== 'object' || item.type !== type.name) return undefined;
    return name === 'is' ? TRUE : input;
  };
}
