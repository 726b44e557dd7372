import { ok, type Result } from '../../core/result';
import type { Change } from '../../core/validation/packs/change';
import type { PackDiff } from '../../core/validation/packs/diff-definitions';
import { diffDefinitions } from '../../profiles/diff-definitions';
import { EDITIONS, isEditionId } from '../../profiles/editions';
import { loadEdition } from '../../profiles/load-edition';
import { printLines } from './print-lines';
import { readDefinitions } from './read-definitions';
import type { InputFailure } from './read-input';

type Source = Result<{ definitions: readonly unknown[] }, InputFailure>;

async function readSource(name: string): Promise<Source> {
  if (isEditionId(name)) return ok(await loadEdition(name));
  const source = await readDefinitions(name);
  if (source.ok || !/^[a-z]{2}(-[\d.]+)?$/i.test(name)) return source;
  return {
    ok: false,
    error: { ...source.error, message: `${source.error.message} The editions are ${EDITIONS.join(', ')}.` },
  };
}

/** Returns the exit code. A difference is an answer, not a failure. */
export async function printProfileDiff(a: string, b: string, json: boolean): Promise<number> {
  const sides: (readonly unknown[])[] = [];
  for (const name of [a, b]) {
    const source = await readSource(name);
    if (!source.ok) {
      printLines(process.stderr, [source.error.message]);
      if (json) printLines(process.stdout, [JSON.stringify({ error: source.error.message })]);
      return source.error.exitCode;
    }
    sides.push(source.value.definitions);
  }
  const diff = await diffDefinitions(sides[0] ?? [], sides[1] ?? []);
  printLines(process.stdout, json ? [JSON.stringify(diff)] : toLines(diff));
  return 0;
}

function changeLine({ element, aspect, before, after }: Change): string {
  const text =
    before === null ? `added ${after}` : after === null ? `removed ${before}` : `${before} -> ${after}`;
  return `  ${[element, aspect].filter(Boolean).join(' ')}: ${text}`;
}

function toLines({ definitions, unchanged }: PackDiff): string[] {
  const count = (wanted: string): string =>
    `${definitions.filter(({ status }) => status === wanted).length} ${wanted}`;
  return [
    ...definitions.flatMap(({ status, kind, url, changes }) => [
      `${status} ${kind} ${url}`,
      ...changes.map(changeLine),
    ]),
    `${['changed', 'added', 'removed'].map(count).join(', ')}, ${unchanged} unchanged`,
  ];
}
