import { describe, expect, test } from 'vitest';
import { addDays } from '../calendar';
import { belgium } from '../countries/belgium/belgium';
import { belgianPacks } from '../practice/belgian-packs';
import { sampleRecord, samplePatient, scanPack } from '../testing/sample-visits';
import { unscannedLine } from '../visit/edits';
import type { PrescribingTerms } from '../visit/prescribing-terms';
import { standingOf } from '../visit/standing';
import { suppliesOf, withdrawn, type Supply } from '../visit/supply';
import { newVisit, type Item, type Prescription, type Visit, type VisitRecord } from '../visit/visit';
import { warningsFor } from './warnings';

const TODAY = '2026-03-10';
const [brand, generic] = [belgianPacks[0]!, belgianPacks[1]!];

function visitOf(
  packs: number,
  item: Partial<Item> = {},
  rx: Partial<Prescription> = {},
  id = 'visit',
): Visit {
  const prescription: Prescription = {
    scheme: 'rid',
    id: 'BEP1TEST0001',
    patientId: null,
    dossier: 'absent',
    issuedOn: null,
    validUntil: null,
    prescriber: null,
    exemption: null,
    items: [
      {
        id: 'item',
        prescribed: { kind: 'pack', product: brand },
        packs: 6,
        notSubstitutable: null,
        original: null,
        lines: [unscannedLine(`line of ${id}`, brand, true, packs)],
        ...item,
      },
    ],
    ...rx,
  };
  return {
    ...newVisit(id, `${TODAY}T09:00:00+01:00`),
    patient: samplePatient(1),
    prescriptions: [prescription],
  };
}

const recordOf = (visit: Visit, daysAgo: number): VisitRecord => ({
  ...sampleRecord('any', scanPack(brand.code)),
  ...visit,
  confirmedAt: `${addDays(TODAY, -daysAgo)}T10:00:00+01:00`,
});

const gave = (packs: number, daysAgo: number): Supply[] =>
  suppliesOf({ record: recordOf(visitOf(packs, {}, {}, `${daysAgo} ago`), daysAgo), amendments: [] });

const stops = (visit: Visit, earlier: Supply[] = []): string[] =>
  warningsFor(visit, { ...belgium, today: TODAY, earlier })
    .filter(({ level }) => level === 'stop')
    .map(({ rule, facts }) => [rule, facts.date ?? facts.count].join(' ').trim());

describe('validity', () => {
  test.each<[Partial<Prescription>, string[]]>([
    [{ validFrom: TODAY, validUntil: TODAY }, []],
    [{ validFrom: '2026-03-11' }, ['notYetValid 2026-03-11']],
    [{ validUntil: '2026-03-09' }, ['noLongerValid 2026-03-09']],
    [{ issuedOn: '2025-12-11' }, []],
    [{ issuedOn: '2025-12-10' }, ['noLongerValid 2026-03-09']],
    [{ issuedOn: '2025-11-30' }, ['noLongerValid 2026-02-28']],
    [{ issuedOn: '2025-06-01', validUntil: '2026-05-31' }, []],
  ])('of %o', (rx, expected) => {
    expect(stops(visitOf(1, {}, rx))).toEqual(expected);
  });
});

describe('instalments', () => {
  const [monthly, byTwo] = [{ minIntervalDays: 28 }, { packsPerDispense: 2 }];
  const both = { ...monthly, ...byTwo };
  test.each<[string, PrescribingTerms, number, Supply[], string[]]>([
    ['the first dispense waits for nothing', both, 2, [], []],
    ['a day early is too soon', monthly, 1, gave(1, 27), ['tooSoon 2026-03-11']],
    ['the day itself is not', monthly, 1, gave(1, 28), []],
    ['a reversed dispense does not count', monthly, 1, gave(1, 3).map(withdrawn), []],
    [
      'another prescription does not count',
      monthly,
      1,
      gave(1, 3).map((each) => ({ ...each, prescriptionId: 'x' })),
      [],
    ],
    ['back-dating does not get round a later dispense', monthly, 1, gave(1, -5), ['tooSoon 2026-04-12']],
    ['too many at once', byTwo, 3, [], ['overPacksPerDispense 3']],
    ['two visits on one day are one dispense', byTwo, 1, gave(2, 0), ['overPacksPerDispense 3']],
    ['with no interval, the next day is another', byTwo, 2, gave(2, 1), []],
    ['the rest of a short dispense may be collected', both, 1, gave(1, 2), []],
    ['but no more than the rest', both, 2, gave(1, 2), ['overPacksPerDispense 3']],
    ['a full dispense starts the wait', both, 1, gave(2, 2), ['tooSoon 2026-04-05']],
  ])('%s', (_, terms, packs, earlier, expected) => {
    expect(stops(visitOf(packs, { terms }), earlier)).toEqual(expected);
  });

  test("another pharmacy's dispense counts", () => {
    const resource = {
      resourceType: 'MedicationRequest',
      status: 'active',
      intent: 'order',
      subject: {},
    } as const;
    const original = {
      resource,
      conforms: true,
      plan: null,
      given: [{ id: 'theirs', packs: 1, on: '2026-03-01' }],
    };
    expect(stops(visitOf(1, { terms: monthly, original }))).toEqual(['tooSoon 2026-03-29']);
  });

  test('later instalments are the patient’s to ask for, and not owed', () => {
    const record = recordOf(visitOf(2, { terms: both }), 0);
    const standing = standingOf('BEP1TEST0001', [record], suppliesOf({ record, amendments: [] }));
    expect(standing?.items).toMatchObject([{ remaining: 4, state: 'repeatable' }]);
  });
});

test('a substitute is stopped where the prescriber allows none', () => {
  const line = {
    ...unscannedLine('line', generic, true, 1),
    substitution: { type: 'equivalent', reason: null } as const,
  };
  expect(stops(visitOf(1, { lines: [line] }))).toEqual([]);
  expect(stops(visitOf(1, { lines: [line], notSubstitutable: 'unstated' }))).toEqual(['notSubstitutable']);
});
