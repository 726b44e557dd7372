import type { OperationOutcome, OperationOutcomeIssue } from 'fhir/r4';
import { checkElement } from './checks/base';
import { Context } from './checks/context';
import { Discriminators } from './checks/discriminators';
import { applyNamedProfile } from './checks/profiles';
import { Library, type CoreDefinitions } from './definitions/library';
import { reasonOf, whenLoaded } from './on-demand';
import { Expressions } from './expressions/expressions';
import { createIssue, outcomeOf } from './outcome';
import { Report } from './walk/report';
import { readResource } from './walk/read-resource';

export interface ValidateOptions {
  /** Canonical URLs to check beside base R4 and the resource's own `meta.profile`. */
  profiles?: readonly string[];
}

export interface Validator {
  /** Takes any value, never changes it and never rejects: whatever goes wrong is an issue. */
  validate(resource: unknown, options?: ValidateOptions): Promise<OperationOutcome>;
}

/** Of several definitions with one URL, the last is used. */
export function createValidator(core: CoreDefinitions, definitions: readonly unknown[]): Validator {
  const library = new Library(core, definitions);
  const expressions = new Expressions(core.base.syntax);
  const discriminators = new Discriminators(library);

  function check(resource: unknown, profiles: readonly string[]): OperationOutcomeIssue[] {
    const report = new Report();
    const root = readResource(resource, library.types, report);
    if (!root.ok) return [root.error];
    const context = new Context(library, expressions, discriminators, report.failed);
    checkElement(root.value, context, report);
    // A check that was asked for by name and not made must not look like a pass.
    for (const url of profiles) applyNamedProfile(root.value, url, 'error', context, report);
    return report.issues(root.value.type);
  }

  return {
    async validate(resource, options) {
      try {
        return outcomeOf(await whenLoaded(() => check(resource, options?.profiles ?? [])));
      } catch (error) {
        return outcomeOf([createIssue('fatal', 'engineFailure', { reason: reasonOf(error) }, 'Resource')]);
      }
    },
  };
}
