import { Alert, Button, Checkbox, Group, SegmentedControl, Stack, Text } from '@mantine/core';
import { IconPrinter } from '@tabler/icons-react';
import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { hasSubstancesOf } from '../../../core/visit/substitution';
import { suppliesOf } from '../../../core/visit/supply';
import { Dialog } from '../../components/controls/Dialog';
import { productLabel } from '../../wording/product-words';
import { today } from '../../../workstation/today';
import { Labels } from './Labels';
import { A4, Preview } from './Preview';
import { Receipt } from './Receipt';
import { Schedule } from './Schedule';
import { scheduleRows } from './schedule-rows';
import type { Subject } from './subject';

const PAGES = { labels: 'size: 89mm 36mm; margin: 0', receipt: A4, schedule: A4 };

type Kind = keyof typeof PAGES;

export function PaperDialog({ subject, onClose }: { subject: Subject; onClose(): void }): ReactElement {
  const { t } = useTranslation(['paper', 'care']);
  const { dispense, profile } = subject;
  const handedOver = dispense ? suppliesOf({ record: dispense.record, amendments: [] }) : [];
  const rows = scheduleRows(subject, today());
  const [kind, setKind] = useState<Kind>(() => {
    if (!dispense) return 'schedule';
    return handedOver.length > 0 ? 'labels' : 'receipt';
  });
  const [ticks, setTicks] = useState<Record<string, boolean>>({});
  // What the document can list, and whether it does.
  const choices = {
    labels: handedOver.map(({ id, product }) => ({ id, product, name: productLabel(product), usual: true })),
    receipt: [],
    schedule: rows,
  }[kind].map(({ id, name, product, usual }) => {
    const key = `${kind} ${id}`;
    return { id, key, product, label: name || product?.code, ticked: ticks[key] ?? usual };
  });
  const isChosen = ({ id }: { id: string }): boolean => choices.some((each) => each.id === id && each.ticked);
  const chosen = choices.filter(({ ticked }) => ticked);
  const doubled = chosen.some((a) =>
    chosen.some((b) => a !== b && a.product && b.product && hasSubstancesOf(a.product, b.product)),
  );
  const leftOut = rows.some((row) => 'inUse' in row.from && row.from.inUse && !row.usual && !isChosen(row));
  const plans = profile?.plans ?? [];
  const pages = {
    labels: dispense && chosen.length > 0 && (
      <Labels record={dispense.record} supplies={handedOver.filter(isChosen)} plans={plans} />
    ),
    receipt: dispense && <Receipt {...dispense} />,
    schedule: chosen.length > 0 && <Schedule profile={profile} rows={rows.filter(isChosen)} />,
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
          {kind === 'schedule' && leftOut && (
            <Alert color="yellow" p="xs">
              {t('care:scheme.notPrinted')}
            </Alert>
          )}
          {choices.length > 0 && (
            <Stack gap="xs" role="group" aria-label={t('include')}>
              {choices.map(({ label, key, ticked }) => (
                <Checkbox
                  key={key}
                  label={label}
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
