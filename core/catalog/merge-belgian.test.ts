import { expect, test } from 'vitest';
import type { ListKind } from './catalog';
import { describedProduct } from './described-product';
import { MergedCatalog } from './merged-catalog';
import type { Product } from './product';

const list = (kind: ListKind, ...products: Product[]) => ({ kind, listDate: null, products });
const pack = describedProduct;

const cbip = list('cbip', {
  ...pack({
    code: '1',
    name: 'Provex',
    form: 'tabl.',
    group: '9',
    groupName: 'provaline oraal',
    note: 'no switch: proef',
    ingredients: [{ name: 'provaline', strength: '5 mg' }],
  }),
  priceCents: 950,
  supply: 'RR',
});
const sam = list('sam', {
  ...pack({
    code: '1',
    name: 'Provex tabl.',
    names: { fr: 'Provex compr.' },
    gtins: ['A', 'B'],
    atc: 'C08CA01',
    holder: 'Alfa',
    ingredients: [{ name: 'Bésilate de provaline', strength: null }],
  }),
  pack: null,
});

test.each([
  [cbip, sam],
  [sam, cbip],
])("SAM lends its names, GTINs, ATC and substances to CBIP's pack, in any order", (...lists) => {
  expect(new MergedCatalog(lists).find('B')).toEqual({
    ...sam.products[0],
    form: 'tabl.',
    group: '9',
    groupName: 'provaline oraal',
    note: 'no switch: proef',
    priceCents: 950,
    supply: 'RR',
  });
});

test("the pharmacy's own list keeps all that it states, and gains the rest", () => {
  const own = pack({
    code: '1',
    name: 'Huismerk',
    gtins: ['C'],
    group: '7',
    atc: 'C08',
    note: 'Lade 3',
    ingredients: [{ name: 'Eigen', strength: '1 mg' }],
  });
  const catalog = new MergedCatalog([
    sam,
    cbip,
    list('medications', own, pack({ code: '2', name: 'Ander', gtins: ['B'] })),
  ]);
  expect(catalog.find('1')).toEqual({
    ...own,
    gtins: ['C', 'A'],
    note: 'Lade 3 · no switch: proef',
    holder: 'Alfa',
    form: 'tabl.',
    priceCents: 950,
    supply: 'RR',
  });
  expect(catalog.find('B')?.code).toBe('2');
});
