import {
  Button,
  Checkbox,
  CloseButton,
  Divider,
  Grid,
  Group,
  MultiSelect,
  NativeSelect,
  TextInput,
} from '@mantine/core';
import { IconPlus } from '@tabler/icons-react';
import { useState, type ReactElement, type ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { GENDERS, type Contact } from '../../../core/visit/patient-details';
import { replaceDetails } from '../../../core/patient/profile-edits';
import type { Patient } from '../../../core/visit/visit';
import { useWorkstation } from '../../hooks/workstation-context';
import { captioned } from '../../wording/captioned';
import { today } from '../../../workstation/today';
import { ticked, useForm } from '../../hooks/use-form';
import { choicesOf } from '../../wording/place-names';
import {
  detailsOf,
  GENDER_FIELDS,
  isBlankContact,
  readDeathDate,
  valuesOf,
  type DetailValues,
} from './details-values';
import { EditDialog } from '../../components/patient/EditDialog';

const CONTACT_FIELDS = ['name', 'relationship', 'phone', 'email'] as const;

const isBadEmail = (text = ''): boolean => !/^([^\s@]+@[^\s@]+\.[^\s@]+)?$/.test(text.trim());

export function DetailsDialog({ patient, onClose }: { patient: Patient; onClose(): void }): ReactElement {
  const { t } = useTranslation(['details', 'counter', 'settings']);
  const { country } = useWorkstation();
  const { details = {} } = patient;
  const [contacts, setContacts] = useState<Contact[]>(details.contacts ?? []);
  const [choices] = useState(() => ({
    countries: choicesOf('region', [details.nationality ?? '', details.address?.country ?? '']),
    languages: choicesOf('language', details.languages ?? []),
  }));
  const faultOf = (contact: Contact, name: keyof Contact): string | false =>
    name === 'name'
      ? contact.name.trim() === '' && !isBlankContact(contact) && t('settings:required')
      : name === 'email' && isBadEmail(contact.email) && t('badEmail');
  const form = useForm(
    { ...valuesOf(details), contacts: '' },
    ({ email, deceased, diedOn, doctorId, doctorName }) => {
      const death = readDeathDate(diedOn);
      const isPossible = death !== null && death <= today() && death >= (patient.birthDate ?? '');
      return {
        email: isBadEmail(email) && t('badEmail'),
        diedOn: deceased !== '' && diedOn.trim() !== '' && !isPossible && t('counter:unreadable.date'),
        doctorId:
          doctorId.trim() !== '' &&
          country.readPersonId(doctorId, today()) === null &&
          t('counter:unreadable.personId'),
        doctorName: doctorId.trim() !== '' && doctorName.trim() === '' && t('settings:required'),
        contacts: contacts.flatMap((each) => CONTACT_FIELDS.map((name) => faultOf(each, name))).find(Boolean),
      };
    },
  );
  const { values } = form;
  const edit = replaceDetails(detailsOf(values, contacts, country.readPersonId(values.doctorId, today())));

  const cell = (key: string, span: number, child: ReactNode): ReactElement => (
    <Grid.Col key={key} span={span}>
      {child}
    </Grid.Col>
  );
  const text = (name: keyof DetailValues, span: number): ReactElement =>
    cell(
      name,
      span,
      <TextInput
        size="xs"
        autoComplete="off"
        data-autofocus={name === 'usualName' || undefined}
        label={t(name)}
        {...form.input(name)}
      />,
    );
  const select = (
    name: keyof DetailValues,
    span: number,
    data: { value: string; label: string }[],
  ): ReactElement =>
    cell(
      name,
      span,
      <NativeSelect
        size="xs"
        label={t(name)}
        data={[{ value: '', label: t('notRecorded') }, ...data]}
        {...form.input(name)}
      />,
    );

  return (
    <EditDialog title={t('title')} size={780} {...{ patient, form, edit, onClose }}>
      <Grid gap="xs">
        {text('usualName', 4)}
        {text('birthPlace', 4)}
        {select('nationality', 4, choices.countries)}
        {GENDER_FIELDS.map((name) =>
          select(
            name,
            4,
            GENDERS.map((value) => ({ value, label: t(`genders.${value}`) })),
          ),
        )}
        {text('street', 8)}
        {text('number', 2)}
        {text('box', 2)}
        {text('postalCode', 4)}
        {text('city', 4)}
        {select('country', 4, choices.countries)}
        {text('phone', 4)}
        {text('email', 4)}
        {cell(
          'languages',
          4,
          <MultiSelect
            size="xs"
            searchable
            label={t('languagesInOrder')}
            data={choices.languages}
            value={values.languages.split(',').filter(Boolean)}
            onChange={(languages) => form.set({ languages: languages.join() })}
          />,
        )}
        {text('doctorName', 4)}
        {text('doctorId', 4)}
        {cell(
          'deceased',
          2,
          <Checkbox
            size="xs"
            mt={30}
            label={t('deceased')}
            checked={values.deceased !== ''}
            onChange={({ currentTarget: { checked } }) => form.set({ deceased: ticked(checked) })}
          />,
        )}
        {values.deceased && text('diedOn', 2)}
      </Grid>
      <Divider label={t('contacts')} labelPosition="left" />
      {contacts.map((contact, at) => (
        <Group key={at} gap="xs" wrap="nowrap" align="start">
          {CONTACT_FIELDS.map((name) => (
            <TextInput
              key={name}
              size="xs"
              flex={1}
              autoComplete="off"
              aria-label={captioned(`${t('contact')} ${at + 1}`, t(name))}
              placeholder={t(name)}
              value={contact[name] ?? ''}
              error={form.input('contacts').error && faultOf(contact, name)}
              onChange={({ currentTarget: { value } }) =>
                setContacts(contacts.with(at, { ...contact, [name]: value }))
              }
            />
          ))}
          <CloseButton
            aria-label={t('removeContact')}
            onClick={() => setContacts(contacts.toSpliced(at, 1))}
          />
        </Group>
      ))}
      <Button
        variant="subtle"
        size="xs"
        mr="auto"
        leftSection={<IconPlus size={14} />}
        onClick={() => setContacts([...contacts, { name: '' }])}
      >
        {t('addContact')}
      </Button>
    </EditDialog>
  );
}
