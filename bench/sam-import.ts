import { spawnSync } from 'node:child_process';
import { closeSync, mkdtempSync, openSync, rmSync, writeSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { SAM_END, SAM_START, samMedicine, samPack } from '../core/catalog/sam/sam-fixtures';
import { sampleGtin } from '../core/practice/belgian-packs';
import { CLI } from '../scripts/build';
import { measurement, type Measurement } from './measurement';

const BYTES = 2e9;
/** As in the real fragments, most of the file is the packs' past. This many gives about 35,000 packs. */
const PAST_PERIODS = 46;
const PACKS_PER_MEDICINE = 2;

function pack(cnk: string): string {
  const past = Array.from({ length: PAST_PERIODS }, (_, at) => ({
    period: `from="${1970 + at}-01-01" to="${1970 + at}-12-31"`,
  }));
  const names: [string, string] = [
    `Provex ${cnk} compr. pellic. 28x 5mg`,
    `Provex ${cnk} filmomh. tabl. 28x 5mg`,
  ];
  return samPack(
    cnk,
    [...past, {}].map((data) => ({ ...data, names, gtins: [sampleGtin(cnk)] })),
  );
}

/** Returns the number of packs written. */
export function writeSamExport(path: string, bytes: number): number {
  const file = openSync(path, 'w');
  let packs = 0;
  for (let size = writeSync(file, SAM_START); size < bytes;) {
    const medicine = samMedicine(
      Array.from({ length: PACKS_PER_MEDICINE }, () => pack(String(9_000_000 + packs++))),
    );
    size += writeSync(file, medicine);
  }
  writeSync(file, SAM_END);
  closeSync(file);
  return packs;
}

const TELL_PEAK = 'data:text/javascript,process.on("exit",()=>console.error(process.resourceUsage().maxRSS))';
const BARE_READ = 'require("node:fs").createReadStream(process.argv[1],{highWaterMark:2**18}).resume()';

function run(...args: string[]): { seconds: number; megabytes: number; output: string } {
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(process.execPath, ['--import', TELL_PEAK, ...args], {
    encoding: 'utf8',
  });
  if (status !== 0) throw new Error(stderr);
  return {
    seconds: (performance.now() - start) / 1000,
    megabytes: (Number(stderr) * 1024) / 1e6,
    output: stdout,
  };
}

/** The built command on an invented AMP export, beside a process that only reads the file. */
export async function importSam(): Promise<Measurement[]> {
  const folder = mkdtempSync(join(tmpdir(), 'banco-bench-'));
  try {
    const file = join(folder, 'AMP.xml');
    const packs = writeSamExport(file, BYTES);
    const bare = run('-e', BARE_READ, file);
    const banco = run(CLI, 'catalog', file);
    if (!banco.output.includes(`Packs: ${packs}.`)) throw new Error(`Not ${packs} packs: ${banco.output}`);
    const name = `banco catalog on a SAM export of 2 GB and ${packs} packs, beside a bare read`;
    return [
      measurement(name, banco.seconds, 's', { baseline: bare.seconds }),
      measurement('The same, peak memory', banco.megabytes, 'MB', { budget: 500, baseline: bare.megabytes }),
    ];
  } finally {
    rmSync(folder, { recursive: true });
  }
}
