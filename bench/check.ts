import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { readList } from '../core/catalog/read-list';
import type { Report } from '../core/dry-run/report';
import { seededRandom } from '../core/practice/seeded-random';
import { codiceFiscaleOf, doctorsRequest, sampleNre, samplePatient } from '../core/testing/sample-visits';
import { CLI } from '../scripts/build';
import { inventPacks, transparencyCsv } from './catalog-lists';
import { measurement, type Measurement, type Setting } from './measurement';

const VISITS = 5000;

/** As many rows as the Lista di trasparenza, Classe A and Classe H have together. */
const INVENTED_PACKS = 20_000;

/** Makes the child tell its peak memory, in kilobytes, on a channel of its own. */
const TELL_PEAK = `data:text/javascript,import { writeSync } from 'node:fs';
  process.on('exit', () => writeSync(3, String(process.resourceUsage().maxRSS)));`;

async function codesIn(lists: readonly string[]): Promise<string[]> {
  const readings = await Promise.all(lists.map((file) => readList(readFileSync(file), basename(file))));
  return readings.flatMap((reading, at) => {
    if (!reading.ok) throw new Error(`${lists[at]} is no list: ${reading.error.code}`);
    return reading.value.list.products.map(({ code }) => code);
  });
}

/** A slip with one to three medicines. Every other one is in the dossier, and one patient in four has allergies. */
function inventVisits(codes: readonly string[]): string[] {
  const random = seededRandom(1);
  const patient = samplePatient(999);
  return Array.from({ length: VISITS }, (_, number) => {
    const nre = sampleNre(number);
    const packs = Array.from(
      { length: 1 + (number % 3) },
      () => codes[Math.floor(random() * codes.length)] ?? '',
    );
    const requests = packs.map((code, at) => ({
      ...doctorsRequest(nre, codiceFiscaleOf(patient), code),
      id: `r${at}`,
    }));
    return JSON.stringify({
      today: '2025-03-03',
      allergies: number % 4 === 0 ? ['penicillina', 'ibuprofene'] : [],
      dossier: number % 2 === 0 ? requests : [],
      scans: [patient.id, nre, ...packs],
    });
  });
}

function check(
  file: string,
  visits: readonly string[],
  lists: readonly string[],
): { seconds: number; megabytes: number } {
  writeFileSync(file, visits.join('\n'));
  const args = [
    '--import',
    TELL_PEAK,
    CLI,
    'check',
    file,
    '--json',
    ...lists.flatMap((list) => ['--list', list]),
  ];
  const start = performance.now();
  const { stdout, output } = spawnSync(process.execPath, args, {
    encoding: 'utf8',
    maxBuffer: Infinity,
    stdio: ['ignore', 'pipe', 'ignore', 'pipe'],
  });
  const seconds = (performance.now() - start) / 1000;
  const judged = stdout.split('\n').filter((line) => line && (JSON.parse(line) as Partial<Report>).bundle);
  if (judged.length !== visits.length)
    throw new Error(`Only ${judged.length} of ${visits.length} visits gave a Bundle`);
  return { seconds, megabytes: (Number(output[3]) * 1024) / 1e6 };
}

/** The built command, from its start to its last result. */
export async function checkVisits({ list }: Setting): Promise<Measurement[]> {
  const folder = mkdtempSync(join(tmpdir(), 'banco-bench-'));
  try {
    const [invented, file] = [join(folder, 'trasparenza.csv'), join(folder, 'visits.ndjson')];
    if (!list) writeFileSync(invented, transparencyCsv(inventPacks(INVENTED_PACKS)));
    const lists = list ?? [invented];
    const visits = inventVisits(await codesIn(lists));
    const [one, all] = [check(file, visits.slice(0, 1), lists), check(file, visits, lists)];
    const name = `banco check on ${VISITS} visits, beside one`;
    return [
      measurement(`${name}: time`, all.seconds, 's', { budget: 30, baseline: one.seconds }),
      measurement(`${name}: peak memory`, all.megabytes, 'MB', { budget: 500, baseline: one.megabytes }),
    ];
  } finally {
    rmSync(folder, { recursive: true });
  }
}
