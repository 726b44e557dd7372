import { useLiveQuery } from 'dexie-react-hooks';
import { useWorkstation } from '../../app/workstation-context';
import { summariseOutbox, type OutboxSummary } from '../../store/outbox';

export function useOutboxSummary(): OutboxSummary {
  const { ledger } = useWorkstation();
  return useLiveQuery(() => summariseOutbox(ledger), [ledger]) ?? { queued: 0, refused: 0, oldest: null };
}
