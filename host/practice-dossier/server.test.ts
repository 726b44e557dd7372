import { get } from 'node:http';
import { afterEach, beforeEach, describe, expect, it } from 'vitest';
import { PROFILE, SYSTEM } from '../../core/countries/italy/systems';
import { loadValidator } from '../../profiles/load-validator';
import { startPracticeDossier, type PracticeDossier } from './server';
import { clientOf, createIfAbsent, dispense, medication, transaction, type TestClient } from './test-client';

const TESTA = `${SYSTEM.codiceFiscale}|TSTPRV80A41Z999I`;

let dossier: PracticeDossier;
let client: TestClient<any>;

beforeEach(async () => {
  dossier = await startPracticeDossier({ port: 0, dataDir: null, seed: true });
  client = clientOf(dossier.baseUrl);
});
afterEach(() => dossier.close());

const byOrder = async (value: string) => {
  const parameter = [{ name: 'orderId', valueIdentifier: { system: SYSTEM.nre, value } }];
  const { body } = await client.send('POST', '$getDataByOrder', { resourceType: 'Parameters', parameter });
  return (body.parameter[0].resource.entry ?? []).map((entry: any) => entry.resource);
};

describe('a resource', () => {
  it('is versioned, and guarded by If-Match, from creation to deletion', async () => {
    const created = await client.send('POST', 'Medication', { ...medication('a'), id: 'ignored' });
    const url = `Medication/${created.body.id}`;
    expect([created.status, created.headers.get('location')]).toEqual([
      201,
      `${dossier.baseUrl}/${url}/_history/1`,
    ]);
    expect(created.body.id).not.toBe('ignored');

    const changed = { ...created.body, status: 'inactive' };
    const updated = await client.send('PUT', url, changed, { 'if-match': 'W/"1"' });
    expect([updated.status, updated.headers.get('etag')]).toEqual([200, 'W/"2"']);
    expect((await client.send('PUT', url, changed, { 'if-match': 'W/"1"' })).status).toBe(412);
    expect((await client.send('PUT', url, changed, { 'if-match': '1' })).status).toBe(400);
    expect((await client.send('DELETE', url, undefined, { 'if-match': 'W/"1"' })).status).toBe(412);

    expect((await client.send('DELETE', url)).status).toBe(204);
    expect((await client.send('DELETE', url)).status).toBe(204);
    expect((await client.send('GET', url)).status).toBe(410);
    expect((await client.send('GET', `${url}/_history/1`)).body).toEqual(created.body);
    expect((await client.send('GET', `${url}/_history`)).body.total).toBe(3);
    expect(await client.count('Medication?identifier=a')).toBe(0);
  });
});

