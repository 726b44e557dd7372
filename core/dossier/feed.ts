import type { Bundle, OperationOutcomeIssue } from 'fhir/r4';
import { z } from 'zod';
import { errorsIn, FHIR_JSON, readReply, type Send, type Setback } from './exchange';
import { text } from './lenient';
import { referenceTo, type Held } from './server';

/**
 * Where the dossier keeps each entry of the Bundle. A correction starts from these versions. One that was found
 * rather than written has none, since somebody else may have changed it.
 */
export type Receipt = { fullUrl: string; location: string | null; version: string | null }[];

export const receiptFor = (fullUrl: string, held: Held): Receipt[number] => ({
  fullUrl,
  location: referenceTo(held),
  version: held.meta?.versionId ?? null,
});

export interface Refusal {
  status: number;
  issues: OperationOutcomeIssue[];
}

export type FeedOutcome =
  | { kind: 'accepted'; receipt: Receipt }
  | { kind: 'refused'; refusal: Refusal }
  | { kind: 'setback'; setback: Setback };

/** Only a person can tell which of several copies is the right one. */
export const SEVERAL_MATCHES: FeedOutcome = { kind: 'refused', refusal: { status: 412, issues: [] } };

const transactionResponse = z.object({
  resourceType: z.literal('Bundle'),
  type: z.literal('transaction-response'),
  entry: z.array(
    z.object({
      response: z.object({
        status: z.string().regex(/^\d{3}\b/),
        location: text,
        etag: text,
        outcome: z.unknown().optional(),
      }),
    }),
  ),
});

const setback = (cause: Setback['cause'], detail: string): FeedOutcome => ({
  kind: 'setback',
  setback: { cause, detail },
});

/** Some statuses are about the login or a race, rather than about the record. */
function failure(status: number, outcome: unknown): FeedOutcome {
  const detail = `HTTP ${status}`;
  if (status === 401) return setback('login', detail);
  if (status === 409 || status === 429 || status >= 500)
    return { kind: 'setback', setback: { cause: 'server-error', detail, status, issues: errorsIn(outcome) } };
  return status >= 400
    ? { kind: 'refused', refusal: { status, issues: errorsIn(outcome) } }
    : setback('bad-reply', detail);
}

const post = async (send: Send, bundle: Bundle): Promise<ReturnType<typeof readReply>> =>
  readReply(await send({ method: 'POST', path: '', headers: FHIR_JSON, body: JSON.stringify(bundle) }));

/**
 * A 403, 404 or 405, or a gateway's error page, may be meant for this record or for any. If an empty transaction
 * gets through it was the record, which must not hold up the others.
 */
async function blame(send: Send, status: number, outcome: unknown): Promise<FeedOutcome> {
  const empty = await post(send, { resourceType: 'Bundle', type: 'transaction' });
  if (empty.ok && empty.value.status < 300 && empty.value.resource.resourceType === 'Bundle') {
    return { kind: 'refused', refusal: { status, issues: errorsIn(outcome) } };
  }
  return setback(status === 403 ? 'login' : 'not-fhir', `HTTP ${status}`);
}

/** Accepted only when the server answers for every entry, and each with a success. */
export async function feed(send: Send, bundle: Bundle): Promise<FeedOutcome> {
  const reply = await post(send, bundle);
  if (!reply.ok) {
    const { status = 0 } = reply.error;
    return status >= 400 && status < 500
      ? blame(send, status, null)
      : { kind: 'setback', setback: reply.error };
  }
  const { status, resource } = reply.value;
  if ([403, 404, 405].includes(status)) return blame(send, status, resource);
  if (status >= 400) return failure(status, resource);

  const sent = bundle.entry ?? [];
  const responses = transactionResponse.safeParse(resource).data?.entry.map((entry) => entry.response);
  if (!responses)
    return setback('bad-reply', 'Not a transaction-response Bundle with a status for each entry');
  const failed = responses.find((response) => !response.status.startsWith('2'));
  if (failed) return failure(Number.parseInt(failed.status), failed.outcome);
  if (responses.length !== sent.length) {
    return setback('bad-reply', `${responses.length} answers for ${sent.length} entries`);
  }
  return {
    kind: 'accepted',
    receipt: sent.flatMap(({ fullUrl, request }, at) => {
      const { location, etag, status } = responses[at] ?? {};
      const [place = null, inPlace] = location?.split('/_history/') ?? [];
      const wasFound = request?.method === 'POST' && !status?.startsWith('201');
      const version = wasFound ? null : (inPlace ?? /"(.*)"/.exec(etag ?? '')?.[1] ?? null);
      return fullUrl ? [{ fullUrl, location: place, version }] : [];
    }),
  };
}
