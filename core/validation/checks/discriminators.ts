import type { ElementDefinitionSlicingDiscriminator as Discriminator } from 'fhir/r4';

import type { Library } from '../definitions/library';
import { extensionUrlOf, type Rule } from '../definitions/rule';
import { fitsPattern, isObject, isSame } from '../json';
import { Report } from '../walk/report';
import { Membership } from '../terminology/terminology';
import type { Element } from '../walk/element';
import { membershipOf } from './bindings';
import type { Context } from './context';
import { applyRule, tryProfile, typesFitting } from './profiles';

type Matcher = (element: Element, context: Context) => boolean;

type Kind = Discriminator['type'];

/** A discriminator's path is a restricted FHIRPath: names, `resolve()`, `extension(url)` and `ofType(type)`. */
interface Step {
  name: string;
  argument: string | undefined;
}

function stepsOf(path: string): Step[] {
  return [...path.matchAll(/([$\w]+)(?:\[x])?(?:\(\s*['"]?([^)'"]*)['"]?\s*\))?/g)]
    .map(([, name = '', argument]) => ({ name, argument }))
    .filter(({ name }) => name !== '$this');
}

function combine(matchers: readonly (Matcher | undefined)[], how: 'every' | 'some'): Matcher | undefined {
  const known = matchers.filter((matcher) => matcher !== undefined);
  if (known.length <= 1) return known[0];
  return (element, context) => known[how]((matcher) => matcher(element, context));
}

function anyChild(name: string, matcher: Matcher | undefined): Matcher | undefined {
  if (!matcher) return undefined;
  return (element, context) => {
    for (const child of element.children(name)) if (matcher(child, context)) return true;
    return false;
  };
}

/** Turns a slicing's discriminators into a test for each slice, by following their paths through its rules. */
export class Discriminators {
  private readonly matchers = new WeakMap<Rule, (Matcher | undefined)[]>();

  constructor(private readonly library: Library) {}

  matchersOf(sliced: Rule): readonly (Matcher | undefined)[] {
    let matchers = this.matchers.get(sliced);
    if (!matchers) {
      matchers = sliced.slices.map((slice) => this.matcherOf(sliced, slice));
      this.matchers.set(sliced, matchers);
    }
    return matchers;
  }

  private matcherOf(sliced: Rule, slice: Rule): Matcher | undefined {
    const discriminators = sliced.slicing?.discriminator ?? impliedDiscriminators(sliced);
    if (discriminators.length === 0 || slice.sliceName === '@default') return meets(slice);
    const matchers = discriminators.map(({ type, path }) => {
      const steps = stepsOf(path);
      // A slice that does not narrow a type has the type of what it slices, and so takes it all.
      return this.follow(slice, steps, type) ?? (type === 'type' ? () => true : undefined);
    });
    const own = combine(matchers, 'every');
    // A slice of a slice may differ from its parent in anything.
    return own ?? (sliced.sliceName === undefined ? undefined : meets(slice));
  }

  private follow(
    rule: Rule,
    steps: readonly Step[],
    kind: Kind,
    seen: readonly Rule[] = [],
  ): Matcher | undefined {
    const [step, ...rest] = steps;
    const direct = step ? this.followStep(rule, step, rest, kind) : this.leaf(rule, kind);
    if (direct || seen.includes(rule)) return direct;
    const profiles = rule.types?.flatMap((type) => type.profiles) ?? [];
    const viaProfile = combine(
      this.rootsOf(profiles).map((root) => this.follow(root, steps, kind, [...seen, rule])),
      'some',
    );
    if (viaProfile || rule.slices.length === 0) return viaProfile;
    return rule.isChoice
      ? combine(
          rule.slices.map((slice) => this.follow(slice, steps, kind)),
          'some',
        )
      : undefined;
  }

  private rootsOf(urls: readonly string[]): Rule[] {
    return urls.flatMap((url) => this.library.profile(url)?.root ?? []);
  }

  private followStep(
    rule: Rule,
    { name, argument }: Step,
    rest: readonly Step[],
    kind: Kind,
  ): Matcher | undefined {
    if (argument === undefined) return this.followName(rule, name, rest, kind);
    if (name === 'resolve') return this.followReference(rule, rest, kind);
    if (name === 'extension') {
      const flatten = (sliced: Rule): Rule[] => sliced.slices.flatMap((slice) => [slice, ...flatten(slice)]);
      const extensions = rule.child('extension');
      const hasUrl: Matcher = (element) => element.text('url') === argument;
      const matchers = (extensions ? flatten(extensions) : [])
        .filter((slice) => extensionUrlOf(slice) === argument)
        .map((slice) => this.followChild(slice, rest, kind, hasUrl));
      return combine(matchers, 'every');
    }
    if (name !== 'ofType' && name !== 'as') return undefined;
    const type = argument.replace('FHIR.', '');
    const narrowed = rule.slices.find((slice) => slice.types?.[0]?.code === type);
    const matcher = (narrowed && this.follow(narrowed, rest, kind)) ?? this.follow(rule, rest, kind);
    if (!matcher)
      return kind === 'type' && rule.types?.every(({ code }) => code !== type) ? () => true : undefined;
    return (element, context) => element.type === type && matcher(element, context);
  }

