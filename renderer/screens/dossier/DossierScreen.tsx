import { Alert, Button, Group, Paper, Stack, Text, TextInput, Title } from '@mantine/core';
import { IconCloudOff, IconCloudSearch } from '@tabler/icons-react';
import { useEffect, useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { CalendarDate } from '../../../core/calendar';
import { packCodeOf } from '../../../core/catalog/scanned-pack';
import type { Setback } from '../../../core/dossier/exchange';
import type { Result } from '../../../core/result';
import { readTypedDate } from '../../../core/text/typed-date';
import { useScans } from '../../hooks/use-scans';
import { useWorkstation } from '../../hooks/workstation-context';
import { CodeInput } from '../../components/medicines/CodeInput';
import { EmptyState } from '../../components/controls/EmptyState';
import { ErrorAlert } from '../../components/controls/ErrorAlert';
import { today } from '../../../workstation/today';
import { useForm } from '../../hooks/use-form';
import { useTask } from '../../hooks/use-task';
import { useFormat } from '../../wording/use-format';
import { recordActivity, recordViewing } from '../../../workstation/commands/audit';
import type { Answer } from '../../../core/counter/look-ups';
import type { Findings, Inquiry } from '../../../workstation/delivery/consultant';
import { EntryTable } from './EntryTable';

const EMPTY = { who: '', pack: '', lot: '', from: '', to: '' };

function Outcome({ answer }: { answer: Result<Answer<Findings>, Setback> }): ReactElement {
  const { t } = useTranslation(['dossier', 'app']);
  const { formatInstant } = useFormat();
  const warn = (text: string): ReactElement => (
    <Alert color="yellow" icon={<IconCloudOff />} py="xs">
      {text}
    </Alert>
  );
  if (!answer.ok) return warn(`${t(`app:errors.${answer.error.cause}`)} ${t('nothingKept')}`);
  const { value, at, stale } = answer.value;
  return (
    <>
      {stale && warn(`${t(`app:errors.${stale.cause}`)} ${t('kept', { when: formatInstant(at) })}`)}
      {value.incomplete && warn(t('incomplete'))}
      <Paper withBorder>
        {value.entries.length > 0 ? (
          <EntryTable entries={value.entries} />
        ) : (
          <EmptyState icon={IconCloudSearch} title={t('none')} hint={t('noneHint')} />
        )}
      </Paper>
      {!stale && (
        <Text size="xs" c="dimmed">
          {t('fetched', { when: formatInstant(at) })}
        </Text>
      )}
    </>
  );
}

/** Looks into the dossier: by patient, with a drug or a period; by prescription; or by pack and lot. */
export function DossierScreen(): ReactElement {
  const { t } = useTranslation(['dossier', 'counter', 'app']);
  const { counter, catalog, consultant, pharmacy, ledger, operator } = useWorkstation();
  const [answer, setAnswer] = useState<Result<Answer<Findings>, Setback> | null>(null);
  const task = useTask();

  function inquiryOf(values: typeof EMPTY): Inquiry {
    const [who, pack] = [counter.readScan(values.who), counter.readScan(values.pack)];
    const day = (text: string): CalendarDate | null => readTypedDate(text, today());
    return {
      patient: who.kind === 'patient' ? who : null,
      prescription: who.kind === 'prescription' ? who : null,
      packCode: pack.kind === 'pack' ? pack.code : null,
      lot: values.lot.trim() || null,
      from: day(values.from),
      to: day(values.to),
    };
  }
  const form = useForm({ ...EMPTY, who: counter.state.get().visit.patient?.id ?? '' }, (values) => {
    const { patient, prescription, packCode, lot, from, to } = inquiryOf(values);
    const unread = (name: keyof typeof EMPTY, read: unknown): boolean =>
      values[name].trim() !== '' && read === null;
    return {
      who: unread('who', patient ?? prescription)
        ? t('badWho')
        : !patient && !prescription && !(packCode && lot) && t('needMore'),
      pack: (unread('pack', packCode) || (lot !== null && packCode === null)) && t('badPack'),
      from: unread('from', from) && t('counter:unreadable.date'),
      to: unread('to', to) && t('counter:unreadable.date'),
    };
  });

  async function ask(values: typeof EMPTY): Promise<void> {
    const inquiry = inquiryOf(values);
    setAnswer(null);
    const found = await consultant.inquire(inquiry, pharmacy);
    setAnswer(found);
    const patientId =
      inquiry.patient?.id ??
      (inquiry.prescription && found.ok ? found.value.value.entries[0]?.patientId : null);
    if (patientId) await recordViewing(ledger, operator.id, patientId);
    else if (!inquiry.prescription)
      await recordActivity(ledger, operator.id, 'lot-traced', `${inquiry.packCode} ${inquiry.lot}`);
  }

  useScans((text) => {
    const scan = counter.readScan(text);
    const scanned =
      scan.kind === 'pack'
        ? { pack: scan.code ?? '', lot: scan.lot ?? '' }
        : { who: scan.kind === 'prescription-part' && scan.part === 'tail' ? form.values.who + text : text };
    form.set(scanned);
    if (scan.kind === 'pack' && scan.code === null) {
      void packCodeOf(scan, catalog).then((code) => code !== null && form.set({ pack: code }));
    }
    setAnswer(null);
  }, true);
  useEffect(() => document.getElementById('dossier-who')?.focus(), []);

  return (
    <Stack gap="sm">
      <Title order={1} size="h3">
        {t('app:screens.dossier')}
      </Title>
      <form onSubmit={form.submit(() => task.run(() => ask(form.values)))}>
        <Group align="start" gap="sm" wrap="nowrap">
          <CodeInput
            id="dossier-who"
            finds="patients"
            label={t('who')}
            placeholder={t('whoHint')}
            {...form.input('who')}
            onPick={(who) => form.set({ who })}
          />
          <CodeInput
            finds="packs"
            label={t('counter:fields.product')}
            placeholder={t('packHint')}
            {...form.input('pack')}
            onPick={(pack) => form.set({ pack })}
          />
          <TextInput w={120} autoComplete="off" label={t('counter:fields.lot')} {...form.input('lot')} />
          <TextInput
            w={120}
            autoComplete="off"
            label={t('counter:from')}
            placeholder={t('counter:dateShape')}
            {...form.input('from')}
          />
          <TextInput
            w={120}
            autoComplete="off"
            label={t('counter:until')}
            placeholder={t('counter:dateShape')}
            {...form.input('to')}
          />
          <Button type="submit" mt={22} flex="none" loading={task.busy}>
            {t('ask')}
          </Button>
        </Group>
      </form>
      <ErrorAlert error={task.error} />
      {answer ? (
        <Outcome answer={answer} />
      ) : (
        <Paper withBorder>
          <EmptyState icon={IconCloudSearch} title={t('start')} hint={t('startHint')} />
        </Paper>
      )}
    </Stack>
  );
}
