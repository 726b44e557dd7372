import type { OperationOutcomeIssue } from 'fhir/r4';
import { useState } from 'react';
import type { CareRecord } from '../../../core/care/care-record';
import type { Patient } from '../../../core/visit/visit';
import { useWorkstation } from '../../hooks/workstation-context';
import { useTask, type Task } from '../../hooks/use-task';
import { checkCare } from '../../../core/counter/check-profiles';
import type { Author } from '../../../core/care/new-records';
import { valueOf, type Outcome } from '../../../workstation/store-error';

export interface CareSave extends Task {
  author: Author;
  issues: OperationOutcomeIssue[];
  /** Stores the record unless it breaks the profiles, and answers whether it did. For use within `run`. */
  store(record: CareRecord, write: () => Outcome<void>): Promise<boolean>;
}

export function useCareSave(patient: Patient): CareSave {
  const { operator, pharmacy, country, ruleBook, runner, counter } = useWorkstation();
  const [issues, setIssues] = useState<OperationOutcomeIssue[]>([]);
  return {
    ...useTask(),
    author: { performer: operator, pharmacy, patient },
    issues,
    async store(record, write) {
      const found = await checkCare(country, record, (await ruleBook.inForce()).validator);
      setIssues(found);
      if (found.length > 0) return false;
      valueOf(await write());
      // The visit in hand may now have another line to serve.
      counter.staff({ pharmacy, performer: operator });
      runner.nudge();
      return true;
    },
  };
}
