import { getReferenceString, matchesSearchRequest, Operator, parseSearchRequest } from '@medplum/core';
import type { Filter } from '@medplum/core';
import type { Resource } from '@medplum/fhirtypes';
import { refusal } from './refusal';
import type { ResourceStore, Stored } from './resource-store';
import { parameterOf, tokensAt, type Parameter, type Token } from './search-parameters';

interface Test {
  matches(resource: Resource): boolean;
  /** Null when no index can narrow the search. */
  candidates: Stored[] | null;
}

const unsupported = (text: string) => refusal(400, 'not-supported', text);

/** Writes text as a search value. */
export const escapeSearchValue = (text: string): string => text.replace(/[\\,|$]/g, '\\$&');

/** `system|code,code`, with backslash escapes. An empty system stands for none, an absent one for any. */
function parseTokens(text: string): Token[] {
  const tokens: Token[] = [];
  let token: Token = {};
  for (const [piece, escaped] of text.matchAll(/\\([\\,|$])|[^]/g)) {
    if (piece === ',') {
      tokens.push(token);
      token = {};
    } else if (piece === '|' && token.system === undefined) {
      token = { system: token.value ?? '' };
    } else {
      token.value = (token.value ?? '') + (escaped ?? piece);
    }
  }
  tokens.push(token);
  if (tokens.some(({ system, value }) => !system && !value)) {
    throw refusal(400, 'invalid', `The search value "${text}" is empty, or has an empty part.`);
  }
  return tokens;
}

/** Medplum's own token match ignores case and escapes, which would merge lots `a1` and `A1`. */
function tokenTest(store: ResourceStore, type: string, path: string, wanted: Token[]): Test {
  const values = wanted.flatMap(({ value }) => value ?? []);
  const isWanted = (found: Token): boolean =>
    wanted.some(
      ({ system, value }) =>
        (system === undefined || system === (found.system ?? '')) &&
        (value === undefined || value === found.value),
    );
  return {
    matches: (resource) => tokensAt(resource, path).some(isWanted),
    candidates: values.length === wanted.length ? store.candidates(type, path, values) : null,
  };
}

function either(first: Test, second: Test): Test {
  const both = first.candidates && second.candidates && [...first.candidates, ...second.candidates];
  return {
    matches: (resource) => first.matches(resource) || second.matches(resource),
    candidates: both && [...new Map(both.map((stored) => [stored.order, stored])).values()],
  };
}

function chainTest(store: ResourceStore, type: string, { code, value }: Filter): Test {
  const [link = '', ...rest] = code.split('.');
  const [name = '', namedTarget] = link.split(':');
  const parameter = parameterOf(type, name);
  if (!parameter?.target) throw unsupported(`${type} cannot be searched through "${name}".`);
  const inner = parseSearchRequest(parameter.target, { [rest.join('.')]: value }).filters ?? [];
  const targets = findMatches(store, namedTarget ?? parameter.target, inner);
  const references = targets.map(({ resource }) => ({ value: getReferenceString(resource) }));
  const literal = tokenTest(store, type, parameter.path, references);
  // The guide names patients by identifier, often with no literal reference to follow.
  if (rest.join('.') !== 'identifier') return literal;
  return either(literal, tokenTest(store, type, `${parameter.path}.identifier`, parseTokens(value)));
}

function referenceTest(store: ResourceStore, type: string, { path, target }: Parameter, text: string): Test {
  const wanted = parseTokens(text).map(({ value = '' }) => ({
    value: value.includes('/') ? value : `${target}/${value}`,
  }));
  return tokenTest(store, type, path, wanted);
}

function testOf(store: ResourceStore, type: string, filter: Filter): Test {
  const { code, operator, value } = filter;
  if (code.includes('.')) return chainTest(store, type, filter);
  const parameter = parameterOf(type, code);
  // Ignoring a parameter would turn a conditional create into a match on anything.
  if (!parameter) throw unsupported(`${type} cannot be searched by "${code}".`);
  if (parameter.type === 'date' || parameter.type === 'string' || operator === Operator.MISSING) {
    const matches = (resource: Resource) =>
      matchesSearchRequest(resource, { resourceType: resource.resourceType, filters: [filter] });
    return { matches, candidates: null };
  }
  if (parameter.type === 'reference' && operator === Operator.IDENTIFIER) {
    return tokenTest(store, type, `${parameter.path}.identifier`, parseTokens(value));
  }
  if (parameter.type === 'token' && operator === Operator.NOT) {
    const { matches } = tokenTest(store, type, parameter.path, parseTokens(value));
    return { matches: (resource) => !matches(resource), candidates: null };
  }
  if (operator !== Operator.EQUALS) throw unsupported(`"${code}" does not take the modifier "${operator}".`);
  return parameter.type === 'token'
    ? tokenTest(store, type, parameter.path, parseTokens(value))
    : referenceTest(store, type, parameter, value);
}

/** The resources that pass every filter, in no particular order. */
export function findMatches(store: ResourceStore, type: string, filters: Filter[]): Stored[] {
  const tests = filters.map((filter) => testOf(store, type, filter));
  const narrowed = tests.flatMap(({ candidates }) => (candidates ? [candidates] : []));
  const candidates = narrowed.sort((a, b) => a.length - b.length)[0] ?? store.all(type);
  return candidates.filter(({ resource }) => tests.every((test) => test.matches(resource)));
}
