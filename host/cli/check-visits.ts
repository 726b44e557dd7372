import { fixedCatalog } from '../../core/catalog/fixed-catalog';
import type { ProductList } from '../../core/catalog/product-list';
import { COUNTRIES } from '../../core/countries/countries';
import type { CountryCode } from '../../core/country-code';
import { dryRun, type Setting } from '../../core/dry-run/dry-run';
import type { Report } from '../../core/dry-run/report';
import { splitVisits, type Piece } from '../../core/dry-run/split-visits';
import { misspeltIn, readTrial } from '../../core/dry-run/trial';
import { fail, ok, type Result } from '../../core/result';
import { FIRST_LANGUAGE, type Language } from '../../core/wording/languages';
import { WORDS } from '../../core/wording/words';
import { firstEditionOf } from '../../profiles/editions';
import { loadValidator } from '../../profiles/load-validator';
import { describeReport } from './describe-report';
import { printInTurn, printLines } from './print-lines';
import { readInput, type InputFailure } from './read-input';
import { readListFile } from './read-list-file';

export interface CheckSettings {
  list?: string[];
  language?: Language;
  json?: boolean;
}

const MAX_VISITS_BYTES = 250e6;

const warn = (text: string): void => printLines(process.stderr, [`warning: ${text}`]);

async function readLists(files: readonly string[]): Promise<Result<ProductList[], InputFailure>> {
  const lists: ProductList[] = [];
  for (const file of files) {
    const reading = await readListFile(file);
    if (!reading.ok) return reading;
    const { list, rejected } = reading.value;
    if (rejected.length > 0) warn(`${file}: rows left out: ${rejected.length}. "banco catalog" says why.`);
    const earlier = files[lists.findLastIndex(({ kind }) => kind === list.kind)];
    if (earlier) warn(`${file} takes the place of ${earlier}, which is a list of the same kind.`);
    lists.push(list);
  }
  return ok(lists);
}

async function settingIn(country: CountryCode, all: ProductList[], language?: Language): Promise<Setting> {
  const lists = all.filter(({ kind }) => COUNTRIES[country].offers.lists.includes(kind));
  if (lists.length === 0)
    warn(`no --list is for the country "${country}", so Banco knows nothing of its packs.`);
  const edition = firstEditionOf(country);
  return {
    catalog: fixedCatalog(lists),
    rules: { edition, pack: null },
    validator: await loadValidator(edition),
    words: WORDS[language ?? FIRST_LANGUAGE[country]][country],
    now: new Date(),
  };
}

/** Returns the exit code. Each visit gets its answer, whatever became of the one before. */
export async function checkVisits(
  file: string,
  { list = [], language, json }: CheckSettings,
): Promise<number> {
  function refuse({ exitCode, message }: InputFailure): number {
    printLines(process.stderr, [message]);
    if (json) printLines(process.stdout, [JSON.stringify({ canConfirm: false, error: message, line: null })]);
    return exitCode;
  }

  const bytes = await readInput(file, MAX_VISITS_BYTES);
  if (!bytes.ok) return refuse(bytes.error);
  const pieces = splitVisits(bytes.value);
  if (!pieces.ok) return refuse({ exitCode: 1, message: `${file}: ${pieces.error}` });
  const lists = await readLists(list);
  if (!lists.ok) return refuse(lists.error);

  const settings: Partial<Record<CountryCode, Setting>> = {};
  const misspelt = new Set<string>();
  const check = async ({ json: given }: Piece): Promise<Result<Report, string>> => {
    for (const [member, meant] of given.ok ? misspeltIn(given.value) : []) {
      if (!misspelt.has(member)) warn(`${JSON.stringify(member)} is ignored. Is it meant to be "${meant}"?`);
      misspelt.add(member);
    }
    const trial = given.ok ? readTrial(given.value) : given;
    if (!trial.ok) return trial;
    const { country } = trial.value;
    return dryRun(trial.value, (settings[country] ??= await settingIn(country, lists.value, language)));
  };

  let [count, confirmed] = [0, 0];
  for (const piece of pieces.value) {
    const { line } = piece;
    const result = await check(piece).catch((thrown) => fail(`It could not be checked: ${String(thrown)}.`));
    count++;
    if (result.ok && result.value.canConfirm) confirmed++;
    const name = `Visit ${count}${line === null || line === count ? '' : ` (line ${line})`}`;
    const lines = json
      ? [JSON.stringify(result.ok ? result.value : { canConfirm: false, error: result.error, line })]
      : result.ok
        ? describeReport(name, result.value)
        : [`${name}: not checked. ${result.error}`];
    await printInTurn(process.stdout, lines);
  }
  if (!json && count > 1) printLines(process.stdout, [`${confirmed} of ${count} visits can be confirmed.`]);
  return confirmed === count ? 0 : 1;
}
