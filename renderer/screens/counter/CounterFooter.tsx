import { Badge, Button, Group, Paper, Text } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { IconAlertTriangle, IconCircleCheck } from '@tabler/icons-react';
import { memo, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { hasAnythingToRecord, isBlank, linesOf, type Visit } from '../../../core/visit/visit';
import { callsForCare } from '../../../core/checks/warnings';
import { useWorkstation } from '../../hooks/workstation-context';
import { Amounts } from '../../components/charges/Amounts';
import { Keycap } from '../../components/controls/Keycap';
import { useShortcuts } from '../../hooks/use-shortcuts';
import { ChargeDetails } from './ChargeDetails';
import { Checklist } from './Checklist';
import type { Review } from '../../../core/counter/review';
import { focusOn, focusProblem, SCAN_INPUT, useCounter } from './use-counter';
import { obstaclesAt } from '../../../core/counter/counter-state';

/** A quicker save shows no spinner, which would only flicker and take the processor from it. */
const SLOW_SAVE_MS = 400;

/** A review comes a moment after the change, and one from before the first pack says nothing of it. */
const hasSeenPacks = (review: Review | null): boolean => review !== null && linesOf(review.visit).length > 0;

const packsOf = (visit: Visit): string =>
  [visit.patient?.id, ...linesOf(visit).map(({ product }) => product.code)].join();

function Verdict(): ReactElement {
  const { t } = useTranslation('counter');
  const state = useCounter((whole) => whole);
  const { visit, review } = state;
  const obstacles = obstaclesAt(state);
  const [first = null] = obstacles;
  if (obstacles.length > 0) {
    return (
      <Button
        variant="light"
        color="red"
        size="xs"
        leftSection={<IconAlertTriangle size={16} />}
        onClick={() => focusProblem(first)}
      >
        {t('verdict.problems', { count: obstacles.length })}
      </Button>
    );
  }
  if (linesOf(visit).length === 0) {
    return (
      <Text size="sm" c="dimmed">
        {t(hasAnythingToRecord(visit) ? 'verdict.onlyHolds' : 'verdict.waiting')}
      </Text>
    );
  }
  // Green is never shown for a pack that has not been reviewed.
  if (!review || packsOf(review.visit) !== packsOf(visit)) return <span />;
  const isClear = !review.warnings.some(callsForCare);
  const Icon = isClear ? IconCircleCheck : IconAlertTriangle;
  return (
    <Badge
      size="lg"
      h={30}
      flex="none"
      color={isClear ? undefined : 'yellow'}
      leftSection={<Icon size={16} />}
    >
      {t('verdict.ready')}
    </Badge>
  );
}

function NoticeCount(): ReactElement | null {
  const { t } = useTranslation('counter');
  const count = useCounter((state) =>
    obstaclesAt(state).length > 0 ? 0 : (state.review?.warnings.filter(callsForCare).length ?? 0),
  );
  if (count === 0) return null;
  return (
    <Text size="xs" fw={600} flex="none" data-testid="notice-count">
      {t('verdict.notices', { count })}
    </Text>
  );
}

function Charges(): ReactElement | null {
  const record = useCounter(({ visit, review }) =>
    linesOf(visit).length > 0 && hasSeenPacks(review) ? review?.record : null,
  );
  if (!record) return null;
  return (
    <Group gap="xs" wrap="nowrap">
      <ChargeDetails record={record} />
      <Amounts charges={record.charges} />
    </Group>
  );
}

function confirmLabel(visit: Visit): 'correction.confirm' | 'confirm' | 'hold.confirm' {
  if (visit.corrects) return 'correction.confirm';
  return linesOf(visit).length === 0 && hasAnythingToRecord(visit) ? 'hold.confirm' : 'confirm';
}

function ConfirmButton({ onClick }: { onClick(): void }): ReactElement {
  const { t } = useTranslation('counter');
  const canConfirm = useCounter(({ visit }) => hasAnythingToRecord(visit));
  const label = useCounter(({ visit }) => confirmLabel(visit));
  const confirming = useCounter((state) => state.confirming);
  const [isSlow] = useDebouncedValue(confirming, SLOW_SAVE_MS);
  return (
    <Button
      size="md"
      disabled={!canConfirm}
      loading={confirming && isSlow}
      rightSection={<Keycap keys="F10" />}
      onClick={onClick}
    >
      {t(label)}
    </Button>
  );
}

export const CounterFooter = memo(function CounterFooter(): ReactElement {
  const { t } = useTranslation('counter');
  const { counter, country } = useWorkstation();
  const blank = useCounter(({ visit }) => isBlank(visit));

  const thenScan = (action: () => void) => (): void => {
    // Leaving a field first lets it settle what was typed, and keeps a scanner's Enter off this button.
    focusOn(SCAN_INPUT);
    action();
  };
  const confirm = thenScan(() => counter.confirm(focusProblem));
  const park = thenScan(() => counter.park());
  const discard = thenScan(() => counter.discard());
  useShortcuts({ F9: park, F10: confirm, 'Alt+KeyX': discard });

  return (
    <Paper withBorder px="sm" py={8} mt={8} className="across">
      <Group gap="xs" justify="end" mih={42} style={{ rowGap: 4 }}>
        <Group gap="xs" wrap="nowrap" mr="auto">
          <div role="status" data-testid="verdict" style={{ display: 'flex' }}>
            <Verdict />
          </div>
          <NoticeCount />
          <Checklist />
        </Group>
        {country.offers.charges && <Charges />}
        <Group gap="xs" wrap="nowrap" ml="xs">
          <Button
            variant="default"
            size="xs"
            disabled={blank}
            rightSection={<Keycap keys="Alt X" />}
            onClick={discard}
          >
            {t('discard')}
          </Button>
          <Button
            variant="default"
            size="xs"
            disabled={blank}
            rightSection={<Keycap keys="F9" />}
            onClick={park}
          >
            {t('park')}
          </Button>
          <ConfirmButton onClick={confirm} />
        </Group>
      </Group>
    </Paper>
  );
});
