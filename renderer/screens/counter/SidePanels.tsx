import { Alert, Group, Stack, Text, UnstyledButton } from '@mantine/core';
import { memo, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { dayOf } from '../../../core/calendar';
import type { Product } from '../../../core/catalog/product';
import { callsForCare } from '../../../core/checks/warnings';
import { isMagistral } from '../../../core/visit/product-label';
import { itemsOf } from '../../../core/visit/edits';
import { fullName, linesOf, packsIn, type Visit } from '../../../core/visit/visit';
import { useWorkstation } from '../../hooks/workstation-context';
import { colon } from '../../wording/captioned';
import { joined } from '../../../core/wording/joined';
import { Keycap } from '../../components/controls/Keycap';
import { moveWithArrows } from '../../page/move-with-arrows';
import { productLabel, productName } from '../../wording/product-words';
import { usePrescriptionName } from '../../wording/use-prescription-name';
import { useShortcuts } from '../../hooks/use-shortcuts';
import { formatDate } from '../../../core/wording/phrasing';
import { InteractionDetails } from './InteractionDetails';
import { Panel } from './Panel';
import { focusOn, SCAN_INPUT, useCounter } from './use-counter';
import { useWords } from '../../wording/use-words';
import { warningText } from '../../../core/wording/problems';

const HISTORY_LINES = 6;

/** What a notice is about, by name. */
function useSubjectName(): (visit: Visit, owner: string) => string {
  const { t } = useTranslation('counter');
  const prescriptionName = usePrescriptionName();
  const nameOf = (product: Product): string =>
    productName(product) || (isMagistral(product) ? t('other.preparation') : product.code);
  return (visit, owner) => {
    const prescription = visit.prescriptions.find(({ id }) => id === owner);
    if (prescription) return prescriptionName(prescription);
    const line = linesOf(visit).find(({ id }) => id === owner);
    if (line) return nameOf(line.product);
    const prescribed = itemsOf(visit).find(({ id }) => id === owner)?.prescribed;
    return prescribed?.kind === 'pack' ? nameOf(prescribed.product) : (prescribed?.name ?? '');
  };
}

/** Things worth knowing that stop nothing. What does stop the dispense is shown at its field. */
export function Notes(): ReactElement | null {
  const { t } = useTranslation('counter');
  const review = useCounter((state) => state.review);
  const words = useWords();
  const nameOf = useSubjectName();
  const notes = review?.warnings.filter(({ level }) => level === 'note') ?? [];
  if (!review || notes.length === 0) return null;
  return (
    <Panel title={t('notes')}>
      <Stack gap={4}>
        {notes.map((note) => {
          const name = nameOf(review.visit, note.field.owner);
          return (
            <Alert key={note.key} color={callsForCare(note) ? 'yellow' : 'gray'} px={8} py={4} role="status">
              <Text size="xs">
                <b>{name}</b>
                {(name && colon()) + warningText(note, words)}
              </Text>
              {note.interaction && (
                <details>
                  <Text component="summary" size="xs" py={4} style={{ cursor: 'pointer' }}>
                    {t('sourceWords')}
                  </Text>
                  <InteractionDetails interaction={note.interaction} />
                </details>
              )}
            </Alert>
          );
        })}
      </Stack>
    </Panel>
  );
}

export function Parked(): ReactElement | null {
  const { t } = useTranslation('counter');
  const { counter } = useWorkstation();
  const parked = useCounter((state) => state.parked);
  useShortcuts({ 'Alt+KeyR': () => focusOn('parked-0') });
  if (parked.length === 0) return null;
  return (
    <Panel title={t('parked')} aside={<Keycap keys="Alt R" />}>
      <div onKeyDown={moveWithArrows}>
        {parked.map((visit, at) => (
          <UnstyledButton
            key={visit.id}
            id={`parked-${at}`}
            className="choice"
            data-choice
            onClick={() => {
              counter.resume(visit);
              focusOn(SCAN_INPUT);
            }}
          >
            <Text size="sm" fw={600} truncate>
              {joined(
                visit.corrects && t('correction.label'),
                visit.patient ? fullName(visit.patient) || visit.patient.id : t('anonymous'),
              )}
            </Text>
            <Text size="xs" c="dimmed">
              {formatDate(dayOf(visit.startedAt))} {visit.startedAt.slice(11, 16)} ·{' '}
              {t('packs', { count: packsIn(linesOf(visit)) })}
            </Text>
          </UnstyledButton>
        ))}
      </div>
    </Panel>
  );
}

export const History = memo(function History(): ReactElement {
  const { t } = useTranslation('counter');
  const patientId = useCounter(({ visit }) => visit.patient?.id);
  const earlier = useCounter(({ review }) => review?.earlier) ?? [];
  const lines = earlier
    .filter((line) => line.patientId === patientId && line.packs > 0)
    .slice(0, HISTORY_LINES);
  return (
    <Panel title={t('history.title')}>
      <Stack gap={2} px={8} pb={6}>
        {lines.map((line) => (
          <Group key={line.id} gap={8} wrap="nowrap">
            <Text size="xs" c="dimmed">
              {formatDate(dayOf(line.at))}
            </Text>
            <Text size="xs" flex={1} truncate title={productLabel(line.product)}>
              {productLabel(line.product)}
            </Text>
            {line.visitId === null && (
              <Text size="xs" c="dimmed">
                {t('history.elsewhere')}
              </Text>
            )}
            <Text size="xs">×{line.packs}</Text>
          </Group>
        ))}
        {lines.length === 0 && (
          <Text size="xs" c="dimmed">
            {t(patientId ? 'history.none' : 'history.noPatient')}
          </Text>
        )}
      </Stack>
    </Panel>
  );
});
