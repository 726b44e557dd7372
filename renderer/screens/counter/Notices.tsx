import { Alert, Button, Group } from '@mantine/core';
import { IconCircleCheck, IconInfoCircle } from '@tabler/icons-react';
import type { ReactElement, ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { fullName, linesOf, packsIn } from '../../../core/visit/visit';
import { useWorkstation } from '../../hooks/workstation-context';
import { captioned } from '../../wording/captioned';
import { ErrorAlert } from '../../components/controls/ErrorAlert';
import { joined } from '../../../core/wording/joined';
import { useFormat } from '../../wording/use-format';
import { acceptClock } from '../../../workstation/commands/audit';
import type { StoreError } from '../../../workstation/store-error';
import { SubstitutionNotice } from '../care/SubstitutionNotice';
import { PaperButton } from '../paper/PaperButton';
import type { Notice } from '../../../core/counter/counter-state';
import { useCounter } from './use-counter';
import { useWords } from '../../wording/use-words';

function NotSaved({ error }: { error: StoreError }): ReactElement {
  const { t } = useTranslation('counter');
  const { ledger, operator, counter } = useWorkstation();
  const accept = async (): Promise<void> => {
    const accepted = await acceptClock(ledger, operator.id);
    counter.tell(accepted.ok ? null : { kind: 'failed', error: accepted.error });
  };
  const uncertain = error.code === 'database-behind' || error.code === 'host-gone';
  return (
    <ErrorAlert error={error} title={t(uncertain ? 'notices.notFinished' : 'notices.notSaved')}>
      {error.code === 'clock-backwards' && (
        <Button size="xs" variant="default" mt={6} display="block" onClick={() => void accept()}>
          {t('notices.clockIsRight')}
        </Button>
      )}
    </ErrorAlert>
  );
}

function NoticeAlert({ notice }: { notice: Notice<StoreError> }): ReactElement {
  const { t } = useTranslation(['counter', 'app']);
  const words = useWords();
  const { formatMoney } = useFormat();
  const { counter } = useWorkstation();
  const alert = (color: string, text: string, action?: [label: string, act: () => void]): ReactElement => {
    const icon: ReactNode = color === 'teal' ? <IconCircleCheck /> : <IconInfoCircle />;
    const close = {
      withCloseButton: true,
      styles: { closeButton: { width: 24, height: 24 } },
      closeButtonLabel: t('app:close'),
      onClose: () => counter.tell(null),
    };
    return (
      <Alert color={color} icon={icon} py={8} data-testid="notice" {...close}>
        <Group gap="xs" justify="space-between" wrap="nowrap">
          <div style={{ flex: 1 }}>{text}</div>
          {'record' in notice && <SubstitutionNotice visitId={notice.record.id} atCounter />}
          {'record' in notice && <PaperButton visitId={notice.record.id} atCounter />}
          {action && (
            <Button size="compact-xs" variant="default" h={24} flex="none" onClick={action[1]}>
              {action[0]}
            </Button>
          )}
        </Group>
      </Alert>
    );
  };

  switch (notice.kind) {
    case 'not-saved':
      return <NotSaved error={notice.error} />;
    case 'failed':
      return <ErrorAlert error={notice.error} />;
    case 'unreadable':
      return alert('red', words.unreadable[notice.reason]);
    case 'replaced':
      return alert('blue', words.notices.replaced, [
        t('notices.keepBoth'),
        () => counter.edit(() => notice.keepingBoth),
      ]);
    case 'discarded':
      return alert('blue', t('notices.discarded'), [t('notices.undo'), () => counter.resume(notice.visit)]);
    case 'saved-before':
      return alert('yellow', t('notices.saved-before'));
    case 'corrected':
    case 'saved': {
      const { patient, charges } = notice.record;
      const packs = packsIn(linesOf(notice.record));
      const parts = [
        patient && (fullName(patient) || patient.id),
        packs > 0 && t('packs', { count: packs }),
        packs > 0 && charges.total !== null && `${t('charges.total')} ${formatMoney(charges.total)}`,
      ];
      return alert(
        'teal',
        captioned(t(packs > 0 ? `notices.${notice.kind}` : 'notices.held'), joined(...parts)),
      );
    }
    case 'scanned-twice':
    case 'too-many-lines':
    case 'no-packs':
      return alert('yellow', words.notices[notice.kind]);
    default:
      return alert(notice.kind.startsWith('parked') ? 'blue' : 'yellow', t(`notices.${notice.kind}`));
  }
}

export function Notices(): ReactElement {
  const { t } = useTranslation('counter');
  const notice = useCounter((state) => state.notice);
  const draftError = useCounter((state) => state.draftError);
  return (
    <>
      {notice && (
        // In view however far a long visit is scrolled.
        <div style={{ position: 'sticky', top: 0, zIndex: 2, background: 'var(--banco-page)' }}>
          <NoticeAlert notice={notice} />
        </div>
      )}
      <ErrorAlert error={draftError} title={t('notices.draftNotSaved')} />
    </>
  );
}
