import { useEffect, useState } from 'react';
import { Report, type Period } from '../../../core/reports/report';
import { useWorkstation } from '../../hooks/workstation-context';
import type { Done } from '../../components/controls/Working';
import { readPeriod } from '../../../workstation/queries/reports';
import { storeErrorOf, type StoreError } from '../../../workstation/store-error';

/** There are no totals until all is read: a part of a period would pass for the whole. */
export type Reading =
  | { phase: 'reading'; progress: Done | null }
  | { phase: 'done'; report: Report }
  | { phase: 'cancelled' }
  | { phase: 'failed'; error: StoreError };

const STARTING: Reading = { phase: 'reading', progress: null };

/** Reads the period again whenever it is another object. */
export function useReport(period: Period): { reading: Reading; cancel(): void } {
  const { ledger } = useWorkstation();
  const [state, setState] = useState<{ period: Period; reading: Reading } | null>(null);
  const [cancelled, setCancelled] = useState<Period | null>(null);
  const isCancelled = cancelled === period;

  useEffect(() => {
    if (isCancelled) return undefined;
    const stop = new AbortController();
    const show = (reading: Reading): void => void (stop.signal.aborted || setState({ period, reading }));
    async function read(): Promise<void> {
      const report = new Report(period);
      for await (const { visits, progress } of readPeriod(ledger, period, stop.signal)) {
        for (const visit of visits) report.add(visit);
        show({ phase: 'reading', progress });
      }
      show({ phase: 'done', report });
    }
    read().catch((thrown: unknown) => show({ phase: 'failed', error: storeErrorOf(thrown) }));
    return () => stop.abort();
  }, [ledger, period, isCancelled]);

  return {
    reading: isCancelled ? { phase: 'cancelled' } : state?.period === period ? state.reading : STARTING,
    cancel: () => setCancelled(period),
  };
}
