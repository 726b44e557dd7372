import { Checkbox, Group, NativeSelect, Stack, Text, Textarea, TextInput } from '@mantine/core';
import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import {
  lengthOf,
  MAX_TEXT,
  problemOf,
  TOPICS,
  type Attachment,
  type Correspondent,
  type Topic,
} from '../../../core/care/message';
import { isSamePerson, recipientsFor } from '../../../core/care/recipients';
import type { PatientProfile } from '../../../core/patient/patient-profile';
import { fullName } from '../../../core/visit/visit';
import { useWorkstation } from '../../hooks/workstation-context';
import { Dialog } from '../../components/controls/Dialog';
import { joined } from '../../../core/wording/joined';
import { today } from '../../../workstation/today';
import { useForm } from '../../hooks/use-form';
import { messageRecord, type Letter } from '../../../workstation/commands/care-records';
import { sendMessage } from '../../../workstation/commands/messages';
import { AttachmentInput } from './AttachmentInput';
import { SaveFooter } from './SaveFooter';
import { useCareSave } from './use-care-save';

interface Props {
  profile: PatientProfile;
  /** What is already decided: its id at least. An answer keeps its thread's topic. */
  begun: Letter;
  onClose(): void;
}

export const blankLetter = (): Letter => ({
  id: crypto.randomUUID(),
  to: [],
  topic: null,
  text: '',
  attachments: [],
  inResponseTo: null,
  about: null,
});

export function MessageDialog({ profile, begun, onClose }: Props): ReactElement {
  const { t } = useTranslation('care');
  const { ledger, country } = useWorkstation();
  const { patient } = profile;
  const save = useCareSave(patient);
  const offered = recipientsFor(profile, begun.to, today());
  const [ticked, setTicked] = useState<Correspondent[]>(begun.to);
  const [attachment, setAttachment] = useState<Attachment | 'unusable' | null>(null);
  const isTicked = (person: Correspondent): boolean => ticked.some((each) => isSamePerson(each, person));

  function recipients(other: string): Correspondent[] {
    const personId = country.readPersonId(other, today());
    const typed = { name: null, personId };
    return personId && !isTicked(typed) ? [...ticked, typed] : ticked;
  }
  const form = useForm(
    { other: '', topic: begun.topic?.code ?? 'prescription', text: begun.text },
    ({ other, text }) => {
      const isUnread = other.trim() !== '' && !country.readPersonId(other, today());
      const problem = problemOf({ to: recipients(other), text, attachments: [] });
      return {
        other: isUnread ? t('team.unreadableId') : problem === 'no-recipient' && t('problems.no-recipient'),
        text: problem === 'no-text' && t('problems.no-text'),
      };
    },
  );
  const { other, text } = form.values;
  const code = form.values.topic as Topic;
  const length = lengthOf(text);
  const tooLong = length > MAX_TEXT && t('problems.too-long', { max: MAX_TEXT });

  function send(): void {
    if (attachment === 'unusable' || tooLong) return;
    const topic = begun.inResponseTo ? begun.topic : { code, text: t(`topics.${code}`) };
    const letter = {
      ...begun,
      to: recipients(other),
      topic,
      text,
      attachments: attachment ? [attachment] : [],
    };
    save.run(async () => {
      const record = messageRecord(ledger, save.author, letter);
      if (await save.store(record, () => sendMessage(ledger, save.author, letter))) onClose();
    });
  }

  return (
    <Dialog
      title={joined(
        t(begun.inResponseTo ? 'messages.answer' : 'messages.write'),
        fullName(patient) || patient.id,
      )}
      size={620}
      yOffset={24}
      closeOnClickOutside={false}
      onClose={onClose}
    >
      <form autoComplete="off" onSubmit={form.submit(send)}>
        <Stack gap="sm">
          {offered.length > 0 && (
            <Stack gap={6} role="group" aria-label={t('messages.to')}>
              <Text size="sm" fw={500}>
                {t('messages.to')}
              </Text>
              {offered.map(({ person, role }, at) => (
                <Checkbox
                  key={at}
                  label={
                    joined(
                      person.name,
                      role && t(role === 'prescriber' ? 'messages.prescriber' : `roles.${role}`),
                      person.personId,
                    ) || person.reference
                  }
                  checked={isTicked(person)}
                  onChange={() =>
                    setTicked(
                      isTicked(person)
                        ? ticked.filter((each) => !isSamePerson(each, person))
                        : [...ticked, person],
                    )
                  }
                />
              ))}
            </Stack>
          )}
          <Group grow align="start">
            <TextInput
              label={t(offered.length > 0 ? 'messages.otherRecipient' : 'team.personId')}
              {...form.input('other')}
            />
            {!begun.inResponseTo && (
              <NativeSelect
                label={t('messages.topic')}
                data={TOPICS.map((value) => ({ value, label: t(`topics.${value}`) }))}
                {...form.input('topic')}
              />
            )}
          </Group>
          <Textarea
            data-autofocus
            rows={5}
            label={t('messages.text')}
            description={t('messages.counter', { length, max: MAX_TEXT })}
            inputWrapperOrder={['label', 'input', 'description', 'error']}
            value={text}
            error={tooLong || form.input('text').error}
            onChange={(event) => form.set({ text: event.currentTarget.value })}
          />
          <AttachmentInput onChange={setAttachment} />
          <SaveFooter save={save} label={t('messages.send')} onClose={onClose} />
        </Stack>
      </form>
    </Dialog>
  );
}
