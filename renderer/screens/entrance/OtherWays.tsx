import { Button, Group } from '@mantine/core';
import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { enterWorkspace } from '../../page/restart';
import { ErrorAlert } from '../../components/controls/ErrorAlert';
import { RestoreDialog } from '../../components/access/RestoreDialog';
import { useTask } from '../../hooks/use-task';
import { restoreOntoEmpty } from '../../../workstation/backup/restore';
import type { Site } from '../../../workstation/ledger/site';

/** Ways in besides the screen's own: practice, and a backup where there is no key yet. */
export function OtherWays({ site, withRestore }: { site: Site; withRestore: boolean }): ReactElement {
  const { t } = useTranslation('entrance');
  const [restoring, setRestoring] = useState(false);
  const task = useTask();
  return (
    <>
      <Group justify="center" gap="xs">
        {withRestore && (
          <Button variant="subtle" size="xs" onClick={() => setRestoring(true)}>
            {t('restore.title')}
          </Button>
        )}
        <Button
          variant="subtle"
          size="xs"
          onClick={() => task.run(() => enterWorkspace(site.host, 'practice'))}
        >
          {t('welcome.practice')}
        </Button>
      </Group>
      <ErrorAlert error={task.error} />
      {restoring && (
        <RestoreDialog
          site={site}
          explanation={t('restore.ontoEmpty')}
          restore={(backup, secret, progress) => restoreOntoEmpty(site, backup, secret, progress)}
          onClose={(restored) => (restored ? location.reload() : setRestoring(false))}
        />
      )}
    </>
  );
}
