import { Button, Paper, Text, Title, VisuallyHidden } from '@mantine/core';
import { IconBarcode } from '@tabler/icons-react';
import { lazy, Suspense, useCallback, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { field, fieldKey } from '../../../core/visit/field';
import { isBlank } from '../../../core/visit/visit';
import { useGoTo } from '../../hooks/go-to';
import { useWorkstation } from '../../hooks/workstation-context';
import { EmptyState } from '../../components/controls/EmptyState';
import { useAnswer } from '../../hooks/use-answer';
import { useShortcuts } from '../../hooks/use-shortcuts';
import { CorrectionCard } from './CorrectionCard';
import { CounterFooter } from './CounterFooter';
import { Equivalents } from './Equivalents';
import { LineRow } from './LineRow';
import { Notices } from './Notices';
import { OpenPrescriptions } from './OpenPrescriptions';
import { OtherCases } from './OtherCases';
import { PatientCard } from './PatientCard';
import { PendingScans } from './PendingScans';
import { PrescriptionCard } from './PrescriptionCard';
import { History, Notes, Parked } from './SidePanels';
import { focusOn, useCounter } from './use-counter';
import { useRefusalSound } from './use-refusal-sound';

const SampleBarcodes = lazy(async () => ({
  default: (await import('./SampleBarcodes')).SampleBarcodes,
}));

function Welcome(): ReactElement {
  const { t } = useTranslation('counter');
  const { catalog } = useWorkstation();
  const goTo = useGoTo();
  const summary = useAnswer(useCallback(() => catalog.summary(), [catalog]));
  return (
    <Paper withBorder>
      <EmptyState icon={IconBarcode} title={t('empty.title')} hint={t('empty.hint')}>
        {summary?.packs === 0 && (
          <Button variant="light" mt="sm" onClick={() => goTo('catalog')}>
            {t('empty.importCatalog')}
          </Button>
        )}
      </EmptyState>
    </Paper>
  );
}

export function CounterScreen(): ReactElement {
  const { t } = useTranslation(['counter', 'app']);
  const { counter, practice, country } = useWorkstation();
  const visit = useCounter((state) => state.visit);
  const selected = useCounter((state) => state.selected);
  useRefusalSound();
  const inHand = visit.prescriptions.at(-1);
  const goTo = (name: 'exemption' | 'issuedOn') => (): void =>
    inHand ? focusOn(fieldKey(field(inHand.id, name))) : counter.tell({ kind: 'needs-prescription' });
  useShortcuts({ F6: country.offers.exemptions ? goTo('exemption') : undefined, F7: goTo('issuedOn') });

  return (
    <div className="counter">
      <div className="across">
        <VisuallyHidden component="h1">{t('app:screens.counter')}</VisuallyHidden>
        <Suspense>{practice && <SampleBarcodes />}</Suspense>
      </div>
      <div className="column" key={visit.id}>
        <Notices />
        {visit.corrects && <CorrectionCard correction={visit.corrects} />}
        <PendingScans />
        {isBlank(visit) ? <Welcome /> : <PatientCard />}
        {visit.prescriptions.map((prescription) => (
          <PrescriptionCard
            key={prescription.id}
            prescription={prescription}
            inHand={prescription === inHand}
          />
        ))}
        {visit.overTheCounter.length > 0 && (
          <Paper withBorder component="section" aria-label={t('overTheCounter')}>
            <Title order={2} size="sm" px="sm" py={8}>
              {t('overTheCounter')}
            </Title>
            {visit.overTheCounter.map((line) => (
              <div
                key={line.id}
                className="item row"
                data-selected={line.id === selected || undefined}
                onFocus={() => counter.select(line.id)}
                onClick={() => counter.select(line.id)}
              >
                <Text size="xs" c="dimmed">
                  {t('dispensed')}
                </Text>
                <LineRow line={line} item={null} />
              </div>
            ))}
          </Paper>
        )}
        <OtherCases />
      </div>
      <aside className="column">
        <Notes />
        <Parked />
        <OpenPrescriptions />
        <Equivalents />
        <History />
      </aside>
      <CounterFooter />
    </div>
  );
}
