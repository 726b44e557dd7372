import { Checkbox, Group, Text } from '@mantine/core';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { statusOf } from '../../../core/care/scheme';
import { isSameDose } from '../../../core/care/typed-dosage';
import { editLine } from '../../../core/visit/edits';
import { dosageOf, linesOf, type Item, type Line } from '../../../core/visit/visit';
import { useWorkstation } from '../../hooks/workstation-context';
import { joined } from '../../../core/wording/joined';
import { prescribedLabel } from '../../wording/product-words';
import { today } from '../../../workstation/today';
import type { Review } from '../../../core/counter/review';
import { useCounter } from './use-counter';

interface Props {
  line: Line;
  item: Item | null;
}

const linkOf = (review: Review | null, { id }: Line): string | undefined =>
  review ? linesOf(review.record).find((each) => each.id === id)?.medicationLine : undefined;

/** Ticked by itself when the pack serves a line. Ticking it otherwise starts one. */
function Tick({ line }: { line: Line }): ReactElement {
  const { t } = useTranslation('care');
  const { counter } = useWorkstation();
  const checked = useCounter(({ review }) =>
    line.scheme ? line.scheme === 'starts' : linkOf(review, line) !== undefined,
  );
  const scheme = checked ? 'apart' : 'starts';
  return (
    <Checkbox
      size="xs"
      flex="none"
      label={t('link.label')}
      title={t('link.hint')}
      styles={{ label: { paddingInlineStart: 8 } }}
      checked={checked}
      onChange={() => counter.edit((draft) => editLine(draft, line.id, (each) => ({ ...each, scheme })))}
    />
  );
}

/** What confirming will do to the scheme. */
function Note({ line, item }: Props): ReactElement | null {
  const { t } = useTranslation('care');
  const id = useCounter(({ review }) => linkOf(review, line));
  const served = useCounter(({ review }) =>
    review?.scheme.find((each) => each.id === id && each.registration === 'recorded'),
  );
  if (id === undefined) return null;
  const status = served && statusOf(served, today());
  const given = dosageOf(line, item);
  const differs = given && served?.dosage && !isSameDose(given, served.dosage);
  return (
    <Text size="xs" c="dimmed" data-testid="scheme-link">
      {served
        ? t('link.serves', { line: joined(prescribedLabel(served.medicine), served.dosage?.text) })
        : t('link.starts')}{' '}
      <Text span inherit fw={600} c="var(--mantine-color-error)">
        {joined(status && status !== 'current' && t(`statuses.${status}`), differs && t('link.differs'))}
      </Text>
    </Text>
  );
}

export function SchemeLink({ line, item }: Props): ReactElement | null {
  const patient = useCounter(({ visit }) => visit.patient);
  return (
    patient && (
      <Group gap="xs" mt={6} wrap="nowrap" align="start">
        <Tick line={line} />
        <Note line={line} item={item} />
      </Group>
    )
  );
}
