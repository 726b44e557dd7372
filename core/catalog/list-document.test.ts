import { expect, test } from 'vitest';
import { decodeList, encodeList } from './list-document';
import { aPack } from './list-fixtures';
import type { ProductList } from './product-list';

test.each(['confezioni', 'sample'] as const)('the supply class is kept in a stored list: %s', (kind) => {
  const list: ProductList = { kind, listDate: null, products: [aPack('1', { supply: 'RNR' }), aPack('2')] };
  expect(decodeList(encodeList(list))).toStrictEqual({ ok: true, value: list });
});

test('a register stored without supply classes opens as it was', () => {
  const packed = { texts: ['PROVA', null], codes: ['1'], places: [0, 1, 1, 1, 1, 1] };
  const stored = { format: 1, kind: 'confezioni', listDate: null };
  expect(decodeList(JSON.stringify({ ...stored, packed }))).toStrictEqual({
    ok: true,
    value: { kind: 'confezioni', listDate: null, products: [aPack('1')] },
  });
  expect(decodeList(JSON.stringify({ ...stored, packed: { ...packed, supplies: [7] } }))).toEqual({
    ok: false,
    error: 'damaged',
  });
});
