import type { Library } from '../definitions/library';
import type { Profile } from '../definitions/profile';
import type { Expressions } from '../expressions/expressions';
import type { Surroundings } from '../expressions/fhirpath-engine';
import { LIMITS } from '../limits';
import type { Report } from '../walk/report';
import { Membership } from '../terminology/terminology';
import type { Element } from '../walk/element';
import { Resolver } from '../walk/resolver';
import { membershipOf } from './bindings';
import type { Discriminators } from './discriminators';
import { tryProfile } from './profiles';

/** The state of one validation. */
export class Context implements Surroundings {
  readonly resolver = new Resolver();
  /** Each element is checked against each profile once, however many ways lead to it. */
  readonly trials = new Map<Profile, Map<Element, Report>>();
  /** Element ids seen so far, by resource. */
  readonly ids = new Map<Element, Set<string>>();
  /** Code systems known only in part, each of which is mentioned once. */
  readonly fragments = new Set<string>();
  /** What a link in a narrative can lead to. */
  anchors: ReadonlySet<string> | undefined;
  private referenceDepth = 0;
  private selections: Map<Element, Map<string, ReadonlySet<unknown>>> | undefined;

  constructor(
    readonly library: Library,
    readonly expressions: Expressions,
    readonly discriminators: Discriminators,
    /** The JSON itself has errors, which explain any expression that cannot be evaluated. */
    readonly isMalformed: boolean,
  ) {}

  resolve(reference: Element): Element | undefined {
    return this.resolver.resolve(reference)[0];
  }

  /** Runs a check on the far side of a reference. Undefined where the chain has grown too long for the stack. */
  following(check: () => boolean): boolean | undefined {
    if (this.referenceDepth >= LIMITS.referenceChain) return undefined;
    this.referenceDepth++;
    try {
      return check();
    } finally {
      this.referenceDepth--;
    }
  }

  /** What an expression selects in a resource, evaluated once however many extensions ask. */
  selected(expression: string, resource: Element): ReadonlySet<unknown> {
    this.selections ??= new Map();
    const known = this.selections.get(resource) ?? new Map<string, ReadonlySet<unknown>>();
    const items =
      known.get(expression) ??
      new Set(this.expressions.engine.get().evaluate(expression, { element: resource, resource }, this));
    this.selections.set(resource, known.set(expression, items));
    return items;
  }

  memberOf(coded: Element | string, valueSet: string): boolean {
    const { terminology } = this.library;
    const membership =
      typeof coded === 'string'
        ? terminology.membership(valueSet, undefined, coded)
        : membershipOf(coded, valueSet, terminology);
    if (membership === Membership.unknown) throw new Error(`the value set ${valueSet} is not at hand`);
    return membership !== undefined && membership !== Membership.out;
  }

  conformsTo(element: Element, url: string): boolean {
    const profile = this.library.profile(url);
    if (!profile) throw new Error(`the profile ${url} is not known`);
    return !tryProfile(element, profile, this).failed;
  }
}
