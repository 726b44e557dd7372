import type { Catalog, CatalogSummary, InteractionAnswer, ListSummary } from '../../core/catalog/catalog';
import { completedBy, isIncomplete } from '../../core/catalog/merge-lists';
import type { Product } from '../../core/catalog/product';
import type { Match } from '../../core/catalog/search/search-index';
import type { Shortage } from '../../core/catalog/shortage';
import type { NamedMedicine } from '../../core/medicines/allergies/pack-names';
import type { Medicine } from '../../core/medicines/medicine';
import type { ServiceThread } from './service-thread';

/** What the register adds to the other lists' summary. */
interface Addition {
  packs: number;
  lists: ListSummary[];
}

/** How long after the start a listed pack waits for its supply class. A register that hangs must not stop the counter. */
const SUPPLY_PATIENCE_MS = 5000;

const byCode = (products: Product[]): Map<string, Product> =>
  new Map(products.map((product) => [product.code, product]));

/**
 * The lists that the counter lives on, over the register, which is ten times their size and has its own worker.
 * A look-up waits for the register only for what the lists lack, and a search never waits for its index.
 */
export class LayeredCatalog implements Catalog {
  private addition: Addition = { packs: 0, lists: [] };
  private surveyed: Promise<void> = Promise.resolve();
  private searchable = false;
  private turn = 0;
  /** False once the patience is spent, until the register answers. */
  private isLoaded: Promise<boolean>;

  constructor(
    private readonly lists: ServiceThread,
    private readonly register: ServiceThread,
    private readonly onSearchable: () => void,
  ) {
    this.isLoaded = new Promise((resolve) => {
      const timer = setTimeout(() => resolve(false), SUPPLY_PATIENCE_MS);
      void this.registered([]).then(() => {
        clearTimeout(timer);
        resolve(true);
        this.isLoaded = Promise.resolve(true);
      });
    });
  }

  /** To be called at the start and after each change. Resolves once `summary` counts the register. */
  survey(registerChanged: boolean): Promise<void> {
    if (registerChanged) void this.awaitIndex();
    this.surveyed = this.surveyed.then(() => this.count()).catch(() => undefined);
    return this.surveyed;
  }

  async find(code: string): Promise<Product | null> {
    const listed = await this.lists.ask((service) => service.findAll([code]));
    const [product] = listed.length > 0 ? await this.complete(listed) : await this.registered([code]);
    return product ?? null;
  }

  async equivalents(group: string): Promise<Product[]> {
    return this.complete(await this.lists.ask((service) => service.equivalents(group)));
  }

  shortages(codes: string[]): Promise<Record<string, Shortage>> {
    return this.lists.ask((service) => service.shortages(codes));
  }

  /** Without a register that has loaded, a brand that only it holds is told as not understood. */
  async named(words: string[]): Promise<NamedMedicine[]> {
    const from = (layer: ServiceThread): Promise<NamedMedicine[]> =>
      layer.ask((service) => service.named(words));
    const registered = this.isLoaded
      .then((isLoaded) => (isLoaded ? from(this.register) : []))
      .catch(() => []);
    return (await Promise.all([from(this.lists), registered])).flat();
  }

  interactions(medicines: Medicine[], handedOver: number): Promise<InteractionAnswer | null> {
    return this.lists.ask((service) => service.interactions(medicines, handedOver));
  }

  async summary(): Promise<CatalogSummary> {
    const { packs, lists } = await this.lists.ask((service) => service.summary());
    if (packs === 0) await this.surveyed;
    return { packs: packs + this.addition.packs, lists: [...lists, ...this.addition.lists] };
  }

  /** Typos are forgiven only when neither layer has a match as typed. */
  async search(query: string, limit: number): Promise<Product[]> {
    const asTyped = await this.matches(query, limit, false);
    return this.complete(asTyped.length > 0 ? asTyped : await this.matches(query, limit, true));
  }

  private async matches(query: string, limit: number, forgiving: boolean): Promise<Product[]> {
    const from = (layer: ServiceThread): Promise<Match[]> =>
      layer.ask((service) => service.matches(query, limit, forgiving));
    const [listed, registered] = await Promise.all([
      from(this.lists),
      this.searchable ? from(this.register) : [],
    ]);
    if (registered.length === 0) return listed.map(({ product }) => product);

    const codes = registered.map(({ product }) => product.code);
    const priced = byCode(await this.lists.ask((service) => service.findAll(codes)));
    // The sort is stable, so among equal matches the packs with a price come first.
    const ranked = [...listed, ...registered]
      .sort((a, b) => b.score - a.score)
      .map(({ product }) => priced.get(product.code) ?? product);
    return [...byCode(ranked).values()].slice(0, limit);
  }

  private async complete(products: Product[]): Promise<Product[]> {
    const incomplete = products.filter(isIncomplete).map(({ code }) => code);
    if (incomplete.length === 0) return products;
    if (products.every(({ atc }) => atc !== null) && !(await this.isLoaded)) return products;
    const registered = byCode(await this.registered(incomplete));
    return products.map((product) => completedBy(product, registered.get(product.code)));
  }

  /** The counter works on without a register whose worker failed; the medicines screen reports it. */
  private registered(codes: string[]): Promise<Product[]> {
    return this.register.ask((service) => service.findAll(codes)).catch(() => []);
  }

  private async count(): Promise<void> {
    const { packs, lists } = await this.register.ask((service) => service.summary());
    const listed = packs > 0 ? await this.lists.ask((service) => service.codes()) : [];
    this.addition = { packs: packs - (await this.register.ask((service) => service.count(listed))), lists };
  }

  private async awaitIndex(): Promise<void> {
    const turn = ++this.turn;
    this.searchable = false;
    const packs = await this.register.ask((service) => service.indexed()).catch(() => 0);
    if (turn !== this.turn || packs === 0) return;
    this.searchable = true;
    this.onSearchable();
  }
}
