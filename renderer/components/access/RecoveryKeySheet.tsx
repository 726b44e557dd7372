import { Button, Checkbox, Code, Group, Portal, Stack, Text } from '@mantine/core';
import { IconPrinter } from '@tabler/icons-react';
import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { formatDate } from '../../../core/wording/phrasing';
import { today } from '../../../workstation/today';

interface Props {
  recoveryKey: string;
  pharmacyName: string;
  busy: boolean;
  doneLabel: string;
  onDone(): void;
}

/** Shows a recovery key, this once. It takes effect only when the owner says that it is put away. */
export function RecoveryKeySheet({
  recoveryKey,
  pharmacyName,
  busy,
  doneLabel,
  onDone,
}: Props): ReactElement {
  const { t } = useTranslation('settings');
  const [kept, setKept] = useState(false);
  return (
    <Stack>
      <Text size="sm">{t('recovery.explanation')}</Text>
      <Code block fz={19} ta="center" py="md" data-testid="recovery-key">
        {recoveryKey}
      </Code>
      <Checkbox
        label={t('recovery.kept')}
        checked={kept}
        onChange={(event) => setKept(event.currentTarget.checked)}
      />
      <Group justify="space-between">
        <Button variant="default" leftSection={<IconPrinter size={16} />} onClick={() => window.print()}>
          {t('recovery.print')}
        </Button>
        <Button disabled={!kept} loading={busy} onClick={onDone}>
          {doneLabel}
        </Button>
      </Group>
      <Portal reuseTargetNode={false}>
        <div className="printed">
          <h1>Banco: {t('recovery.title')}</h1>
          <p>
            {pharmacyName}, {formatDate(today())}
          </p>
          <pre style={{ fontSize: 22 }}>{recoveryKey}</pre>
          <p>{t('recovery.explanation')}</p>
        </div>
      </Portal>
    </Stack>
  );
}
