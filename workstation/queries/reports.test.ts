import { expect, test } from 'vitest';
import { NO_PRESCRIPTION, NOT_EXEMPT, Report, type Period } from '../../core/reports/report';
import { chargesOf } from '../../core/pricing/charges';
import { linesOf, type VisitRecord } from '../../core/visit/visit';
import { changeLine, exempt } from '../../core/testing/sample-corrections';
import {
  BRAND,
  GENERIC,
  productOf,
  sampleNre,
  sampleRecord,
  scanPack,
  scanSlip,
  STATIN,
} from '../../core/testing/sample-visits';
import { routine, testPharmacy } from '../../e2e/support/test-pharmacy';
import { readAudit } from './audit';
import { exportPeriod } from '../commands/export-period';
import type { Ledger } from '../ledger/ledger';
import { countUnsent, readPeriod } from './reports';
import { valueOf } from '../store-error';

const DAY_MS = 86_400_000;
const MARCH = { from: '2025-03-01', to: '2025-03-31' };
const never = new AbortController().signal;

async function reportOn(ledger: Ledger, period: Period, pageSize?: number): Promise<Report> {
  const report = new Report(period);
  for await (const { visits } of readPeriod(ledger, period, never, pageSize))
    for (const visit of visits) report.add(visit);
  return report;
}

test('every visit counts once, whatever the page size and however many share a second', async () => {
  const { counter } = await testPharmacy();
  for (let number = 0; number < 12; number++) {
    if (number === 7 || number === 11) counter.wait(2 * DAY_MS);
    await counter.dispense(`v${number}`, ...routine(number));
  }
  for (const pageSize of [1, 2, 3, 7, 50]) {
    const { course } = await reportOn(counter.ledger, { from: '2025-03-03', to: '2025-03-06' }, pageSize);
    expect(course.steps.map(([, dispenses]) => dispenses)).toEqual([7, 0, 4, 0]);
  }
  const { course } = await reportOn(counter.ledger, { from: '2020-01-01', to: '2030-01-01' });
  expect(course).toEqual({ unit: 'month', steps: [['2025-03', 12]] });
});

test('a correction counts on the day of the hand-over, and a reversal only as unsent', async () => {
  const { counter } = await testPharmacy();
  const [first, second] = [
    await counter.dispense('a', ...routine(1)),
    await counter.dispense('b', ...routine(2)),
  ];
  await counter.dispense('c', scanPack('000307052'));
  await counter.sync();
  counter.wait(DAY_MS);
  await counter.reverse(first);
  await counter.correct(second, changeLine({ product: productOf(GENERIC), packs: 2 }));
  const report = await reportOn(counter.ledger, MARCH);
  expect([...report.byDay]).toMatchObject([['2025-03-03', { dispenses: 2, packs: 3 }]]);
  expect(report.packs).toEqual({ generic: 2, branded: 0, unknown: 1 });
  expect(report.genericShare).toBe(1);
  expect(report.visits).toEqual({ corrected: 1, reversed: 1 });
  expect(await countUnsent(counter.ledger, MARCH)).toEqual({ queued: 2, refused: 0 });
  expect(await countUnsent(counter.ledger, { ...MARCH, from: '2025-03-04' })).toEqual({
    queued: 0,
    refused: 0,
  });
});

test('amounts follow their own prescription’s exemption, and an unknown one is not zero', () => {
  const loose = linesOf(sampleRecord('loose', scanPack(GENERIC)));
  const record = sampleRecord(
    'mixed',
    scanSlip(sampleNre(1), { exemption: exempt('E01') }),
    scanPack(BRAND),
    scanSlip(sampleNre(2), { exemption: { ...exempt('E02'), status: 'suspended' } }),
    scanPack(STATIN),
  );
  const current: VisitRecord = { ...record, overTheCounter: loose };
  const [exempted, paying] = linesOf(current).map(({ id }) => id) as [string, string];
  current.charges = chargesOf([
    { lineId: exempted, kind: 'difference', cents: 179, reason: 'over-reference' },
    { lineId: paying, kind: 'ticket', cents: null, reason: 'no-table' },
    { lineId: loose[0]!.id, kind: 'fullPrice', cents: 374, reason: 'no-prescription' },
  ]);
  const report = new Report(MARCH);
  report.add({ current, amended: false });
  expect(report.total).toMatchObject({ dispenses: 1, packs: 3, ticket: { cents: 0, unknown: 1 } });
  expect([...report.byExemption]).toMatchObject([
    ['E01', { difference: { cents: 179 }, ticket: { unknown: 0 } }],
    [NOT_EXEMPT, { difference: { cents: 0 }, ticket: { unknown: 1 } }],
    [NO_PRESCRIPTION, { fullPrice: { cents: 374 } }],
  ]);
});

test('only an owner exports, and only a finished export is audited', async () => {
  const { counter } = await testPharmacy();
  const { ledger, ownerId } = counter;
  await counter.dispense('a', ...routine(1));
  const words = { column: String, state: String, yesOrNo: String };
  const stop = new AbortController();
  const quietly = { words, signal: never, onProgress: () => undefined };
  const last = async () => (await readAudit(ledger, Infinity, 1))[0]?.event;

  expect(await exportPeriod(ledger, 'somebody', MARCH, quietly)).toMatchObject({
    error: { code: 'owner-only' },
  });
  const cancelled = { words, signal: stop.signal, onProgress: () => stop.abort() };
  expect(valueOf(await exportPeriod(ledger, ownerId, MARCH, cancelled))).toBeNull();
  expect(await last()).toMatchObject({ type: 'visit-confirmed' });
  expect(await valueOf(await exportPeriod(ledger, ownerId, MARCH, quietly))!.text()).toContain(BRAND);
  expect(await last()).toMatchObject({ activity: 'report-exported' });
});
