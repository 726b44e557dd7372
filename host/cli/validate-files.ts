import type { OperationOutcome, OperationOutcomeIssue } from 'fhir/r4';
import { ok, type Result } from '../../core/result';
import { MAX_FILE_BYTES, parseFile } from '../../core/validation/input/parse-file';
import { LIMITS } from '../../core/validation/limits';
import { createIssue, isError, outcomeOf } from '../../core/validation/outcome';
import type { EditionId } from '../../profiles/editions';
import { loadValidator } from '../../profiles/load-validator';
import { printLines } from './print-lines';
import { readInput, type InputFailure } from './read-input';

export interface ValidateSettings {
  edition: EditionId;
  profile?: string[];
  load?: string[];
  json?: boolean;
}

/** Returns the exit code: the worst among the files, each of which gets its answer. */
export async function validateFiles(files: readonly string[], settings: ValidateSettings): Promise<number> {
  const { edition, profile: profiles, load = [], json = false } = settings;
  const show = (file: string, outcome: OperationOutcome): void =>
    printLines(process.stdout, json ? [JSON.stringify(outcome)] : toLines(file, outcome));

  function refuse(refused: readonly string[], { exitCode, message }: InputFailure): number {
    printLines(process.stderr, [message]);
    const issue = createIssue('fatal', 'fileUnreadable', { reason: message }, 'Resource');
    if (json) for (const file of refused) show(file, outcomeOf([issue]));
    return exitCode;
  }

  const extra = await loadAll(load);
  if (!extra.ok) return refuse(files, extra.error);
  const validator = await loadValidator(edition, extra.value);
  let lacksProfile = false;

  async function validateFile(file: string): Promise<number> {
    const bytes = await readInput(file, MAX_FILE_BYTES);
    if (!bytes.ok && bytes.error.exitCode === 2) return refuse([file], bytes.error);
    const parsed = bytes.ok ? parseFile(bytes.value) : undefined;
    const outcome = parsed?.ok
      ? await validator.validate(parsed.value, { profiles })
      : outcomeOf([
          parsed?.error ?? createIssue('error', 'fileTooLarge', { limit: LIMITS.fileMegabytes }, 'Resource'),
        ]);
    show(file, outcome);
    lacksProfile ||= outcome.issue.some((issue) => messageOf(issue) === 'unknownProfile');
    return outcome.issue.some(isError) ? 1 : 0;
  }

  let worst = 0;
  for (const file of files) worst = Math.max(worst, await validateFile(file));
  if (lacksProfile && !json)
    printLines(process.stderr, [
      `The edition is ${edition}. For another profile, choose its --edition or add it with --load.`,
    ]);
  return worst;
}

async function loadAll(paths: readonly string[]): Promise<Result<unknown[], InputFailure>> {
  const found: (readonly unknown[])[] = [];
  for (const path of paths) {
    const { readDefinitions } = await import('./read-definitions');
    const loaded = await readDefinitions(path);
    if (!loaded.ok) return loaded;
    const { definitions, missingDependencies } = loaded.value;
    found.push(definitions);
    if (missingDependencies.length === 0) continue;
    printLines(process.stderr, [
      `warning: ${path} depends on packages that it does not hold: ${missingDependencies.join(', ')}`,
    ]);
  }
  return ok(found.flat());
}

const messageOf = ({ details }: OperationOutcomeIssue): string | undefined => details?.coding?.[0]?.code;

const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

function toLines(file: string, { issue: issues }: OperationOutcome): string[] {
  const errors = issues.filter(isError).length;
  const warnings = issues.filter(({ severity }) => severity === 'warning').length;
  const counts = [errors && counted(errors, 'error'), warnings && counted(warnings, 'warning')].filter(
    Boolean,
  );
  return [
    [`${file}: ${errors > 0 ? 'invalid' : 'valid'}`, ...counts].join(', '),
    ...issues
      .filter((issue) => messageOf(issue) !== 'allOk')
      .map(({ severity, expression, details }) => `  ${severity} at ${expression?.[0]}: ${details?.text}`),
  ];
}
