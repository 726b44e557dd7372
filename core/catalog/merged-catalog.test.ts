import { describe, expect, it } from 'vitest';
import { compareLists } from './list-changes';
import { aPack } from './list-fixtures';
import { MergedCatalog } from './merged-catalog';
import type { ProductList } from './product-list';

const transparency: ProductList = {
  kind: 'trasparenza',
  listDate: '2026-03-15',
  products: [
    aPack('1', {
      name: 'PROVINA ALFA',
      holder: 'ALFA',
      group: 'G',
      priceCents: 553,
      referencePriceCents: 374,
    }),
    aPack('2', { group: 'G', priceCents: 374, referencePriceCents: 374 }),
  ],
};
const classA: ProductList = {
  kind: 'classe-a',
  listDate: '2026-09-30',
  products: [
    aPack('1', { name: 'PROVINA', pack: '28 cpr', holder: 'DELTA', group: 'G', priceCents: 590 }),
    aPack('0', { group: 'G' }),
    aPack('3', { priceCents: 100 }),
  ],
};
const samples: ProductList = {
  kind: 'sample',
  listDate: null,
  products: [aPack('3', { priceCents: 900, referencePriceCents: 800 }), aPack('4')],
};

describe('merging lists', () => {
  it.each([
    [transparency, classA, samples],
    [samples, classA, transparency],
  ])('keeps price and reference price together, and takes the newest holder, in any order', (...lists) => {
    const catalog = new MergedCatalog(lists);
    expect(catalog.find('1')).toEqual({
      ...transparency.products[0],
      pack: '28 cpr',
      holder: 'DELTA',
      ssnClass: 'A',
    });
    expect(catalog.summary.packs).toBe(5);
    expect(catalog.summary.lists.map(({ kind }) => kind)).toEqual(['trasparenza', 'classe-a', 'sample']);
  });

  it('takes the newer price between class lists', () => {
    const classH: ProductList = {
      kind: 'classe-h',
      listDate: '2026-10-31',
      products: [aPack('3', { priceCents: 120 })],
    };
    expect(new MergedCatalog([classA, classH]).find('3')?.priceCents).toBe(120);
  });

  it('never lends a sample value to a published pack', () => {
    expect(new MergedCatalog([samples, classA]).find('3')).toEqual({ ...classA.products[2], ssnClass: 'A' });
  });

  it('lists equivalents cheapest first and unknown prices last', () => {
    const equivalents = new MergedCatalog([classA, transparency]).equivalents('G');
    expect(equivalents.map(({ code }) => code)).toEqual(['2', '1', '0']);
  });
});

describe('what the lists imply', () => {
  const classH = (listDate: string): ProductList => ({
    kind: 'classe-h',
    listDate,
    products: [aPack('2'), aPack('3')],
  });

  it('takes the class from the newer class list, and from the Lista di trasparenza only without one', () => {
    const classes = (...lists: ProductList[]) =>
      ['2', '3', '4'].map((code) => new MergedCatalog([samples, ...lists]).find(code)?.ssnClass);
    expect(classes(transparency, classA)).toEqual(['A', 'A', undefined]);
    expect(classes(transparency, classA, classH('2026-01-31'))).toEqual(['H', 'A', undefined]);
    expect(classes(classH('2026-10-31'), classA)).toEqual(['H', 'H', undefined]);
  });

  it('does not know the reference price of a pack that its group or Classe A says has one', () => {
    const marked = ['1', '5'].map((code) => aPack(code, { referenceUnknown: true }));
    const catalog = new MergedCatalog([
      transparency,
      { ...classA, products: [...classA.products.slice(1), ...marked] },
    ]);
    expect(
      catalog.products().flatMap(({ code, referenceUnknown }) => (referenceUnknown ? code : [])),
    ).toEqual(['0', '5']);
  });

  it.each([
    [['Vedi avviso', 'Vedi avviso'], 'Vedi avviso'],
    [['Vedi avviso', null], null],
    [[null, 'Vedi avviso'], null],
  ])('gives such a pack the note of a group whose packs have %j: %s', (notes, note) => {
    const products = transparency.products.map((pack, at) => ({ ...pack, note: notes[at] ?? null }));
    expect(new MergedCatalog([classA, { ...transparency, products }]).find('0')?.note).toBe(note);
  });
});

describe('comparing lists', () => {
  it('tells what is added, removed and repriced, and that the list is older', () => {
    const products = [aPack('1', { priceCents: 553, referencePriceCents: 380 }), aPack('5')];
    expect(compareLists(transparency, { ...transparency, listDate: '2026-02-15', products })).toMatchObject({
      older: true,
      added: [{ code: '5' }],
      removed: [{ code: '2' }],
      repriced: [{ before: { referencePriceCents: 374 }, after: { referencePriceCents: 380 } }],
    });
  });

  it('finds no change in the same list', () => {
    expect(compareLists(classA, classA)).toMatchObject({
      older: false,
      added: [],
      removed: [],
      repriced: [],
    });
  });
});
