import { expect, test } from 'vitest';
import { MergedCatalog } from '../catalog/merged-catalog';
import { listedPack } from '../testing/invented-packs';
import { isGeneric } from './generic';
import { likenessOf } from './likeness';
import { medicineOf } from './medicine';
import { overlapOf } from './overlap';

const of = (pack: string, ingredient: string | null = 'Amlodipina', more = {}) =>
  medicineOf(listedPack(`PROVA*${pack}`, ingredient, more));

test.each([
  ['"5 MG COMPRESSE" 28 COMPRESSE', 28],
  ['12 cpr rivestite 875 mg + 125 mg', 12],
  ['28x1 cpr 10 mg', 28],
  ['3x21 cpr riv', 63],
  ['orale polv 12 bust 875 mg', 12],
  ['14 cpr bianche + 14 cpr grigie', 28],
  ['3 TUBI DA 10 COMPRESSE', 30],
  ['"1 G COMPRESSE" 2 FLACONI IN VETRO DA 50 COMPRESSE', 100],
  ['"250 COMPRESSE RIVESTITE" 20 COMPRESSE', 20],
  ['50 MG COMPRESSE-12 COMPRESSE', 12],
  ['250 COMPRESSE-12 COMPRESSE', 12],
  ['56 COMPRESSE (28 COMPRESSE + 28 COMPRESSE)', 56],
  ['60 (2x30) CAPSULE', 60],
  ['orale soluz flacone 240 ml 20 mg/ml', null],
])('%s holds %s', (pack, units) => expect(of(pack).units).toBe(units));

test.each([
  ['28', 'filmomhulde tablet', 28],
  ['3 x 21', 'comprimé', 63],
  ['30 capsules', undefined, 30],
  ['100 ml', 'sirop', null],
  ['50', 'gel', null],
  ['200', 'inhal.', null],
])('a pack size of %s, as %s, holds %s', (packSize, form, units) => {
  expect(of('', null, { packSize, form }).units).toBe(units);
});

test.each([
  ['28 cpr 5 mg', '"5 MG COMPRESSE" 14 COMPRESSE', 'same'],
  ['12 cpr 1 g', '12 cps 1.000 mg', 'same'],
  ['50 cpr 0,1 mg', '50 cpr 100 mcg', 'same'],
  ['orale sosp 100 ml 100 mg/5 ml', 'orale soluz 2%', 'same'],
  ['28 cpr 5 mg', '14 cpr 10 mg', 'strength'],
  ['30 cpr 5 mg + 10 mg', '30 cpr 10 mg/5 mg', 'strength'],
  ['3 cerotti 25 mcg/ora', '3 cerotti 50 mcg/h', 'strength'],
  ['30 cpr 500 mg', '30 cpr 500 mg rilascio prolungato', 'form'],
  ['30 cpr 25 mg', '5 fiale IM EV 20 mg', 'form'],
  ['30 cpr 10 mg', 'orale gtt 10 mg/ml', 'form'],
  ['28 cpr', '28 cpr 5 mg', 'akin'],
])('%s against %s: %s', (prescribed, scanned, likeness) => {
  expect(likenessOf(of(prescribed), of(scanned))).toBe(likeness);
});

test('an ATC code is borrowed from the same substances and route, before the table is asked', () => {
  const lenders = [
    listedPack('A*20 cpr 50 mg', 'Provolo', { atc: 'M01AB99' }),
    listedPack('B*gel derm 1%', 'Provolo', { atc: 'M02AA99' }),
  ];
  const borrowers = ['C*10 fiale IM', 'D*crema 2%', 'E*collirio'].map((text) =>
    listedPack(text, 'Provolo sodico'),
  );
  const catalog = new MergedCatalog([
    { kind: 'classe-a', listDate: null, products: [...lenders, ...borrowers] },
  ]);
  const found = borrowers.map(({ code }) => catalog.find(code)!);
  expect(found.map((each) => [each.atc, medicineOf(each).atc])).toEqual([
    [null, 'M01AB99'],
    [null, 'M02AA99'],
    [null, null],
  ]);
  expect(['20 cpr', 'gel 1%', 'collirio'].map((pack) => of(pack, 'Diclofenac').atc)).toEqual([
    'M01AB05',
    'M02AA15',
    'S01BC03',
  ]);
});

test.each([
  ['OMEPRAZEX', 'Omeprazolo', false],
  ['ACIDO IBANDRONICO ALFA', 'Sodio ibandronato', true],
  ['NAPROXENE SODICO BETA', 'Naprossene', true],
  ['AMOXICILL. E AC. CLAV. BETA', 'Amoxicillina/acido clavulanico', true],
  ['PROVINA BETA', 'Provina', true],
  ['CALCIVIT VITAMINA D3', 'Calcio carbonato/colecalciferolo', false],
  ['PROVA', null, null],
])('%s, of %s, is a generic: %s', (name, ingredient, expected) => {
  expect(isGeneric(listedPack(name, ingredient))).toBe(expected);
});

test.each([
  ['Atorvastatina', 'cpr', 'Ezetimibe/simvastatina', 'cpr', 'class'],
  ['Ramipril', 'cpr', 'Valsartan/idroclorotiazide', 'cpr', 'class'],
  ['Enoxaparina sodica', 'siringhe SC', 'Apixaban', 'cpr', 'class'],
  ['Colecalciferolo', 'gtt', 'Calcio carbonato/colecalciferolo', 'cpr', null],
  ['Warfarin', 'cpr', 'Apixaban', 'cpr', 'class'],
  ['Paracetamolo', 'cpr', 'Paracetamolo/codeina', 'bust', 'substance'],
  ['Omeprazolo', 'cps', 'Esomeprazolo', 'cpr', 'substance'],
  ['Diclofenac', 'cpr', 'Diclofenac', 'gel', null],
  ['Acido acetilsalicilico', 'cpr', 'Clopidogrel', 'cpr', null],
  ['Salbutamolo', 'inal', 'Budesonide/formoterolo', 'inal', null],
  ['Insulina glargine', 'penne SC', 'Insulina aspart', 'penne SC', null],
  ['Levetiracetam', 'cpr', 'Lamotrigina', 'cpr', null],
  ['Fentanil', 'cerotti transdermici', 'Morfina solfato', 'orale soluz', null],
  ['Ossigeno', 'gas 7 litri', 'Ossigeno', 'gas 14 litri', null],
])('%s %s with %s %s overlaps by %s', (one, form, other, otherForm, overlap) => {
  expect(overlapOf(of(form, one), of(otherForm, other))).toBe(overlap);
});
