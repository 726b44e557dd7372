import { Autocomplete, NativeSelect } from '@mantine/core';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { PatientProfile } from '../../../core/patient/patient-profile';
import { replaceExemption } from '../../../core/patient/profile-edits';
import { EXEMPTION_STATUSES, type Exemption } from '../../../core/visit/visit';
import { useWorkstation } from '../../hooks/workstation-context';
import { joined } from '../../../core/wording/joined';
import { PeriodFields } from '../../components/controls/PeriodFields';
import { today } from '../../../workstation/today';
import { useForm } from '../../hooks/use-form';
import { readPeriod, typedPeriod, usePeriod } from '../../hooks/use-period';
import { italianOrEnglish } from '../../locales/i18n';
import { EditDialog } from '../../components/patient/EditDialog';
import { EntryCard, type EntryDialogProps } from '../../components/patient/EntryCard';

function useLabel(): (code: string) => string {
  const { country } = useWorkstation();
  return (code) => joined(code, country.describeExemption(code).meaning[italianOrEnglish()]);
}

const codeIn = (text: string): string => (text.split('·')[0] ?? '').trim().toUpperCase();

function ExemptionDialog({ patient, before, onClose }: EntryDialogProps<Exemption>): ReactElement {
  const { t } = useTranslation(['patient', 'counter']);
  const { country } = useWorkstation();
  const label = useLabel();
  const period = usePeriod();
  const isKnown = (code: string): boolean =>
    code === before?.code || country.findExemptions(code).some((each) => each.code === code);
  const form = useForm(
    { code: before ? label(before.code) : '', status: before?.status ?? 'active', ...typedPeriod(before) },
    (values) => ({ code: !isKnown(codeIn(values.code)) && t('exemptions.needed'), ...period.check(values) }),
  );
  const { code, status } = form.values;
  return (
    <EditDialog
      title={t('counter:fields.exemption')}
      {...{ patient, form, onClose }}
      edit={replaceExemption(before, { code: codeIn(code), status, ...readPeriod(form.values) })}
      removal={before && replaceExemption(before)}
    >
      <Autocomplete
        data-autofocus
        label={t('exemptions.code')}
        placeholder={t('exemptions.codeHint')}
        openOnFocus={false}
        data={[...new Set(country.findExemptions(codeIn(code)).map((each) => label(each.code)))]}
        filter={({ options }) => options}
        {...form.input('code')}
        onChange={(text) => form.set({ code: text })}
      />
      <NativeSelect
        label={t('counter:status')}
        data={EXEMPTION_STATUSES.map((value) => ({ value, label: t(`counter:exemptionStatuses.${value}`) }))}
        {...form.input('status')}
      />
      <PeriodFields input={form.input} />
    </EditDialog>
  );
}

export function Exemptions({ profile }: { profile: PatientProfile }): ReactElement {
  const { t } = useTranslation('counter');
  const label = useLabel();
  const period = usePeriod();
  return (
    <EntryCard
      topic="exemptions"
      patient={profile.patient}
      entries={profile.exemptions}
      dialog={ExemptionDialog}
      describe={(exemption) => {
        const status = (exemption.end ?? today()) < today() ? 'completed' : exemption.status;
        const holds = status === 'active' || status === 'unknown';
        return {
          name: label(exemption.code),
          detail: joined(holds && t(`exemptionStatuses.${status}`), period.describe(exemption)),
          alarm: !holds && t(`exemptionStatuses.${status}`),
        };
      }}
    />
  );
}
