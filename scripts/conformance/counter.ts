import { spawnSync } from 'node:child_process';
import { mkdtemp, readdir, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { z } from 'zod';
import type { Report } from '../../core/dry-run/report';
import { CLI } from '../build';
import { AIFA_LISTS } from './published-lists';
import type { Verdict } from './verdict';

/** Strict, so that an expectation which nothing here tests cannot pass. */
const expectation = z
  .strictObject({
    canConfirm: z.boolean(),
    quiet: z.boolean(),
    rule: z.string(),
    prescription: z.string().nullable(),
    perDay: z.number().nullable(),
    perDayIsNot: z.number().nullable(),
    dosageSays: z.string(),
    ticketCents: z.number().nullable(),
    differenceIsNot: z.number().nullable(),
  })
  .partial();

/** Null when the report is all that the case expects. Lines are in the order scanned, so the last is the last pack's. */
export function differenceIn(
  expected: unknown,
  { canConfirm, warnings, lines, charges }: Report,
): string | null {
  const { rule, dosageSays, ...wanted } = expectation.parse(expected);
  const last = lines.at(-1);
  const perDay = last && (last.dosage?.perDay ?? null);
  const stops = warnings.filter(({ level }) => level !== 'note').map((each) => each.rule);
  const said = last?.dosage?.text ?? '';
  const is = <T>(name: string, found: T, value: T | undefined): string | false =>
    value !== undefined && found !== value && `${name} is ${found}, expected ${value}`;
  const isNot = <T>(name: string, found: T, value: T | undefined): string | false =>
    value !== undefined && (found === value || found === undefined) && `${name} is ${found}`;
  const differences = [
    is('canConfirm', canConfirm, wanted.canConfirm),
    is('quiet', warnings.length === 0, wanted.quiet),
    rule !== undefined && !stops.includes(rule) && `no ${rule} stands in the way`,
    is('prescription', last?.prescription, wanted.prescription),
    is('perDay', perDay, wanted.perDay),
    isNot('perDay', perDay, wanted.perDayIsNot),
    dosageSays !== undefined &&
      !new RegExp(dosageSays, 'i').test(said) &&
      `"${said}" does not say /${dosageSays}/`,
    is('the ticket', charges.ticketCents, wanted.ticketCents),
    isNot('the difference', charges.differenceCents, wanted.differenceIsNot),
  ];
  return differences.filter(Boolean).join('; ') || null;
}

/** The built command's results. A visit that it could not check is a fault of the run, and no mere miss. */
async function checked(visits: readonly unknown[], lists: readonly string[]): Promise<Report[]> {
  const folder = await mkdtemp(join(tmpdir(), 'banco-conformance-'));
  try {
    const file = join(folder, 'visits.ndjson');
    await writeFile(file, visits.map((visit) => JSON.stringify(visit)).join('\n'));
    const args = [CLI, 'check', file, '--json', ...lists.flatMap((list) => ['--list', list])];
    const { stdout, stderr } = spawnSync(process.execPath, args, { encoding: 'utf8', maxBuffer: Infinity });
    const results = stdout
      .split('\n')
      .filter(Boolean)
      .map((line) => JSON.parse(line) as Report & { error?: string });
    const error = results.find((each) => each.error)?.error;
    if (error || results.length !== visits.length) throw new Error(`banco check failed: ${error ?? stderr}`);
    return results;
  } finally {
    await rm(folder, { recursive: true });
  }
}

/** Each case is a visit for `banco check`, with what it should give in `expect`. */
export async function runCounterCases(folder: string): Promise<Verdict[]> {
  const names = (await readdir(folder, { recursive: true })).filter((name) => name.endsWith('.json')).sort();
  const cases = await Promise.all(
    names.map(async (name) => JSON.parse(await readFile(join(folder, name), 'utf8')) as { expect: unknown }),
  );
  const reports = await checked(
    cases,
    Object.values(AIFA_LISTS).map((list) => join(folder, '..', '..', 'data', 'aifa', list)),
  );
  return reports.map((report, at) => ({
    name: names[at] ?? '',
    difference: differenceIn(cases[at]?.expect, report),
  }));
}
