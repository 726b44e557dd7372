import { Button, Group, Stack } from '@mantine/core';
import { useState, type ReactElement, type ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { ProfileEdit } from '../../../core/patient/profile-edits';
import type { Patient } from '../../../core/visit/visit';
import { useWorkstation } from '../../hooks/workstation-context';
import { Dialog } from '../controls/Dialog';
import { ErrorAlert } from '../controls/ErrorAlert';
import type { Form } from '../../hooks/use-form';
import { useTask } from '../../hooks/use-task';
import { editProfile } from '../../../workstation/commands/patients';
import { valueOf, type Outcome } from '../../../workstation/store-error';

interface Props {
  title: string;
  patient: Patient;
  form: Pick<Form<unknown>, 'submit'>;
  /** `prepare`: for an edit that must ask the lists first. */
  edit: ProfileEdit | { prepare(): Promise<ProfileEdit> };
  /** Absent for an entry that is being added. */
  removal?: ProfileEdit | null;
  /** For an edit that stores more than the profile. */
  write?(edit: ProfileEdit): Outcome<void>;
  size?: number;
  onClose(): void;
  children: ReactNode;
}

export function EditDialog({
  title,
  patient,
  form,
  edit,
  removal,
  write,
  size = 520,
  onClose,
  children,
}: Props): ReactElement {
  const { t } = useTranslation('patient');
  const { ledger, operator, counter } = useWorkstation();
  const task = useTask();
  const [removing, setRemoving] = useState(false);
  const save = (asked: Props['edit']): void =>
    task.run(async () => {
      const change = 'prepare' in asked ? await asked.prepare() : asked;
      valueOf(await (write?.(change) ?? editProfile(ledger, operator.id, patient, change)));
      counter.patientEdited();
      onClose();
    });
  return (
    <Dialog title={title} size={size} onClose={onClose}>
      <form onSubmit={form.submit(() => save(edit))}>
        <Stack gap="sm">
          {children}
          <ErrorAlert error={task.error} />
          <Group gap="xs">
            {removal && (
              <Button
                color="red"
                variant={removing ? 'filled' : 'light'}
                onClick={() => (removing ? save(removal) : setRemoving(true))}
              >
                {t(removing ? 'confirmRemove' : 'remove')}
              </Button>
            )}
            <Button variant="default" ml="auto" onClick={onClose}>
              {t('cancel')}
            </Button>
            <Button type="submit" loading={task.busy}>
              {t('save')}
            </Button>
          </Group>
        </Stack>
      </form>
    </Dialog>
  );
}
