import { readdir } from 'node:fs/promises';
import type { WorkspaceReport } from '../../core/bridge/host-report';
import { momentOf, reportJson } from '../../core/support/report-values';
import { workspaceSchema } from '../call-schemas';
import { SavedConnection } from '../dossier/saved-connection';
import { dataFolderOf, folderProblem } from '../files/data-folder';
import { inspectWorkspace } from '../support/inspect-workspace';
import { RELEASE } from '../support/release';
import { workspaceFiles } from '../workspace-files';
import { printLines } from './print-lines';

export interface SupportSettings {
  dataDir?: string;
  demo?: boolean;
  json?: boolean;
}

function toLines(value: object, indent = ''): string[] {
  return Object.entries(value).flatMap(([name, member]: [string, unknown]) =>
    typeof member === 'object' && member !== null && Object.keys(member).length > 0
      ? [`${indent}${name}`, ...toLines(member, `${indent}  `)]
      : [`${`${indent}${name}`.padEnd(24)} ${typeof member === 'object' ? '-' : String(member)}`],
  );
}

function refuse(message: string, json: boolean): number {
  printLines(process.stderr, [`banco: ${message}`]);
  if (json) printLines(process.stdout, [JSON.stringify({ error: message })]);
  return 2;
}

/** Returns the exit code. Damage is an answer, not a failure. */
export async function printSupportReport(settings: SupportSettings): Promise<number> {
  const { json = false } = settings;
  const dataDir = dataFolderOf(settings);
  let names: string[];
  try {
    names = await readdir(dataDir);
  } catch (error) {
    return refuse(`${folderProblem(dataDir, error)} Name Banco's with --data-dir.`, json);
  }

  const workspaces: WorkspaceReport[] = [];
  for (const workspace of workspaceSchema.options.filter((each) => names.includes(each))) {
    const files = workspaceFiles(dataDir, workspace, () => new Date());
    const saved = workspace === 'real' ? new SavedConnection(files.documents) : null;
    const scope = { backupFolder: null, entriesToCheck: Infinity };
    workspaces.push(await inspectWorkspace({ ...files, ...scope, dataDir, workspace, saved }));
  }
  const head = { createdAt: momentOf(new Date().toISOString()), release: RELEASE };
  const text = reportJson({ ...head, workspaces }, 0);
  const sections = Object.fromEntries(workspaces.map(({ workspace, ...rest }) => [workspace, rest]));
  // The path may hold a person's name, so it stays out of what is redirected to a file.
  const hint = names.includes('demo') ? ' Add --demo to look at the demo in it.' : '';
  printLines(process.stderr, [
    workspaces.length > 0 ? `Data folder: ${dataDir}` : `Banco has stored nothing in ${dataDir}.${hint}`,
  ]);
  printLines(process.stdout, json ? [text] : toLines({ ...head, ...sections }));
  return 0;
}
