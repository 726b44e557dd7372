import { Alert, Badge, Button, Group, Loader, Stack, Table, Text } from '@mantine/core';
import { useEffect, useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { fullName } from '../../../core/visit/visit';
import type { DefinitionDiff } from '../../../core/validation/packs/diff-definitions';
import { useWorkstation } from '../../hooks/workstation-context';
import { Dialog } from '../../components/controls/Dialog';
import { ErrorAlert } from '../../components/controls/ErrorAlert';
import { IssueText } from '../../components/delivery/IssueText';
import { rulesLabel } from '../../wording/rules-label';
import { useTask } from '../../hooks/use-task';
import { Working, type Done } from '../../components/controls/Working';
import { useFormat } from '../../wording/use-format';
import { previewRules, type RulesPreview } from '../../../workstation/rules/preview-rules';
import { ruleSetOf, type LoadedRules } from '../../../workstation/rules/rule-book';
import { attempt, valueOf, type Outcome } from '../../../workstation/store-error';

const FAILING_SHOWN = 20;

const COLOURS = { changed: 'yellow', added: 'teal', removed: 'red' } as const;

function Definition({ status, url, changes }: DefinitionDiff): ReactElement {
  const { t } = useTranslation('settings');
  return (
    <div>
      <Group gap="xs" wrap="nowrap">
        <Badge color={COLOURS[status]} flex="none" w={88}>
          {t(`rules.statuses.${status}`)}
        </Badge>
        <Text size="sm" fw={status === 'changed' ? 600 : 400} title={url} truncate>
          {url.split('/').slice(-2).join('/')}
        </Text>
      </Group>
      {changes.length > 0 && (
        <Table
          fz="xs"
          layout="fixed"
          verticalSpacing={2}
          mb="xs"
          styles={{ td: { overflowWrap: 'anywhere', verticalAlign: 'top' } }}
          data={{
            head: (['element', 'aspect', 'before', 'after'] as const).map((column) =>
              t(`rules.columns.${column}`),
            ),
            body: changes.map(({ element, aspect, before, after }) => [
              element,
              t(`rules.aspects.${aspect}`),
              before ?? '–',
              after ?? '–',
            ]),
          }}
        />
      )}
    </div>
  );
}

function Consequences({ diff, unsent, failing, recent }: RulesPreview): ReactElement {
  const { t } = useTranslation('settings');
  const { formatInstant } = useFormat();
  const withStatus = (status: DefinitionDiff['status']): DefinitionDiff[] =>
    diff.definitions.filter((each) => each.status === status);
  const [changed, removed, added] = [withStatus('changed'), withStatus('removed'), withStatus('added')];
  return (
    <>
      <Alert color={failing.length > 0 ? 'red' : 'teal'} py="xs">
        <b>
          {t(unsent === 0 ? 'rules.noneUnsent' : failing.length > 0 ? 'rules.someFail' : 'rules.noneFail', {
            failing: failing.length,
            unsent,
          })}
        </b>
        {failing.slice(0, FAILING_SHOWN).map(({ record: { id, confirmedAt, patient }, issues: [first] }) => (
          <Group key={id} align="start" wrap="nowrap" mt={6}>
            <Text size="sm" w={300} flex="none">
              {formatInstant(confirmedAt)} · {patient && (fullName(patient) || patient.id)}
            </Text>
            {first && <IssueText issue={first.issue} name={first.field.name} />}
          </Group>
        ))}
      </Alert>
      {recent.failed > 0 && (
        <Alert color="yellow" py="xs">
          {t('rules.recentFail', recent)}
        </Alert>
      )}
      <Text size="sm" fw={600}>
        {t('rules.summary', {
          changed: changed.length,
          added: added.length,
          removed: removed.length,
          unchanged: diff.unchanged,
        })}
      </Text>
      <Stack gap={4}>
        {[...changed, ...removed, ...added].map((definition) => (
          <Definition key={definition.kind + definition.url} {...definition} />
        ))}
      </Stack>
    </>
  );
}

/** Shows what new rules would change, before they are activated. */
export function RulesPreviewDialog({ next, onClose }: { next: LoadedRules; onClose(): void }): ReactElement {
  const { t } = useTranslation('settings');
  const { ledger, ruleBook, operator, settings, runner } = useWorkstation();
  const [current] = useState(settings.rules.current);
  const [progress, setProgress] = useState<Done | null>(null);
  const [preview, setPreview] = useState<Awaited<Outcome<RulesPreview | null>> | null>(null);
  const task = useTask();

  useEffect(() => {
    const cancel = new AbortController();
    void attempt(async () => {
      // A pack that has gone missing must not bar the way to other rules.
      const present = await ruleBook.load(current).catch(() => ruleBook.load({ ...current, pack: null }));
      return previewRules(
        ledger,
        { present, next },
        (done, total) => setProgress({ done, total }),
        cancel.signal,
      );
    }).then(setPreview);
    return () => cancel.abort();
  }, [ledger, ruleBook, current, next]);

  async function activate(): Promise<void> {
    valueOf(await ruleBook.activate(operator.id, next));
    runner.nudge();
    onClose();
  }

  const missing = next.pack?.missingDependencies ?? [];
  return (
    <Dialog
      title={t('rules.previewTitle', { rules: rulesLabel(ruleSetOf(next)) })}
      size={1040}
      onClose={onClose}
    >
      <Stack
        gap="sm"
        mah="calc(100dvh - 220px)"
        style={{ overflowY: 'auto' }}
        tabIndex={0}
        className="unshrunk"
      >
        {missing.length > 0 && (
          <Alert color="yellow" py="xs">
            {t('rules.missing', { packages: missing.join(', ') })}
          </Alert>
        )}
        {!preview &&
          (progress ? <Working label={t('audit.verifying')} {...progress} /> : <Loader size="sm" />)}
        {preview?.ok && preview.value && <Consequences {...preview.value} />}
        <ErrorAlert error={task.error ?? (preview?.ok === false ? preview.error : null)} />
      </Stack>
      <Group justify="end" mt="sm">
        <Button variant="default" onClick={onClose}>
          {t('cancel')}
        </Button>
        <Button disabled={!preview?.ok} loading={task.busy} onClick={() => task.run(activate)}>
          {t('rules.activate')}
        </Button>
      </Group>
    </Dialog>
  );
}
