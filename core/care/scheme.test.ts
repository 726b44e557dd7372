import { describe, expect, test } from 'vitest';
import { readDosage } from '../medicines/dosage';
import { suppliesOf } from '../visit/supply';
import { linesOf } from '../visit/visit';
import { onLastLine, sampleTerms } from '../testing/sample-care';
import {
  BRAND,
  forPatient,
  GENERIC,
  samplePatient,
  sampleRecord,
  scanPack,
  STATIN,
  type Step,
} from '../testing/sample-visits';
import type { MedicationLine } from './medication-line';
import { outsideScheme } from './outside-scheme';
import { linesStartedBy, linkedToScheme, statusOf, stopped, type LineTerms } from './scheme';

const TODAY = '2025-03-03';

const line = (id: string, code: string, change: Partial<LineTerms> = {}): MedicationLine => ({
  ...sampleTerms(code),
  ...change,
  id,
  version: 1,
  patientId: samplePatient(1).id,
  recordedAt: '2025-03-01T10:00:00+01:00',
  recorder: sampleRecord('any').performer,
});

const linked = (scheme: MedicationLine[], ...steps: Step[]) =>
  linkedToScheme(sampleRecord('visit', forPatient(samplePatient(1)), ...steps), scheme, TODAY);

const links = (scheme: MedicationLine[], ...steps: Step[]) =>
  linesOf(linked(scheme, ...steps)).map((each) => each.medicationLine);

describe('a pack at the counter', () => {
  test('serves the line of the same pack before that of an equivalent, and no other', () => {
    const scheme = [line('brand', BRAND), line('generic', GENERIC)];
    expect(links(scheme, scanPack(GENERIC), scanPack(STATIN))).toEqual(['generic', undefined]);
    expect(links(scheme.slice(0, 1), scanPack(GENERIC))).toEqual(['brand']);
  });

  test.each<Partial<LineTerms>>([{ end: '2025-03-02' }, { registration: 'entered-in-error' }])(
    'does not serve a line with %o',
    (change) => {
      expect(links([line('old', BRAND, change)], scanPack(BRAND))).toEqual([undefined]);
    },
  );

  test('stays apart when told to, and loses its link when the patient changes', () => {
    const scheme = [line('brand', BRAND)];
    expect(links(scheme, scanPack(BRAND), onLastLine({ scheme: 'apart' }))).toEqual([undefined]);
    const moved = links(
      scheme,
      scanPack(BRAND),
      onLastLine({ medicationLine: 'brand' }),
      forPatient(samplePatient(2)),
    );
    expect(moved).toEqual([undefined]);
  });

  test('keeps, in a correction, its link to a line that has ended since', () => {
    const scheme = [line('brand', BRAND, { end: '2025-03-02' })];
    expect(links(scheme, scanPack(BRAND), onLastLine({ medicationLine: 'brand' }))).toEqual(['brand']);
  });

  test('starts one line for two lots, with its dosage and nothing guessed', () => {
    const starts = onLastLine({ scheme: 'starts', dosage: readDosage('1-0-0') });
    const record = linked([], scanPack(BRAND, { lot: 'A' }), starts, scanPack(BRAND, { lot: 'B' }));
    const [[id, terms] = [], another] = linesStartedBy(record);
    expect(another).toBeUndefined();
    expect(linesOf(record).map((each) => each.medicationLine)).toEqual([id, id]);
    expect(terms).toMatchObject({
      start: TODAY,
      dosage: { times: [1, 0, 0, 0] },
      adherence: 'unknown',
      origin: null,
    });
  });

  test('starts none beside a line that it can serve', () => {
    const record = linked([line('brand', BRAND)], scanPack(GENERIC), onLastLine({ scheme: 'starts' }));
    expect([linesOf(record)[0]?.medicationLine, linesStartedBy(record).size]).toEqual(['brand', 0]);
  });
});

test.each([
  ['today', '2025-03-01', TODAY, 'ended'],
  ['next week', '2025-03-01', '2025-03-10', 'current'],
  ['before it began', '2025-04-01', TODAY, 'ended'],
])('a line stopped %s', (_, start, on, status) => {
  const after = stopped({ ...sampleTerms(BRAND), start }, { on, today: TODAY }, 'modified');
  expect(statusOf(after, TODAY)).toBe(status);
  expect(statusOf(after, '2025-05-01')).toBe('ended');
  expect(after.end! >= start).toBe(true);
});

test('a stopped medicine does not come back through its last supply, but one dispensed again does', () => {
  const supplies = suppliesOf({ record: linked([], scanPack(BRAND), scanPack(STATIN)), amendments: [] });
  const outside = (end: string) =>
    outsideScheme([line('old', GENERIC, { end })], supplies, [], '2025-03-05')
      .map(({ supply }) => supply.product.code)
      .sort();
  expect(outside('2025-03-04')).toEqual([STATIN]);
  expect(outside('2025-03-02')).toEqual([BRAND, STATIN]);
});
