import { expect, it, vi } from 'vitest';
import { addDays, dayOf } from '../../core/calendar';
import {
  BRAND,
  forPatient,
  samplePatient,
  sampleRecord,
  scanPack,
  GENERIC,
} from '../../core/testing/sample-visits';
import { listVisits, type RegisterFilter } from './register';
import { TestStore } from '../testing/test-site';

it('finds the newest visits of a best seller in any period, without reading the others', async () => {
  const { ledger, owner } = await TestStore.create();
  const records = Array.from({ length: 400 }, (_, at) => ({
    ...sampleRecord(
      `visit ${at}`,
      ...(at % 3 ? [forPatient(samplePatient(1))] : []),
      scanPack(at % 5 ? BRAND : GENERIC),
    ),
    confirmedAt: `${addDays('2020-01-01', Math.floor(at / 4) * 3)}T1${at % 4}:00:00+01:00`,
  }));
  await ledger.record(
    owner.id,
    ...records.map((record) => ({ type: 'visit-confirmed' as const, record, profile: null })),
  );
  const about = { patients: [], prescriptions: [], packs: [BRAND] };
  const bulkGet = vi.spyOn(ledger.db.visits, 'bulkGet');

  const filters: Omit<RegisterFilter, 'about'>[] = [
    { from: null, to: null, state: null },
    { from: null, to: '2020-05-01', state: 'local' },
    { from: '2020-02-01', to: '2020-02-20', state: null },
    { from: '2021-01-01', to: null, state: null },
  ];
  for (const { from, to, state } of filters) {
    const wanted = records
      .filter(
        ({ confirmedAt }, at) =>
          at % 5 && dayOf(confirmedAt) >= (from ?? '') && dayOf(confirmedAt) <= (to ?? '9'),
      )
      .filter(({ patient }) => !state || !patient)
      .map(({ id }) => id)
      .reverse();
    const { visits, more } = await listVisits(ledger, { from, to, state, about }, 30);
    expect(visits.map(({ record }) => record.id)).toEqual(wanted.slice(0, 30));
    expect(more).toBe(wanted.length > 30);
    expect(bulkGet.mock.lastCall?.[0].length).toBeLessThanOrEqual(31);
  }
});
