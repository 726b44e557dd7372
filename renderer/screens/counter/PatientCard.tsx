import { Badge, CloseButton, Group, Paper, Text, TextInput, ThemeIcon } from '@mantine/core';
import { IconUser } from '@tabler/icons-react';
import { memo, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { ageOn } from '../../../core/calendar';
import { distinctAllergies } from '../../../core/medicines/allergies/allergy';
import { field } from '../../../core/visit/field';
import type { Patient } from '../../../core/visit/visit';
import { useWorkstation } from '../../hooks/workstation-context';
import { today } from '../../../workstation/today';
import { DateInput } from './CounterInputs';
import { HandOverFields } from './HandOverFields';
import { Problems } from './Problems';
import { useCounter } from './use-counter';

export const PatientCard = memo(function PatientCard(): ReactElement {
  const { t } = useTranslation('counter');
  const { counter } = useWorkstation();
  const visitId = useCounter(({ visit }) => visit.id);
  const patient = useCounter(({ visit }) => visit.patient);
  const allergies = distinctAllergies(useCounter(({ review }) => review?.profile?.allergies) ?? []);
  const isSale = useCounter(
    ({ visit }) => visit.overTheCounter.length > 0 && visit.prescriptions.length === 0,
  );
  const set = (change: Partial<Patient>): void =>
    counter.edit((draft) => ({ ...draft, patient: draft.patient && { ...draft.patient, ...change } }));
  const sex = patient?.details?.gender ?? patient?.sex;
  const age = patient?.birthDate ? ageOn(patient.birthDate, today()) : -1;

  return (
    <Paper withBorder px="sm" py={8} component="section" aria-label={t('fields.patient')}>
      <Group gap="xs" wrap="nowrap">
        <ThemeIcon variant="light" color={patient ? 'teal' : 'gray'} size={34} radius="xl">
          <IconUser size={20} />
        </ThemeIcon>
        {patient ? (
          <>
            <div style={{ flex: 'none', marginRight: 8 }}>
              <Text fw={650} lh={1.2}>
                {patient.id}
              </Text>
              <Text size="xs" c="dimmed">
                {[
                  (sex === 'female' || sex === 'male') && t(`sex.${sex}`),
                  age >= 0 && t('age', { count: age }),
                ]
                  .filter(Boolean)
                  .join(', ')}
              </Text>
            </div>
            {(['family', 'given'] as const).map((part) => (
              <TextInput
                key={part}
                size="xs"
                flex={1}
                autoComplete="off"
                styles={{ input: { fontWeight: 600, fontSize: 14 } }}
                aria-label={t(part)}
                placeholder={t(part)}
                value={patient[part] ?? ''}
                onChange={({ currentTarget: { value } }) => set({ [part]: value || null })}
              />
            ))}
            <DateInput
              at={field(visitId, 'birthDate')}
              aria-label={t('fields.birthDate')}
              title={t('fields.birthDate')}
              placeholder={t('born')}
              value={patient.birthDate}
              onChange={(birthDate) => set({ birthDate })}
            />
            <CloseButton
              aria-label={t('removePatient')}
              title={t('removePatient')}
              onClick={() => counter.edit((draft) => ({ ...draft, patient: null }))}
            />
          </>
        ) : (
          <Text size="sm" c="dimmed">
            {t('noPatient')}
            {isSale && (
              <Text component="span" display="block" size="xs">
                {t('verdict.anonymous')}
              </Text>
            )}
          </Text>
        )}
      </Group>
      {patient && allergies.length > 0 && (
        <Group gap={6} mt={6}>
          {allergies.map(({ name }) => (
            <Badge key={name} color="red">
              {t('allergicTo', { name })}
            </Badge>
          ))}
        </Group>
      )}
      <HandOverFields />
      <Problems owner={visitId} />
    </Paper>
  );
});
