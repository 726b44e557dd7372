import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { VisitRecord } from '../../core/visit/visit';
import {
  BRAND,
  forPatient,
  sampleNre,
  samplePatient,
  sampleRecord,
  scanPack,
  scanSlip,
} from '../../core/testing/sample-visits';
import { entryLine } from '../../host/journal/segment';
import { backUp } from '../backup/backup';
import type { LedgerEvent } from '../entries/events';
import type { Secret } from '../keys/keyring';
import type { Store } from '../ledger/open-store';
import { inspectBackup, type Backup } from '../backup/restore';
import { valueOf, type Outcome } from '../store-error';
import { RECOVERY_KEY, storedVisits, type TestStore } from './test-site';
import { confirmVisit } from '../commands/confirm-visit';

// Filling and damaging a store in tests. Visits are known by number.

export const quietly = (): void => undefined;

export const visit = (number: number): VisitRecord => ({
  ...sampleRecord(
    `visit ${number}`,
    forPatient(samplePatient(number % 1000)),
    scanSlip(sampleNre(number)),
    scanPack(BRAND),
  ),
  id: `visit-${number}`,
});

export async function confirm({ ledger }: Store, ...numbers: number[]): Promise<void> {
  for (const number of numbers) valueOf(await confirmVisit(ledger, visit(number)));
}

export function sent(number: number, revision = visit(number).id): LedgerEvent {
  const { id, checkedWith } = visit(number);
  return { type: 'delivery-sent', of: 'visit', recordId: id, revision, receipt: [], rules: checkedWith };
}

export function reversed(number: number): LedgerEvent {
  const { id, confirmedAt, performer } = visit(number);
  const amendment = {
    id: `reversal-${number}`,
    visitId: id,
    at: confirmedAt,
    performer,
    reason: 'Returned',
    record: null,
  };
  return { type: 'visit-amended', amendment, profile: null };
}

/** Such as `1 sent` or `2 reversed queued`. It fails if the outbox disagrees. */
export async function register(store: Store): Promise<string[]> {
  const visits = await storedVisits(store);
  const waiting = visits
    .filter(({ state }) => state === 'queued' || state === 'refused')
    .map(({ record }) => record.id);
  const outbox = await store.ledger.db.outbox.toCollection().primaryKeys();
  if (outbox.sort().join() !== waiting.sort().join()) throw new Error(`The outbox holds ${outbox.join()}`);
  return visits
    .map(
      ({ record, current, state }) =>
        `${record.id.replace('visit-', '')} ${current ? '' : 'reversed '}${state}`,
    )
    .sort();
}

export const BY_RECOVERY_KEY: Secret = { kind: 'recovery', text: RECOVERY_KEY };

export async function backupOf(store: Store): Promise<Backup> {
  const { path } = valueOf(await backUp(store, null));
  return valueOf(await inspectBackup(new Blob([readFileSync(path)])));
}

export async function errorOf(outcome: Outcome<unknown>): Promise<string | null> {
  const result = await outcome;
  return result.ok ? null : result.error.code;
}

export const pathIn = ({ site }: TestStore, ...parts: string[]): string =>
  join(site.dataDir, 'real', ...parts);

export const remove = (store: TestStore, ...parts: string[]): void =>
  rmSync(pathIn(store, ...parts), { recursive: true });

/** Spoils an entry's checksum, or puts other content under a checksum that fits. */
export function damageJournal(store: TestStore, seq: number, sealed?: string): void {
  const path = pathIn(store, 'journal', '000000000001.journal');
  const text = readFileSync(path, 'latin1').replace(new RegExp(`^@${seq} .*\n`, 'm'), (line) =>
    sealed ? entryLine({ seq, sealed }) : `${line.slice(0, 20)}????${line.slice(24)}`,
  );
  writeFileSync(path, text, 'latin1');
}
