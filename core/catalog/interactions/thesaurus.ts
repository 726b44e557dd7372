import * as z from 'zod/mini';
import type {
  ClassMembership,
  Grading,
  InteractionPair,
} from '../../medicines/interactions/interaction-list';
import { fail, ok, type Result } from '../../result';
import { readText, refuse } from '../reading/cell-values';
import type { FileProblem, RowProblem } from '../reading/problems';
import type { TableProducts } from '../reading/table-products';
import { keptEntries } from '../reading/table-rows';
import { levelNamed } from './levels';

// ANSM's thesaurus, in the two JSON files that are made from its PDFs. An entry's place stands for its line.

const SOURCE = 'ANSM, Thésaurus des interactions médicamenteuses';

const words = z.nullish(z.string());

const pairSchema = z.object({
  main_drug: z.string(),
  plus_drug: z.string(),
  severity_levels: z.array(z.object({ level: z.string(), info: words })),
  interaction_mechanism: words,
  description: words,
});

const membershipSchema = z.object({ substance: z.string(), drug_classes: z.array(z.string()) });

export function thesaurusKind(text: string): 'interactions' | 'interaction-classes' | null {
  return /"main_drug"\s*:/.test(text)
    ? 'interactions'
    : /"drug_classes"\s*:/.test(text)
      ? 'interaction-classes'
      : null;
}

/** A level's text has lost the spaces at its line ends, which the entry's description still has. */
function respaced(info: string, description: string): string | null {
  const letters = [...description.matchAll(/\S/g)];
  const wanted = info.replace(/\s/g, '');
  const at = wanted ? description.replace(/\s/g, '').indexOf(wanted) : -1;
  const [first, last] = [letters[at]?.index, letters[at + wanted.length - 1]?.index];
  const text = first === undefined || last === undefined ? info : description.slice(first, last + 1);
  return readText(text.replace(/^[\s:]+/, ''));
}

function readPair(entry: unknown): Result<InteractionPair, RowProblem> {
  const { data } = pairSchema.safeParse(entry);
  const [a, b] = [readText(data?.main_drug ?? ''), readText(data?.plus_drug ?? '')];
  if (!data || !a || !b || data.severity_levels.length === 0) return fail({ code: 'bad-entry' });
  const gradings: Grading[] = [];
  for (const { level: said, info } of data.severity_levels) {
    const level = levelNamed(said);
    if (!level) return refuse('bad-level', said);
    gradings.push({ level, said: said.trim(), condition: respaced(info ?? '', data.description ?? '') });
  }
  return ok({ a, b, gradings, effect: readText(data.interaction_mechanism ?? '') });
}

function readMembership(entry: unknown): Result<ClassMembership, RowProblem> {
  const { data } = membershipSchema.safeParse(entry);
  const substance = readText(data?.substance ?? '');
  return data && substance ? ok({ substance, classes: data.drug_classes }) : fail({ code: 'bad-entry' });
}

export function readThesaurus(text: string): Result<TableProducts, FileProblem> {
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch {
    return fail({ code: 'bad-json' });
  }
  const entries = [json].flat();
  const read = <T>(readOne: (entry: unknown) => Result<T, RowProblem>) =>
    keptEntries(entries.map((entry, at) => ({ line: at + 1, read: readOne(entry) })));
  if (thesaurusKind(text) === 'interaction-classes') {
    const classes = read(readMembership);
    return classes.ok
      ? ok({ products: [], memberships: classes.value.kept, rejected: classes.value.rejected })
      : classes;
  }
  const pairs = read(readPair);
  if (!pairs.ok) return pairs;
  const { kept, rejected } = pairs.value;
  return ok({ products: [], interactions: { source: SOURCE, needsClasses: true, pairs: kept }, rejected });
}
