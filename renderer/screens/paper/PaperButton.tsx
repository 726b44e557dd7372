import { Alert, Button } from '@mantine/core';
import { IconPrinter } from '@tabler/icons-react';
import { useCallback, useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { useWorkstation } from '../../hooks/workstation-context';
import { Dialog } from '../../components/controls/Dialog';
import { Keycap } from '../../components/controls/Keycap';
import { useAnswer } from '../../hooks/use-answer';
import { useShortcuts } from '../../hooks/use-shortcuts';
import { PaperDialog } from './PaperDialog';
import { readSubject } from './subject';

function VisitPaper({ visitId, onClose }: { visitId: string; onClose(): void }): ReactElement | null {
  const { t } = useTranslation('paper');
  const { ledger } = useWorkstation();
  const subject = useAnswer(useCallback(() => readSubject(ledger, visitId), [ledger, visitId]));
  if (subject === undefined) return null;
  if (subject) return <PaperDialog subject={subject} onClose={onClose} />;
  return (
    <Dialog title={t('title')} onClose={onClose}>
      <Alert color="yellow">{t('reversed')}</Alert>
    </Dialog>
  );
}

export function PaperButton({ visitId, atCounter }: { visitId: string; atCounter?: boolean }): ReactElement {
  const { t } = useTranslation('paper');
  const [opened, setOpened] = useState<string | null>(null);
  const open = (): void => setOpened(visitId);
  useShortcuts({ F3: atCounter ? open : undefined });
  return (
    <>
      <Button
        variant="default"
        flex="none"
        leftSection={<IconPrinter size={16} />}
        onClick={open}
        {...(atCounter && {
          size: 'compact-xs',
          h: 24,
          rightSection: <Keycap keys="F3" />,
          'aria-keyshortcuts': 'F3',
        })}
      >
        {t('open')}
      </Button>
      {opened === visitId && <VisitPaper visitId={visitId} onClose={() => setOpened(null)} />}
    </>
  );
}
