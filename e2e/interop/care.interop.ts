import { expect, it } from 'vitest';
import { BELGIAN_PRESCRIBER } from '../../core/practice/belgian-cases';
import { sampleReply } from '../../core/practice/sample-reply';
import { BELGIAN_BRAND, belgianPatient } from '../../core/testing/belgian-visits';
import { sampleLetter, sampleMember, sampleTerms } from '../../core/testing/sample-care';
import { summariseOutbox } from '../../workstation/queries/outbox';
import { CareDesk } from '../support/care-desk';
import { LOST_REPLY } from '../support/faulty-line';
import { writeAsOther } from '../support/other-writer';
import { testPharmacy } from '../support/test-pharmacy';
import { hapi } from './peer';

it('takes each version of a line and a team, and a message, once though replies are lost, and gives the answer', async () => {
  const { counter, line, search } = await testPharmacy({ url: hapi.url, edition: 'be-1.1.0' });
  const patient = belgianPatient(760);
  const desk = new CareDesk(counter, patient);
  const held = (type: string): Promise<any[]> => search(`${type}?patient.identifier=${patient.id}`);
  const dose = (dosage: string) => () =>
    desk.saveLine(`line-${patient.id}`, { ...sampleTerms(BELGIAN_BRAND, dosage), route: 'oral' });
  for (const change of [
    dose('1-0-0'),
    dose('1-0-½; après le repas'),
    () => desk.addMember({ ...sampleMember('carer'), phone: '081 00 00 00' }),
    () => desk.addMember(sampleMember('general-practitioner', BELGIAN_PRESCRIBER.id)),
    () => desk.write(sampleLetter(`message-${patient.id}`, BELGIAN_PRESCRIBER.id)),
  ]) {
    await change();
    line.onNextWrite(LOST_REPLY);
    await counter.sync();
    await counter.sync();
    expect(await summariseOutbox(counter.ledger)).toMatchObject({ queued: 0, refused: 0 });
  }
  expect(await held('MedicationStatement')).toMatchObject([{ meta: { versionId: '2' }, dosage: [{}, {}] }]);
  expect(await held('CareTeam')).toMatchObject([{ meta: { versionId: '2' }, participant: [{}, {}] }]);

  const [asked, ...others] = await held('Communication');
  expect(others).toEqual([]);
  await writeAsOther(hapi.url, sampleReply(asked, 'D’accord', '2025-03-03T10:00:00+01:00'));
  await counter.sync();
  expect((await desk.messages()).at(-1)).toMatchObject({
    unread: true,
    content: { text: 'D’accord', inResponseTo: { id: `message-${patient.id}` } },
  });
});
