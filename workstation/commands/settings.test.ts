import { expect, test } from 'vitest';
import { readSettings } from '../queries/settings';
import { saveSetting } from './settings';
import { TestStore } from '../testing/test-site';

test('a pharmacy can change its name, and never its country', async () => {
  const { ledger, owner } = await TestStore.create();
  const pharmacy = { ...(await readSettings(ledger)).pharmacy!, name: 'Nuova' };
  expect(await saveSetting(ledger, owner.id, { type: 'pharmacy-saved', pharmacy })).toMatchObject({
    ok: true,
  });
  expect(
    await saveSetting(ledger, owner.id, { type: 'pharmacy-saved', pharmacy: { ...pharmacy, country: 'be' } }),
  ).toMatchObject({ error: { code: 'bad-request' } });
  expect((await readSettings(ledger)).pharmacy).toEqual(pharmacy);
});
