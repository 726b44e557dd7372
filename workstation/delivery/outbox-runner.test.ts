import { describe, expect, it, vi } from 'vitest';
import { fail } from '../../core/result';
import { changeLine } from '../../core/testing/sample-corrections';
import { BRAND, sampleNre, samplePatient } from '../../core/testing/sample-visits';
import { post, prescribe, register } from '../../e2e/support/doctor';
import {
  CAPTIVE_PORTAL,
  isWrite,
  LOST_REPLY,
  outcome,
  type Fault,
  type Reply,
} from '../../e2e/support/faulty-line';
import { routine, testPharmacy } from '../../e2e/support/test-pharmacy';
import { requeue } from '../commands/outbox';
import { summariseOutbox } from '../queries/outbox';

const answers = (reply: Reply): Fault => ({ arrives: 'never', reply });

const transactionResponse = (...statuses: string[]): Reply => ({
  status: 200,
  body: {
    resourceType: 'Bundle',
    type: 'transaction-response',
    entry: statuses.map((status) => ({ response: { status } })),
  },
});

describe('exactly once', () => {
  it.each([false, true])(
    'the server commits and hangs up, and Banco restarts (database wiped: %s)',
    async (wiped) => {
      const { counter, line, differences, search } = await testPharmacy();
      const id = await counter.dispense('one', ...routine(1, 'L1'));
      line.onNextWrite(LOST_REPLY);
      await counter.sync();
      expect((await counter.visit(id)).state).toBe('queued');
      await counter.restart({ wiped });
      await counter.sync();
      expect((await counter.visit(id)).state).toBe('sent');
      expect(await differences()).toEqual([]);
      expect(await search('Provenance?_sort=recorded')).toHaveLength(1);
    },
  );

  it('sends once when the timer, the button and a reconnection come together', async () => {
    const { counter, line } = await testPharmacy();
    await counter.dispense('one', ...routine(1));
    const timer = counter.sync();
    counter.runner.nudge();
    counter.runner.reconnect();
    await Promise.all([timer, counter.sync()]);
    expect(line.writes).toHaveLength(1);
  });

  it('looks before it resends after a timeout, and writes nothing if all is there', async () => {
    const { counter, line } = await testPharmacy();
    const id = await counter.dispense('one', ...routine(1));
    const real = counter.host.dossierRequest;
    vi.spyOn(counter.host, 'dossierRequest').mockImplementation(async (call) => {
      const reply = await real(call);
      return call.request.path === '' ? fail({ code: 'timeout', detail: '' }) : reply;
    });
    await counter.sync();
    await counter.sync();
    expect((await counter.visit(id)).state).toBe('sent');
    expect(line.writes).toHaveLength(1);
  });

  it.each([false, true])('leaves several matches to a person (after a failure: %s)', async (afterFailure) => {
    const { counter, line, url, search } = await testPharmacy();
    await register(url, samplePatient(1));
    const [{ identifier }] = await search(`Patient?identifier=${samplePatient(1).id}`);
    await post(url, { resourceType: 'Patient', identifier });
    const id = await counter.dispense('one', ...routine(1));
    if (afterFailure) {
      line.onNextWrite(answers({ status: 504 }));
      await counter.sync();
    }
    await counter.sync();
    expect(await counter.visit(id)).toMatchObject({
      state: 'refused',
      trouble: { refusal: { status: 412 } },
    });
    expect(await search('MedicationDispense?status=completed')).toEqual([]);
  });

  it('resends the whole Bundle when only part is there, since that part may go before it arrives', async () => {
    const { counter, line, url } = await testPharmacy();
    await register(url, samplePatient(1));
    await counter.dispense('one', ...routine(1));
    line.onNextWrite(answers({ status: 504 }));
    await counter.sync();
    await counter.sync();
    const [first, second] = line.writes.map(({ body }) => body);
    expect(second).toBe(first);
  });

  it("chooses no ids, corrects by the server's, and leaves no placeholder unresolved", async () => {
    const { counter, line, search } = await testPharmacy();
    const id = await counter.dispense('one', ...routine(1, 'L1'));
    await counter.sync();
    await counter.correct(id, changeLine({ packs: 2 }));
    await counter.sync();
    const [dispense] = await search('MedicationDispense?status=completed');
    const [first, second] = line.writes.map(({ body }) => JSON.parse(body).entry as any[]);
    expect(first!.filter(({ resource, request }) => resource.id || request.method !== 'POST')).toEqual([]);
    expect(second!.map(({ request }) => request).filter(({ method }) => method === 'PUT')).toEqual([
      {
        method: 'PUT',
        url: `MedicationDispense/${dispense.id}`,
        ifMatch: expect.stringMatching(/^W\/".+"$/),
      },
    ]);
    for (const entries of [first!, second!]) {
      const placeholders = JSON.stringify(entries).match(/urn:uuid:[\w-]+/g);
      expect(entries.map(({ fullUrl }) => fullUrl).sort()).toEqual([...new Set(placeholders)].sort());
      expect(decodeURIComponent(JSON.stringify(entries.map(({ request }) => request)))).not.toContain(
        'urn:uuid',
      );
    }
  });
});

