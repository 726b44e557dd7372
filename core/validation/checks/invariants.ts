import { reasonOf } from '../on-demand';
import type { Rule } from '../definitions/rule';
import type { Report } from '../walk/report';
import type { Element } from '../walk/element';
import type { Context } from './context';

export function checkInvariants(
  element: Element,
  resource: Element,
  rule: Rule,
  context: Context,
  report: Report,
): void {
  const scope = { element, resource };
  for (const { key, severity, human, expression, emptyPasses } of rule.invariants) {
    try {
      if (context.expressions.holds(expression, emptyPasses, scope, context)) continue;
      report.add(severity, element, 'invariant', { key, human });
    } catch (error) {
      const reason = reasonOf(error);
      if (!context.isMalformed) report.warn(element, 'invariantUnchecked', { key, reason });
    }
  }
}
