import { Alert, Button, Group, Stack, Table, Text } from '@mantine/core';
import { useLiveQuery } from 'dexie-react-hooks';
import { useEffect, useRef, useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { useWorkstation } from '../../hooks/workstation-context';
import { ErrorAlert } from '../../components/controls/ErrorAlert';
import { useTask } from '../../hooks/use-task';
import { Working, type Done } from '../../components/controls/Working';
import { useFormat } from '../../wording/use-format';
import { readAudit } from '../../../workstation/queries/audit';
import { valueOf } from '../../../workstation/store-error';
import { verifyLedger, type Verdict } from '../../../workstation/ledger/verify';
import { describeEvent } from './describe-event';

const PAGE = 50;
const NUMBERS_SHOWN = 20;

function VerdictAlert({ verdict: { entries, mended, lost, broken } }: { verdict: Verdict }): ReactElement {
  const { t } = useTranslation('settings');
  const numbers = (all: number[]): string =>
    all.slice(0, NUMBERS_SHOWN).join(', ') + (all.length > NUMBERS_SHOWN ? '…' : '');
  const sound = lost.length + broken.length === 0;
  return (
    <Alert color={sound ? 'teal' : 'red'} py="xs">
      {[
        sound && t('audit.sound', { count: entries }),
        mended > 0 && t('audit.mended', { count: mended }),
        lost.length > 0 && t('audit.lost', { numbers: numbers(lost) }),
        broken.length > 0 && t('audit.broken', { numbers: numbers(broken) }),
      ]
        .filter(Boolean)
        .join(' ')}
    </Alert>
  );
}

export function AuditTab(): ReactElement {
  const { t } = useTranslation('settings');
  const { formatInstant } = useFormat();
  const { ledger, settings } = useWorkstation();
  /** The entry before which each page opened so far begins. */
  const [pages, setPages] = useState([Infinity]);
  const before = pages.at(-1) ?? Infinity;
  const entries = useLiveQuery(() => readAudit(ledger, before, PAGE), [ledger, before]) ?? [];
  const oldest = entries.at(-1)?.seq ?? 1;

  const task = useTask();
  const [progress, setProgress] = useState<Done | null>(null);
  const [verdict, setVerdict] = useState<Verdict | null>(null);
  const cancel = useRef<AbortController>(null);
  useEffect(() => () => cancel.current?.abort(), []);
  async function verify(): Promise<void> {
    cancel.current = new AbortController();
    setVerdict(null);
    setVerdict(
      valueOf(
        await verifyLedger(ledger, (done, total) => setProgress({ done, total }), cancel.current.signal),
      ),
    );
  }

  return (
    <Stack gap="sm">
      <Group wrap="nowrap">
        <Text size="sm" flex={1}>
          {t('audit.explanation')}
        </Text>
        <Button variant="default" onClick={() => (task.busy ? cancel.current?.abort() : task.run(verify))}>
          {t(task.busy ? 'cancel' : 'audit.verify')}
        </Button>
      </Group>
      {task.busy && progress && <Working label={t('audit.verifying')} {...progress} />}
      {verdict && <VerdictAlert verdict={verdict} />}
      <ErrorAlert error={task.error} />
      <Table
        verticalSpacing={4}
        styles={{ td: { overflowWrap: 'anywhere' }, th: { whiteSpace: 'nowrap' } }}
        data={{
          head: [t('audit.number'), t('backups.when'), t('audit.who'), t('audit.what'), t('audit.detail')],
          body: entries.map(({ seq, at, actor, event, restored }) => {
            const [what, detail] = describeEvent(event, t);
            const who =
              actor === null ? 'Banco' : (settings.operators.find(({ id }) => id === actor)?.name ?? actor);
            const fixed = [
              seq,
              formatInstant(at),
              who,
              restored ? `${what} (${t('audit.fromBackup')})` : what,
            ];
            return [
              ...fixed.map((text, column) => (
                <span key={column} style={{ whiteSpace: 'nowrap' }}>
                  {text}
                </span>
              )),
              detail,
            ];
          }),
        }}
      />
      <Group justify="center">
        <Button
          variant="subtle"
          size="xs"
          disabled={pages.length === 1}
          onClick={() => setPages(pages.slice(0, -1))}
        >
          {t('audit.newer')}
        </Button>
        <Button
          variant="subtle"
          size="xs"
          disabled={oldest === 1}
          onClick={() => setPages([...pages, oldest])}
        >
          {t('audit.older')}
        </Button>
      </Group>
    </Stack>
  );
}
