import { Group, NativeSelect, TextInput } from '@mantine/core';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { REIMBURSEMENTS, type PrescribingTerms } from '../../../core/visit/prescribing-terms';
import type { Item } from '../../../core/visit/visit';
import { captioned } from '../../wording/captioned';
import { Dialog } from '../../components/controls/Dialog';
import { prescribedLabel } from '../../wording/product-words';
import { useForm } from '../../hooks/use-form';
import { NotesForm, notesOf, noteValues } from './NotesForm';

const COUNTS = ['packsPerDispense', 'minIntervalDays'] as const;
const TEXTS = ['indication', 'substitutionReason', 'organization'] as const;

interface Props {
  item: Item;
  onSave(terms: PrescribingTerms | undefined): void;
  onClose(): void;
}

/** Copies from a slip what the prescriber added to one medicine. */
export function TermsDialog({ item: { terms = {}, prescribed }, onSave, onClose }: Props): ReactElement {
  const { t } = useTranslation(['terms', 'counter']);
  const form = useForm(
    {
      ...noteValues(terms),
      packsPerDispense: String(terms.packsPerDispense ?? ''),
      minIntervalDays: String(terms.minIntervalDays ?? ''),
      indication: terms.indication ?? '',
      substitutionReason: terms.substitutionReason ?? '',
      organization: terms.organization ?? '',
      reimbursement: terms.reimbursement ?? '',
    },
    (values) =>
      Object.fromEntries(
        COUNTS.map((name) => [
          name,
          !/^([1-9]\d{0,2})?$/.test(values[name].trim()) && t('counter:unreadable.packs'),
        ]),
      ),
  );

  function save(): void {
    const { values } = form;
    const given = Object.entries({
      ...terms,
      ...notesOf(values),
      ...Object.fromEntries(COUNTS.map((name) => [name, Number(values[name]) || undefined])),
      ...Object.fromEntries(
        [...TEXTS, 'reimbursement' as const].map((name) => [name, values[name].trim() || undefined]),
      ),
    }).filter(([, value]) => value !== undefined);
    onSave(given.length > 0 ? Object.fromEntries(given) : undefined);
  }

  return (
    <Dialog title={captioned(t('title'), prescribedLabel(prescribed))} size={560} onClose={onClose}>
      <NotesForm form={form} onSave={save} onClose={onClose}>
        <Group grow align="start">
          {COUNTS.map((name, at) => (
            <TextInput
              key={name}
              data-autofocus={at === 0 || undefined}
              inputMode="numeric"
              autoComplete="off"
              label={t(name)}
              {...form.input(name)}
            />
          ))}
        </Group>
        {TEXTS.map((name) => (
          <TextInput key={name} autoComplete="off" label={t(name)} {...form.input(name)} />
        ))}
        <NativeSelect
          label={t('reimbursement')}
          data={[
            { value: '', label: t('none') },
            ...REIMBURSEMENTS.map((value) => ({ value, label: t(`reimbursements.${value}`) })),
          ]}
          {...form.input('reimbursement')}
        />
      </NotesForm>
    </Dialog>
  );
}
