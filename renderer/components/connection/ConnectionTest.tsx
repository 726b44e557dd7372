import { Alert, Button, Group, Text } from '@mantine/core';
import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { DossierConnection } from '../../../core/bridge/connection';
import type { Host } from '../../../core/bridge/host';
import { tryConnection } from '../../../core/dossier/try-connection';
import { captioned } from '../../wording/captioned';

type Verdict = Awaited<ReturnType<typeof tryConnection>>;

function VerdictAlert({ verdict }: { verdict: Verdict }): ReactElement {
  const { t } = useTranslation(['connection', 'app']);
  if (!verdict.ok) {
    const { cause, detail } = verdict.error;
    return (
      <Alert color="red" py={6} flex={1}>
        {cause === 'login' ? t('loginRefused') : t(`app:errors.${cause}`)}
        <Text size="xs" style={{ overflowWrap: 'anywhere' }}>
          {captioned(t('app:details'), detail)}
        </Text>
      </Alert>
    );
  }
  const { capability, searchRefused: refusal } = verdict.value;
  const server = [capability.software, `FHIR ${capability.fhirVersion ?? 'R4'}`].filter(Boolean).join(', ');
  return (
    <Alert color={refusal ? 'yellow' : 'teal'} py={6} flex={1}>
      {refusal ? t('unproven', { server, refusal }) : t('reached', { server })}
    </Alert>
  );
}

interface Props {
  connection: DossierConnection | null;
  host: Host;
  /** Shows the form's errors, and answers whether there are none. */
  check(): boolean;
}

/** A verdict is shown only while the form still says what was tested. */
export function ConnectionTest({ connection, host, check }: Props): ReactElement {
  const { t } = useTranslation('connection');
  const key = JSON.stringify(connection);
  const [test, setTest] = useState<{ key: string; verdict: Verdict | null } | null>(null);
  const verdict = test?.key === key ? test.verdict : undefined;

  async function run(): Promise<void> {
    if (!connection || !check()) return;
    setTest({ key, verdict: null });
    const found = await tryConnection((step) => host.dossierProbe({ connection, step }));
    setTest((latest) => (latest?.key === key ? { key, verdict: found } : latest));
  }

  return (
    <Group align="start" wrap="nowrap" gap="xs">
      <Button
        variant="default"
        size="xs"
        disabled={!connection}
        loading={verdict === null}
        onClick={() => void run()}
      >
        {t('test')}
      </Button>
      {verdict && <VerdictAlert verdict={verdict} />}
    </Group>
  );
}
