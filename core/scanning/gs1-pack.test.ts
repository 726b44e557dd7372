import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { readItalianScan } from '../countries/italy/read-scan';
import { GS } from './scan-text';

const read = (text: string) => readItalianScan(text.replaceAll('|', GS), '2026-12-20');
const GTIN = '0108099999000018';
const pack = {
  kind: 'pack',
  code: '026851016',
  gtin: '08099999000018',
  lot: 'L2401A',
  expiry: '2028-03-31',
  serial: 'SN12345678',
};

describe('a DataMatrix', () => {
  it.each([
    `${GTIN}1728033110L2401A|21SN12345678|716026851016`,
    `]d2${GTIN}1728030010L2401A|21SN12345678|716026851016|`,
    `|716026851016|21SN12345678|10L2401A|17280331|${GTIN}`,
    `${GTIN}11250101240X-1|7101234567|7141234567|1728033110L2401A|21SN12345678|716026851016|91A`,
    '(01)08099999000018 (17)280331 (10)L2401A (21)SN12345678 (716)026851016',
  ])('is read from %s', (text) => expect(read(text)).toEqual(pack));

  it('ends on 29 February when day 00 falls in a leap year', () => {
    expect(read(`${GTIN}17280200`)).toMatchObject({ expiry: '2028-02-29', code: null });
  });

  it.each([
    ['010809999900001917280331', 'gtin-check'],
    [`${GTIN}17280231`, 'bad-expiry'],
    [`${GTIN}17281300`, 'bad-expiry'],
    [`${GTIN}716026851017`, 'pack-check'],
    [`${GTIN}172803`, 'bad-datamatrix'],
    [`${GTIN}10|21A`, 'bad-datamatrix'],
    [`${GTIN}10A|10B`, 'bad-datamatrix'],
    [`${GTIN}10${'A'.repeat(21)}`, 'bad-datamatrix'],
    ['(01)080999990000181(10)A', 'bad-datamatrix'],
    [']d210L2401A', 'bad-datamatrix'],
    [`${GTIN}10Aù1`, 'keyboard-layout'],
  ])('is refused as %s for %s', (text, reason) => expect(read(text)).toEqual({ kind: 'unknown', reason }));

  it('gives way to an EAN-13 where a pack has only that', () => {
    expect(read('8099999000018')).toMatchObject({ kind: 'pack', gtin: pack.gtin, code: null });
  });
});

describe('a DataMatrix without separators', () => {
  it('offers each reading, the fullest first', () => {
    expect(read(`${GTIN}1728033110L2401A21SN12345678716026851016`)).toEqual({
      kind: 'ambiguous',
      readings: [pack, { ...pack, lot: 'L2401A21SN12345678', serial: null }],
    });
  });

  it('is just read when only one reading is possible', () => {
    expect(read(`${GTIN}1728033110L2401A`)).toEqual({ ...pack, code: null, serial: null });
    expect(read(`${GTIN}1728033110L2401A21SN3456789ABCDE716026851016`)).toEqual({
      ...pack,
      serial: 'SN3456789ABCDE',
    });
  });

  it('always has the true reading among those offered', () => {
    const value = fc.stringMatching(/^[01267AB/-]{1,20}$/);
    const order = fc.shuffledSubarray([0, 1, 2, 3, 4], { minLength: 5 });
    fc.assert(
      fc.property(value, value, order, (lot, serial, places) => {
        const fields = [GTIN, '17280331', `10${lot}|`, `21${serial}|`, '716026851016|'];
        const text = places.map((place) => fields[place]).join('');
        expect(read(text)).toEqual({ ...pack, lot, serial });
        const scan = read(text.replaceAll('|', ''));
        expect(scan.kind === 'ambiguous' ? scan.readings : [scan]).toContainEqual({ ...pack, lot, serial });
      }),
      { seed: 2, numRuns: 500 },
    );
  });
});
