import { expect, test } from 'vitest';
import { misspeltIn, readTrial } from './trial';

test('needs only scans, takes null for absent, and ignores other members', () => {
  const value = { country: 'it', allergies: [], dossier: [], scans: ['x'] };
  expect(readTrial({ scans: ['x'], why: 1 })).toEqual({ ok: true, value });
  expect(readTrial({ scans: ['x'], country: null, allergies: null, dossier: null })).toEqual({
    ok: true,
    value,
  });
});

test('forgives spaces and capitals', () => {
  expect(readTrial({ scans: [], country: ' IT', region: '050 ', today: ' 2026-12-24' })).toMatchObject({
    value: { country: 'it', region: '050', today: '2026-12-24' },
  });
});

test('names a member that looks like an absent one', () => {
  expect(misspeltIn({ scans: [], allergie: [], Regione: '050', why: 1, scanner: 'x' })).toEqual([
    ['allergie', 'allergies'],
    ['Regione', 'region'],
  ]);
});

test('counts a resource once, however many answers hold it', () => {
  const [one, other] = ['a', 'b'].map((id) => ({ resourceType: 'MedicationRequest', id }));
  const page = { resourceType: 'Bundle', entry: [{ resource: { ...one } }, { resource: other }] };
  expect(readTrial({ scans: [], dossier: [one, page, page] }).value.dossier).toEqual([one, other]);
});

test("takes a server's Bundle or Parameters for the resources in it", () => {
  const resource = { resourceType: 'MedicationRequest' };
  const bundle = { resourceType: 'Bundle', entry: [{ resource }, {}] };
  const answer = { resourceType: 'Parameters', parameter: [{ name: 'data', resource: bundle }] };
  for (const dossier of [bundle, [bundle], answer, resource, { ...bundle, entry: [resource] }])
    expect(readTrial({ scans: [], dossier })).toMatchObject({ value: { dossier: [resource] } });
});

test.each([
  [null, 'A visit must be an object with "scans", not null.'],
  [{}, '"scans" is missing'],
  [{ scans: 'A027428010' }, '"scans" must be a list'],
  [{ scans: ['a', 27428010] }, '"scans[1]" must be in quotes, which keep leading zeros, not 27428010.'],
  [{ scans: [], country: 'fr' }, '"country" must be "it" or "be", not "fr".'],
  [{ scans: [], region: 'Veneto' }, '"region" must be one of 010, 020'],
  [{ scans: [], today: '2026-02-30' }, '"today" must be a day that exists'],
  [{ scans: [], today: '24/12/2026' }, 'YYYY-MM-DD'],
  [{ scans: [], allergies: 'aspirina' }, '"allergies" must be a list'],
  [{ scans: [], dossier: [{ id: 'a' }] }, '"dossier[0]" must be a FHIR resource'],
  [{ scans: [], dossier: { resourceType: 'Bundle', entry: {} } }, '"dossier[0].entry" must be a list'],
  [
    { scans: [], dossier: [{ resourceType: 'Bundle', entry: [{}, { resource: { id: 'a' } }] }] },
    '"dossier[0].entry[1].resource" must be a FHIR resource',
  ],
])('says what is wrong with %j', (json, cause) => {
  expect(readTrial(json)).toEqual({ ok: false, error: expect.stringContaining(cause) });
});
