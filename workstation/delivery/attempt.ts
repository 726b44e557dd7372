import type { Capability } from '../../core/dossier/capability';
import type { Conflict } from '../../core/dossier/amend';
import type { Setback } from '../../core/dossier/exchange';
import type { FeedOutcome, Receipt, Refusal } from '../../core/dossier/feed';
import type { Doubts } from '../../core/dossier/look-first';
import type { Held, Server } from '../../core/dossier/server';
import { fail, ok, type Result } from '../../core/result';
import type { FieldName } from '../../core/visit/field';
import type { RuleSet } from '../../core/visit/visit';
import type { Deliverable, DeliveryAnswer, Theirs } from '../entries/events';

// What an attempt to send has in common, whatever it sends.

/** What is known of the attempts before this one. */
export interface Earlier {
  /** The versions that this counter last wrote, or that a person has agreed to overwrite. */
  written: Receipt;
  /** An earlier attempt may have arrived, or may still be arriving. */
  unsure: boolean;
}

export type Delivered = Promise<Result<DeliveryAnswer, Setback>>;

/** The writing, once its reading is done, so that one record can be prepared while another is on its way. Both are safe to repeat. */
export type Prepared = Promise<Result<() => Delivered, Setback>>;

/** Fails for a server that cannot be written to at all. */
export async function askServer(
  server: Server,
  { unsure }: Earlier,
): Promise<Result<Capability & { doubts: Doubts }, Setback>> {
  const capability = await server.capability();
  if (!capability.ok) return capability;
  const { transactions, withoutConditionalCreate } = capability.value;
  if (!transactions) return fail({ cause: 'no-transactions', detail: 'CapabilityStatement' });
  return ok({ ...capability.value, doubts: { unsure, unconditional: withoutConditionalCreate } });
}

/** One version of a record, and how the server's answer about it is told. */
export interface Sending {
  about: Deliverable & { revision: string };
  rules: RuleSet | null;
  fieldsOf(refusal: Refusal): (FieldName | null)[];
  theirsIn(resources: Held[]): Promise<Theirs>;
}

export async function answerOf(outcome: FeedOutcome | Conflict, sending: Sending): Delivered {
  const { about, rules } = sending;
  switch (outcome.kind) {
    case 'setback':
      return fail(outcome.setback);
    case 'accepted':
      return ok({ type: 'delivery-sent', ...about, receipt: outcome.receipt, rules });
    case 'refused':
      return ok({
        type: 'delivery-refused',
        ...about,
        refusal: outcome.refusal,
        fields: sending.fieldsOf(outcome.refusal),
      });
    case 'conflict':
      return ok({
        type: 'delivery-contested',
        ...about,
        seen: outcome.seen,
        theirs: await sending.theirsIn(outcome.resources),
      });
  }
}
