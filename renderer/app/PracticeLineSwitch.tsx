import { Switch } from '@mantine/core';
import { useEffect, useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { useWorkstation } from '../hooks/workstation-context';

/** Cuts the line to the practice dossier, to show what happens offline. */
export function PracticeLineSwitch(): ReactElement {
  const { t } = useTranslation();
  const { store, runner } = useWorkstation();
  const { host } = store.site;
  const [connected, setConnected] = useState<boolean | null>(null);
  useEffect(() => {
    void host.practiceLine({ connected: null }).then((line) => line.ok && setConnected(line.value));
  }, [host]);

  async function change(wanted: boolean): Promise<void> {
    setConnected(wanted);
    const line = await host.practiceLine({ connected: wanted });
    if (!line.ok) setConnected(!wanted);
    await runner.runNow();
  }

  return (
    <Switch
      flex="none"
      label={t('practice.line')}
      disabled={connected === null}
      checked={connected ?? true}
      onChange={(event) => void change(event.currentTarget.checked)}
    />
  );
}
