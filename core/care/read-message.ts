import type { Identifier } from 'fhir/r4';
import { z } from 'zod';
import { instantOf } from '../calendar';
import { concept, identifier, list, maybe, reference, text, wordsIn } from '../dossier/lenient';
import { referenceTo, type Held } from '../dossier/server';
import { isOwnSystem, Transaction } from '../dossier/transaction';
import { bytesIn, type Attachment, type Correspondent, type Message } from './message';

/** What is kept of one received message's attachments. The rest is named, and stays in the dossier. */
export const MAX_RECEIVED_BYTES = 5_000_000;

const payload = z.object({
  contentString: text,
  contentAttachment: maybe(z.object({ title: text, contentType: text, data: text, url: text })),
  contentReference: reference,
});

const communication = z.object({
  status: text,
  inResponseTo: list(reference),
  subject: reference,
  topic: concept,
  sent: text,
  sender: reference,
  payload: list(payload),
});

const party = z.object({
  identifier: list(identifier),
  name: maybe(z.union([z.string(), list(z.object({ text, family: text, given: list(z.string()) }))])),
});

type Link = z.infer<typeof reference>;

const UNSENT = ['preparation', 'not-done', 'entered-in-error'];

/** `Type/id` on the same server, or null. */
const placeOf = (link: Link): string | null =>
  /^[A-Za-z]+\/[A-Za-z\d.-]{1,64}(?=$|\/_history\/)/.exec(link?.reference ?? '')?.[0] ?? null;

const identifiersOf = (held: Held | undefined): Identifier[] =>
  (party.safeParse(held).data?.identifier ?? []).flatMap((each) => (each?.value ? [each] : []));

const idFrom = ({ system, value = '' }: Identifier): string =>
  isOwnSystem(system) ? value : Transaction.keyOf('message', system, value);

/** The same however often it is met. `dossier` tells one server's resource ids from another's. */
export function messageIdOf(held: Held, dossier: string): string {
  const identifiers = identifiersOf(held);
  const known =
    identifiers.find(({ system }) => isOwnSystem(system)) ?? identifiers.find(({ system }) => system);
  return known ? idFrom(known) : Transaction.keyOf('message', dossier, referenceTo(held));
}

/** What must be read from the server to understand a message. */
export function linksOf(held: Held): string[] {
  const { subject, sender, inResponseTo = [] } = communication.safeParse(held).data ?? {};
  return [subject, sender, inResponseTo[0]].flatMap((link) => placeOf(link) ?? []);
}

function nameOf(held: Held | undefined): string | null {
  const { name = [] } = party.safeParse(held).data ?? {};
  if (typeof name === 'string') return name;
  const [{ text, family, given } = { given: [] }] = name;
  return text ?? ([...given, family].filter(Boolean).join(' ') || null);
}

function attachmentsIn(parts: z.infer<typeof payload>[]): Attachment[] {
  let room = MAX_RECEIVED_BYTES;
  return parts.flatMap(({ contentAttachment, contentReference }): Attachment[] => {
    if (!contentAttachment && !contentReference) return [];
    const {
      title = contentReference?.display,
      contentType,
      url = contentReference?.reference,
    } = contentAttachment ?? {};
    const given = contentAttachment?.data?.replace(/\s/g, '') ?? '';
    const isKept = given.length % 4 === 0 && /^[A-Za-z\d+/]+={0,2}$/.test(given) && bytesIn(given) <= room;
    if (isKept) room -= bytesIn(given);
    return [
      {
        name: title ?? '',
        contentType: contentType ?? 'application/octet-stream',
        data: isKept ? given : null,
        url,
      },
    ];
  });
}

export interface MessageContext {
  dossier: string;
  now: Date;
  /** By reference: those of `linksOf` that the server has. */
  linked: ReadonlyMap<string, Held>;
  readPersonId(text: string): string | null;
}

/** A received message, whole however long, with the identifiers of its patient. Null for one that was never sent. */
export function readMessage(
  held: Held,
  { dossier, now, linked, readPersonId }: MessageContext,
): { message: Message; patientIds: string[] } | null {
  const read = communication.safeParse(held).data;
  if (!read || UNSENT.includes(read.status ?? '')) return null;
  const { subject, sender, topic, sent } = read;
  const target = (link: Link): Held | undefined => linked.get(placeOf(link) ?? '');
  const valuesOf = (link: Link): string[] =>
    [link?.identifier, ...identifiersOf(target(link))].flatMap((each) => each?.value ?? []);

  const [answered] = read.inResponseTo;
  const parent = target(answered);
  const parentId = parent
    ? messageIdOf(parent, dossier)
    : answered?.identifier?.value && idFrom(answered.identifier);
  const author = target(sender);
  const from: Correspondent = {
    name: sender?.display ?? nameOf(author),
    personId: valuesOf(sender).map(readPersonId).find(Boolean) ?? null,
    ...(author && { reference: referenceTo(author) }),
  };
  const topicText = wordsIn(topic);
  // A day alone is no moment, and midnight would be invented.
  const times = [sent?.includes('T') ? sent : '', held.meta?.lastUpdated ?? ''].map(Date.parse);
  const message: Message = {
    id: messageIdOf(held, dossier),
    at: instantOf(new Date(times.find(Number.isFinite) ?? now)),
    from,
    to: [],
    topic: topicText ? { code: null, text: topicText } : null,
    text: read.payload.flatMap(({ contentString }) => contentString ?? []).join('\n'),
    attachments: attachmentsIn(read.payload),
    inResponseTo: parentId ? { id: parentId, reference: placeOf(answered) } : null,
    about: null,
    received: referenceTo(held),
  };
  return { message, patientIds: valuesOf(subject) };
}
