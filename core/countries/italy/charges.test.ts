import { expect, test } from 'vitest';
import type { Product } from '../../catalog/product';
import type { Charges } from '../../pricing/charges';
import type { Exemption } from '../../visit/visit';
import {
  BRAND,
  forPatient,
  GENERIC,
  productOf,
  samplePatient,
  sampleRecord,
  scanPack,
  scanSlip,
  substitute,
  type Step,
} from '../../testing/sample-visits';
import { charges } from './charges';

const [PIEMONTE, LOMBARDIA, VENETO, EMILIA, TOSCANA, LAZIO] = ['010', '030', '050', '080', '090', '120'];

const slip = (region: string, code?: string, details: Partial<Exemption> = {}): Step =>
  scanSlip(`${region}0A4000000001`, {
    exemption: code ? { code, status: 'active', start: null, end: null, ...details } : null,
  });

const packs = (count: number, code = BRAND, change: Partial<Product> = {}): Step[] =>
  Array.from({ length: count }, () => scanPack(code, { product: { ...productOf(code), ...change } }));

const outsideTheList = (priceCents: number): Step[] =>
  packs(2, BRAND, { priceCents, referencePriceCents: null });

const estimate = (steps: Step[], today = '2025-06-01', hasReferencePrices = true): Charges =>
  charges(sampleRecord('charges', forPatient(samplePatient(1)), ...steps), {
    region: VENETO,
    today,
    hasReferencePrices,
  });

test.each([
  ['keeps the brand', [slip(VENETO), ...packs(2)], 400, 358, 758],
  ['takes the generic', [slip(VENETO), ...packs(2, GENERIC)], 400, 0, 400],
  ['keeps the brand with 0A31', [slip(VENETO, '0A31'), ...packs(2)], 0, 358, 358],
  ['is a war pensioner', [slip(VENETO, 'G01'), ...packs(2)], 0, 0, 0],
  [
    'gets the brand because the generic is unavailable',
    [slip(VENETO), ...packs(2, GENERIC), substitute(BRAND, { type: 'equivalent', reason: 'unavailable' })],
    400,
    0,
    400,
  ],
])('in Veneto, a patient with two Norvasc who %s', (_, steps, ticket, difference, total) => {
  expect(estimate(steps)).toMatchObject({ ticket, difference, fullPrice: 0, total });
});

test.each<[string, Step[], number | null]>([
  ['Veneto, one pack', [slip(VENETO), ...packs(1)], 200],
  [
    'Veneto, capped for each prescription',
    [slip(VENETO), ...packs(3), scanSlip('0500A4000000002'), ...packs(3)],
    800,
  ],
  ['Veneto, income exemption', [slip(VENETO, 'E02'), ...packs(2)], 0],
  ['Veneto, suspended exemption', [slip(VENETO, 'E02', { status: 'suspended' }), ...packs(2)], 400],
  ['Veneto, expired exemption', [slip(VENETO, 'E02', { end: '2025-03-31' }), ...packs(2)], 400],
  ['Veneto, its own code', [slip(VENETO, '6R2'), ...packs(2)], null],
  ['Emilia-Romagna, one pack', [slip(EMILIA), ...packs(1)], 220],
  ['Emilia-Romagna, capped', [slip(EMILIA), ...packs(2)], 400],
  ['Emilia-Romagna, pathology', [slip(EMILIA, '013.250'), ...packs(2)], 0],
  ['Lombardia, capped', [slip(LOMBARDIA), ...packs(3)], 400],
  ['Lombardia, pathology', [slip(LOMBARDIA, '048'), ...packs(3)], 300],
  ['Lombardia, pathology, capped', [slip(LOMBARDIA, '048'), ...packs(7)], 600],
  [
    'Lombardia, the eve of 14',
    [forPatient({ ...samplePatient(1), birthDate: '2011-06-02' }), slip(LOMBARDIA), ...packs(1)],
    0,
  ],
  [
    'Lombardia, 14 today',
    [forPatient({ ...samplePatient(1), birthDate: '2011-06-01' }), slip(LOMBARDIA), ...packs(1)],
    200,
  ],
  ['Lazio, in the Lista di trasparenza', [slip(LAZIO), ...packs(2)], 0],
  ['Lazio, 5 euros', [slip(LAZIO), ...outsideTheList(500)], 500],
  ['Lazio, over 5 euros', [slip(LAZIO), ...outsideTheList(501)], 800],
  ['Lazio, pathology, 5 euros', [slip(LAZIO, '048'), ...outsideTheList(500)], 200],
  ['Lazio, pathology, over 5 euros', [slip(LAZIO, '048'), ...outsideTheList(501)], 400],
  ['Piemonte', [slip(PIEMONTE), ...packs(2)], 0],
  ['Piemonte, a regional code', [slip(PIEMONTE, 'E11'), ...packs(2)], 0],
  ['a region with no table', [slip(TOSCANA), ...packs(2)], null],
])('the ticket: %s', (_, steps, ticket) => {
  expect(estimate(steps).ticket).toBe(ticket);
});

test('a table does not apply before its date', () => {
  expect(estimate([slip(EMILIA), ...packs(1)], '2025-05-01')).toMatchObject({ ticket: null, total: null });
});

test('a sale and a private prescription are paid in full', () => {
  expect(estimate(packs(2)).total).toBe(1106);
  expect(estimate([scanSlip('A1234567890B', { scheme: 'nrbe' }), ...packs(2)])).toMatchObject({
    ticket: 0,
    difference: 0,
    fullPrice: 1106,
    total: 1106,
  });
});

test('what is unknown is never zero', () => {
  expect(estimate([scanPack('099999011')]).total).toBeNull();
  expect(estimate([slip(VENETO), ...outsideTheList(900)], '2025-06-01', false)).toMatchObject({
    ticket: 400,
    difference: null,
    total: null,
  });
});

test('each amount has its line and its reason, and the ceiling falls on the later lines', () => {
  const { parts } = estimate([
    slip(EMILIA),
    ...packs(1),
    ...packs(1, '033007042', { priceCents: 500, referencePriceCents: 500 }),
  ]);
  expect(parts.map(({ kind, cents, reason }) => [kind, cents, reason])).toEqual([
    ['ticket', 220, 'per-pack'],
    ['difference', 179, 'over-reference'],
    ['ticket', 180, 'capped'],
    ['difference', 0, 'at-reference'],
  ]);
});

test('of the owner’s tables, the latest that has begun applies', () => {
  const table = (since: string, perPack: number) => ({
    region: TOSCANA,
    since,
    notExempt: { perPack },
    pathology: { perPack: 0 },
  });
  const tickets = [table('2025-07-01', 300), table('2025-01-01', 150), table('2020-01-01', 100)];
  const record = sampleRecord('own tables', slip(TOSCANA), ...packs(2));
  expect(
    charges(record, { region: VENETO, today: '2025-06-01', hasReferencePrices: true, tickets }).ticket,
  ).toBe(300);
});

test('a pack that is newer than the Lista di trasparenza has an unknown difference, not none', () => {
  const newer = packs(1, BRAND, { referencePriceCents: null, referenceUnknown: true });
  expect(estimate([slip(VENETO), ...newer])).toMatchObject({ ticket: 200, difference: null, total: null });
  expect(estimate([slip(VENETO, 'G01'), ...newer])).toMatchObject({ difference: 0 });
  // Lazio's ticket is only for packs without a reference price.
  expect(estimate([slip(LAZIO), ...newer])).toMatchObject({ ticket: null });
});
