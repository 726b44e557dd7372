import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { chromium } from '@playwright/test';
import { ROOT } from './programs';
import { withTestBrowser } from './test-browser';

// Both containers can hold PNGs as they are. electron-builder would download a tool to make them.

const WINDOWS_SIZES = [16, 24, 32, 48, 64, 256];
const MAC_TYPES = { ic11: 32, ic12: 64, ic07: 128, ic08: 256, ic09: 512, ic10: 1024 };
/** The Dock expects a margin, of this much on each side. */
const MAC_MARGIN = 0.1;
const WINDOW_SIZE = 256;

function ico(images: [size: number, png: Buffer][]): Buffer {
  const header = Buffer.from([0, 0, 1, 0, images.length, 0]);
  let offset = header.length + 16 * images.length;
  const directory = images.map(([size, png]) => {
    const entry = Buffer.from([size % 256, size % 256, 0, 0, 1, 0, 32, 0, ...Buffer.alloc(8)]);
    entry.writeUInt32LE(png.length, 8);
    entry.writeUInt32LE(offset, 12);
    offset += png.length;
    return entry;
  });
  return Buffer.concat([header, ...directory, ...images.map(([, png]) => png)]);
}

function icnsBlock(type: string, content: Buffer): Buffer {
  const header = Buffer.from(type.padEnd(8), 'latin1');
  header.writeUInt32BE(header.length + content.length, 4);
  return Buffer.concat([header, content]);
}

/** Draws electron/icons/ from renderer/icon.svg. The results are committed, so a build needs no browser. */
export async function main(): Promise<void> {
  const svg = readFileSync(join(ROOT, 'renderer', 'icon.svg'), 'utf8');
  const folder = join(ROOT, 'electron', 'icons');
  const browser = await chromium.launch({ executablePath: (await withTestBrowser()).BANCO_BROWSER });
  try {
    const page = await browser.newPage();
    async function draw(size: number, margin = 0): Promise<Buffer> {
      await page.setViewportSize({ width: size, height: size });
      const style = `body { margin: ${Math.round(size * margin)}px } svg { display: block }`;
      await page.setContent(`<!doctype html><style>${style}</style>${svg}`);
      return page.screenshot({ omitBackground: true });
    }
    const windows: [number, Buffer][] = [];
    for (const size of WINDOWS_SIZES) windows.push([size, await draw(size)]);
    const mac: Buffer[] = [];
    for (const [type, size] of Object.entries(MAC_TYPES))
      mac.push(icnsBlock(type, await draw(size, MAC_MARGIN)));

    mkdirSync(folder, { recursive: true });
    writeFileSync(join(folder, 'icon.ico'), ico(windows));
    writeFileSync(join(folder, 'icon.icns'), icnsBlock('icns', Buffer.concat(mac)));
    writeFileSync(join(folder, `${WINDOW_SIZE}x${WINDOW_SIZE}.png`), await draw(WINDOW_SIZE));
  } finally {
    await browser.close();
  }
}
