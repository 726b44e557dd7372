import { useLiveQuery } from 'dexie-react-hooks';
import { useCallback, useState } from 'react';
import type { Recall } from '../../../core/recalls/recall';
import type { Trace } from '../../../core/recalls/recall-trace';
import type { Setback } from '../../../core/dossier/exchange';
import type { Result } from '../../../core/result';
import { useWorkstation } from '../../hooks/workstation-context';
import { useAnswer } from '../../hooks/use-answer';
import { recordActivity } from '../../../workstation/commands/audit';
import { namedTrace, readHandOvers } from '../../../workstation/queries/recalls';
import type { Answer } from '../../../core/counter/look-ups';
import type { Findings } from '../../../workstation/delivery/consultant';

export type DossierAnswer = Result<Answer<Findings>, Setback>;

/** Each list comes from this counter's own records first, and grows when the dossier answers. */
export interface Tracing extends Partial<Trace> {
  /** Null while it is being asked. */
  answer: DossierAnswer | null;
  askAgain(): void;
}

/** Traces the recall that it is first given: a tick changes the recall, but not its pack or its lots. */
export function useTrace(given: Recall): Tracing {
  const workstation = useWorkstation();
  const [{ ledger, consultant, runner, pharmacy, operator }] = useState(workstation);
  const [recall] = useState(given);
  const [round, setRound] = useState(0);
  const { code } = recall.product;

  // Years of labels with no lot take longer to read, and the lots' own recipients do not wait for them.
  const ofLots = useLiveQuery(() => readHandOvers(ledger, code, recall.lots), [ledger, code, recall]);
  const whole = useLiveQuery(
    () => ofLots && readHandOvers(ledger, code, [...recall.lots, null]),
    [ledger, code, recall, !ofLots],
  );
  const held = whole ?? ofLots;
  const asked = useAnswer(
    useCallback(async () => {
      // Brings the neighbours' latest.
      void runner.runNow();
      await recordActivity(ledger, operator.id, 'lot-traced', `${code} ${recall.lots.join(', ')}`);
      return { round, answer: await consultant.trace(code, recall.lots, pharmacy) };
    }, [ledger, consultant, runner, pharmacy, operator, code, recall, round]),
  );
  const traced = useAnswer(
    useCallback(async () => {
      const found = asked?.answer.ok ? asked.answer.value : null;
      const dossier = found && { entries: found.value.entries, fresh: found.stale === null };
      return (
        held && {
          asked,
          isWhole: held === whole,
          trace: await namedTrace(ledger, recall, { ...held, dossier }),
        }
      );
    }, [ledger, recall, held, whole, asked]),
  );
  return {
    recalled: traced?.trace.recalled,
    unknownLot: traced?.isWhole ? traced.trace.unknownLot : undefined,
    answer: traced?.asked?.round === round ? traced.asked.answer : null,
    askAgain: () => setRound(round + 1),
  };
}
