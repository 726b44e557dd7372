import { describeIssue } from '../../core/validation';
import type { EditionId } from '../editions';
import { loadValidator } from '../load-validator';

interface Setting {
  edition?: EditionId;
  definitions?: readonly unknown[];
  profiles?: readonly string[];
}

/** For tests: the errors and warnings in a resource, each as `messageId at location`. */
export async function findingsIn(
  resource: unknown,
  { edition = 'it-0.1.1', definitions, profiles }: Setting = {},
): Promise<{ errors: string[]; warnings: string[] }> {
  const { issue: issues } = await (
    await loadValidator(edition, definitions)
  ).validate(resource, { profiles });
  const named = (...severities: string[]): string[] =>
    issues
      .filter(({ severity }) => severities.includes(severity))
      .map((issue) => `${describeIssue(issue)?.id} at ${issue.expression?.[0]}`);
  return { errors: named('fatal', 'error'), warnings: named('warning') };
}

export async function errorsIn(resource: unknown, setting?: Setting): Promise<string[]> {
  return (await findingsIn(resource, setting)).errors;
}
