import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { listPackage } from '@electron/asar';
import { convertIcon } from 'app-builder-lib/out/util/iconConverter';
import { expect, it } from 'vitest';
import { temporaryFolder } from '../host/testing/sandbox';
import { builtApp } from '../scripts/build-for-tests';
import { ROOT, manifestOf } from '../scripts/programs';

const app = builtApp();

/** How the fuses are found in Electron's binary: this marker, a version, a count, and a 0 or 1 for each. */
const FUSE_WIRE = 'dL7pKGdnNz796PbbjQWNKmHXBZaB9tsX\x01\x08';

it.runIf(process.platform === 'linux')(
  'packs the built files alone, and sets the fuses, around a placeholder',
  () => {
    const placeholder = temporaryFolder();
    mkdirSync(join(placeholder, 'resources'));
    writeFileSync(join(placeholder, 'electron'), `${FUSE_WIRE}10110001`, { mode: 0o755 });
    cpSync(join(ROOT, 'electron-builder.yml'), join(app, 'electron-builder.yml'));

    const { version } = manifestOf(join(ROOT, 'node_modules', 'electron'));
    const settings = [`-c.electronDist=${placeholder}`, `-c.electronVersion=${version}`];
    const builder = join(ROOT, 'node_modules', 'electron-builder', 'cli.js');
    const run = spawnSync(process.execPath, [builder, '--linux', '--x64', '--dir', ...settings], {
      cwd: app,
      encoding: 'utf8',
      env: { ...process.env, NO_UPDATE_NOTIFIER: '1' },
    });
    expect(run.status, run.stdout + run.stderr).toBe(0);

    const packed = join(app, 'dist', 'linux-unpacked');
    const files = listPackage(join(packed, 'resources', 'app.asar'), { isPack: false });
    const needed = [
      '/package.json',
      `/${manifestOf(app).main}`,
      '/out/preload/index.cjs',
      '/out/renderer/index.html',
    ];
    expect(files).toEqual(expect.arrayContaining(needed));
    expect(
      files.filter((file) => !/^\/(package\.json$|out$|out\/(main|preload|renderer))/.test(file)),
    ).toEqual([]);
    expect(files.filter((file) => /^\/out\/main\/.*\.png$/.test(file))).toHaveLength(1);
    // Off: run as Node, NODE_OPTIONS, --inspect, file: privileges. On: asar integrity, load only from the asar.
    expect(readFileSync(join(packed, 'banco'), 'latin1')).toBe(`${FUSE_WIRE}00001100`);
  },
);

it.each([
  ['win', 'ico', /^\0\0.\0.*PNG/s],
  ['mac', 'icns', /^icns.*ic10.{5}PNG/s],
  ['linux', 'set', /^.PNG/s],
] as const)('has an icon for %s that electron-builder takes as it is', async (system, format, content) => {
  const settings = readFileSync(join(ROOT, 'electron-builder.yml'), 'utf8');
  const source = new RegExp(`^${system}:\\s+icon: (\\S+)`, 'm').exec(settings)![1]!;
  const request = {
    sources: [source],
    fallbackSources: [],
    roots: [ROOT],
    format,
    outDir: temporaryFolder(),
  };
  const [icon] = (await convertIcon(request)).icons;
  expect(icon!.file).toContain(join(ROOT, source));
  expect(readFileSync(icon!.file, 'latin1')).toMatch(content);
});
