import { ActionIcon, Badge, Button, Group, Stack, Tabs, Text, TextInput, Title } from '@mantine/core';
import { IconPencil, IconPrinter } from '@tabler/icons-react';
import { useLiveQuery } from 'dexie-react-hooks';
import { useCallback, useEffect, useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { ageOn } from '../../../core/calendar';
import { rename } from '../../../core/patient/profile-edits';
import { fullName, type Patient } from '../../../core/visit/visit';
import { useWorkstation } from '../../hooks/workstation-context';
import { joined } from '../../../core/wording/joined';
import { today } from '../../../workstation/today';
import { useAnswer } from '../../hooks/use-answer';
import { useForm } from '../../hooks/use-form';
import { formatDate } from '../../../core/wording/phrasing';
import { recordViewing } from '../../../workstation/commands/audit';
import { patientKey } from '../../../workstation/tables/index-keys';
import { blankProfile } from '../../../core/patient/patient-profile';
import { readProfile } from '../../../workstation/queries/patients';
import { readScheme } from '../../../workstation/queries/care';
import { suppliesWith } from '../../../workstation/queries/supplies';
import { PaperDialog } from '../paper/PaperDialog';
import { EditDialog } from '../../components/patient/EditDialog';
import { PATIENT_TABS } from './patient-tabs';

function NameDialog({ patient, onClose }: { patient: Patient; onClose(): void }): ReactElement {
  const { t } = useTranslation('patient');
  const form = useForm({ family: patient.family ?? '', given: patient.given ?? '' }, () => ({}));
  const edit = rename({ family: form.values.family.trim() || null, given: form.values.given.trim() || null });
  return (
    <EditDialog title={t('rename')} {...{ patient, form, edit, onClose }}>
      <TextInput data-autofocus autoComplete="off" label={t('family')} {...form.input('family')} />
      <TextInput autoComplete="off" label={t('given')} {...form.input('given')} />
    </EditDialog>
  );
}

interface Props {
  found: Patient;
  tab: string;
  onTab(tab: string): void;
}

export function PatientPage({ found, tab, onTab }: Props): ReactElement | null {
  const { t } = useTranslation(['patient', 'paper']);
  const { ledger, operator } = useWorkstation();
  const { id } = found;
  const [dialog, setDialog] = useState<'name' | 'schedule' | null>(null);
  const stored = useLiveQuery(() => readProfile(ledger, id), [ledger, id]);
  const supplies = useAnswer(
    useCallback(() => suppliesWith(ledger, [patientKey(ledger.vault, id)]), [ledger, id]),
  );
  const scheme = useLiveQuery(() => readScheme(ledger, id), [ledger, id]);
  useEffect(() => void recordViewing(ledger, operator.id, id), [ledger, operator.id, id]);
  if (stored === undefined || !supplies || !scheme) return null;

  const profile = stored ?? blankProfile(found);
  const { patient } = profile;
  const { birthDate } = patient;
  const close = (): void => setDialog(null);
  return (
    <>
      <Group gap="xs" wrap="nowrap">
        <Title order={2} size="h4">
          {fullName(patient) || t('unnamed')}
        </Title>
        <ActionIcon variant="subtle" color="gray" aria-label={t('rename')} onClick={() => setDialog('name')}>
          <IconPencil size={16} />
        </ActionIcon>
        <Text size="sm" c="dimmed">
          {joined(
            id,
            birthDate && t('born', { date: formatDate(birthDate) }),
            birthDate && t('age', { count: ageOn(birthDate, today()) }),
          )}
        </Text>
        {!stored && <Badge color="blue">{t('unseen')}</Badge>}
        <Button
          variant="default"
          size="xs"
          ml="auto"
          flex="none"
          leftSection={<IconPrinter size={16} />}
          onClick={() => setDialog('schedule')}
        >
          {t('paper:kinds.schedule')}
        </Button>
      </Group>
      <Tabs value={tab} onChange={(name) => name && onTab(name)} keepMounted={false}>
        <Tabs.List>
          {PATIENT_TABS.map(({ name }) => (
            <Tabs.Tab key={name} value={name}>
              {t(`tabs.${name}`)}
            </Tabs.Tab>
          ))}
        </Tabs.List>
        {PATIENT_TABS.map(({ name, Tab }) => (
          <Tabs.Panel key={name} value={name} pt="sm">
            <Stack gap="sm">
              <Tab profile={profile} supplies={supplies} />
            </Stack>
          </Tabs.Panel>
        ))}
      </Tabs>
      {dialog === 'name' && <NameDialog patient={patient} onClose={close} />}
      {dialog === 'schedule' && (
        <PaperDialog subject={{ profile, scheme, supplies, dispense: null }} onClose={close} />
      )}
    </>
  );
}
