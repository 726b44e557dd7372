import type { CounterCatalog } from './catalog';
import { completedBy } from './merge-lists';
import { MergedCatalog } from './merged-catalog';
import type { ProductList } from './product-list';

/**
 * What the workstation would find after importing these lists in turn: a later one replaces an earlier one of its
 * kind, and the register only adds to the others.
 */
export function fixedCatalog(imported: readonly ProductList[]): CounterCatalog {
  const kept = [...new Map(imported.map((list) => [list.kind, list])).values()];
  const lists = new MergedCatalog(kept.filter(({ kind }) => kind !== 'confezioni'));
  const register = new MergedCatalog(kept.filter(({ kind }) => kind === 'confezioni'));
  const summary = {
    packs: lists.summary.packs + register.products().filter(({ code }) => !lists.find(code)).length,
    lists: [...lists.summary.lists, ...register.summary.lists],
  };
  return {
    find(code) {
      const listed = lists.find(code);
      return Promise.resolve(
        listed ? completedBy(listed, register.find(listed.code) ?? undefined) : register.find(code),
      );
    },
    summary: () => Promise.resolve(summary),
    named: (words) => Promise.resolve([lists, register].flatMap(({ knowledge }) => knowledge.named(words))),
    interactions: (medicines, handedOver) =>
      Promise.resolve(lists.knowledge.interactions(medicines, handedOver)),
  };
}
