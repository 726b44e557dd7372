import { COUNTRIES } from '../../core/countries/countries';
import { exitsOf, pagesOf, type Exit, type ExitPage } from '../../core/reports/controlled-exits';
import type { Period } from '../../core/reports/report';
import type { Ledger } from '../ledger/ledger';
import { readPeriod, type PeriodPage } from '../queries/reports';
import { readVisits } from '../queries/visits';
import { attempt, valueOf, type Outcome } from '../store-error';
import { recordActivity } from './audit';

/** The period's exits for the register of controlled drugs. It names patients, so it is audited. Null once cancelled. */
export const listControlledExits = (
  ledger: Ledger,
  actor: string,
  period: Period,
  { signal, onProgress }: { signal: AbortSignal; onProgress(progress: PeriodPage['progress']): void },
): Outcome<ExitPage[] | null> =>
  attempt(async () => {
    const exits: Exit[] = [];
    for await (const { visits, progress } of readPeriod(ledger, period, signal)) {
      const histories = [
        ...visits.flatMap(({ current, amended }) =>
          current && !amended ? { record: current, amendments: [] } : [],
        ),
        ...(await readVisits(
          ledger,
          visits.flatMap(({ id, amended }) => (amended ? id : [])),
        )),
      ];
      exits.push(
        ...histories.flatMap((each) => exitsOf(each, COUNTRIES[each.record.pharmacy.country].controlOf)),
      );
      onProgress(progress);
    }
    if (signal.aborted) return null;
    valueOf(await recordActivity(ledger, actor, 'exits-listed', `${period.from} – ${period.to}`));
    return pagesOf(exits);
  });
