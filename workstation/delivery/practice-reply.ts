import type { Host } from '../../core/bridge/host';
import type { Instant } from '../../core/calendar';
import { field } from '../../core/visit/field';
import { feed, type Receipt } from '../../core/dossier/feed';
import { Server } from '../../core/dossier/server';
import { ownIdentifier, Transaction } from '../../core/dossier/transaction';
import { sampleReply } from '../../core/practice/sample-reply';
import { StoreFault } from '../store-error';

/** Plays the recipient: posts an answer to the practice dossier, from which it is fetched like any other. */
export async function answerInPractice(
  host: Host,
  receipt: Receipt,
  text: string,
  at: Instant,
): Promise<void> {
  const server = new Server((request) => host.dossierRequest({ workspace: 'practice', request }));
  const place = receipt.flatMap(({ location }) => /Communication\/[^/]+$/.exec(location ?? '') ?? [])[0];
  const asked = place ? await server.read(place) : null;
  if (!asked?.ok || asked.value?.resourceType !== 'Communication') throw new StoreFault('unreachable');
  const id = Transaction.keyOf('answer', place);
  const transaction = new Transaction(id);
  const where = field(id, 'patient');
  transaction.create({ ...sampleReply(asked.value, text, at), identifier: [ownIdentifier(id)] }, () => where);
  const outcome = await feed(server.send, transaction.finish(null, where).bundle);
  if (outcome.kind !== 'accepted') throw new StoreFault('unreachable', outcome.kind);
}
