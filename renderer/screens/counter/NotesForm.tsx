import { Button, Checkbox, Group, Stack, TextInput } from '@mantine/core';
import type { ReactElement, ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { Line } from '../../../core/visit/visit';
import { ticked, type Form } from '../../hooks/use-form';

type Notes = Pick<Line, 'offLabel' | 'note'>;

export type NoteValues = Record<'offLabel' | 'offLabelReason' | 'note', string>;

export const noteValues = ({ offLabel, note }: Notes): NoteValues => ({
  offLabel: ticked(offLabel !== undefined),
  offLabelReason: offLabel?.reason ?? '',
  note: note ?? '',
});

export const notesOf = ({ offLabel, offLabelReason, note }: NoteValues): Notes => ({
  offLabel: offLabel ? { reason: offLabelReason.trim() || null } : undefined,
  note: note.trim() || undefined,
});

interface Props {
  form: Form<NoteValues>;
  onSave(): void;
  onClose(): void;
  /** The fields that come first. */
  children?: ReactNode;
}

/** Ends with off-label use and a note, which a prescribed medicine and a line both have. */
export function NotesForm({ form, onSave, onClose, children }: Props): ReactElement {
  const { t } = useTranslation(['terms', 'patient']);
  return (
    <form
      onSubmit={form.submit(() => {
        onSave();
        onClose();
      })}
    >
      <Stack gap="sm">
        {children}
        <TextInput
          data-autofocus={children ? undefined : true}
          autoComplete="off"
          label={t('note')}
          {...form.input('note')}
        />
        <Checkbox
          label={t('offLabel')}
          checked={form.values.offLabel !== ''}
          onChange={({ currentTarget: { checked } }) => form.set({ offLabel: ticked(checked) })}
        />
        {form.values.offLabel && (
          <TextInput autoComplete="off" label={t('offLabelReason')} {...form.input('offLabelReason')} />
        )}
        <Group justify="end" gap="xs">
          <Button variant="default" onClick={onClose}>
            {t('patient:cancel')}
          </Button>
          <Button type="submit">{t('patient:save')}</Button>
        </Group>
      </Stack>
    </form>
  );
}
