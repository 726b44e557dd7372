import type { Communication } from 'fhir/r4';
import type { Instant } from '../calendar';

/** The answer that the first recipient of a message would post, for practice and for tests. */
export const sampleReply = (asked: Communication, text: string, sent: Instant): Communication => ({
  resourceType: 'Communication',
  status: 'completed',
  inResponseTo: [{ reference: `Communication/${asked.id}` }],
  subject: asked.subject,
  topic: asked.topic,
  sent,
  sender: asked.recipient?.[0],
  recipient: [{ reference: asked.sender?.reference }],
  payload: [{ contentString: text }],
});
