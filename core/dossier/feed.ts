import type { Bundle, OperationOutcomeIssue } from 'fhir/r4';
import { z } from 'zod';
import { errorsIn, FHIR_JSON, readReply, type Send, type Setback } from './exchange';
import { text } from './lenient';
import { referenceTo, type Held } from './server';

/** Where the dossier keeps each entry of the Bundle. A correction starts from these versions. */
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

/** A 4xx that is about the address, the login or a race, rather than about the record. */
function failure(status: number, outcome: unknown): FeedOutcome {
  const detail = `HTTP ${status}`;
  if (status === 401 || status === 403) return setback('login', detail);
  if (status === 404 || status === 405) return setback('not-fhir', detail);
  if (status === 409 || status === 429 || status >= 500)
    return { kind: 'setback', setback: { cause: 'server-error', detail, status, issues: errorsIn(outcome) } };
  return status >= 400
    ? { kind: 'refused', refusal: { status, issues: errorsIn(outcome) } }
    : setback('bad-reply', detail);
}

/** Accepted only when the server answers for every entry, and each with a success. */
export async function feed(send: Send, bundle: Bundle): Promise<FeedOutcome> {
  const reply = readReply(
    await send({ method: 'POST', path: '', headers: FHIR_JSON, body: JSON.stringify(bundle) }),
  );
  if (!reply.ok) return { kind: 'setback', setback: reply.error };
  const { status, resource } = reply.value;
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
    receipt: sent.flatMap(({ fullUrl }, at) => {
      const { location, etag } = responses[at] ?? {};
      const [place = null, version] = location?.split('/_history/') ?? [];
      return fullUrl
        ? [{ fullUrl, location: place, version: version ?? /"(.*)"/.exec(etag ?? '')?.[1] ?? null }]
        : [];
    }),
  };
}
