import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Command } from 'commander';
import { afterAll, describe, expect, it, vi } from 'vitest';
import { TRANSPARENCY_LINES } from '../../core/catalog/list-fixtures';
import { samExport, samMedicine, samPack } from '../../core/catalog/sam/sam-fixtures';
import { registerCatalogCommand } from './catalog-command';

const folder = await mkdtemp(join(tmpdir(), 'banco-catalog-'));
afterAll(() => rm(folder, { recursive: true }));

async function run(name: string, lines: string[] | null, ...options: string[]) {
  if (lines) await writeFile(join(folder, name), lines.join('\n'));
  const stdout = vi.spyOn(process.stdout, 'write').mockReturnValue(true);
  const stderr = vi.spyOn(process.stderr, 'write').mockReturnValue(true);
  try {
    const program = new Command();
    registerCatalogCommand(program);
    await program.parseAsync(['catalog', join(folder, name), ...options], { from: 'user' });
    return { out: stdout.mock.calls.join(''), err: stderr.mock.calls.join(''), exit: process.exitCode ?? 0 };
  } finally {
    vi.restoreAllMocks();
    process.exitCode = undefined;
  }
}

describe('banco catalog', () => {
  it('prints the packs and the rejected lines as JSON alone', async () => {
    const { out, exit } = await run('list.csv', [...TRANSPARENCY_LINES, ';;;x;;;;;;;;'], '--json');
    expect(exit).toBe(0);
    expect(JSON.parse(out)).toMatchObject({
      kind: 'trasparenza',
      listDate: '2026-03-15',
      products: [{ code: '027428010', name: 'PROVASC', group: 'DOB', priceCents: 553 }, {}, {}],
      rejected: [{ line: 6, reason: '"x" is not an AIC.' }],
    });
  });

  it('sums the list up for a person', async () => {
    expect((await run('list.csv', TRANSPARENCY_LINES)).out).toContain('Packs: 3. Groups: 2.');
  });

  it("streams SAM's export, and names the cause when it is cut short", async () => {
    const xml = samExport(
      ...Array.from({ length: 300 }, (_, at) => samMedicine([samPack(String(9900000 + at))])),
    );
    expect((await run('AMP.xml', [xml])).out).toContain('SAM export, 2026-03-02\nPacks: 300.');
    expect(await run('AMP.xml', [xml.slice(0, -99)])).toEqual({
      out: '',
      err: expect.stringContaining('is cut short'),
      exit: 1,
    });
  });

  it('exits 1 for a wrong file and 2 for a missing one', async () => {
    expect(await run('list.pdf', ['%PDF-1.7'])).toEqual({
      out: '',
      err: expect.stringContaining('is a PDF'),
      exit: 1,
    });
    expect((await run('none.csv', null)).exit).toBe(2);
  });
});
