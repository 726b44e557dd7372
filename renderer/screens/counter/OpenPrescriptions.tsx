import { Text, UnstyledButton } from '@mantine/core';
import { useCallback, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { useWorkstation } from '../../hooks/workstation-context';
import { prescribedLabel } from '../../wording/product-words';
import { today } from '../../../workstation/today';
import { useAnswer } from '../../hooks/use-answer';
import { usePrescriptionName } from '../../wording/use-prescription-name';
import { openStandings } from '../../../workstation/queries/standings';
import { Panel } from './Panel';
import { focusOn, SCAN_INPUT, useCounter } from './use-counter';

/** The patient's prescriptions on which packs remain. A paper one has no barcode, and is taken up from here. */
export function OpenPrescriptions(): ReactElement | null {
  const { t } = useTranslation('counter');
  const nameOf = usePrescriptionName();
  const { counter, ledger, country } = useWorkstation();
  const visit = useCounter((state) => state.visit);
  const patientId = visit.patient?.id;
  const found = useAnswer(
    useCallback(async () => (patientId ? openStandings(ledger, patientId) : []), [ledger, patientId]),
  );
  const open = (found ?? []).filter(
    ({ patient, prescription }) =>
      patient?.id === patientId &&
      !visit.prescriptions.some(({ id }) => id === prescription.id) &&
      (country.validUntil(prescription) ?? today()) >= today(),
  );
  if (open.length === 0) return null;
  return (
    <Panel title={t('open')}>
      {open.map(({ prescription, items }) => (
        <UnstyledButton
          key={prescription.id}
          className="choice"
          onClick={() => {
            counter.take({ kind: 'prescription', scheme: prescription.scheme, id: prescription.id });
            focusOn(SCAN_INPUT);
          }}
        >
          {items
            .filter(({ state }) => state !== 'done' && state !== 'declined')
            .map(({ item, remaining }) => (
              <Text key={item.id} size="xs" fw={600} truncate>
                {remaining ?? '?'} × {prescribedLabel(item.prescribed)}
              </Text>
            ))}
          <Text fz={11} c="dimmed">
            {nameOf(prescription)}
          </Text>
        </UnstyledButton>
      ))}
    </Panel>
  );
}
