import { expect, test } from 'vitest';
import { fixedCatalog } from './fixed-catalog';
import { aPack } from './list-fixtures';

const list = (kind, ...products) => ({ kind, listDate: null, products });

test('a later list replaces one of its kind, and the register only adds', async () => {
  const catalog = fixedCatalog([
    list('confezioni', aPack('1', { name: 'REGISTER', atc: 'C08CA01' }), aPack('3')),
    list('classe-a', aPack('2')),
    list('classe-a', aPack('1', { name: 'LISTED', priceCents: 100 })),
  ]);
  expect(await catalog.find('1')).toMatchObject({ name: 'LISTED', priceCents: 100, atc: 'C08CA01' });
  expect(await catalog.find('2')).toBeNull();
  expect(await catalog.find('3')).toMatchObject({ code: '3' });
  expect(await catalog.summary()).toMatchObject({
    packs: 2,
    lists: [{ kind: 'classe-a' }, { kind: 'confezioni' }],
  });
});

test('a pack that has its ATC still takes its supply class from the register', async () => {
  const catalog = fixedCatalog([
    list('confezioni', aPack('1', { atc: 'C08CA02', supply: 'RNR' })),
    list('trasparenza', aPack('1', { atc: 'C08CA01' })),
  ]);
  expect(await catalog.find('1')).toMatchObject({ atc: 'C08CA01', supply: 'RNR' });
});
