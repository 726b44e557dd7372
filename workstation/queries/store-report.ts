import type { OperationOutcomeIssue } from 'fhir/r4';
import type { Setback } from '../../core/dossier/exchange';
import { momentOf, oneOf, tally, type Moment } from '../../core/support/report-values';
import type { Database } from '../tables/database';
import type { Trouble } from '../tables/delivery';
import type { Ledger } from '../ledger/ledger';
import { listCareOutbox, listOutbox, nextToSend, summariseOutbox } from './outbox';
import type { StoreErrorCode } from '../store-error';

/** Of a long queue, only the first are looked at for their causes. */
const SAMPLE = 200;

/** FHIR R4's IssueType. A server may put anything in that field. */
// prettier-ignore
const ISSUE_TYPES = [
  'invalid', 'structure', 'required', 'value', 'invariant', 'security', 'login', 'unknown', 'expired',
  'forbidden', 'suppressed', 'processing', 'not-supported', 'duplicate', 'multiple-matches', 'not-found',
  'deleted', 'too-long', 'code-invalid', 'extension', 'too-costly', 'business-rule', 'conflict', 'transient',
  'lock-error', 'no-store', 'exception', 'timeout', 'incomplete', 'throttled', 'informational',
] as const satisfies OperationOutcomeIssue['code'][];

const COUNTED = ['visits', 'patients', 'care', 'owed', 'drafts', 'neighbours', 'rechecks'] as const;

export interface DatabaseReport {
  entries: number;
  lostEntries: number;
  rows: Partial<Record<(typeof COUNTED)[number], number>>;
  lastBackupError: StoreErrorCode | null;
  queue: {
    queued: number;
    refused: number;
    oldest: Moment | null;
    setbacks: Partial<Record<Setback['cause'], number>>;
  };
}

/** Needs no key. */
export async function inspectDatabase(db: Database): Promise<DatabaseReport> {
  const rows: DatabaseReport['rows'] = {};
  for (const table of COUNTED) rows[table] = await db[table].count();
  const { queued, refused, oldest } = await summariseOutbox({ db });
  const waiting = await nextToSend({ db }, SAMPLE);
  return {
    entries: (await db.head()).seq,
    lostEntries: (await db.mark('lost'))?.length ?? 0,
    rows,
    lastBackupError: (await db.mark('backupError'))?.code ?? null,
    queue: {
      queued,
      refused,
      oldest: momentOf(oldest),
      setbacks: tally(waiting.flatMap(({ lastSetback }) => lastSetback ?? [])),
    },
  };
}

export interface RefusalReport {
  kind: `${Trouble['of']}-${'refused' | 'contested'}`;
  status: number | null;
  issues: Partial<Record<(typeof ISSUE_TYPES)[number] | 'other', number>>;
}

/** The server's words often quote the patient, so only its status and issue types are taken. */
export async function inspectRefusals(ledger: Ledger): Promise<RefusalReport[]> {
  const refused = [
    ...(await listOutbox(ledger, 'refused', SAMPLE)),
    ...(await listCareOutbox(ledger, 'refused', SAMPLE)),
  ];
  return refused.flatMap(({ trouble }) => {
    if (!trouble) return [];
    const refusal = 'refusal' in trouble ? trouble.refusal : null;
    const issues = tally((refusal?.issues ?? []).map(({ code }) => oneOf(ISSUE_TYPES, code)));
    return [
      {
        kind: `${trouble.of}-${refusal ? 'refused' : 'contested'}` as const,
        status: refusal?.status ?? null,
        issues,
      },
    ];
  });
}
