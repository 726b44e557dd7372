// `npm run build:profiles`. Plain JavaScript, so that finding nothing to do costs no compiler start.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('../..', import.meta.url));
const output = join(root, 'profiles', 'generated');
const stamp = join(output, 'inputs.sha256');

const inputs = [
  ...readdirSync(join(root, 'profiles'), { recursive: true })
    .filter((name) => /\.[jt]s$/.test(name) && !/^generated|\.test\.ts$/.test(name))
    .sort()
    .map((name) => join('profiles', name)),
  'core/countries/belgium/systems.ts',
  'core/countries/italy/systems.ts',
  'core/validation/definitions/syntax.ts',
  'node_modules/@medplum/definitions/package.json',
  'node_modules/fhirpath/package.json',
];
const digest = inputs
  .reduce((hash, name) => hash.update(readFileSync(join(root, name))), createHash('sha256'))
  .digest('hex');

if (!existsSync(stamp) || readFileSync(stamp, 'utf8') !== digest) {
  rmSync(output, { recursive: true, force: true });
  const generate = ['--import', 'tsx', join(root, 'profiles', 'build', 'generate.ts'), output];
  const { status } = spawnSync(process.execPath, generate, { cwd: root, stdio: 'inherit' });
  if (status === 0) writeFileSync(stamp, digest);
  else process.exitCode = 1;
}
