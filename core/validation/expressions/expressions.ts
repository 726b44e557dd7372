import { OnDemand } from '../on-demand';
import { Element } from '../walk/element';
import type { FhirPathEngine, Surroundings } from './fhirpath-engine';
import { truthOf } from './operators';
import { compileShortcut, type Scope, type Shortcut } from './shortcut';
import type { Syntax } from '../definitions/syntax';

/** Evaluates FHIRPath. fhirpath takes longer to load than all the rest, so it comes when first needed. */
export class Expressions {
  readonly engine = new OnDemand<FhirPathEngine>(
    async () => new (await import('./fhirpath-engine')).FhirPathEngine(),
  );
  private readonly shortcuts = new Map<string, Shortcut>();

  constructor(private readonly parsed: Readonly<Record<string, Syntax>>) {}

  /** The truth of a condition. Throws when it cannot be evaluated. */
  holds(expression: string, emptyPasses: boolean, scope: Scope, surroundings: Surroundings): boolean {
    const quick = truthOf(this.shortcutOf(expression)([scope.element], scope));
    if (quick === true || (quick === null && emptyPasses)) return true;
    const items = this.engine.get().evaluate(expression, scope, surroundings);
    if (items.length === 0) return emptyPasses;
    const [first] = items;
    return items.length > 1 || (first instanceof Element ? first.value : first) !== false;
  }

  private shortcutOf(expression: string): Shortcut {
    let shortcut = this.shortcuts.get(expression);
    if (!shortcut) {
      const syntax = Object.hasOwn(this.parsed, expression) ? this.parsed[expression] : undefined;
      shortcut = compileShortcut(syntax ?? this.engine.get().parse(expression));
      this.shortcuts.set(expression, shortcut);
    }
    return shortcut;
  }
}
