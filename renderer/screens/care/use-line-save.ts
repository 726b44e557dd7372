import type { MedicationLine } from '../../../core/care/medication-line';
import type { LineTerms } from '../../../core/care/scheme';
import type { Patient } from '../../../core/visit/visit';
import { useWorkstation } from '../../hooks/workstation-context';
import { lineRecord } from '../../../workstation/commands/care-records';
import { saveLine } from '../../../workstation/commands/scheme';
import { useCareSave, type CareSave } from './use-care-save';

export interface LineDialogProps {
  patient: Patient;
  /** Version 0 is a line that is not stored yet. */
  line: LineTerms & Pick<MedicationLine, 'id' | 'version'>;
  onClose(): void;
}

export function useLineSave({
  patient,
  line,
  onClose,
}: LineDialogProps): [CareSave, (terms: LineTerms) => void] {
  const { ledger } = useWorkstation();
  const save = useCareSave(patient);
  const submit = (terms: LineTerms): void =>
    save.run(async () => {
      const next = lineRecord(ledger, save.author, { id: line.id, version: line.version + 1 }, terms);
      if (await save.store(next, () => saveLine(ledger, save.author, line, terms))) onClose();
    });
  return [save, submit];
}
