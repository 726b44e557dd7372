import { buildIfStale } from './build';
import { runTool } from './programs';

/** Installers for this system, in dist/. electron-builder downloads Electron and its own tools. */
export async function main(args: string[]): Promise<number> {
  await buildIfStale();
  return runTool('electron-builder', ['--publish', 'never', ...args]);
}
