import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { OperationOutcomeIssue } from 'fhir/r4';
import { expect, it } from 'vitest';
import { errorsIn } from '../../core/dossier/exchange';
import { DEFAULT_EDITION, type EditionId } from '../../profiles/editions';
import { loadValidator } from '../../profiles/load-validator';
import { ROOT } from '../../scripts/programs';
import { knownDifference } from './known-differences';
import { mutants } from './mutations';
import { hapi } from './peer';

const CASES = process.env.BANCO_CASES ?? join(ROOT, '..', 'shared', 'cases', 'italy');
const SEED = Number(process.env.BANCO_SEED ?? 1);
const MUTANTS = Number(process.env.BANCO_MUTANTS ?? 400);

const validators = {
  'it-0.1.1': await loadValidator('it-0.1.1'),
  'it-0.1.0': await loadValidator('it-0.1.0'),
};

interface Subject {
  name: string;
  resource: unknown;
  edition: EditionId;
  profile?: string;
}

/** From JSON text to result, as HAPI is timed. */
async function ours({ resource, edition, profile }: Subject) {
  const text = JSON.stringify(resource);
  const start = performance.now();
  const outcome = await validators[edition].validate(JSON.parse(text), {
    profiles: profile ? [profile] : [],
  });
  return { milliseconds: performance.now() - start, errors: errorsIn(outcome) };
}

const median = (values: number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1]!;

const inWords = ({ expression, diagnostics, details }: OperationOutcomeIssue): string =>
  `${expression?.[0]}: ${diagnostics ?? details?.text}`;

/** Puts each subject to both validators, prints the figures, and gives the verdicts. */
async function compare(title: string, subjects: Subject[]) {
  const verdicts = [];
  for (const subject of subjects) {
    const [theirs, own] = [await hapi.validate(subject.resource, subject), await ours(subject)];
    const errors = { hapi: theirs.errors.map(inWords), banco: own.errors.map(inWords) };
    const threw = theirs.errors.some(({ code, severity }) => code === 'exception' && severity === 'fatal');
    const differs = threw || (errors.hapi.length === 0) !== (errors.banco.length === 0);
    const known = differs ? knownDifference(errors) : undefined;
    verdicts.push({
      name: subject.name,
      errors,
      differs,
      known,
      times: [theirs.milliseconds, own.milliseconds],
    });
  }
  const differing = verdicts.filter(({ differs }) => differs);
  const reasons = differing.map(({ known }) => known ?? 'NOT LISTED');
  const hapiMs = median(verdicts.map(({ times }) => times[0]!));
  const bancoMs = median(verdicts.map(({ times }) => times[1]!));
  const valid = verdicts.filter(({ errors }) => errors.hapi.length === 0).length;
  const report = [
    `${title}: the same verdict on ${verdicts.length - differing.length} of ${verdicts.length}; ${valid} valid for HAPI`,
    `median ${hapiMs.toFixed(1)} ms for HAPI, ${bancoMs.toFixed(2)} ms for Banco: ${Math.round(hapiMs / bancoMs)} times`,
    ...[...new Set(reasons)].map(
      (reason) => `${reasons.filter((each) => each === reason).length}: ${reason}`,
    ),
  ];
  console.log(report.join('\n  '));
  return { verdicts, valid, unlisted: differing.filter(({ known }) => !known) };
}

it("gives HAPI's verdict on our Bundles with one thing changed, but for the listed differences", async () => {
  const { valid, unlisted } = await compare(`Mutations of seed ${SEED}`, mutants(SEED, MUTANTS));
  expect(unlisted).toEqual([]);
  // Agreement would mean little if nearly all had the same verdict.
  expect(Math.min(valid, MUTANTS - valid)).toBeGreaterThan(MUTANTS / 5);
});

it.skipIf(!existsSync(CASES))("gives HAPI's verdict on the Italian cases, as their labels do", async () => {
  const cases = readdirSync(CASES)
    .filter((name) => name.endsWith('.json'))
    .map((name): Subject & { valid: boolean } => ({
      name,
      edition: DEFAULT_EDITION,
      ...JSON.parse(readFileSync(join(CASES, name), 'utf8')),
    }));
  const { verdicts, unlisted } = await compare('Italian cases', cases);
  expect(unlisted).toEqual([]);
  expect(verdicts.map(({ name, errors }) => [name, errors.hapi.length === 0])).toEqual(
    cases.map(({ name, valid }) => [name, valid]),
  );
});
