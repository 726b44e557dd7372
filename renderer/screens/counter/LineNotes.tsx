import { ActionIcon } from '@mantine/core';
import { IconNote } from '@tabler/icons-react';
import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { editLine } from '../../../core/visit/edits';
import type { Line } from '../../../core/visit/visit';
import { useWorkstation } from '../../hooks/workstation-context';
import { Dialog } from '../../components/controls/Dialog';
import { useForm } from '../../hooks/use-form';
import { NotesForm, notesOf, noteValues } from './NotesForm';

function LineNotesDialog({ line, onClose }: { line: Line; onClose(): void }): ReactElement {
  const { t } = useTranslation('terms');
  const { counter } = useWorkstation();
  const form = useForm(noteValues(line), () => ({}));
  const save = (): void =>
    counter.edit((visit) => editLine(visit, line.id, (each) => ({ ...each, ...notesOf(form.values) })));
  return (
    <Dialog title={t('lineNotes')} size={520} onClose={onClose}>
      <NotesForm form={form} onSave={save} onClose={onClose} />
    </Dialog>
  );
}

/** Opens the pharmacist's own note on a line, and its off-label use. */
export function LineNotes({ line }: { line: Line }): ReactElement {
  const { t } = useTranslation('terms');
  const [open, setOpen] = useState(false);
  return (
    <>
      <ActionIcon
        variant="subtle"
        color="gray"
        aria-label={t('lineNotes')}
        title={t('lineNotes')}
        onClick={() => setOpen(true)}
      >
        <IconNote size={16} />
      </ActionIcon>
      {open && <LineNotesDialog line={line} onClose={() => setOpen(false)} />}
    </>
  );
}
