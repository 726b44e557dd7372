import { expect, test } from 'vitest';
import { italy } from '../countries/italy/italy';
import { listedPack } from '../testing/invented-packs';
import { BRAND, sampleRecord, scanPack } from '../testing/sample-visits';
import { exitsOf, pagesOf } from './controlled-exits';

const [methadone, patch] = [
  listedPack('METEX*orale soluz 1 mg/ml', 'Metadone cloridrato'),
  listedPack('FENTEX*3 cerotti transdermici', 'Fentanil'),
].map((product) => scanPack(product.code, { product }));

const amended = (record) => ({ id: 'a', visitId: '', at: '', performer: null, reason: '', record });

test('exits are listed by product, and what was reversed or corrected stays in view without counting', () => {
  const histories = [
    { record: sampleRecord('kept', methadone, patch, scanPack(BRAND)), amendments: [] },
    { record: sampleRecord('reversed', methadone), amendments: [amended(null)] },
    {
      record: sampleRecord('more', methadone),
      amendments: [amended(sampleRecord('more', methadone, methadone))],
    },
    {
      record: sampleRecord('same', methadone),
      amendments: [amended(sampleRecord('same', methadone, patch))],
    },
  ];
  const pages = pagesOf(histories.flatMap((history) => exitsOf(history, italy.controlOf)));
  expect(pages).toMatchObject([{ product: { name: 'METEX' }, control: { section: 'A' }, packs: 4 }]);
  expect(pages[0]!.exits.map(({ line, withdrawn }) => (withdrawn ? -line.packs : line.packs))).toEqual([
    1, -1, -1, 2, 1,
  ]);
});