describe('an answer that is no acceptance', () => {
  const four = Array<string>(4).fill('201 Created');
  it.each<[string, Fault, string]>([
    ['a 4xx entry under HTTP 200', answers(transactionResponse(...four, '422')), 'refused'],
    ['a 5xx entry under HTTP 200', answers(transactionResponse(...four, '500')), 'queued'],
    ['too few entries', answers(transactionResponse(...four)), 'queued'],
    [
      'the wrong Bundle type',
      { arrives: 'now', reply: (body) => ({ status: 200, body: { ...body, type: 'batch-response' } }) },
      'queued',
    ],
    ["a captive portal's page", CAPTIVE_PORTAL, 'queued'],
    ['a redirect', answers({ status: 302, headers: { location: '/login' } }), 'queued'],
    ['an empty reply', answers({ status: 200 }), 'queued'],
  ])('%s never marks a visit sent', async (_, fault, state) => {
    const { counter, line, differences } = await testPharmacy();
    const id = await counter.dispense('one', ...routine(1));
    line.onNextWrite(fault);
    await counter.sync();
    expect((await counter.visit(id)).state).toBe(state);
    await requeue(counter.ledger, counter.ownerId, { of: 'visit', recordId: id }, null);
    await counter.sync();
    expect(await differences()).toEqual([]);
  });

  it.each<[string, Reply, string]>([
    ['422', outcome(422), 'refused'],
    ['403', outcome(403), 'refused'],
    ['405', outcome(405), 'refused'],
    ["a gateway's 413 page", { status: 413, body: '<html>Too large</html>' }, 'refused'],
    ['500', outcome(500), 'queued'],
  ])('%s for the second of three visits holds up neither of the others', async (_, reply, state) => {
    const { counter, line } = await testPharmacy();
    const ids: string[] = [];
    for (const number of [1, 2, 3]) ids.push(await counter.dispense(`visit ${number}`, ...routine(number)));
    line.script = (request) => isWrite(request) && request.body.includes(ids[1]!) && answers(reply);
    await counter.sync();
    const visits = await Promise.all(ids.map((id) => counter.visit(id)));
    expect(visits.map((each) => each.state)).toEqual(['sent', state, 'sent']);
    expect(await summariseOutbox(counter.ledger)).toMatchObject({ [state]: 1, oldest: expect.any(String) });
  });
});

describe('a server that asks for a pause', () => {
  it.each<[string, Record<string, string>]>([
    ['in seconds', { 'retry-after': '300' }],
    [
      'as a date by its own clock',
      { 'retry-after': 'Mon, 01 Jan 2001 00:05:00 GMT', date: 'Mon, 01 Jan 2001 00:00:00 GMT' },
    ],
  ])('is left alone for its Retry-After, given %s', async (_, headers) => {
    const { counter, line } = await testPharmacy();
    await counter.dispense('one', ...routine(1));
    line.onNextWrite(answers({ status: 429, headers }));
    await counter.sync();
    expect(counter.runner.line.get()).toMatchObject({
      kind: 'offline',
      retryAt: counter.now().getTime() + 300_000,
    });

    const pass = vi.spyOn(counter.runner, 'runNow');
    counter.runner.nudge();
    expect(pass).not.toHaveBeenCalled();
  });

  it('is also heard when it answers a search for the neighbours', async () => {
    const { counter, line } = await testPharmacy();
    line.script = ({ path }) =>
      path.includes('_tag') && answers({ status: 429, headers: { 'retry-after': '90' } });
    await counter.sync();
    expect(counter.runner.line.get()).toMatchObject({ setback: { cause: 'busy', retryAfterSeconds: 90 } });
  });

  it.each([401, 403])('pauses the queue at an expired login (%i), and refuses no visit', async (status) => {
    const { counter, line, differences } = await testPharmacy();
    for (const number of [1, 2]) await counter.dispense(`visit ${number}`, ...routine(number));
    line.script = ({ path }) => !path.startsWith('metadata') && answers(outcome(status));
    await counter.sync();
    expect(counter.runner.line.get()).toMatchObject({ kind: 'offline', setback: { cause: 'login' } });
    expect(await summariseOutbox(counter.ledger)).toMatchObject({ queued: 2, refused: 0 });
    line.mend();
    await counter.sync();
    expect(counter.runner.line.get()).toEqual({ kind: 'online' });
    expect(await differences()).toEqual([]);
  });

  it('learns of an expired login with nothing to send', async () => {
    const { counter, line } = await testPharmacy();
    line.script = ({ path }) => !path.startsWith('metadata') && answers(outcome(401));
    await counter.sync();
    expect(counter.runner.line.get()).toMatchObject({ setback: { cause: 'login' } });
  });
});

