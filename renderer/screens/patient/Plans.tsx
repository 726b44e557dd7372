import { Group, TextInput } from '@mantine/core';
import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { PatientProfile } from '../../../core/patient/patient-profile';
import { prescribedLabel, productLabel } from '../../../core/visit/product-label';
import { replacePlan } from '../../../core/patient/profile-edits';
import type { TherapeuticPlan } from '../../../core/visit/visit';
import { useWorkstation } from '../../hooks/workstation-context';
import { CodeInput } from '../../components/medicines/CodeInput';
import { ErrorAlert } from '../../components/controls/ErrorAlert';
import { joined } from '../../../core/wording/joined';
import { PeriodFields } from '../../components/controls/PeriodFields';
import { today } from '../../../workstation/today';
import { useForm } from '../../hooks/use-form';
import { readPeriod, typedPeriod, usePeriod } from '../../hooks/use-period';
import { useTask } from '../../hooks/use-task';
import { EditDialog } from '../../components/patient/EditDialog';
import { EntryCard, type EntryDialogProps } from '../../components/patient/EntryCard';

/** A positive number with a decimal comma or point, or a fraction such as `1/2`. */
function readAmount(text: string): number | undefined {
  const [, amount, parts = '1'] = /^(\d{0,3}[.,]\d+|\d{1,3})(?:\/([1-9]\d?))?$/.exec(text.trim()) ?? [];
  return Number(amount?.replace(',', '.')) / Number(parts) || undefined;
}

function PlanDialog({ patient, before, onClose }: EntryDialogProps<TherapeuticPlan>): ReactElement {
  const { t, i18n } = useTranslation(['patient', 'counter']);
  const { catalog, counter } = useWorkstation();
  const period = usePeriod();
  const lookUp = useTask();
  const [medicine, setMedicine] = useState(before?.medicine);
  const typed = (amount?: number): string =>
    amount?.toLocaleString(i18n.language, { maximumFractionDigits: 20 }) ?? '';
  const unread = (text: string): string | false =>
    text.trim() !== '' && !readAmount(text) && t('plans.badAmount');
  const form = useForm(
    {
      name: medicine ? prescribedLabel(medicine) : '',
      dose: typed(before?.dose),
      daily: typed(before?.dailyAmount),
      ...typedPeriod(before),
    },
    (values) => ({
      name: !medicine && t('plans.needed'),
      dose: unread(values.dose),
      daily: unread(values.daily),
      ...period.check(values),
    }),
  );
  const pick = (code: string): void =>
    lookUp.run(async () => {
      const product = await catalog.find(code);
      if (!product) return;
      setMedicine({ kind: 'pack', product });
      form.set({ name: productLabel(product) });
    });
  const plan = {
    id: before?.id ?? null,
    ...readPeriod(form.values),
    medicine,
    dose: readAmount(form.values.dose),
    dailyAmount: readAmount(form.values.daily),
  };
  const amount = { autoComplete: 'off', inputMode: 'decimal', description: t('plans.units') } as const;
  return (
    <EditDialog
      title={t('counter:plan.title')}
      {...{ patient, form, onClose }}
      edit={replacePlan(before, plan)}
      removal={before && replacePlan(before)}
    >
      <CodeInput
        data-autofocus
        finds="packs"
        label={t('counter:fields.product')}
        placeholder={t('plans.medicineHint')}
        {...form.input('name')}
        onChange={({ currentTarget: { value } }) => {
          form.set({ name: value });
          setMedicine(undefined);
          const scan = counter.readScan(value);
          if (scan.kind === 'pack' && scan.code) pick(scan.code);
        }}
        onPick={pick}
      />
      <ErrorAlert error={lookUp.error} />
      <Group grow align="start">
        <TextInput label={t('plans.dose')} {...amount} {...form.input('dose')} />
        <TextInput label={t('plans.daily')} {...amount} {...form.input('daily')} />
      </Group>
      <PeriodFields input={form.input} />
    </EditDialog>
  );
}

export function Plans({ profile }: { profile: PatientProfile }): ReactElement {
  const { t } = useTranslation(['patient', 'counter']);
  const period = usePeriod();
  return (
    <EntryCard
      topic="plans"
      patient={profile.patient}
      entries={profile.plans ?? []}
      dialog={PlanDialog}
      describe={(plan) => ({
        name: plan.medicine ? prescribedLabel(plan.medicine) : t('counter:plan.title'),
        detail: joined(
          plan.dose !== undefined && t('plans.atATime', { amount: plan.dose }),
          plan.dailyAmount !== undefined && t('perDay', { amount: plan.dailyAmount }),
          period.describe(plan),
          plan.id !== null && t('plans.fetched'),
        ),
        alarm: (plan.end ?? today()) < today() && t('plans.lapsed'),
      })}
    />
  );
}
