import { strFromU8, unzipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { linkedToScheme } from '../../core/care/scheme';
import { linesOf } from '../../core/visit/visit';
import { BELGIAN_PRESCRIBER } from '../../core/practice/belgian-cases';
import { sampleReply } from '../../core/practice/sample-reply';
import { BELGIAN_BRAND, belgianPatient } from '../../core/testing/belgian-visits';
import { onLastLine, sampleLetter, sampleMember, sampleTerms } from '../../core/testing/sample-care';
import { DOCTOR, forPatient, samplePatient, scanPack } from '../../core/testing/sample-visits';
import { CareDesk } from '../../e2e/support/care-desk';
import { isWrite, LOST_REPLY, NO_LINE, outcome, STILL_COMMITTING } from '../../e2e/support/faulty-line';
import { writeAsOther } from '../../e2e/support/other-writer';
import { testPharmacy } from '../../e2e/support/test-pharmacy';
import { concede, requeue } from '../commands/outbox';
import { countUnread } from '../queries/messages';
import { markRead } from '../commands/messages';
import { summariseOutbox } from '../queries/outbox';
import { valueOf } from '../store-error';
import { exportQueue } from './export-queue';

const AT = '2025-03-03T10:00:00+01:00';

async function belgium() {
  const pharmacy = await testPharmacy({ edition: 'be-1.1.0' });
  const desk = new CareDesk(pharmacy.counter, belgianPatient(1));
  return {
    ...pharmacy,
    desk,
    dose: (dosage: string) => desk.saveLine('line', sampleTerms(BELGIAN_BRAND, dosage)),
    /** The server's version and dosage of each line. */
    held: async () =>
      (await pharmacy.search('MedicationStatement?_count=50')).map(
        ({ meta, dosage }) => `${meta.versionId} ${dosage[0].text}`,
      ),
  };
}

test('a line, a team and a message wait offline with the visits, and each arrives once through lost replies and a wiped database', async () => {
  const { counter, line, desk, dose, search } = await belgium();
  line.script = () => NO_LINE;
  await dose('1-0-0');
  await desk.addMember(sampleMember('carer'));
  await desk.write(sampleLetter('message', BELGIAN_PRESCRIBER.id));
  await counter.dispense('visit', forPatient(belgianPatient(1)), scanPack(BELGIAN_BRAND));
  await counter.sync();
  expect(await summariseOutbox(counter.ledger)).toMatchObject({
    queued: 4,
    oldest: expect.stringContaining('2025-03-03'),
  });

  for (let round = 0; round < 4; round++) {
    let writes = 0;
    line.script = (request) => isWrite(request) && writes++ >= Math.min(round, 1) && LOST_REPLY;
    await counter.sync();
    await counter.restart({ wiped: round % 2 === 0 });
  }
  line.mend();
  await counter.sync();
  expect(await summariseOutbox(counter.ledger)).toEqual({ queued: 0, refused: 0, oldest: null });
  for (const type of [
    'MedicationStatement',
    'CareTeam',
    'Communication',
    'MedicationDispense',
    'Patient',
    'Organization',
  ])
    expect(await search(`${type}?_count=50`), type).toMatchObject([
      { meta: { versionId: expect.any(String) } },
    ]);
});

test('a visit reversed offline sends neither the line that it started nor the message about it', async () => {
  const { counter, desk, line } = await belgium();
  const id = await counter.dispense(
    'wrong card',
    forPatient(belgianPatient(1)),
    scanPack(BELGIAN_BRAND),
    onLastLine({ scheme: 'starts' }),
    (visit) => linkedToScheme(visit, [], '2025-03-03'),
  );
  const about = linesOf(counter.histories.get(id)!.record)[0]!.id;
  await desk.write({ ...sampleLetter('notice', BELGIAN_PRESCRIBER.id), about });
  expect(await summariseOutbox(counter.ledger)).toMatchObject({ queued: 3 });
  await counter.reverse(id);
  expect(valueOf(await exportQueue(counter.ledger, counter.ownerId)).exported).toBe(0);
  await counter.sync();
  expect(line.writes).toEqual([]);
  expect(await summariseOutbox(counter.ledger)).toEqual({ queued: 0, refused: 0, oldest: null });
});

describe('a new version', () => {
  test('updates the same resource under If-Match, once, though its reply is lost', async () => {
    const { counter, line, dose, held, desk, search } = await belgium();
    await dose('1-0-0');
    await desk.addMember(sampleMember('carer'));
    await counter.sync();
    await dose('1-0-1');
    line.onNextWrite(LOST_REPLY);
    await counter.sync();
    expect(JSON.parse(line.writes.at(-1)!.body).entry.at(-1).request).toMatchObject({
      method: 'PUT',
      ifMatch: 'W/"1"',
    });
    await dose('2-0-1');
    await desk.addMember(sampleMember('nurse'));
    await counter.sync();
    expect(await held()).toEqual(['3 2-0-1']);
    expect(await search('CareTeam?_count=50')).toMatchObject([{ participant: [{}, {}] }]);
  });

  test('is not lost when the first, which had timed out, arrives between our read and our write', async () => {
    const { counter, line, dose, held } = await belgium();
    await dose('1-0-0');
    line.onNextWrite(STILL_COMMITTING);
    await counter.sync();
    await dose('1-0-1');
    await counter.restart({ wiped: true });
    line.script = ({ path }) =>
      path.startsWith('MedicationStatement?') && {
        arrives: 'now',
        async reply(body) {
          line.mend();
          await line.release();
          return { status: 200, body };
        },
      };
    await counter.sync();
    expect(await held()).toEqual(['2 1-0-1']);
  });

  test.each([
    ['overwrites', '3 1-0-1', 'sent'],
    ['concedes', '2 Halved by the doctor', 'differs'],
  ])('goes to a person when somebody else changed the line, who %s', async (choice, result, state) => {
    const { counter, dose, held, desk, search, url } = await belgium();
    await dose('1-0-0');
    await counter.sync();
    const [theirs] = await search('MedicationStatement?_count=50');
    await writeAsOther(url, { ...theirs, dosage: [{ text: 'Halved by the doctor' }] });
    await dose('1-0-1');
    await counter.sync();
    const { trouble } = await desk.stored('line');
    if (trouble?.type !== 'delivery-contested') throw new Error('Nobody was asked');
    expect(await held()).toEqual(['2 Halved by the doctor']);

    const { ledger, ownerId } = counter;
    valueOf(
      await (choice === 'overwrites'
        ? requeue(ledger, ownerId, { of: 'care', recordId: 'line' }, trouble.seen)
        : concede(ledger, ownerId, { of: 'care', recordId: 'line' })),
    );
    await counter.restart({ wiped: true });
    await counter.sync();
    expect([await held(), (await desk.stored('line')).state]).toEqual([[result], state]);
  });
});

test('a refused message, and lines that the server has no place for, need attention and hold up nothing', async () => {
  const { counter, line, desk } = await belgium();
  line.script = ({ path, body }) =>
    (path.startsWith('MedicationStatement') && { arrives: 'never', reply: outcome(404) }) ||
    (body.includes('"Communication"') && { arrives: 'never', reply: outcome(422, 'Unknown recipient') });
  for (const id of ['a', 'b', 'c']) await desk.saveLine(id, sampleTerms(BELGIAN_BRAND));
  await desk.write(sampleLetter('message', BELGIAN_PRESCRIBER.id));
  const visit = await counter.dispense('visit', forPatient(belgianPatient(1)), scanPack(BELGIAN_BRAND));
  await counter.sync();
  expect((await counter.visit(visit)).state).toBe('sent');
  expect(await summariseOutbox(counter.ledger)).toMatchObject({ queued: 0, refused: 4 });
  expect((await desk.stored('message')).trouble).toMatchObject({
    refusal: { issues: [{ diagnostics: 'Unknown recipient' }] },
  });

  line.mend();
  valueOf(await requeue(counter.ledger, counter.ownerId, { of: 'care', recordId: 'message' }, null));
  await counter.sync();
  expect((await desk.stored('message')).state).toBe('sent');
});

test('an exported line and message can be posted, and sending them as well doubles nothing', async () => {
  const { counter, desk, dose, held, search, url } = await belgium();
  await dose('1-0-0');
  await desk.write(sampleLetter('message', BELGIAN_PRESCRIBER.id));
  const { zip, exported } = valueOf(await exportQueue(counter.ledger, counter.ownerId));
  expect(exported).toBe(2);
  for (const file of Object.values(unzipSync(zip))) {
    const posted = await fetch(url, {
      method: 'POST',
      headers: { 'content-type': 'application/fhir+json' },
      body: strFromU8(file),
    });
    expect(posted.status).toBe(200);
  }
  await dose('1-0-1');
  await counter.sync();
  expect([await held(), (await search('Communication?_count=50')).length]).toEqual([['2 1-0-1'], 1]);
});

test('in Italy an answer is fetched once, kept through a wiped database, and answered in its thread', async () => {
  const { counter, line, search, url } = await testPharmacy();
  const desk = new CareDesk(counter, samplePatient(1));
  await desk.write(sampleLetter('asked', DOCTOR));
  await counter.sync();
  const [asked] = await search('Communication?_count=50');
  const reply = sampleReply(asked, 'Va bene', AT);
  await writeAsOther(url, reply);
  const byNumber = [{ identifier: (await search('Organization?_count=50'))[0].identifier[0] }];
  await writeAsOther(url, {
    ...sampleReply(asked, 'Senza assistito', AT),
    subject: undefined,
    recipient: byNumber,
  } as typeof reply);
  await writeAsOther(url, {
    ...sampleReply(asked, 'Per altri', AT),
    recipient: [{ display: 'Altri' }],
  } as typeof reply);
  line.script = ({ path }) => path.startsWith('Communication/') && NO_LINE;
  await counter.sync();
  expect(await countUnread(counter.ledger)).toBe(0);
  line.mend();
  await counter.sync();
  const [, answer] = await desk.messages();
  expect(answer).toMatchObject({
    unread: true,
    content: { from: { personId: DOCTOR }, inResponseTo: { id: 'asked' } },
  });

  const { id, received } = answer!.content;
  valueOf(await markRead(counter.ledger, counter.ownerId, [id]));
  await desk.write({
    ...sampleLetter('thanks', DOCTOR, 'Grazie'),
    inResponseTo: { id, reference: received },
  });
  await counter.restart({ wiped: true });
  await counter.sync();
  expect((await desk.messages()).map(({ content, unread }) => `${content.text} ${unread}`)).toEqual([
    'Una nota false',
    'Va bene false',
    'Senza assistito true',
    'Grazie false',
  ]);
  expect(await search('Communication?identifier=thanks')).toMatchObject([
    { inResponseTo: [{ reference: received }] },
  ]);
});
