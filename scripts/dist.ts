import { buildIfStale } from './build';
import { obtainElectron } from './electron-binary';
import { runTool } from './programs';

const NO_ELECTRON = `The installers need Electron's binary, which could not be downloaded.
Try again on a machine that reaches GitHub, set ELECTRON_MIRROR, or name an unpacked Electron:
  npm run dist -- -c.electronDist=FOLDER
Without Electron, "npm pack" makes a package that opens Banco in a browser window: see docs/shells.md.`;

/** Installers for this system, in dist/. electron-builder downloads its own tools. */
export async function main(args: string[]): Promise<number> {
  const needsDownload = !args.some((arg) => /electronDist|^(--help|-h)$/.test(arg));
  if (needsDownload && (await obtainElectron({ retry: true })) === undefined) throw new Error(NO_ELECTRON);
  await buildIfStale();
  return runTool('electron-builder', ['--publish', 'never', ...args]);
}
