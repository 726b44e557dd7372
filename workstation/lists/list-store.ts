import type { Host, Workspace } from '../../core/bridge/host';
import type { ListKind } from '../../core/catalog/catalog';
import { decodeList, type DocumentProblem } from '../../core/catalog/list-document';
import type { ProductList } from '../../core/catalog/product-list';
import { fail, ok, type Result } from '../../core/result';
import { openListDatabase, type ListDatabase, type StoredList } from './list-database';

export type DocumentHost = Pick<Host, 'readDocument' | 'writeDocument' | 'listDocuments'>;

/** A list that could not be loaded, or that is loaded but has no copy on disk. */
export interface StorageProblem {
  kind: ListKind;
  code: DocumentProblem | 'not-on-disk';
}

export type SaveError = DocumentProblem | 'storage';

/** Keeps each list twice, in IndexedDB and in a host document, and mends either from the other. */
export class ListStore {
  private readonly database: ListDatabase;
  private readonly problemByKind = new Map<ListKind, StorageProblem['code']>();

  constructor(
    private readonly host: DocumentHost,
    private readonly workspace: Workspace,
    private readonly kinds: ListKind[],
  ) {
    this.database = openListDatabase(workspace);
  }

  problems(): StorageProblem[] {
    return Array.from(this.problemByKind, ([kind, code]) => ({ kind, code }));
  }

  async load(): Promise<ProductList[]> {
    const [rows, names] = await Promise.all([
      // A database that will not open is as good as an empty one: the documents still give the lists.
      this.database.lists.bulkGet(this.kinds).catch((): StoredList[] => []),
      this.host.listDocuments({ workspace: this.workspace }),
    ]);
    this.problemByKind.clear();
    const lists = await Promise.all(
      this.kinds.map((kind) =>
        this.loadKind(
          kind,
          rows.find((row) => row?.kind === kind),
          !names.ok || names.value.includes(`list-${kind}`),
        ),
      ),
    );
    return lists.filter((list) => list !== null);
  }

  /** On failure the list that was there stays. A copy on disk that fails is tried again at the next load. */
  async save(document: string): Promise<Result<ProductList, SaveError>> {
    const list = decodeList(document);
    if (!list.ok) return list;
    const { kind } = list.value;
    if (this.problemByKind.get(kind) === 'newer-format') return fail('newer-format');
    if (!(await this.put({ kind, document, onDisk: false }))) return fail('storage');
    this.problemByKind.delete(kind);
    await this.copyToDisk(kind, document);
    return list;
  }

  close(): void {
    this.database.close();
  }

  private async loadKind(
    kind: ListKind,
    row: StoredList | undefined,
    mayBeOnDisk: boolean,
  ): Promise<ProductList | null> {
    if (row) {
      const list = this.decode(kind, row.document);
      if (list.ok) {
        if (!row.onDisk || !mayBeOnDisk) await this.copyToDisk(kind, row.document);
        return list.value;
      }
      if (list.error === 'newer-format') return null;
    }
    return mayBeOnDisk ? this.restore(kind) : null;
  }

  private async restore(kind: ListKind): Promise<ProductList | null> {
    const reply = await this.host.readDocument({ workspace: this.workspace, name: `list-${kind}` });
    if (!reply.ok || reply.value === null) return null;
    const list = this.decode(kind, reply.value);
    if (!list.ok) return null;
    await this.put({ kind, document: reply.value, onDisk: true });
    return list.value;
  }

  private decode(kind: ListKind, document: string): Result<ProductList, DocumentProblem> {
    const list = decodeList(document);
    if (list.ok && list.value.kind === kind) {
      this.problemByKind.delete(kind);
      return ok(list.value);
    }
    const problem = list.ok ? 'damaged' : list.error;
    this.problemByKind.set(kind, problem);
    return fail(problem);
  }

  private async copyToDisk(kind: ListKind, text: string): Promise<void> {
    const reply = await this.host.writeDocument({ workspace: this.workspace, name: `list-${kind}`, text });
    if (reply.ok) await this.put({ kind, document: text, onDisk: true });
    else this.problemByKind.set(kind, 'not-on-disk');
  }

  private put(row: StoredList): Promise<boolean> {
    return this.database.lists.put(row).then(
      () => true,
      () => false,
    );
  }
}
