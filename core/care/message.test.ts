import { expect, test } from 'vitest';
import type { Held } from '../dossier/server';
import { sampleLetter } from '../testing/sample-care';
import { MAX_ATTACHMENT_BYTES, problemOf, threadsOf, type Message } from './message';
import { MAX_RECEIVED_BYTES, readMessage } from './read-message';

const letter = sampleLetter('a', 'doctor');
const bytes = (count: number): string => 'AAAA'.repeat(Math.ceil(count / 3));

test('320 characters go and 321 do not, however an accent was typed', () => {
  expect(problemOf({ ...letter, text: ` ${'e\u0301'.repeat(320)}\n` })).toBeNull();
  expect(problemOf({ ...letter, text: 'e'.repeat(321) })).toBe('too-long');
  expect(problemOf({ ...letter, text: ' \n' })).toBe('no-text');
  const attachments = [{ name: 'a', contentType: 'text/plain', data: bytes(MAX_ATTACHMENT_BYTES + 1) }];
  expect(problemOf({ ...letter, attachments })).toBe('attachment-too-large');
});

test('answers join their thread, which comes first, and a circle of answers ends', () => {
  const said = (id: string, parent?: string) => ({
    content: { id, inResponseTo: parent ? { id: parent, reference: null } : null } as Message,
  });
  const idsIn = (...all: ReturnType<typeof said>[]) =>
    threadsOf(all).map((thread) => thread.map(({ content }) => content.id).join(''));
  expect(idsIn(said('a'), said('b'), said('c', 'a'), said('d', 'c'))).toEqual(['acd', 'b']);
  expect(idsIn(said('x', 'y'), said('y', 'x')).sort().join('')).toBe('xy');
});

const read = (resource: object) =>
  readMessage({ resourceType: 'Communication', id: '1', ...resource } as Held, {
    dossier: 'here',
    now: new Date(0),
    linked: new Map([
      [
        'Practitioner/7',
        { resourceType: 'Practitioner', id: '7', name: [{ given: ['Eva'], family: 'Prova' }] },
      ],
    ]),
    readPersonId: () => null,
  })?.message;

test('a received text is kept whole, and an attachment that cannot be kept is still named', () => {
  const message = read({
    sender: { reference: 'Practitioner/7/_history/2' },
    payload: [
      { contentString: 'x'.repeat(500) },
      { contentAttachment: { title: 'wrapped', data: 'TWVy\r\nY2k=' } },
      { contentAttachment: { title: 'large', data: bytes(MAX_RECEIVED_BYTES) } },
      { contentAttachment: { title: 'broken', data: '%%%%' } },
      { contentReference: { reference: 'DocumentReference/3', display: 'link' } },
    ],
  });
  expect(message).toMatchObject({
    from: { name: 'Eva Prova', reference: 'Practitioner/7' },
    text: 'x'.repeat(500),
  });
  expect(message?.attachments.map(({ name, data }) => `${name} ${data}`)).toEqual([
    'wrapped TWVyY2k=',
    'large null',
    'broken null',
    'link null',
  ]);
});

test('a draft is no message, and members of the wrong shape read as absent', () => {
  expect(read({ status: 'preparation' })).toBeUndefined();
  expect(read({ payload: 'text', sender: 7, sent: 'Tuesday', topic: [] })).toMatchObject({
    text: '',
    topic: null,
    from: { name: null },
  });
});
