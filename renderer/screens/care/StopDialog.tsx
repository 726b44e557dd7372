import { Checkbox, Group, NativeSelect, Stack, TextInput } from '@mantine/core';
import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { ADHERENCE_REASONS } from '../../../core/care/medication-line';
import { stopped, type LineTerms } from '../../../core/care/scheme';
import { readTypedDate } from '../../../core/text/typed-date';
import { Dialog } from '../../components/controls/Dialog';
import { prescribedLabel } from '../../wording/product-words';
import { today } from '../../../workstation/today';
import { useForm } from '../../hooks/use-form';
import { formatDate } from '../../../core/wording/phrasing';
import { SaveFooter } from './SaveFooter';
import { useLineSave, type LineDialogProps } from './use-line-save';

export function StopDialog(props: LineDialogProps): ReactElement {
  const { t } = useTranslation(['care', 'counter', 'patient']);
  const { line, onClose } = props;
  const [save, submit] = useLineSave(props);
  const [inError, setInError] = useState(false);
  const form = useForm({ day: formatDate(today()), reason: '' }, (values) => {
    const day = readTypedDate(values.day, today());
    if (inError) return {};
    if (day === null) return { day: t('counter:unreadable.date') };
    return { day: day < line.start && day < today() && t('patient:endsBeforeStart') };
  });
  const terms = (): LineTerms =>
    inError
      ? { ...line, registration: 'entered-in-error' }
      : stopped(
          line,
          { on: readTypedDate(form.values.day, today()) ?? today(), today: today() },
          (form.values.reason || null) as LineTerms['adherenceReason'],
        );
  return (
    <Dialog
      title={t('line.stopTitle', { name: prescribedLabel(line.medicine) })}
      size={520}
      onClose={onClose}
    >
      <form onSubmit={form.submit(() => submit(terms()))}>
        <Stack gap="sm">
          <Group grow align="start">
            <TextInput
              data-autofocus
              autoComplete="off"
              label={t('line.lastDay')}
              disabled={inError}
              {...form.input('day')}
            />
            <NativeSelect
              label={t('line.stopReason')}
              disabled={inError}
              data={[
                { value: '', label: t('unknown') },
                ...ADHERENCE_REASONS.map((value) => ({ value, label: t(`adherenceReasons.${value}`) })),
              ]}
              {...form.input('reason')}
            />
          </Group>
          <Checkbox
            label={t('line.inError')}
            description={t('line.inErrorHint')}
            checked={inError}
            onChange={() => setInError(!inError)}
          />
          <SaveFooter save={save} label={t('patient:save')} onClose={onClose} />
        </Stack>
      </form>
    </Dialog>
  );
}
