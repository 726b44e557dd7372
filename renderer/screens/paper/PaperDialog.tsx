import { Alert, Button, Checkbox, Group, SegmentedControl, Stack, Text } from '@mantine/core';
import { IconPrinter } from '@tabler/icons-react';
import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { addMonths } from '../../../core/calendar';
import { coverageOf, isInUse } from '../../../core/dispensing/coverage';
import { productLabel } from '../../../core/dispensing/product-label';
import { hasIngredientOf } from '../../../core/dispensing/substitution';
import { suppliesOf, type Supply } from '../../../core/dispensing/supply';
import { Dialog } from '../../components/Dialog';
import { today } from '../../components/today';
import { Labels } from './Labels';
import { A4, Preview } from './Preview';
import { Receipt } from './Receipt';
import { Schedule } from './Schedule';
import type { Subject } from './subject';

const PAGES = { labels: 'size: 89mm 36mm; margin: 0', receipt: A4, schedule: A4 };

type Kind = keyof typeof PAGES;

const SCHEDULE_MONTHS = 12;

/** What a document can list, and whether it does unless the pharmacist says otherwise. */
function choicesOf(
  kind: Kind,
  { supplies, profile, dispense }: Subject,
): { supply: Supply; usual: boolean }[] {
  if (kind === 'schedule') {
    return coverageOf(supplies, profile?.plans ?? [], addMonths(today(), -SCHEDULE_MONTHS), today()).map(
      (each) => ({
        supply: each.latest.supply,
        usual: isInUse(each, today()),
      }),
    );
  }
  if (kind === 'receipt' || !dispense) return [];
  return suppliesOf({ record: dispense.record, amendments: [] }).map((supply) => ({ supply, usual: true }));
}

export function PaperDialog({ subject, onClose }: { subject: Subject; onClose(): void }): ReactElement {
  const { t } = useTranslation('paper');
  const { dispense, profile } = subject;
  const [kind, setKind] = useState<Kind>(() => {
    if (!dispense) return 'schedule';
    return choicesOf('labels', subject).length > 0 ? 'labels' : 'receipt';
  });
  const [ticks, setTicks] = useState<Record<string, boolean>>({});
  const choices = choicesOf(kind, subject).map(({ supply, usual }) => {
    const key = `${kind} ${supply.id}`;
    return { supply, key, ticked: ticks[key] ?? usual };
  });
  const chosen = choices.filter(({ ticked }) => ticked).map(({ supply }) => supply);
  const doubled = chosen.some((a) => chosen.some((b) => a !== b && hasIngredientOf(a.product, b.product)));
  const plans = profile?.plans ?? [];
  const pages = {
    labels: dispense && chosen.length > 0 && (
      <Labels record={dispense.record} supplies={chosen} plans={plans} />
    ),
    receipt: dispense && <Receipt {...dispense} />,
    schedule: chosen.length > 0 && <Schedule profile={profile} supplies={chosen} />,
  }[kind];

  return (
    <Dialog title={t('title')} size={1110} yOffset={24} onClose={onClose}>
      <Group align="stretch" wrap="nowrap">
        <Stack gap="sm" w={240} flex="none">
          {dispense && (
            <SegmentedControl
              orientation="vertical"
              fullWidth
              aria-label={t('document')}
              data={(['labels', 'receipt', 'schedule'] as const).map((value) => ({
                value,
                label: t(`kinds.${value}`),
              }))}
              value={kind}
              onChange={(value) => setKind(value as Kind)}
            />
          )}
          <Button
            data-autofocus
            disabled={!pages}
            leftSection={<IconPrinter size={16} />}
            onClick={() => window.print()}
          >
            {t('print')}
          </Button>
          <Text size="xs" c="dimmed">
            {t(`sizes.${kind}`)}
          </Text>
          {kind === 'schedule' && doubled && (
            <Alert color="yellow" p="xs">
              {t('twice')}
            </Alert>
          )}
          {choices.length > 0 && (
            <Stack gap="xs" role="group" aria-label={t('include')}>
              {choices.map(({ supply: { product }, key, ticked }) => (
                <Checkbox
                  key={key}
                  label={productLabel(product) || product.code}
                  checked={ticked}
                  onChange={() => setTicks({ ...ticks, [key]: !ticked })}
                />
              ))}
            </Stack>
          )}
        </Stack>
        <Preview page={PAGES[kind]}>{pages}</Preview>
      </Group>
    </Dialog>
  );
}
