import type { Workspace } from '../../core/bridge/host';
import type { CatalogSummary, InteractionAnswer, ListKind, ListSummary } from '../../core/catalog/catalog';
import { reachOf } from '../../core/catalog/knowledge';
import { compareLists, type ListChanges } from '../../core/catalog/list-changes';
import { decodeList, encodeList, type DocumentProblem } from '../../core/catalog/list-document';
import { MergedCatalog } from '../../core/catalog/merged-catalog';
import type { Product } from '../../core/catalog/product';
import { isOfInteractions, summarizeList, type ProductList } from '../../core/catalog/product-list';
import { SearchIndex, type Match } from '../../core/catalog/search/search-index';
import type { Shortage } from '../../core/catalog/shortage';
import type { NamedMedicine } from '../../core/medicines/allergies/pack-names';
import type { Medicine } from '../../core/medicines/medicine';
import { ok, type Result } from '../../core/result';
import { today } from '../today';
import { ListStore, type DocumentHost, type SaveError, type StorageProblem } from './list-store';

interface Contents {
  lists: ProductList[];
  merged: MergedCatalog;
  index: Promise<SearchIndex>;
}

/** Lets waiting messages in. Unlike a timer, a message is neither clamped nor throttled in a hidden window. */
function nextTask(): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(null);
  });
}

function contentsOf(lists: ProductList[]): Contents {
  const merged = new MergedCatalog(lists);
  const index = SearchIndex.build(merged.products(), nextTask);
  void index.then(() => merged.knowledge.prepare());
  return { lists, merged, index };
}

/** Some kinds of list, in a worker. Reads see the last finished change, and never wait for the next. */
export class CatalogService {
  private readonly store: ListStore;
  private contents: Promise<Contents>;
  private changes: Promise<unknown>;

  constructor(host: DocumentHost, workspace: Workspace, kinds: ListKind[]) {
    this.store = new ListStore(host, workspace, kinds);
    this.contents = this.store.load().then(contentsOf);
    this.changes = Promise.allSettled([this.contents]);
  }

  /** Leaves out the codes that it does not know. */
  async findAll(codes: string[]): Promise<Product[]> {
    const { merged } = await this.contents;
    return codes.flatMap((code) => merged.find(code) ?? []);
  }

  async count(codes: string[]): Promise<number> {
    return (await this.findAll(codes)).length;
  }

  async codes(): Promise<string[]> {
    return (await this.contents).merged.products().map(({ code }) => code);
  }

  async equivalents(group: string): Promise<Product[]> {
    return (await this.contents).merged.equivalents(group);
  }

  async shortages(codes: string[]): Promise<Record<string, Shortage>> {
    return (await this.contents).merged.shortages(codes, today());
  }

  async named(words: string[]): Promise<NamedMedicine[]> {
    return (await this.contents).merged.knowledge.named(words);
  }

  async interactions(medicines: Medicine[], handedOver: number): Promise<InteractionAnswer | null> {
    return (await this.contents).merged.knowledge.interactions(medicines, handedOver);
  }

  async summary(): Promise<CatalogSummary> {
    return (await this.contents).merged.summary;
  }

  async matches(query: string, limit: number, forgiving: boolean): Promise<Match[]> {
    return (await (await this.contents).index).matches(query, limit, forgiving);
  }

  /** The number of packs, once they can be searched. */
  async indexed(): Promise<number> {
    const { index, merged } = await this.contents;
    await index;
    return merged.summary.packs;
  }

  async problems(): Promise<StorageProblem[]> {
    await this.contents;
    return this.store.problems();
  }

  async compare(document: string): Promise<Result<ListChanges, DocumentProblem>> {
    const next = decodeList(document);
    if (!next.ok) return next;
    const { lists } = await this.contents;
    const present = lists.find(({ kind }) => kind === next.value.kind) ?? null;
    const reach =
      isOfInteractions(next.value.kind) && reachOf([next.value, ...lists.filter((list) => list !== present)]);
    return ok({ ...compareLists(present, next.value), ...(reach && { reach }) });
  }

  install(document: string): Promise<Result<ListSummary, SaveError>> {
    return this.inTurn(async () => {
      const { lists } = await this.contents;
      const same = lists.find((list) => encodeList(list) === document);
      if (same && this.store.problems().length === 0) return ok(summarizeList(same));
      const saved = await this.store.save(document);
      if (!saved.ok) return saved;
      this.show([...lists.filter(({ kind }) => kind !== saved.value.kind), saved.value]);
      return ok(summarizeList(saved.value));
    });
  }

  reload(): Promise<void> {
    return this.inTurn(async () => this.show(await this.store.load()));
  }

  close(): Promise<void> {
    return this.inTurn(async () => this.store.close());
  }

  private show(lists: ProductList[]): void {
    this.contents = Promise.resolve(contentsOf(lists));
  }

  private inTurn<T>(change: () => Promise<T>): Promise<T> {
    const result = this.changes.then(change);
    this.changes = Promise.allSettled([result]);
    return result;
  }
}
