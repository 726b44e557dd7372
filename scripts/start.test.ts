import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeEach, describe, expect, it, vi } from 'vitest';
import { temporaryFolder } from '../host/testing/sandbox';
import { chooseShell } from './choose-shell';
import { obtainElectron } from './electron-binary';

describe('npm start', () => {
  const desktop = { DISPLAY: 'stand-in' };

  it.each([
    ['', 'electron'],
    ['start --demo --data-dir here', 'electron'],
    ['--data-dir=here', 'electron'],
    ['--no-window', 'browser'],
    ['--port 1234', 'browser'],
    ['--help', 'browser'],
    ['scan 123', 'browser'],
  ])('with %j tries %s first', (line, shell) => {
    expect(chooseShell(line.split(' ').filter(Boolean), desktop).shell).toBe(shell);
  });

  it.runIf(process.platform === 'linux')('does not try Electron without a display', () => {
    expect(chooseShell([], {})).toEqual({ shell: 'browser', reason: 'there is no display' });
  });

  it('obeys BANCO_SHELL, and names a mistake in it', () => {
    expect(chooseShell([], { ...desktop, BANCO_SHELL: 'browser' }).shell).toBe('browser');
    expect(chooseShell([], { BANCO_SHELL: 'electron' })).toEqual({ shell: 'electron', insist: true });
    expect(() => chooseShell([], { BANCO_SHELL: 'firefox' })).toThrow('"firefox"');
  });
});

describe("getting Electron's binary", () => {
  beforeEach(() => void vi.spyOn(console, 'error').mockImplementation(() => undefined));

  /** A package whose installer counts its runs and touches no network. */
  function fakePackage(installer: string) {
    const folder = join(temporaryFolder(), 'electron');
    mkdirSync(join(folder, 'dist'), { recursive: true });
    writeFileSync(join(folder, 'package.json'), '{"version":"1.0.0"}');
    writeFileSync(
      join(folder, 'install.js'),
      `const fs = require('fs'); process.chdir(__dirname); fs.appendFileSync('runs', '.'); ${installer}`,
    );
    return { folder, runs: () => readFileSync(join(folder, 'runs'), 'utf8').length };
  }

  it('happens once', async () => {
    const { folder, runs } = fakePackage(
      "fs.writeFileSync('dist/app', ''); fs.writeFileSync('path.txt', 'app');",
    );
    expect(await obtainElectron({}, folder)).toBe(join(folder, 'dist', 'app'));
    expect(await obtainElectron({}, folder)).toBe(join(folder, 'dist', 'app'));
    expect(runs()).toBe(1);
  });

  it('is not tried again after a failure, unless asked', async () => {
    const { folder, runs } = fakePackage('process.exit(1);');
    expect(await obtainElectron({}, folder)).toBeUndefined();
    await obtainElectron({}, folder);
    expect(runs()).toBe(1);
    await obtainElectron({ insist: true }, folder);
    expect(runs()).toBe(2);
  });

  it('is given up when it hangs', async () => {
    const { folder } = fakePackage('setInterval(() => {}, 1000);');
    expect(await obtainElectron({ limitMs: 200 }, folder)).toBeUndefined();
  });
});
