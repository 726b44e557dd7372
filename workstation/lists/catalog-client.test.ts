import 'fake-indexeddb/auto';
import { expose } from 'comlink';
import { afterEach, describe, expect, it, vi } from 'vitest';
import type { DocumentName, Host, Workspace } from '../../core/bridge/host';
import { aPack, CLASS_A_LINES, REGISTER_LINES, TRANSPARENCY_LINES } from '../../core/catalog/list-fixtures';
import { fail, ok } from '../../core/result';
import { deleteCatalog } from './list-database';
import { openCatalog, type CatalogClient } from './catalog-client';
import { CatalogService } from './catalog-service';
import { readListFile } from './list-file';
import type { DocumentHost } from './list-store';
import type { CatalogThread } from './service-thread';

const PROVASC = '027428010';
const fileOf = (lines: string[]): File => new File([lines.join('\n')], 'lista.csv');

/** The worker's object behind a real message channel. With none, a worker that never answers. */
function threadOf(served?: unknown): CatalogThread & MessagePort {
  const { port1, port2 } = new MessageChannel();
  if (served) expose(served, port1);
  return Object.assign(port2, { terminate: () => port1.close() });
}

class Disk implements DocumentHost {
  readonly documents = new Map<DocumentName, string>();
  full = false;
  downloadList: Host['downloadList'] = async () => ok(fail({ code: 'offline' }));
  listDocuments: DocumentHost['listDocuments'] = async () => ok([...this.documents.keys()]);
  readDocument: DocumentHost['readDocument'] = async ({ name }) => ok(this.documents.get(name) ?? null);
  writeDocument: DocumentHost['writeDocument'] = async ({ name, text }) => {
    if (this.full) return fail({ code: 'disk-full', detail: '' });
    this.documents.set(name, text);
    return ok(null);
  };
}

const opened: CatalogClient[] = [];
function open(
  disk: Disk,
  workspace: Workspace = 'real',
  importer = () => threadOf(readListFile),
): CatalogClient {
  const client = openCatalog(disk, workspace, { catalog: () => threadOf(CatalogService), importer });
  opened.push(client);
  return client;
}
const closeAll = () => Promise.all(opened.splice(0).map((client) => client.close()));

async function importLines(catalog: CatalogClient, lines: string[]) {
  const preview = await catalog.preview(fileOf(lines));
  if (!preview.ok) throw new Error(preview.error.code);
  return catalog.commit(preview.value);
}

afterEach(async () => {
  vi.restoreAllMocks();
  await closeAll();
  await Promise.all([deleteCatalog('real'), deleteCatalog('practice')]);
});

describe('importing', () => {
  it('changes nothing until the preview is committed, then tells subscribers', async () => {
    const catalog = open(new Disk());
    const listener = vi.fn();
    catalog.subscribe(listener);
    const preview = await catalog.preview(fileOf(TRANSPARENCY_LINES));
    if (!preview.ok) throw new Error(preview.error.code);
    expect(preview.value.changes.added).toHaveLength(3);
    expect(await catalog.find(PROVASC)).toBeNull();

    expect(await catalog.commit(preview.value)).toEqual(
      ok({ kind: 'trasparenza', listDate: '2026-03-15', packs: 3 }),
    );
    expect(listener).toHaveBeenCalledOnce();
    expect(await catalog.search('provasc', 5)).toEqual([await catalog.find(PROVASC)]);
  });

  it('keeps both of two lists committed together', async () => {
    const catalog = open(new Disk());
    await Promise.all([importLines(catalog, TRANSPARENCY_LINES), importLines(catalog, CLASS_A_LINES)]);
    expect((await catalog.summary()).packs).toBe(4);
  });

  it('answers look-ups while a file is being read, and can be cancelled', async () => {
    const catalog = open(new Disk(), 'real', () => threadOf());
    const cancel = new AbortController();
    const preview = catalog.preview(fileOf(TRANSPARENCY_LINES), { signal: cancel.signal });
    expect(await catalog.equivalents('DOB')).toEqual([]);
    cancel.abort();
    expect(await preview).toEqual(fail({ code: 'cancelled' }));
  });

  it('reports a worker that fails to start', async () => {
    const broken = threadOf();
    const preview = open(new Disk(), 'real', () => broken).preview(fileOf(TRANSPARENCY_LINES));
    broken.dispatchEvent(new Event('error'));
    expect(await preview).toEqual(fail({ code: 'stopped' }));
  });

  it('keeps the present list when the database refuses the new one', async () => {
    const catalog = open(new Disk());
    await importLines(catalog, TRANSPARENCY_LINES);
    vi.spyOn(IDBObjectStore.prototype, 'put').mockImplementation(() => {
      throw new DOMException('full', 'QuotaExceededError');
    });
    expect(await importLines(catalog, TRANSPARENCY_LINES.slice(0, 2))).toEqual(fail('storage'));
    expect((await catalog.summary()).packs).toBe(3);
  });
});