  private followName(rule: Rule, name: string, rest: readonly Step[], kind: Kind): Matcher | undefined {
    const isByValue = kind === 'value' || kind === 'pattern';
    const url =
      name === 'url' && isByValue && /^(modifierE|e)xtension$/.test(rule.name) && extensionUrlOf(rule);
    if (url) return (element) => element.text('url') === url;
    const child = rule.child(name);
    const own = child && this.followChild(child, rest, kind);
    if (own) return own;
    const slices = child?.slices ?? [];
    const required = slices.filter((slice) => slice.min > 0);
    const viaSlices =
      combine(
        required.map((slice) => this.followChild(slice, rest, kind)),
        'every',
      ) ??
      (isByValue
        ? combine(
            slices.map((slice) => this.followChild(slice, rest, kind)),
            'some',
          )
        : undefined);
    if (viaSlices || !isByValue) return viaSlices;
    return withinValue(rule.fixed ?? rule.pattern, [name, ...rest.map((step) => step.name)]);
  }

  private followChild(child: Rule, rest: readonly Step[], kind: Kind, only?: Matcher): Matcher | undefined {
    const isPresent = anyChild(child.name, only ?? (() => true));
    if (child.max === 0 && kind !== 'type') return (element, context) => !isPresent?.(element, context);
    if (kind === 'exists' && rest.length === 0) return child.min > 0 ? isPresent : undefined;
    const matcher = this.follow(child, rest, kind);
    if (kind === 'exists' && matcher && child.min === 0) {
      return (element, context) =>
        isPresent?.(element, context)
          ? anyChild(child.name, matcher)?.(element, context) === true
          : isAbsence(child, rest);
    }
    return matcher && anyChild(child.name, combine([only, matcher], 'every'));
  }

  private followReference(rule: Rule, rest: readonly Step[], kind: Kind): Matcher | undefined {
    const targets = rule.types?.flatMap((type) => type.targets) ?? [];
    const matcher =
      kind === 'profile' && rest.length === 0
        ? this.meetsOneOf(targets)
        : combine(
            this.rootsOf(targets).map((root) => this.follow(root, rest, kind)),
            'some',
          );
    if (!matcher) return undefined;
    return (element, context) => {
      const target = context.resolve(element);
      return target !== undefined && context.following(() => matcher(target, context)) !== false;
    };
  }

  private leaf(rule: Rule, kind: Kind): Matcher | undefined {
    const { types, fixed, pattern, binding } = rule;
    if (kind === 'type') return types && this.hasType(rule);
    if (kind === 'profile') {
      if (types?.some((type) => type.targets.length > 0)) return this.followReference(rule, [], kind);
      const byType = types?.map(({ code, profiles }) =>
        profiles.length > 0
          ? this.meetsOneOf(profiles)
          : (element: Element) => this.library.types.isA(element.type, code),
      );
      return combine(byType ?? [], 'some');
    }
    if (kind === 'exists') return undefined;
    if (fixed !== undefined) return (element) => isSame(element.value, fixed);
    if (pattern !== undefined) return (element) => fitsPattern(element.value, pattern);
    const { terminology } = this.library;
    const valueSet = binding?.strength === 'required' ? binding.valueSet : undefined;
    if (valueSet !== undefined) {
      if (!terminology.isValueSet(valueSet)) return undefined;
      return (element) =>
        (membershipOf(element, valueSet, terminology) ?? Membership.out) >= Membership.plausible;
    }
    // The value may be spelled out child by child, as with a fixed `system` and `code`.
    const byChild = rule.children
      .filter((child) => child.max > 0)
      .map((child) => this.followName(rule, child.name, [], kind));
    return combine(byChild, 'every');
  }

  private hasType({ types = [] }: Rule): Matcher {
    // `Resource` with a profile means the profile's type.
    const narrowed = types.flatMap((type) =>
      type.code === 'Resource' && type.profiles.length > 0
        ? type.profiles.map((url) => ({ ...type, code: this.library.profile(url)?.type ?? type.code }))
        : type,
    );
    return (element, context) => typesFitting(element, narrowed, context).length > 0;
  }

  private meetsOneOf(urls: readonly string[]): Matcher | undefined {
    const profiles = urls.flatMap((url) => this.library.profile(url) ?? []);
    if (profiles.length === 0) return undefined;
    return (element, context) => profiles.some((profile) => !tryProfile(element, profile, context).failed);
  }
}

function impliedDiscriminators({ name, isChoice }: Rule): Discriminator[] {
  if (isChoice) return [{ type: 'type', path: '$this' }];
  return name === 'extension' || name === 'modifierExtension' ? [{ type: 'value', path: 'url' }] : [];
}

/** With no discriminator, a slice takes whatever meets all of its rules. */
function meets(slice: Rule): Matcher {
  return (element, context) => {
    const trial = new Report();
    applyRule(element, slice, element.resource, context, trial);
    return !trial.failed;
  };
}

/** Whether an `exists` path ends at an element that the slice forbids. */
function isAbsence(rule: Rule | undefined, [step, ...rest]: readonly Step[]): boolean {
  return (
    rule !== undefined && (rule.max === 0 || (step !== undefined && isAbsence(rule.child(step.name), rest)))
  );
}

/** A path that leads into a fixed or pattern value set higher up. */
function withinValue(value: unknown, [name, ...rest]: readonly string[]): Matcher | undefined {
  if (name === undefined)
    return value === undefined ? undefined : (element) => fitsPattern(element.value, value);
  const parts = isObject(value) ? [value[name]].flat() : [];
  return combine(
    parts.map((part) => anyChild(name, withinValue(part, rest))),
    'every',
  );
}
