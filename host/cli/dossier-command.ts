import { Option, type Command } from 'commander';
import { DEFAULT_EDITION, EDITIONS, type EditionId } from '../../profiles/editions';
import { folderProblem } from '../files/data-folder';
import { makeFolder } from '../files/durable';
import { parseFolder, parsePort } from '../launcher/start-options';

interface DossierOptions {
  port: number;
  dataDir?: string;
  samples?: boolean;
  edition: EditionId;
  json?: boolean;
}

async function serve({ port, dataDir, samples = false, edition, json }: DossierOptions): Promise<void> {
  if (dataDir) {
    await makeFolder(dataDir).catch((error: unknown) => {
      throw new Error(folderProblem(dataDir, error));
    });
  }
  const { startPracticeDossier } = await import('../practice-dossier/server');
  const dossier = await startPracticeDossier({ port, dataDir: dataDir ?? null, seed: samples, edition });
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => void dossier.close());
  process.stdout.write(`${json ? JSON.stringify({ baseUrl: dossier.baseUrl }) : dossier.baseUrl}\n`);
  const storage = dataDir
    ? `It keeps its data in ${dataDir}`
    : 'Without --data-dir it keeps nothing when it stops';
  process.stderr.write(`The practice dossier is running. ${storage}. Ctrl+C stops it.\n`);
}

function explain(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  const taken = (error.cause as NodeJS.ErrnoException | undefined)?.code === 'EADDRINUSE';
  return taken
    ? `${error.message} Choose another with --port, or leave that out for any free one.`
    : error.message;
}

export function registerDossierCommand(program: Command): void {
  program
    .command('dossier')
    .description('run the practice dossier, a FHIR server on this machine, and print its base URL')
    .option('--port <number>', 'the port; 0 takes any free one', parsePort, 0)
    .option('--data-dir <folder>', 'where to keep the data (default: in memory only)', parseFolder)
    .option('--samples', 'load the sample patients and prescriptions')
    .addOption(
      new Option('--edition <id>', 'the profiles to enforce').choices(EDITIONS).default(DEFAULT_EDITION),
    )
    .option('--json', 'print the base URL as JSON')
    .addHelpText('after', '\nExample:\n  banco dossier --port 8104 --data-dir ./dossier --samples')
    .action((options: DossierOptions) =>
      serve(options).catch((error: unknown) => {
        process.stderr.write(`banco: ${explain(error)}\n`);
        process.exitCode = 2;
      }),
    );
}
