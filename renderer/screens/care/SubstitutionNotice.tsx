import { Button, Group, Text } from '@mantine/core';
import { IconMessage } from '@tabler/icons-react';
import { useLiveQuery } from 'dexie-react-hooks';
import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { dayOf } from '../../../core/calendar';
import { problemOf } from '../../../core/care/message';
import { recipientsFor } from '../../../core/care/recipients';
import type { PatientProfile } from '../../../core/patient/patient-profile';
import type { VisitRecord } from '../../../core/visit/visit';
import { Transaction } from '../../../core/dossier/transaction';
import { useWorkstation } from '../../hooks/workstation-context';
import { prescribedLabel, productLabel } from '../../wording/product-words';
import { today } from '../../../workstation/today';
import { usePrescriptionName } from '../../wording/use-prescription-name';
import { formatDate } from '../../../core/wording/phrasing';
import { readCare } from '../../../workstation/queries/care';
import { messageRecord, type Letter } from '../../../workstation/commands/care-records';
import { sendMessage } from '../../../workstation/commands/messages';
import { readProfile } from '../../../workstation/queries/patients';
import { readVisits } from '../../../workstation/queries/visits';
import { CareBadge } from './CareBadge';
import { blankLetter, MessageDialog } from './MessageDialog';
import { SaveProblems } from './SaveFooter';
import { useCareSave } from './use-care-save';

interface Props {
  record: VisitRecord;
  profile: PatientProfile;
  atCounter?: boolean;
}

/** One for each substituted pack, under an id that is the same at every click. */
function useNotices({ record, profile }: Props): Letter[] {
  const { t } = useTranslation(['care', 'counter']);
  const nameOf = usePrescriptionName();
  const known = recipientsFor(profile, [], today()).map(({ person }) => person);
  const letters = record.prescriptions.flatMap((prescription) =>
    prescription.items.flatMap(({ id, prescribed, lines }) =>
      lines.flatMap(({ id: about, product, substitution }): Letter[] => {
        if (!substitution) return [];
        const { prescriber: personId } = prescription;
        const text = t('notice.text', {
          prescription: nameOf(prescription),
          date: formatDate(dayOf(record.confirmedAt)),
          dispensed: productLabel(product),
          prescribed: prescribedLabel(prescribed),
        });
        const reason =
          substitution.reason &&
          t('notice.reason', { reason: t(`counter:substitutionReasons.${substitution.reason}`) });
        return [
          {
            ...blankLetter(),
            id: Transaction.keyOf('substitution', record.id, id, profile.patient.id, product.code),
            to: personId
              ? [known.find((each) => each.personId === personId) ?? { name: null, personId }]
              : [],
            topic: { code: 'substitution', text: t('topics.substitution') },
            text: [text, reason].filter(Boolean).join(' '),
            about,
          },
        ];
      }),
    ),
  );
  return [...new Map(letters.map((each) => [each.id, each])).values()];
}

function Notices(props: Props): ReactElement | null {
  const { t } = useTranslation('care');
  const { ledger } = useWorkstation();
  const { profile, atCounter } = props;
  const save = useCareSave(profile.patient);
  const letters = useNotices(props);
  const ids = letters.map(({ id }) => id).join();
  const written = useLiveQuery(() => readCare(ledger, ids.split(',')), [ledger, ids]);
  const [unfinished, setUnfinished] = useState<Letter | null>(null);
  if (!written || letters.length === 0) return null;

  const due = letters.filter(({ id }) => !written.some(({ content }) => content.id === id));
  // One without a prescriber, or too long, goes to the pharmacist to finish.
  const send = (): void =>
    save.run(async () => {
      for (const letter of due.filter((each) => !problemOf(each))) {
        const record = messageRecord(ledger, save.author, letter);
        if (!(await save.store(record, () => sendMessage(ledger, save.author, letter)))) return;
      }
      setUnfinished(due.find((each) => problemOf(each)) ?? null);
    });
  const slowest = written.find(({ state }) => state !== 'sent') ?? written[0];
  return (
    <>
      {due.length === 0 && slowest ? (
        <Group gap={6} wrap="nowrap" flex="none" data-testid="substitution-notice">
          <Text size="xs">{t('notice.written')}</Text>
          <CareBadge care={slowest} />
        </Group>
      ) : (
        <Button
          variant="default"
          flex="none"
          leftSection={<IconMessage size={16} />}
          title={due.map(({ text }) => text).join('\n')}
          loading={save.busy}
          onClick={send}
          {...(atCounter && { size: 'compact-xs', h: 24 })}
        >
          {t('notice.send')}
        </Button>
      )}
      <SaveProblems save={save} />
      {unfinished && (
        <MessageDialog profile={profile} begun={unfinished} onClose={() => setUnfinished(null)} />
      )}
    </>
  );
}

/** Tells the prescriber of a visit's substitutions, as the visit stands now. */
export function SubstitutionNotice({
  visitId,
  atCounter,
}: {
  visitId: string;
  atCounter?: boolean;
}): ReactElement | null {
  const { ledger } = useWorkstation();
  const [visit] = useLiveQuery(() => readVisits(ledger, [visitId]), [ledger, visitId]) ?? [];
  const record = visit?.current;
  const patientId = record?.patient?.id;
  const profile = useLiveQuery(
    () => (patientId ? readProfile(ledger, patientId) : null),
    [ledger, patientId],
  );
  return record?.id === visitId && profile && profile.patient.id === patientId ? (
    <Notices record={record} profile={profile} atCounter={atCounter} />
  ) : null;
}