describe('by the CapabilityStatement', () => {
  async function declaring(edit: (statement: any) => void) {
    const pharmacy = await testPharmacy();
    const reply = (body: any): Reply => (edit(body), { status: 200, body });
    pharmacy.line.script = ({ path }) => path.startsWith('metadata') && { arrives: 'now', reply };
    return { ...pharmacy, id: await pharmacy.counter.dispense('one', ...routine(1)) };
  }

  it.each<[string, (statement: any) => void, string]>([
    ['takes no transactions', ({ rest }) => (rest[0].interaction = [{ code: 'batch' }]), 'no-transactions'],
    ['is not R4', (statement) => (statement.fhirVersion = '5.0.0'), 'not-fhir'],
  ])('writes nothing to a server that %s', async (_, edit, cause) => {
    const { counter, line } = await declaring(edit);
    await counter.sync();
    expect(counter.runner.line.get()).toMatchObject({ setback: { cause } });
    expect(line.writes).toEqual([]);
  });

  it('searches for itself where conditional creates are not promised', async () => {
    const { counter, line, differences } = await declaring(({ rest }) => {
      for (const resource of rest[0].resource) delete resource.conditionalCreate;
    });
    await counter.dispense('two', ...routine(1));
    await counter.sync();
    const second = JSON.parse(line.writes[1]!.body).entry.map(({ request }: any) => request.url);
    expect(second).toEqual(['MedicationDispense', 'Provenance']);
    expect(await differences()).toEqual([]);
  });

  it('reverses by status where dispenses cannot be deleted', async () => {
    const { counter, id, search } = await declaring(({ rest }) => {
      for (const resource of rest[0].resource)
        resource.interaction = [{ code: 'create' }, { code: 'update' }];
    });
    await counter.sync();
    await counter.reverse(id);
    await counter.sync();
    expect(await search('MedicationDispense?status=entered-in-error')).toHaveLength(1);
  });

  it('finds by `group-identifier`, where it is declared, a request that no search by patient reaches', async () => {
    const { counter, line, url, search } = await declaring(({ rest }) => delete rest[0].operation);
    await prescribe(url, samplePatient(1), sampleNre(1), BRAND);
    const { script } = line;
    const isRefused = (path: string) => /^\$|^MedicationRequest\?(subject|patient)/.test(path);
    line.script = (request) => (isRefused(request.path) ? answers(outcome(400)) : script(request));
    await counter.sync();
    const [doctors, ...copies] = await search('MedicationRequest?_count=10');
    expect(copies).toEqual([]);
    expect(await search(`MedicationDispense?prescription=MedicationRequest/${doctors.id}`)).toHaveLength(1);
  });

  it('tries an undeclared operation once, and then searches by patient', async () => {
    const { counter, line, differences } = await declaring(({ rest }) => delete rest[0].operation);
    const { script } = line;
    line.script = (request) => (request.path.startsWith('$') ? answers(outcome(400)) : script(request));
    await counter.sync();
    await counter.dispense('two', ...routine(1));
    await counter.sync();
    expect(line.seen.filter(({ path }) => path.startsWith('$'))).toHaveLength(1);
    expect(await differences()).toEqual([]);
  });
});
