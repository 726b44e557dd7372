import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  BRAND,
  copyFromSlip,
  dossierAnswers,
  forPatient,
  GENERIC,
  sampleNre,
  samplePatient,
  sampleRecord,
  scanPack,
  scanSlip,
  STATIN,
} from '../testing/sample-visits';
import type { Amendment } from './amendment';
import { clashOf, givenBefore } from './balance';
import { itemsOf } from './edits';
import { suppliesOf, type Supply } from './supply';
import type { VisitRecord } from './visit';

const NRE = sampleNre(1);

const fill = (name: string, packs: number, prescribed: number | null, code = BRAND, nre = NRE): VisitRecord =>
  sampleRecord(
    name,
    forPatient(samplePatient(1)),
    scanSlip(nre),
    ...Array.from({ length: packs }, () => scanPack(code)),
    copyFromSlip({ packs: prescribed }),
  );

const supplied = (record: VisitRecord, ...amendedTo: (VisitRecord | null)[]): Supply[] =>
  suppliesOf({ record, amendments: amendedTo.map((each) => ({ record: each }) as Amendment) });

const atNeighbour = (record: VisitRecord): Supply => ({ ...supplied(record)[0]!, visitId: null });

const ITEM = itemsOf(fill('now', 1, null))[0]!;

test('any split into partial fills, of brand or generic, leaves exactly zero', () => {
  const part = fc.tuple(fc.integer({ min: 1, max: 4 }), fc.constantFrom(BRAND, GENERIC), fc.boolean());
  fc.assert(
    fc.property(fc.array(part, { minLength: 1, maxLength: 6 }), (parts) => {
      const prescribed = parts.reduce((sum, [packs]) => sum + packs, 0);
      const earlier = parts.flatMap(([packs, code, isRedone], at) => [
        ...(isRedone ? supplied(fill(`reversed ${at}`, packs, prescribed, code), null) : []),
        ...supplied(fill(`fill ${at}`, packs, prescribed, code)),
      ]);
      expect(prescribed - givenBefore(NRE, ITEM, earlier)).toBe(0);
    }),
    { seed: 2 },
  );
});

test('another medicine or another prescription does not count', () => {
  const earlier = [...supplied(fill('a', 1, 2, STATIN)), ...supplied(fill('b', 1, 2, BRAND, sampleNre(2)))];
  expect(givenBefore(NRE, ITEM, earlier)).toBe(0);
});

test('a corrected visit counts as it now stands', () => {
  expect(givenBefore(NRE, ITEM, supplied(fill('a', 3, 3), fill('a', 1, 3)))).toBe(1);
});

test('a dispense that the dossier also knows counts once, and not at all once reversed here', () => {
  const ours = fill('a', 2, 6);
  const item = itemsOf(
    sampleRecord('now', forPatient(samplePatient(1)), scanSlip(NRE), dossierAnswers(BRAND), scanPack(BRAND)),
  )[0]!;
  const given = [
    { id: supplied(ours)[0]!.id, packs: 2 },
    { id: 'elsewhere', packs: 1 },
  ];
  const known = { ...item, original: { ...item.original!, given } };
  expect(givenBefore(NRE, known, supplied(ours))).toBe(3);
  expect(givenBefore(NRE, known, supplied(ours, null))).toBe(1);
});

test.each([
  ['together they exceed the prescription', 2, 2, { given: 3, prescribed: 2 }],
  ['nobody knows how many were prescribed', 1, null, { given: 2, prescribed: null }],
])('a neighbour clashes with us when %s', (_, packs, prescribed, clash) => {
  expect(
    clashOf(atNeighbour(fill('theirs', packs, prescribed, GENERIC)), supplied(fill('ours', 1, prescribed))),
  ).toMatchObject(clash);
});

test('there is no clash within the prescription, after our reversal, or between two neighbours', () => {
  const theirs = atNeighbour(fill('theirs', 1, 2));
  expect(clashOf(theirs, [theirs, ...supplied(fill('ours', 1, 2))])).toBeNull();
  expect(clashOf(theirs, supplied(fill('ours', 2, 2), null))).toBeNull();
  expect(clashOf(theirs, [atNeighbour(fill('third', 2, 2))])).toBeNull();
});
