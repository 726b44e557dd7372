import { ActionIcon, Group, Paper, SimpleGrid, Text, Title } from '@mantine/core';
import { IconPencil } from '@tabler/icons-react';
import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { Patient } from '../../../core/visit/visit';
import { joined } from '../../../core/wording/joined';
import { nameOfCode } from '../../wording/place-names';
import { formatDate } from '../../../core/wording/phrasing';
import { GENDER_FIELDS } from './details-values';
import { DetailsDialog } from './DetailsDialog';

const joinedBy = (separator: string, ...parts: (string | undefined)[]): string =>
  parts.filter(Boolean).join(separator);

/** What is known of a patient beyond their name. What is not known takes no room. */
export function Details({ patient }: { patient: Patient }): ReactElement {
  const { t } = useTranslation('details');
  const [editing, setEditing] = useState(false);
  const { details = {} } = patient;
  const { address = {}, deceased, nationality, generalPractitioner: doctor, contacts = [] } = details;
  const facts = [
    [t('deceased'), deceased && (deceased.on ? formatDate(deceased.on) : t('dayUnknown'))],
    [t('usualName'), details.usualName],
    [
      t('address'),
      joinedBy(
        ', ',
        joinedBy(' ', address.street, address.number, address.box && t('inBox', { box: address.box })),
        joinedBy(' ', address.postalCode, address.city),
        address.country && nameOfCode('region', address.country),
      ),
    ],
    [t('phone'), details.phone],
    [t('email'), details.email],
    [t('languages'), details.languages?.map((code) => nameOfCode('language', code)).join(', ')],
    [t('doctorName'), doctor && joined(doctor.name, doctor.id)],
    [t('birthPlace'), details.birthPlace],
    [t('nationality'), nationality && nameOfCode('region', nationality)],
    ...GENDER_FIELDS.map((name) => [t(name), details[name] && t(`genders.${details[name]}`)]),
    ...contacts.map(({ name, relationship, phone, email }) => [
      t('contact'),
      joined(name, relationship, phone, email),
    ]),
  ].filter(([, value]) => value);

  return (
    <Paper
      component="section"
      withBorder
      p={8}
      pl={16}
      aria-label={t('title')}
      style={{ gridColumn: 'span 2' }}
    >
      <Group justify="space-between" mb={2}>
        <Title order={3} size="h6">
          {t('title')}
        </Title>
        <ActionIcon variant="light" aria-label={t('edit')} title={t('edit')} onClick={() => setEditing(true)}>
          <IconPencil size={16} />
        </ActionIcon>
      </Group>
      {facts.length === 0 ? (
        <Text size="sm" c="dimmed">
          {t('none')}
        </Text>
      ) : (
        <SimpleGrid component="dl" m={0} cols={3} verticalSpacing={4}>
          {facts.map(([label, value], at) => (
            <div key={at}>
              <Text component="dt" size="xs" c="dimmed">
                {label}
              </Text>
              <Text component="dd" size="sm" lh={1.3} style={{ overflowWrap: 'anywhere' }}>
                {value}
              </Text>
            </div>
          ))}
        </SimpleGrid>
      )}
      {editing && <DetailsDialog patient={patient} onClose={() => setEditing(false)} />}
    </Paper>
  );
}
