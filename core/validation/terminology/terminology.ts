import type { CodeSystem, ValueSet, ValueSetComposeInclude, ValueSetExpansionContains } from 'fhir/r4';
import { reasonOf } from '../on-demand';
import { indexCodes, type Codes } from './code-system';
import { externalCodes } from './external-systems';

/** Ordered, so that a union takes the greatest and an intersection the least. */
export const Membership = {
  out: 0,
  /** A value set or a filter that would decide is not at hand. */
  unknown: 1,
  /** The value set takes the whole of the code's system, whose codes are not all at hand. */
  plausible: 2,
  in: 3,
} as const;

/** Without a system, as for an element of type `code`, any of the value set's systems will do. */
type Test = (system: string | undefined, code: string) => number;

interface Sources {
  valueSet(url: string): ValueSet | undefined;
  codeSystem(url: string): CodeSystem | undefined;
}

const undecided: Test = () => Membership.unknown;

/** Answers from local value sets and code systems alone. */
export class Terminology {
  private readonly tests = new Map<string, Test>();
  private readonly systems = new Map<string, Codes>();

  constructor(private readonly sources: Sources) {}

  codes(system: string): Codes | undefined {
    let codes = this.systems.get(system);
    if (codes) return codes;
    codes = externalCodes(system);
    const definition = codes ? undefined : this.sources.codeSystem(system);
    if (definition) codes = indexCodes(definition);
    if (codes) this.systems.set(system, codes);
    return codes;
  }

  isValueSet(url: string): boolean {
    return this.sources.valueSet(url) !== undefined;
  }

  membership(valueSet: string, system: string | undefined, code: string): number {
    try {
      return this.testOf(valueSet, [])(system, code);
    } catch (error) {
      // A malformed value set decides nothing, and the caller says so by name.
      reasonOf(error);
      return Membership.unknown;
    }
  }

  private testOf(url: string, outer: readonly string[]): Test {
    let test = this.tests.get(url);
    if (test) return test;
    const valueSet = outer.includes(url) ? undefined : this.sources.valueSet(url);
    if (!valueSet) return undecided;
    this.tests.set(url, (test = this.compile(valueSet, [...outer, url])));
    return test;
  }

  private compile({ compose, expansion }: ValueSet, outer: readonly string[]): Test {
    if (!compose) return expansion?.contains ? byExpansion(expansion.contains) : undecided;
    const included = union(compose.include.map((part) => this.compilePart(part, outer)));
    if (!compose.exclude) return included;
    const excluded = union(compose.exclude.map((part) => this.compilePart(part, outer)));
    return (system, code) => Math.min(included(system, code), inverse(excluded(system, code)));
  }

  private compilePart(part: ValueSetComposeInclude, outer: readonly string[]): Test {
    const tests = (part.valueSet ?? []).map((url) => this.testOf(url, outer));
    if (part.system !== undefined) tests.push(this.bySystem(part.system, part));
    if (tests.length <= 1) return tests[0] ?? undecided;
    return (system, code) => Math.min(...tests.map((test) => test(system, code)));
  }

  private bySystem(own: string, { concept, filter }: ValueSetComposeInclude): Test {
    const listed = concept && new Set(concept.map(({ code }) => code));
    return (system, code) => {
      if (system !== undefined && system !== own) return Membership.out;
      if (listed) return listed.has(code) ? Membership.in : Membership.out;
      const codes = this.codes(own);
      if (!codes?.has(code)) {
        if (codes?.complete) return Membership.out;
        return filter || (system === undefined && !codes) ? Membership.unknown : Membership.plausible;
      }
      if (!filter) return Membership.in;
      const verdicts = filter.map((condition) => codes.passes?.(code, condition));
      if (verdicts.includes(false)) return Membership.out;
      return verdicts.includes(undefined) ? Membership.unknown : Membership.in;
    };
  }
}

function union(tests: readonly Test[]): Test {
  return (system, code) => {
    let best: number = Membership.out;
    for (const test of tests) {
      best = Math.max(best, test(system, code));
      if (best === Membership.in) break;
    }
    return best;
  };
}

function inverse(membership: number): number {
  if (membership === Membership.unknown) return membership;
  return membership === Membership.out ? Membership.in : Membership.out;
}

function byExpansion(contains: readonly ValueSetExpansionContains[]): Test {
  const flatten = (items: readonly ValueSetExpansionContains[]): ValueSetExpansionContains[] =>
    items.flatMap((item) => [item, ...flatten(item.contains ?? [])]);
  const keys = new Set(flatten(contains).flatMap(({ system, code }) => [`${system}|${code}`, `|${code}`]));
  return (system, code) => (keys.has(`${system ?? ''}|${code}`) ? Membership.in : Membership.out);
}
