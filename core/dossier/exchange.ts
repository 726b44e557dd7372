import type { OperationOutcomeIssue } from 'fhir/r4';
import { z } from 'zod';
import type { DossierRequest, DossierResponse, HostErrorCode, HostReply } from '../bridge/host';
import { fail, ok, type Result } from '../result';
import { concept, list, maybe, parseJson, text } from './lenient';

export type Send = (request: DossierRequest) => HostReply<DossierResponse>;

/** Why an exchange gave no answer. None of these says anything against a record, so it is tried again. */
export interface Setback {
  cause: HostErrorCode | 'login' | 'busy' | 'server-error' | 'not-fhir' | 'no-transactions' | 'bad-reply';
  detail: string;
  status?: number;
  /** The server turned down a search that a write depends on. */
  unsearchable?: true;
  issues?: OperationOutcomeIssue[];
  retryAfterSeconds?: number;
}

export interface FhirReply {
  status: number;
  resource: { resourceType: string };
}

export const FHIR_JSON = { accept: 'application/fhir+json', 'content-type': 'application/fhir+json' };

const anyResource = z.looseObject({ resourceType: z.string() });

function secondsIn(retryAfter: string | undefined, date: string | undefined): number | undefined {
  if (retryAfter === undefined) return undefined;
  // A date is measured against the server's own clock, since ours may be off.
  const seconds = /^\d+$/.test(retryAfter)
    ? Number(retryAfter)
    : (Date.parse(retryAfter) - Date.parse(date ?? '')) / 1000;
  return seconds >= 0 ? seconds : undefined;
}

/** Succeeds only when a FHIR server gave a verdict: a 2xx, or a 4xx about the request itself. */
export function readReply(reply: Awaited<ReturnType<Send>>): Result<FhirReply, Setback> {
  if (!reply.ok) return fail({ cause: reply.error.code, detail: reply.error.detail });
  const { status, headers, body } = reply.value;
  const detail = `HTTP ${status}`;
  if (status === 401 || status === 407) return fail({ cause: 'login', detail });
  if ([408, 429, 502, 503, 504].includes(status)) {
    return fail({
      cause: 'busy',
      detail,
      retryAfterSeconds: secondsIn(headers['retry-after'], headers.date),
    });
  }
  if (status >= 500) return fail({ cause: 'server-error', detail, status });
  const resource = anyResource.safeParse(parseJson(body)).data;
  if (resource && (status < 300 || status >= 400)) return ok({ status, resource });
  return fail({ cause: status === 403 ? 'login' : 'not-fhir', detail, status });
}

const issue = z.object({
  severity: z.enum(['fatal', 'error', 'warning', 'information']).catch('error'),
  code: z.string().catch('processing'),
  diagnostics: text,
  details: concept,
  expression: list(z.string()),
  location: list(z.string()),
  extension: maybe(z.array(z.looseObject({ url: z.string() }))),
});

export const pathOf = (issue: OperationOutcomeIssue): string | undefined =>
  issue.expression?.[0] ?? issue.location?.[0];

/** The errors of an OperationOutcome. */
export const errorsIn = (outcome: unknown): OperationOutcomeIssue[] =>
  (maybe(z.object({ issue: list(issue) })).parse(outcome)?.issue ?? []).filter(
    ({ severity }) => severity === 'error' || severity === 'fatal',
  ) as OperationOutcomeIssue[];
