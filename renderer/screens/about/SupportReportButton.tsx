import { Button, Group, Text } from '@mantine/core';
import { IconDownload } from '@tabler/icons-react';
import { use, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { download } from '../../page/download';
import { ErrorAlert } from '../../components/controls/ErrorAlert';
import { today } from '../../../workstation/today';
import { useTask } from '../../hooks/use-task';
import { supportReport } from '../../support/support-report';
import { SupportContext } from '../../hooks/support-context';

export function SupportReportButton(): ReactElement {
  const { t } = useTranslation('about');
  const sources = use(SupportContext);
  const task = useTask();
  async function save(): Promise<void> {
    const report = new Blob([await supportReport(sources), '\n'], { type: 'application/json' });
    download(`banco-support-${today()}.json`, report);
  }
  return (
    <>
      <Group gap="xs">
        <Button
          variant="default"
          leftSection={<IconDownload size={16} />}
          loading={task.busy}
          onClick={() => task.run(save)}
        >
          {t('report')}
        </Button>
        <Text size="xs" c="dimmed">
          {t('reportHint')}
        </Text>
      </Group>
      <ErrorAlert error={task.error} />
    </>
  );
}