describe('a transaction', () => {
  const visit = (id: string) => {
    const drug = createIfAbsent(medication(`drug-${id}`));
    const handed = createIfAbsent({
      ...dispense(id),
      medicationCodeableConcept: undefined,
      medicationReference: { reference: drug.fullUrl },
    });
    return [handed, drug];
  };

  it('of any size links its entries, and is stored once however often it is sent', async () => {
    const bundle = transaction(Array.from({ length: 60 }, (_, n) => visit(`v${n}`)).flat());
    const replies = await Promise.all([1, 2, 3].map(() => client.send('POST', '', bundle)));
    const responses = replies.map(({ body }) => body.entry.map((entry: any) => entry.response));
    expect(responses.map(([first]) => first.status).sort()).toEqual(['200 OK', '200 OK', '201 Created']);
    expect(new Set(responses.flat().map(({ location }) => location)).size).toBe(120);
    expect(await client.count('MedicationDispense?')).toBe(60);

    const [handed, drug] = responses[0];
    const { body } = await client.send('GET', handed.location);
    expect(`${body.medicationReference.reference}/_history/1`).toBe(drug.location);
    expect(handed.etag).toBe('W/"1"');
    expect(await client.count('MedicationDispense?medication.identifier=drug-v7')).toBe(1);
  });

  it('makes one resource of two entries with one condition', async () => {
    await client.send(
      'POST',
      '',
      transaction([createIfAbsent(medication('a')), createIfAbsent(medication('a'))]),
    );
    expect(await client.count('Medication?')).toBe(1);
  });

  it('is undone whole when a condition has several matches', async () => {
    const { body: kept } = await client.send('POST', 'Medication', medication('kept'));
    for (let copy = 0; copy < 2; copy++) await client.send('POST', 'Medication', medication('twice'));
    const deletion = { request: { method: 'DELETE', url: `Medication/${kept.id}` } };
    const reply = await client.send(
      'POST',
      '',
      transaction([deletion, ...visit('v'), createIfAbsent(medication('twice'))]),
    );
    expect([reply.status, reply.body.issue[0].expression]).toEqual([412, ['Bundle.entry[3]']]);
    expect(await client.count('MedicationDispense?identifier=v')).toBe(0);
    expect(await client.count('Medication?')).toBe(3);
    expect(await client.count('Medication?identifier=kept')).toBe(1);
  });

  it('is refused when a placeholder names no entry', async () => {
    const reply = await client.send('POST', '', transaction(visit('v').slice(0, 1)));
    expect(reply.status).toBe(400);
    expect(await client.count('MedicationDispense?')).toBe(0);
  });

  it('tells apart identifiers that differ in system, case or an escaped character', async () => {
    const values = ['a', 'A', 'a,b', 'a|b', 'a|c', 'a\\', 'a$', 'a?b', 'a&b=c', 'a+b', 'a b', 'è%41'];
    const resources = [...values.map((value) => medication(value)), medication('a', 'urn:test:other')];
    for (const expected of ['201 Created', '200 OK']) {
      const { body } = await client.send('POST', '', transaction(resources.map(createIfAbsent)));
      expect(body.entry.map((entry: any) => entry.response.status)).toEqual(resources.map(() => expected));
    }
  });

  it('matches on a tag or an id, and refuses a condition that it cannot test', async () => {
    const tagged = { ...medication('a'), meta: { tag: [{ system: 'urn:test:tag', code: 't' }] } };
    const { body } = await client.send('POST', 'Medication', tagged);
    const statusOf = async (ifNoneExist: string) => {
      const request = { method: 'POST', url: 'Medication', ifNoneExist };
      const reply = await client.send('POST', '', transaction([{ ...createIfAbsent(tagged), request }]));
      return reply.body.entry?.[0].response.status ?? reply.status;
    };
    expect(await statusOf('_tag=urn%3Atest%3Atag%7Ct')).toBe('200 OK');
    expect(await statusOf(`_id=${body.id}`)).toBe('200 OK');
    expect(await statusOf('_tag=urn:test:other|t')).toBe('201 Created');
    for (const condition of ['colour=red', 'identifier=', '_count=1'])
      expect(await statusOf(condition)).toBe(400);
  });
});

describe('validation', () => {
  it('refuses a resource that breaks the profile it claims, alone or in a transaction', async () => {
    const flawed = { ...dispense('d'), meta: { profile: [PROFILE.dispense] } };
    const bundle = transaction([medication('sound'), flawed].map(createIfAbsent));
    for (const reply of [
      await client.send('POST', 'MedicationDispense', flawed),
      await client.send('POST', '', bundle),
    ]) {
      expect(reply.status).toBe(422);
      expect(JSON.stringify(reply.body.issue)).toContain('whenHandedOver');
    }
    expect([await client.count('Medication?'), await client.count('MedicationDispense?')]).toEqual([0, 0]);
  });

  it.each([
    ['Patient', PROFILE.patient, 5],
    ['Coverage', PROFILE.coverage, 1],
    ['MedicationRequest', PROFILE.request, 4],
  ])('passes each sample %s', async (type, profile, count) => {
    const validator = await loadValidator('it-0.1.1');
    const { entry } = (await client.send('GET', type)).body;
    expect(entry).toHaveLength(count);
    for (const { resource } of entry) {
      expect(resource.meta.profile).toEqual([profile]);
      const { issue } = await validator.validate(resource);
      expect(issue.filter(({ severity }) => severity === 'error' || severity === 'fatal')).toEqual([]);
    }
  });
});

