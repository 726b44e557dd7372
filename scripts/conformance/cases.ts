import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { z } from 'zod';
import { isError } from '../../core/validation';
import { DEFAULT_EDITION, EDITIONS } from '../../profiles/editions';
import { loadValidator } from '../../profiles/load-validator';
import type { Verdict } from './verdict';

const caseSchema = z.object({
  resource: z.unknown(),
  valid: z.boolean(),
  profile: z.string().optional(),
  edition: z.enum(EDITIONS).default(DEFAULT_EDITION),
  definitions: z.array(z.unknown()).default([]),
  errors: z.array(z.object({ atContains: z.string().optional() })).default([]),
});

/** A case is right when the verdict agrees, and an error stands wherever the case asks for one. */
async function differenceIn(path: string): Promise<string | null> {
  const { resource, valid, profile, edition, definitions, errors } = caseSchema.parse(
    JSON.parse(await readFile(path, 'utf8')),
  );
  const validator = await loadValidator(edition, definitions);
  const outcome = await validator.validate(resource, { profiles: profile ? [profile] : [] });
  const found = outcome.issue.filter(isError);
  const [first] = found;
  if (first && (valid || first.severity === 'fatal'))
    return `${first.expression?.[0]}: ${first.details?.text}`;
  if (!valid && !first) return 'expected an error, found none';
  const missed = errors.find(
    ({ atContains }) => atContains && !found.some((issue) => issue.expression?.[0]?.includes(atContains)),
  );
  return missed ? `no error at "${missed.atContains}"` : null;
}

export async function runCases(folder: string): Promise<Verdict[]> {
  const verdicts: Verdict[] = [];
  for (const name of (await readdir(folder)).filter((file) => file.endsWith('.json')).sort()) {
    verdicts.push({ name, difference: await differenceIn(join(folder, name)) });
  }
  return verdicts;
}