describe('the two copies of a list', () => {
  it('bring back a lost database, and then a lost document', async () => {
    const disk = new Disk();
    await importLines(open(disk), TRANSPARENCY_LINES);
    await closeAll();
    await deleteCatalog('real');
    const catalog = open(disk);
    expect(await catalog.find(PROVASC)).toMatchObject({ name: 'PROVASC' });

    disk.documents.clear();
    await catalog.reload();
    expect([...disk.documents.keys()]).toEqual(['list-trasparenza']);
  });

  it('agree again after the disk was full', async () => {
    const disk = new Disk();
    const catalog = open(disk);
    await importLines(catalog, TRANSPARENCY_LINES);
    disk.full = true;
    await importLines(catalog, TRANSPARENCY_LINES.slice(0, 2));
    expect(await catalog.problems()).toEqual([{ kind: 'trasparenza', code: 'not-on-disk' }]);

    disk.full = false;
    await catalog.reload();
    expect(await catalog.problems()).toEqual([]);
    expect(JSON.parse(disk.documents.get('list-trasparenza')!).products).toHaveLength(1);
  });

  it("are replaced when damaged, and left alone when a later release's", async () => {
    const disk = new Disk();
    disk.documents.set('list-trasparenza', '{"format":2}').set('list-classe-a', '{"format":1,"kind":');
    const catalog = open(disk);
    expect(await catalog.problems()).toContainEqual({ kind: 'classe-a', code: 'damaged' });
    expect((await importLines(catalog, CLASS_A_LINES)).ok).toBe(true);
    expect(await importLines(catalog, TRANSPARENCY_LINES)).toEqual(fail('newer-format'));
    expect(await catalog.problems()).toEqual([{ kind: 'trasparenza', code: 'newer-format' }]);
    expect(disk.documents.get('list-trasparenza')).toBe('{"format":2}');
  });
});

describe('the register', () => {
  const names = async (catalog: CatalogClient, query: string): Promise<string[]> =>
    (await catalog.search(query, 5)).map(({ name }) => name);

  it('adds its own packs and the class that Classe A lacks, and takes no price away', async () => {
    const catalog = open(new Disk());
    for (const lines of [REGISTER_LINES, CLASS_A_LINES]) await importLines(catalog, lines);
    expect(await catalog.find(PROVASC)).toMatchObject({
      pack: '28 cpr 5 mg',
      priceCents: 590,
      atc: 'C08CA01',
    });
    expect(await catalog.find('012745093')).toMatchObject({ name: 'PROVASE', priceCents: null });
    expect((await catalog.summary()).packs).toBe(4);

    await expect.poll(() => names(catalog, 'provas')).toEqual(['PROVASC', 'PROVASE']);
    // Only the register has this word, and only it has this look-alike of a listed name.
    expect(await catalog.search('besilato', 5)).toEqual([await catalog.find(PROVASC)]);
    expect(await names(catalog, 'provase')).toEqual(['PROVASE']);
    expect(await names(catalog, 'balsmao')).toEqual(['BALSAMO ANTICO']);
  });

  it('gives its supply class to a pack that the Lista di trasparenza describes, from the first look-up', async () => {
    const disk = new Disk();
    const first = open(disk);
    const register = REGISTER_LINES.map((line) => line.replace('Con ricetta', 'Soggetti a prescrizione'));
    for (const lines of [register, TRANSPARENCY_LINES]) await importLines(first, lines);
    await closeAll();
    const catalog = open(disk);
    expect(await catalog.find(PROVASC)).toMatchObject({ priceCents: 553, supply: 'RR' });
    expect(await catalog.search('provasc', 1)).toMatchObject([{ supply: 'RR' }]);
  });

  it('holds up neither the start nor, for long, the listed packs while it loads', async () => {
    const disk = new Disk();
    const first = open(disk, 'practice');
    for (const lines of [REGISTER_LINES, TRANSPARENCY_LINES]) await importLines(first, lines);
    await closeAll();
    await deleteCatalog('practice');
    const { readDocument } = disk;
    let release = (): void => undefined;
    const held = new Promise<void>((resolve) => (release = resolve));
    disk.readDocument = async (call) => {
      if (call.name === 'list-confezioni') await held;
      return readDocument(call);
    };

    const catalog = open(disk, 'practice');
    const unlisted = catalog.find('012745093');
    expect((await catalog.installSamples([aPack(PROVASC)])).ok).toBe(true);
    expect(await catalog.find(PROVASC)).toMatchObject({ priceCents: 553 });
    expect(await names(catalog, 'provas')).toEqual(['PROVASC']);
    expect((await catalog.summary()).packs).toBe(3);
    release();
    expect(await unlisted).toMatchObject({ name: 'PROVASE' });
  });
});

describe('samples', () => {
  it('are written once, and only in practice', async () => {
    const disk = new Disk();
    const write = vi.spyOn(disk, 'writeDocument');
    const practice = open(disk, 'practice');
    await practice.installSamples([aPack(PROVASC)]);
    await practice.installSamples([aPack(PROVASC)]);
    expect(write).toHaveBeenCalledExactlyOnceWith(expect.objectContaining({ workspace: 'practice' }));

    const real = open(new Disk());
    expect(await real.installSamples([aPack(PROVASC)])).toEqual(fail('practice-only'));
    expect(await real.find(PROVASC)).toBeNull();
  });
});