describe('a search', () => {
  beforeEach(async () => {
    const days = [3, 1, 5, 2, 4].map((day) => ({
      ...dispense(`d${day}`),
      whenHandedOver: `2026-12-0${day}T10:00:00+01:00`,
    }));
    await client.send('POST', '', transaction(days.map(createIfAbsent)));
  });

  it.each([
    [`MedicationDispense?subject.identifier=${TESTA}`, 5],
    [
      `MedicationDispense?subject:identifier=${TESTA}&whenhandedover=ge2026-12-02&whenhandedover=lt2026-12-05`,
      3,
    ],
    [`MedicationDispense?patient.identifier=${SYSTEM.codiceFiscale}|OTHER`, 0],
    [`MedicationDispense?code=${SYSTEM.aic}|038548032&identifier=d1,d2`, 2],
    ['MedicationDispense?_lastUpdated=gt2020-01-01T00:00:00Z', 5],
    ['MedicationDispense?_lastUpdated=lt2020-01-01', 0],
    [`MedicationRequest?patient.identifier=${TESTA}&authoredon=ge2020`, 1],
    ['MedicationRequest?subject.family=campione', 2],
  ])('%s finds %i', async (url, total) => expect(await client.count(url)).toBe(total));

  it('follows a literal reference, and includes its target', async () => {
    const { id } = (await client.send('GET', `Patient?identifier=${TESTA}`)).body.entry[0].resource;
    const { body } = await client.send(
      'GET',
      `MedicationRequest?subject=${id}&_include=MedicationRequest:subject`,
    );
    expect(body.entry.map((entry: any) => entry.search.mode)).toEqual(['match', 'include']);
  });

  it('skips nothing when a match is deleted between pages', async () => {
    const seen: string[] = [];
    let url: string | undefined = 'MedicationDispense?_count=2&_sort=-whenhandedover';
    while (url) {
      const { body } = await client.send('GET', url.replace(`${dossier.baseUrl}/`, ''));
      seen.push(...body.entry.map((entry: any) => entry.resource.identifier[0].value));
      await client.send('DELETE', `MedicationDispense/${body.entry[0].resource.id}`);
      url = body.link.find((link: any) => link.relation === 'next')?.url;
    }
    expect(seen).toEqual(['d5', 'd4', 'd3', 'd2', 'd1']);
  });
});

describe('$getDataByOrder', () => {
  it('is declared', async () => {
    expect((await client.send('GET', 'metadata')).body.rest[0].operation[0].name).toBe('getDataByOrder');
  });

  it('gives the requests, their patient and exemption, and the dispenses so far', async () => {
    const [request] = await byOrder('0500A4000000033');
    const authorizingPrescription = [{ reference: `MedicationRequest/${request.id}` }];
    await client.send('POST', 'MedicationDispense', { ...dispense('on-it'), authorizingPrescription });
    await client.send('POST', 'MedicationDispense', dispense('another'));
    expect((await byOrder('0500A4000000033')).map((resource: any) => resource.resourceType)).toEqual([
      'MedicationRequest',
      'MedicationRequest',
      'Patient',
      'MedicationDispense',
      'Coverage',
    ]);
  });

  it('gives an empty Bundle for an unknown number', async () => {
    expect(await byOrder('0500A4000000041')).toEqual([]);
  });
});

describe('a bad request', () => {
  const json = { 'content-type': 'application/fhir+json' };

  it.each<[string, string, RequestInit, number]>([
    ['broken JSON', '', { method: 'POST', headers: json, body: '{' }, 400],
    ['no resource', '', { method: 'POST', headers: json, body: 'null' }, 400],
    ['deep nesting', '', { method: 'POST', headers: json, body: '['.repeat(5000) + ']'.repeat(5000) }, 400],
    ['plain text', '', { method: 'POST', body: '{}' }, 415],
    ['no orderId', '/$getDataByOrder', { method: 'POST', headers: json, body: '{}' }, 400],
    ['an unknown type', '/constructor', {}, 404],
    ['an unknown id', '/Patient/none', {}, 404],
    ['a bad date', '/MedicationDispense?whenhandedover=yesterday', {}, 400],
    ['a bad count', '/Patient?_count=many', {}, 400],
    ['deleting everything', '/Patient', { method: 'DELETE' }, 400],
    ['a web page', '/Patient', { headers: { origin: 'https://example.org' } }, 403],
  ])('is explained: %s', async (_, path, init, status) => {
    const response = await fetch(dossier.baseUrl + path, init);
    expect(response.status).toBe(status);
    expect(await response.json()).toMatchObject({ resourceType: 'OperationOutcome' });
  });

  it('is refused under another host name', async () => {
    const status = await new Promise((resolve) =>
      get(`${dossier.baseUrl}/metadata`, { headers: { host: 'example.org' } }, (reply) =>
        resolve(reply.resume().statusCode),
      ),
    );
    expect(status).toBe(403);
  });
});

it('names a taken port', async () => {
  const port = Number(new URL(dossier.baseUrl).port);
  await expect(startPracticeDossier({ port, dataDir: null, seed: false })).rejects.toThrow(
    `Port ${port} is taken`,
  );
});
