import { Paper, Stack, Text, Title } from '@mantine/core';
import { useCallback, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { MedicationLine } from '../../../core/care/medication-line';
import { linesOf } from '../../../core/visit/visit';
import { useWorkstation } from '../../hooks/workstation-context';
import { captioned } from '../../wording/captioned';
import { Dialog } from '../../components/controls/Dialog';
import { joined } from '../../../core/wording/joined';
import { prescribedLabel, productLabel } from '../../wording/product-words';
import { useAnswer } from '../../hooks/use-answer';
import { usePeriod } from '../../hooks/use-period';
import { useFormat } from '../../wording/use-format';
import type { StoredCare } from '../../../workstation/queries/care';
import { patientKey } from '../../../workstation/tables/index-keys';
import { visitsWith } from '../../../workstation/queries/visits';

/** Every version, newest first, with what each changed in bold; and the dispenses that served the line. */
export function LineHistory({
  stored,
  onClose,
}: {
  stored: StoredCare<'line'>;
  onClose(): void;
}): ReactElement {
  const { t } = useTranslation(['care', 'counter']);
  const { ledger } = useWorkstation();
  const { formatInstant } = useFormat();
  const period = usePeriod();
  const { id, patientId, medicine } = stored.content;
  const visits = useAnswer(
    useCallback(() => visitsWith(ledger, [patientKey(ledger.vault, patientId)]), [ledger, patientId]),
  );
  const dispenses = (visits ?? []).flatMap(({ current }) =>
    current
      ? linesOf(current).flatMap((line) =>
          line.medicationLine === id ? { line, at: current.confirmedAt } : [],
        )
      : [],
  );

  function factsOf(line: MedicationLine): [label: string, value: string | null | false][] {
    const { route, adherenceReason, origin, exposure, offLabel } = line;
    return [
      [
        t('scheme.medicine'),
        joined(prescribedLabel(line.medicine), line.registration !== 'recorded' && t('line.inError')),
      ],
      [t('counter:dosage'), line.dosage?.text ?? null],
      [t('scheme.period'), period.describe(line)],
      [t('line.route'), route && t(`routes.${route}`)],
      [t('line.reason'), line.reason],
      [
        t('line.adherence'),
        joined(
          t(`adherences.${line.adherence}`),
          adherenceReason && t(`adherenceReasons.${adherenceReason}`),
        ),
      ],
      [t('line.origin'), origin && t(`origins.${origin}`)],
      [t('line.exposure'), exposure && t(`exposures.${exposure}`)],
      [t('line.offLabel'), offLabel && (offLabel.reason ?? t('line.offLabel'))],
      [t('line.note'), line.note],
    ];
  }
  const versions = stored.versions.map(({ content }) => ({ ...content, facts: factsOf(content) }));

  return (
    <Dialog title={captioned(t('line.history'), prescribedLabel(medicine))} size={640} onClose={onClose}>
      <Stack gap="xs" tabIndex={0}>
        {versions
          .map(({ version, recordedAt, recorder, facts }, at) => (
            <Paper key={at} withBorder p="xs" data-testid="version">
              <Text size="xs" c="dimmed">
                {t('line.version', { version, when: formatInstant(recordedAt), name: recorder.name })}
              </Text>
              {facts.map(([label, value], row) => {
                const changed = at > 0 && value !== versions[at - 1]?.facts[row]?.[1];
                return (
                  (value || changed) && (
                    <Text key={label} size="sm" fw={changed ? 700 : undefined}>
                      {captioned(label, value || '–')}
                    </Text>
                  )
                );
              })}
            </Paper>
          ))
          .reverse()}
        {dispenses.length > 0 && (
          <Title order={3} size="h6">
            {t('line.dispenses')}
          </Title>
        )}
        {dispenses.map(({ line, at }) => (
          <Text key={line.id} size="sm">
            {joined(formatInstant(at), `${line.packs} × ${productLabel(line.product)}`)}
          </Text>
        ))}
      </Stack>
    </Dialog>
  );
}
