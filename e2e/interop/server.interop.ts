import type { Bundle, BundleEntry, MedicationDispense, Provenance } from 'fhir/r4';
import { describe, expect, it } from 'vitest';
import { pharmacyTag } from '../../core/countries/mapping/provenance';
import { SYSTEM } from '../../core/countries/italy/systems';
import { token } from '../../core/dossier/search-query';
import { SAMPLE_PHARMACY } from '../../core/practice/sample-pharmacy';
import {
  BRAND,
  forPatient,
  samplePatient,
  sampleRecord,
  scanPack,
  STATIN,
} from '../../core/testing/sample-visits';
import { ask, deliver, hapi, read, search } from './peer';

// What HAPI does at its default settings, where FHIR leaves a server free. docs/interop.md has it as a table.

async function sold(number: number, { lot = null as string | null, pharmacy = SAMPLE_PHARMACY } = {}) {
  const steps = [forPatient(samplePatient(number)), scanPack(BRAND, { lot })];
  const record = { ...sampleRecord(`sale ${number}`, ...steps), pharmacy };
  const [dispense = '', provenance = ''] = (await deliver(record))
    .slice(-2)
    .map((each) => each.split('/_history')[0]);
  return { record, dispense, provenance };
}

const transact = async (...entry: BundleEntry[]): Promise<number> =>
  (await ask('POST', '', { resourceType: 'Bundle', type: 'transaction', entry })).status;

const statusOf = async (path: string): Promise<number> => (await ask('GET', path)).status;

const ifMatch = (version?: number) => (version ? { ifMatch: `W/"${version}"` } : {});

const remove = (url: string, version?: number): BundleEntry => ({
  request: { method: 'DELETE', url, ...ifMatch(version) },
});

async function put<T extends MedicationDispense | Provenance>(
  url: string,
  change: Partial<T>,
  version?: number,
) {
  const resource = { ...(await read<T>(url)), ...change };
  return {
    fullUrl: `${hapi.url}/${url}`,
    resource,
    request: { method: 'PUT', url, ...ifMatch(version) },
  } as const;
}

describe('in a transaction', () => {
  it('answers 409 to a PUT on a past version, even one that repeats the last PUT', async () => {
    const { dispense } = await sold(300);
    const correction = await put(dispense, { quantity: { value: 2 } }, 1);
    expect(await transact(correction)).toBe(200);
    expect(await transact(correction)).toBe(409);
  });

  it('wants a fullUrl on a PUT', async () => {
    const { fullUrl, ...bare } = await put((await sold(301)).dispense, { quantity: { value: 2 } }, 1);
    expect(await transact(bare)).toBe(422);
  });

  it('answers 409 to the DELETE of a dispense that a Provenance still targets', async () => {
    const { dispense, provenance } = await sold(302);
    expect(await transact(remove(dispense))).toBe(409);
    expect(await transact(remove(dispense), remove(provenance))).toBe(200);
    expect(await statusOf(dispense)).toBe(410);
    expect(await transact(remove(dispense), remove(provenance))).toBe(200);
  });

  it('deletes a dispense whose Provenance turns to naming it by identifier', async () => {
    const { dispense, provenance } = await sold(303);
    const { identifier } = await read<MedicationDispense>(dispense);
    const kept = await put<Provenance>(provenance, { target: [{ identifier: identifier![0] }] }, 1);
    expect(await transact(remove(dispense), kept)).toBe(200);
    expect([await statusOf(dispense), await statusOf(provenance)]).toEqual([410, 200]);
  });

  it('ignores ifMatch on a DELETE', async () => {
    const { dispense, provenance } = await sold(304);
    await transact(await put(dispense, { quantity: { value: 2 } }, 1));
    expect(await transact(remove(dispense, 1), remove(provenance))).toBe(200);
    expect(await statusOf(dispense)).toBe(410);
  });

  it('creates a deleted dispense again, under a new id, when its visit is sent again', async () => {
    const { dispense, provenance } = await sold(305);
    await transact(remove(dispense), remove(provenance));
    const again = await sold(305);
    expect(again.dispense).not.toBe(dispense);
    expect(await statusOf(again.dispense)).toBe(200);
  });
});

describe('in a search', () => {
  const found = async (query: string): Promise<string[]> =>
    (await search(`MedicationDispense?${query}`)).map(({ resourceType, id }) => `${resourceType}/${id}`);

  it("pages through one pharmacy's dispenses by their tag, oldest first, each with its patient", async () => {
    const pharmacy = { ...SAMPLE_PHARMACY, code: '99310' };
    const sent: string[] = [];
    for (const number of [310, 311, 312]) sent.push((await sold(number, { pharmacy })).dispense);
    await sold(313);
    const { system, code: value } = pharmacyTag(pharmacy);
    const query = `_tag=${token({ system, value })}&_lastUpdated=ge2020-01-01&_sort=_lastUpdated&_count=2`;
    const first = await read<Bundle>(`MedicationDispense?${query}&_include=MedicationDispense:subject`);
    const next = first.link!.find(({ relation }) => relation === 'next')!.url;
    expect(next).toContain(`${hapi.url}?_getpages=`);
    const entries = [first, await read<Bundle>(next)].flatMap((page) => page.entry!);
    const withMode = (mode: string) => entries.filter((entry) => entry.search?.mode === mode);
    expect(withMode('match').map(({ resource }) => `MedicationDispense/${resource!.id}`)).toEqual(sent);
    expect(withMode('include')).toHaveLength(3);
  });

  it('finds a dispense with a lot through its Medication only', async () => {
    const { dispense } = await sold(320, { lot: 'aB-1,2' });
    const theirs = `patient.identifier=${samplePatient(320).id}`;
    const aic = (value: string): string => token({ system: SYSTEM.aic, value });
    expect(await found(`${theirs}&code=${aic(BRAND)}`)).toEqual([]);
    expect(await found(`medication.code=${aic(BRAND)}&medication.lot-number=aB-1%5C,2`)).toEqual([dispense]);
    expect(await found(`medication.code=${aic(STATIN)}&medication.lot-number=aB-1%5C,2`)).toEqual([]);
    expect(await found('medication.lot-number=AB-1%5C,2')).toEqual([]);
  });

  it.each([
    'MedicationDispense?location.identifier=99001',
    'MedicationDispense?subject:identifier=x',
    'MedicationRequest?group-identifier=x',
    'MedicationRequest?_include=MedicationRequest:insurance',
  ])('answers 400 to %s', async (query) => {
    expect(await statusOf(query)).toBe(400);
  });

  it('repeats its last answer unless told not to', async () => {
    const query = `MedicationDispense?patient.identifier=${samplePatient(330).id}`;
    const cached = async () => (await ask('GET', query, undefined, {})).body.entry;
    expect(await cached()).toBeUndefined();
    await sold(330);
    expect(await cached()).toBeUndefined();
    expect(await search(query)).toHaveLength(1);
  });
});
