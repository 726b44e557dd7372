import { Button, Group, SimpleGrid, Stack, Text } from '@mantine/core';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { revisionOf } from '../../../core/visit/amendment';
import { linesOf } from '../../../core/visit/visit';
import { useGoTo } from '../../hooks/go-to';
import { useWorkstation } from '../../hooks/workstation-context';
import { ErrorAlert } from '../../components/controls/ErrorAlert';
import { IssueText } from '../../components/delivery/IssueText';
import { joined } from '../../../core/wording/joined';
import { prescribedLabel, productLabel } from '../../wording/product-words';
import { useTask } from '../../hooks/use-task';
import type { Trouble } from '../../../workstation/tables/delivery';
import { concede, requeue } from '../../../workstation/commands/outbox';
import { valueOf, type Outcome } from '../../../workstation/store-error';
import type { StoredVisit } from '../../../workstation/queries/visits';

const ISSUES_SHOWN = 5;

export function Refusal({
  refusal: { status, issues },
  fields,
}: Pick<Extract<Trouble, { type: 'delivery-refused' }>, 'refusal' | 'fields'>): ReactElement {
  const { t } = useTranslation('register');
  return (
    <>
      {(issues.length === 0 || status === 412) && (
        <Text size="sm">{t(status === 412 ? 'outbox.severalMatches' : 'outbox.noReason', { status })}</Text>
      )}
      {issues.slice(0, ISSUES_SHOWN).map((issue, at) => (
        <IssueText key={at} issue={issue} name={fields[at] ?? null} />
      ))}
      {issues.length > ISSUES_SHOWN && (
        <Text size="xs">{t('outbox.moreIssues', { count: issues.length - ISSUES_SHOWN })}</Text>
      )}
    </>
  );
}

function BothVersions({
  visit: { current },
  theirs: { dispenses },
}: { visit: StoredVisit } & Pick<Extract<Trouble, { type: 'delivery-contested' }>, 'theirs'>): ReactElement {
  const { t } = useTranslation(['register', 'counter', 'dossier']);
  const lotOf = (lot: string | null): string | null => lot && `${t('counter:fields.lot')} ${lot}`;
  const sides = {
    here: current
      ? linesOf(current).map(({ packs, product, lot }) =>
          joined(`${packs} × ${productLabel(product)}`, lotOf(lot), current.patient?.id),
        )
      : [],
    there: dispenses.map(({ packs, medicine, lot, patientId, status, note }) =>
      joined(
        `${packs ?? '?'} × ${prescribedLabel(medicine)}`,
        lotOf(lot),
        patientId,
        status !== 'completed' && status && t(`dossier:statuses.${status}`, { defaultValue: status }),
        note && `«${note}»`,
      ),
    ),
  };
  return <SideBySide explanation={t('conflict.explanation')} sides={sides} />;
}

export function SideBySide({
  explanation,
  sides,
}: {
  explanation: string;
  sides: Record<'here' | 'there', string[]>;
}): ReactElement {
  const { t } = useTranslation('register');
  return (
    <>
      <Text size="sm">{explanation}</Text>
      <SimpleGrid cols={2} spacing="xs" w="100%">
        {(['here', 'there'] as const).map((side) => (
          <div key={side} data-testid={`version-${side}`}>
            <Text size="xs" fw={700}>
              {t(`conflict.${side}`)}
            </Text>
            {(sides[side].length > 0
              ? sides[side]
              : [t(side === 'here' ? 'reversed' : 'conflict.deleted')]
            ).map((line, at) => (
              <Text key={at} size="xs" mb={2}>
                {line}
              </Text>
            ))}
          </div>
        ))}
      </SimpleGrid>
    </>
  );
}

/** Why the dossier did not take a visit, and the ways on. */
export function TroubleReport({ visit }: { visit: StoredVisit }): ReactElement | null {
  const { t } = useTranslation('register');
  const { ledger, operator, runner, counter } = useWorkstation();
  const goTo = useGoTo();
  const task = useTask();
  const { current, trouble, state } = visit;
  if (!trouble) return null;

  const action = (label: string, act: () => void): ReactElement => (
    <Button size="xs" variant="default" disabled={task.busy} onClick={act}>
      {label}
    </Button>
  );
  const decide = (change: () => Outcome<void>) => (): void =>
    task.run(async () => {
      valueOf(await change());
      void runner.runNow();
    });

  return (
    <Stack gap={4} align="start" onClick={(event) => event.stopPropagation()} style={{ cursor: 'auto' }}>
      {trouble.type === 'delivery-refused' ? (
        <Refusal {...trouble} />
      ) : (
        <BothVersions visit={visit} theirs={trouble.theirs} />
      )}
      <Group gap="xs">
        {trouble.type === 'delivery-refused' &&
          action(
            t('outbox.resend'),
            decide(() => requeue(ledger, operator.id, trouble, null)),
          )}
        {trouble.type === 'delivery-refused' &&
          current &&
          action(t('outbox.correctAndResend'), () => {
            counter.correct(current, revisionOf(visit));
            goTo('counter');
          })}
        {trouble.type === 'delivery-contested' &&
          action(
            t('conflict.overwrite'),
            decide(() => requeue(ledger, operator.id, trouble, trouble.seen)),
          )}
        {trouble.type === 'delivery-contested' &&
          state === 'refused' &&
          action(
            t('conflict.concede'),
            decide(() => concede(ledger, operator.id, trouble)),
          )}
      </Group>
      <ErrorAlert error={task.error} />
    </Stack>
  );
}
