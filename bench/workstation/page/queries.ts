import type { Product } from '../../../core/catalog/product';
import { countHandOvers } from '../../../core/recalls/recall-trace';
import { Report, type Period } from '../../../core/reports/report';
import { connectHost } from '../../../renderer/bridge/connect-host';
import { backUp } from '../../../workstation/backup/backup';
import { lotKey, patientKey } from '../../../workstation/tables/index-keys';
import type { Store } from '../../../workstation/ledger/open-store';
import { findPatients } from '../../../workstation/queries/patients';
import { namedTrace, readHandOvers } from '../../../workstation/queries/recalls';
import { readPeriod } from '../../../workstation/queries/reports';
import { unlockStore } from '../../../workstation/access/sign-in';
import { openSite } from '../../../workstation/ledger/site';
import { owedStandings } from '../../../workstation/queries/standings';
import { valueOf } from '../../../workstation/store-error';
import { suppliesWith } from '../../../workstation/queries/supplies';
import { listVisits } from '../../../workstation/queries/register';

// The store's own functions, run in the app's page on the app's database.

export interface Timed {
  ms: number;
  /** How much it found, so that an empty answer is no result. */
  found: number;
}

async function timed(work: () => Promise<number>): Promise<Timed> {
  const start = performance.now();
  const found = await work();
  return { ms: performance.now() - start, found };
}

export class Queries {
  static async open(recoveryKey: string): Promise<Queries> {
    const host = connectHost();
    if (!host) throw new Error('The page has no host');
    return new Queries(
      valueOf(await unlockStore(await openSite(host, 'real'), { kind: 'recovery', text: recoveryKey })),
    );
  }

  private constructor(private readonly store: Store) {}

  history(patientId: string): Promise<Timed> {
    const { ledger } = this.store;
    return timed(async () => (await suppliesWith(ledger, [patientKey(ledger.vault, patientId)])).length);
  }

  recipients(product: Product, lot: string): Promise<Timed> {
    const { ledger } = this.store;
    const recall = { id: '', at: '', product, lots: [lot], note: '', contacted: [], lifted: false };
    return timed(async () => {
      const held = await readHandOvers(ledger, product.code, recall.lots);
      return countHandOvers((await namedTrace(ledger, recall, { ...held, dossier: null })).recalled);
    });
  }

  /** The rows of a history, or of a lot, read by the same index and left sealed. */
  bareRows(patientOrPack: string, lot?: string): Promise<Timed> {
    const { db, vault } = this.store.ledger;
    const key = lot ? lotKey(vault, patientOrPack, lot) : patientKey(vault, patientOrPack);
    return timed(async () => (await db.visits.where('keys').equals(key).toArray()).length);
  }

  patientsNamed(text: string): Promise<Timed> {
    return timed(async () => (await findPatients(this.store.ledger, text, 4)).length);
  }

  register(pack?: string): Promise<Timed> {
    const about = pack ? { patients: [], prescriptions: [], packs: [pack] } : null;
    const all = { from: null, to: null, state: null, about };
    return timed(async () => (await listVisits(this.store.ledger, all, 50)).visits.length);
  }

  owed(): Promise<Timed> {
    return timed(async () => (await owedStandings(this.store.ledger)).length);
  }

  report(period: Period): Promise<Timed> {
    return timed(async () => {
      const report = new Report(period);
      for await (const { visits } of readPeriod(this.store.ledger, period, new AbortController().signal))
        for (const visit of visits) report.add(visit);
      return report.total.packs;
    });
  }

  backup(): Promise<Timed> {
    return timed(async () => valueOf(await backUp(this.store, null, 1)).bytes);
  }

  async counts(): Promise<{ entries: number; visits: number; waiting: number; lost: number }> {
    const { db } = this.store.ledger;
    const [{ seq }, visits, waiting, lost] = await Promise.all([
      db.head(),
      db.visits.count(),
      db.outbox.count(),
      db.mark('lost'),
    ]);
    return { entries: seq, visits, waiting, lost: lost?.length ?? 0 };
  }
}
