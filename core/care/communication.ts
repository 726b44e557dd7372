import type { Communication, Identifier, Reference } from 'fhir/r4';
import { ownIdentifier, ownTag } from '../dossier/transaction';
import { bytesIn, type Correspondent, type Message } from './message';

export interface CommunicationLinks {
  subject: Reference;
  /** Answers go back to the sender, so that is the pharmacy: whoever is at the counter then will see them. */
  pharmacy: Reference;
  pharmacyName: string;
  identify(personId: string): Identifier;
}

/** A message as base R4 has it, which is all that either country asks. */
export function communicationResource(message: Message, links: CommunicationLinks): Communication {
  const { id, at, from, to, topic, text, attachments, inResponseTo, about } = message;
  const recipient = ({ name, personId, reference }: Correspondent): Reference => ({
    reference,
    identifier: personId === null || reference ? undefined : links.identify(personId),
    display: name ?? undefined,
  });
  const answered = inResponseTo?.reference
    ? { reference: inResponseTo.reference }
    : inResponseTo && { type: 'Communication', identifier: ownIdentifier(inResponseTo.id) };
  return {
    resourceType: 'Communication',
    identifier: [ownIdentifier(id)],
    inResponseTo: answered ? [answered] : undefined,
    status: 'completed',
    subject: links.subject,
    topic: topic
      ? { coding: topic.code ? [ownTag(`topic-${topic.code}`)] : undefined, text: topic.text }
      : undefined,
    about: about === null ? undefined : [{ type: 'MedicationDispense', identifier: ownIdentifier(about) }],
    sent: at,
    recipient: to.map(recipient),
    sender: { ...links.pharmacy, display: `${from.name}, ${links.pharmacyName}` },
    payload: [
      { contentString: text },
      ...attachments.flatMap(({ name, contentType, data }) =>
        data ? { contentAttachment: { contentType, data, size: bytesIn(data), title: name } } : [],
      ),
    ],
  };
}
