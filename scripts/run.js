// `node scripts/run.js NAME [ARGUMENTS]` installs the dependencies if they are missing or out of date, then
// runs `main` of scripts/NAME.ts. It is plain JavaScript because in a fresh clone nothing can run TypeScript.
import { spawnSync } from 'node:child_process';
import { existsSync, lstatSync, readFileSync, realpathSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = join(dirname(fileURLToPath(import.meta.url)), '..');
const modules = join(root, 'node_modules');

const readJson = (path) => JSON.parse(readFileSync(join(root, path), 'utf8'));

function checkNode() {
  const oldest = readJson('package.json').engines.node.replace('>=', '');
  if (process.versions.node.localeCompare(oldest, 'en', { numeric: true }) < 0) {
    throw new Error(`Node ${oldest} or later is needed, and this is ${process.versions.node}.`);
  }
}

/** npm would report success, and leave `banco` as a link to the temporary clone that it then deletes. */
function refuseLinkToClone() {
  const { _PACOTE_NO_PREPARE_: gitUrl, npm_config_global_prefix: prefix } = process.env;
  if (!gitUrl || !prefix) return;
  const installed = join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules', 'banco');
  if (existsSync(installed) && realpathSync(installed) === realpathSync(root)) {
    throw new Error('To install globally from git, add --install-links to that npm command.');
  }
}

function isInstalled() {
  return Object.entries(readJson('package-lock.json').packages).every(([path, { version, optional }]) => {
    if (path === '' || optional) return true;
    const manifest = join(path, 'package.json');
    return existsSync(join(root, manifest)) && readJson(manifest).version.replace(/^v/, '') === version;
  });
}

function install() {
  const present = lstatSync(modules, { throwIfNoEntry: false });
  if (present?.isSymbolicLink()) {
    console.error('node_modules differs from package-lock.json, but is a link and so is left as it is.');
    return;
  }
  console.error('Installing dependencies...');
  const command = `npm ${present ? 'install --no-save' : 'ci'} --include=dev --ignore-scripts --no-audit --no-fund`;
  // Under `npm install --global` of a git URL, this script inherits that setting.
  const { status } = spawnSync(`${command} --global=false --location=project --loglevel=error`, {
    cwd: root,
    shell: true,
    stdio: ['ignore', 2, 2],
  });
  if (status !== 0) throw new Error('The dependencies could not be installed: see what npm says above.');
}

try {
  const [name, ...args] = process.argv.slice(2);
  checkNode();
  refuseLinkToClone();
  if (!isInstalled()) install();
  const { tsImport } = await import('tsx/esm/api');
  const { main } = await tsImport(`./${name}.ts`, import.meta.url);
  process.exitCode = (await main(args)) ?? 0;
} catch (error) {
  console.error(`banco: ${error.message}`);
  process.exitCode = 1;
}
