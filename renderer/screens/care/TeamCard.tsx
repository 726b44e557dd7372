import { Group, NativeSelect, TextInput } from '@mantine/core';
import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { CARE_ROLES, type CareTeamMember } from '../../../core/patient/care-team';
import type { PatientProfile } from '../../../core/patient/patient-profile';
import { replaceMember } from '../../../core/patient/profile-edits';
import { said } from '../../../core/dossier/present';
import { useWorkstation } from '../../hooks/workstation-context';
import { joined } from '../../../core/wording/joined';
import { PeriodFields } from '../../components/controls/PeriodFields';
import { today } from '../../../workstation/today';
import { useForm } from '../../hooks/use-form';
import { readPeriod, typedPeriod, usePeriod } from '../../hooks/use-period';
import { editTeam } from '../../../workstation/commands/care-team';
import { EditDialog } from '../../components/patient/EditDialog';
import { EntryCard, type EntryDialogProps } from '../../components/patient/EntryCard';

function MemberDialog({ patient, before, onClose }: EntryDialogProps<CareTeamMember>): ReactElement {
  const { t } = useTranslation('care');
  const { ledger, operator, pharmacy, country, runner } = useWorkstation();
  const period = usePeriod();
  const [id] = useState(() => before?.id ?? crypto.randomUUID());
  const { name = '', role = 'general-practitioner', phone = '', email = '' } = before ?? {};
  const form = useForm(
    { name, role: role as string, personId: before?.personId ?? '', phone, email, ...typedPeriod(before) },
    (values) => ({
      name: values.name.trim() === '' && t('team.nameNeeded'),
      personId:
        values.personId.trim() !== '' &&
        !country.readPersonId(values.personId, today()) &&
        t('team.unreadableId'),
      email: !/^([^\s@]+@[^\s@]+)?$/.test(values.email.trim()) && t('team.unreadableEmail'),
      ...period.check(values),
    }),
  );
  const { values } = form;
  const member: CareTeamMember = {
    id,
    name: values.name.trim(),
    role: values.role as CareTeamMember['role'],
    personId: country.readPersonId(values.personId, today()),
    phone: said(values.phone),
    email: said(values.email),
    ...readPeriod(values),
  };
  return (
    <EditDialog
      title={t('team.member')}
      {...{ patient, form, onClose }}
      edit={replaceMember(before, member)}
      removal={before && replaceMember(before)}
      write={(edit) =>
        editTeam(ledger, { performer: operator, pharmacy, patient }, edit).finally(() => runner.nudge())
      }
    >
      <TextInput data-autofocus autoComplete="off" label={t('team.name')} {...form.input('name')} />
      <Group grow align="start">
        <NativeSelect
          label={t('team.role')}
          data={CARE_ROLES.map((value) => ({ value, label: t(`roles.${value}`) }))}
          {...form.input('role')}
        />
        <TextInput autoComplete="off" label={t('team.personId')} {...form.input('personId')} />
      </Group>
      <Group grow align="start">
        <TextInput autoComplete="off" inputMode="tel" label={t('team.phone')} {...form.input('phone')} />
        <TextInput autoComplete="off" inputMode="email" label={t('team.email')} {...form.input('email')} />
      </Group>
      <PeriodFields input={form.input} />
    </EditDialog>
  );
}

export function TeamCard({ profile }: { profile: PatientProfile }): ReactElement {
  const { t } = useTranslation('care');
  const period = usePeriod();
  return (
    <EntryCard
      topic="team"
      patient={profile.patient}
      entries={profile.careTeam ?? []}
      dialog={MemberDialog}
      describe={(member) => ({
        name: member.name,
        detail: joined(
          t(`roles.${member.role}`),
          member.personId,
          member.phone,
          member.email,
          period.describe(member),
        ),
        alarm: (member.end ?? today()) < today() && t('team.left'),
      })}
    />
  );
}
