import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { aicToCode32, code32ToAic, isValidAic } from '../../catalog/aic';
import { joinPrescriptionParts, readItalianScan } from './read-scan';

const read = (text: string) => readItalianScan(text, '2026-12-20');
const refused = (reason: string) => ({ kind: 'unknown', reason });

describe('a patient', () => {
  it.each(['TSTPRV80A41Z999I', 'TSTPRV80A41Z99VX', 'TSTPRVULAQMZVVVK'])('is read from %s', (id) => {
    expect(read(id)).toEqual({ kind: 'patient', scheme: 'cf', id, birthDate: '1980-01-01', sex: 'female' });
  });

  it.each([' tst prv 80a41 z999i\r\n', ']A0TSTPRV80A41Z999I', '*TSTPRV80A41Z999I*'])(
    'is the same person in %j',
    (text) => expect(read(text)).toMatchObject({ id: 'TSTPRV80A41Z999I' }),
  );

  it('was born in the latest century that is not in the future', () => {
    expect(readItalianScan('MDCPRV68H10Z999G', '2068-06-09')).toMatchObject({ birthDate: '1968-06-10' });
    expect(readItalianScan('MDCPRV68H10Z999G', '2068-06-10')).toMatchObject({
      birthDate: '2068-06-10',
      sex: 'male',
    });
  });

  it.each(['TSTPRV80A41Z999A', 'TSTPRV8OA41Z999I', 'STP050123000001'])(
    'is refused when mistyped: %s',
    (text) => expect(read(text)).toEqual(refused('patient-check')),
  );

  it('cannot be born on 30 February, whatever the check letter', () => {
    const scans = Array.from('ABCDEFGHIJKLMNOPQRSTUVWXYZ', (letter) => read(`TSTPRV80B30Z999${letter}`));
    expect(scans.filter((scan) => scan.kind !== 'unknown' || scan.reason !== 'patient-check')).toEqual([
      refused('patient-birth-date'),
    ]);
  });

  it.each(['stp', 'eni'])('has no birth date in an %s code', (scheme) => {
    const id = `${scheme.toUpperCase()}0501230000017`;
    expect(read(`${scheme} 050 123 0000017`)).toEqual({
      kind: 'patient',
      scheme,
      id,
      birthDate: null,
      sex: null,
    });
  });
});

describe('a prescription', () => {
  const nre = { kind: 'prescription', scheme: 'nre', id: '0500A4000000017' };

  it.each(['0500A4000000017', '0500a 4000000017'])('is read from %s', (text) =>
    expect(read(text)).toEqual(nre),
  );

  it('is joined from its two barcodes, in their order only', () => {
    expect(read('0500A')).toEqual({ kind: 'prescription-part', part: 'head', text: '0500A' });
    expect(read('4000000017')).toEqual({ kind: 'prescription-part', part: 'tail', text: '4000000017' });
    expect(joinPrescriptionParts('0500A', '4000000017')).toEqual(nre);
    expect(joinPrescriptionParts('4000000017', '05001')).toBeNull();
  });

  it('from Piemonte is not a GTIN, though it opens with 01', () => {
    expect(read('010214000000017')).toMatchObject({ scheme: 'nre' });
  });

  it('may be private', () => expect(read('G00012345678')).toMatchObject({ scheme: 'nrbe' }));
});

describe('an AIC', () => {
  it.each([
    ['0TMFQ8', '026851016'],
    ['0tmfq8', '026851016'],
    ['A026851016', '026851016'],
    [']A00U515B', '027428010'],
    ['027428010', '027428010'],
    ['27428010', '027428010'],
    ['009CVD', '000307052'],
  ])('is read from %s', (text, code) => expect(read(text)).toMatchObject({ kind: 'pack', code, lot: null }));

  it.each(['026851017', 'A026851017', '26851017', '0TMFP9'])('is refused with a wrong check: %s', (text) =>
    expect(read(text)).toEqual(refused('pack-check')),
  );

  it('has one check digit, and survives Code 32', () => {
    fc.assert(
      fc.property(fc.integer({ min: 0, max: 9_999_999 }), (body) => {
        const codes = Array.from('0123456789', (digit) => String(body).padStart(8, '0') + digit);
        const [code, ...others] = codes.filter(isValidAic);
        expect(others).toEqual([]);
        expect(code32ToAic(aicToCode32(code!))).toBe(code);
        expect(read(aicToCode32(code!))).toMatchObject({ code });
      }),
      { seed: 1, numRuns: 500 },
    );
  });
});

describe('other text', () => {
  it.each(
    'norvasc|lasix|zoloft|amlodipina10|dibase100000|200mg|100ml|500mg|100mcg|125mcg|10000|cpr500|C08CA01|02742801|testa prova|1000 mg paracetamolo|'.split(
      '|',
    ),
  )('is left for the search: %j', (text) => expect(read(text)).toEqual(refused('not-a-code')));

  it('may have 4,096 characters and no more', () => {
    expect(read('x'.repeat(4096))).toEqual(refused('not-a-code'));
    expect(read('x'.repeat(4097))).toEqual(refused('too-long'));
  });

  it.each(['àé§!(&à&§', ')@^*%!)!^', '+d20108099999000018'])('shows a keyboard mismatch: %s', (text) =>
    expect(read(text)).toEqual(refused('keyboard-layout')),
  );
});
