import fc from 'fast-check';
import { expect, test } from 'vitest';
import { profileAfter } from '../../core/patient/patient-profile';
import { anyBelgianRecord } from '../../core/testing/any-belgian-visit';
import { anyRecord } from '../../core/testing/any-visit';
import { BRAND, sampleRecord, scanPack } from '../../core/testing/sample-visits';
import { confirmVisit } from '../commands/confirm-visit';
import { storedVisits, TestStore } from '../testing/test-site';
import { ENTRY_FORMAT } from './migrations';
import { parseEntry } from './parse-entry';

const entryOf = (event: unknown, format = ENTRY_FORMAT) => ({
  id: 'e',
  at: '2025-03-03T09:31:00+01:00',
  actor: null,
  event,
  format,
  seq: 3,
  previous: null,
});

const sale = sampleRecord('sale', scanPack(BRAND));
const malformed: any = { ...sale, overTheCounter: [{ ...sale.overTheCounter[0], packs: '1' }] };

test('any visit is read back to the letter, in the order of its members', () => {
  fc.assert(
    fc.property(fc.oneof(anyRecord, anyBelgianRecord), (record) => {
      const text = JSON.stringify(
        entryOf({ type: 'visit-confirmed', record, profile: profileAfter(record, null) }),
      );
      expect(JSON.stringify(parseEntry(JSON.parse(text)))).toBe(text);
    }),
    { seed: 1, numRuns: 300 },
  );
});

test.each([
  ['nothing', null],
  ['a text', 'entry'],
  ['no format', { ...entryOf({ type: 'clock-accepted' }), format: undefined }],
  ['an unknown event', entryOf({ type: 'visit-vanished' })],
  ['no event, in format 1', entryOf(null, 1)],
  ['format 1’s event in a later entry', entryOf({ type: 'visit-conceded', visitId: 'v' })],
  ['a delivery of no record', entryOf({ type: 'visit-conceded' }, 1)],
  ['packs that are no number', entryOf({ type: 'visit-confirmed', record: malformed, profile: null })],
])('%s is no entry', (_, stored) => expect(parseEntry(stored)).toBeNull());

test('format 1’s contested line keeps the other side’s version', () => {
  const theirs = { resourceType: 'MedicationStatement', id: '7' };
  const event = { type: 'care-contested', careId: 'line', revision: 'r', theirs, seen: [] };
  expect(parseEntry(entryOf(event, 1))?.event).toEqual({
    type: 'delivery-contested',
    of: 'care',
    recordId: 'line',
    revision: 'r',
    theirs: { dispenses: [], resource: theirs },
    seen: [],
  });
});

test('what could not be read back is refused before it is written, by its place', async () => {
  const store = await TestStore.create();
  expect(await confirmVisit(store.ledger, malformed)).toEqual({
    ok: false,
    error: {
      code: 'bad-request',
      detail: 'visit-confirmed: event.record.overTheCounter.0.packs is malformed',
    },
  });
  expect(await store.ledger.copies.journalLength()).toBe(2);
});

test('a malformed entry in the journal stays there and is reported, and those after it are read', async () => {
  const first = await TestStore.create();
  const { vault, copies } = first.ledger;
  const sealed = await vault.seal(
    entryOf({ type: 'visit-confirmed', record: malformed, profile: null }),
    'entry 3',
  );
  await copies.appendToJournal([{ seq: 3, sealed }]);
  const second = await first.reopen();
  await confirmVisit(second.ledger, sale);
  const rebuilt = await second.reopenWithoutDatabase();
  expect(await rebuilt.ledger.db.mark('lost')).toEqual([3]);
  expect((await rebuilt.ledger.copies.readJournal(3, 1)).entries).toEqual([{ seq: 3, sealed }]);
  expect((await storedVisits(rebuilt)).map(({ record }) => record)).toEqual([sale]);
});
