import { Button, Group, Stack, Text } from '@mantine/core';
import { IconPrinter } from '@tabler/icons-react';
import { useEffect, useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { dayOf } from '../../../core/calendar';
import type { Exit, ExitPage } from '../../../core/reports/controlled-exits';
import type { Period } from '../../../core/reports/report';
import type { Result } from '../../../core/result';
import { fullName } from '../../../core/visit/visit';
import { joined } from '../../../core/wording/joined';
import { formatDate } from '../../../core/wording/phrasing';
import { listControlledExits } from '../../../workstation/commands/controlled-exits';
import type { StoreError } from '../../../workstation/store-error';
import { Dialog } from '../../components/controls/Dialog';
import { ErrorAlert } from '../../components/controls/ErrorAlert';
import { Working, type Done } from '../../components/controls/Working';
import { useWorkstation } from '../../hooks/workstation-context';
import { productLabel } from '../../wording/product-words';
import { usePrescriptionName } from '../../wording/use-prescription-name';
import { A4, Preview } from '../paper/Preview';
import { Sheet } from '../paper/Sheet';

function ExitRow({ exit: { line, prescription, record, withdrawn } }: { exit: Exit }): ReactElement {
  const { t } = useTranslation(['reports', 'counter']);
  const prescriptionName = usePrescriptionName();
  const { patient, confirmedAt, performer, collectedBy, collectorDocument } = record;
  return (
    <tr>
      <td>
        {formatDate(dayOf(confirmedAt))}
        <small>{joined(confirmedAt.slice(11, 16), performer.name)}</small>
      </td>
      <td>
        {prescription ? prescriptionName(prescription) : t('counter:overTheCounter')}
        <small>
          {joined(prescription?.issuedOn && formatDate(prescription.issuedOn), prescription?.prescriber)}
        </small>
      </td>
      <td>
        {patient ? fullName(patient) : t('counter:anonymous')}
        <small>{patient?.id}</small>
      </td>
      <td>
        {collectedBy ?? t('exits.notNoted')}
        <small>{collectorDocument ?? (collectedBy && t('exits.noDocument'))}</small>
      </td>
      <td>
        {withdrawn ? <s>{line.packs}</s> : <b>{line.packs}</b>}
        <small>{withdrawn ? t('exits.withdrawn') : line.lot}</small>
      </td>
    </tr>
  );
}

function ProductExits({ page: { product, control, exits, packs } }: { page: ExitPage }): ReactElement {
  const { t } = useTranslation(['reports', 'counter']);
  return (
    <section>
      <h4>
        {productLabel(product)}
        <small>
          {joined(
            t('counter:packCode', { code: product.code }),
            t(control.confirmed ? 'exits.section' : 'exits.inferredSection', { section: control.section }),
            t('counter:packs', { count: packs }),
          )}
        </small>
      </h4>
      <table>
        <thead>
          <tr>
            <th style={{ width: '30mm' }}>{t('exits.when')}</th>
            <th style={{ width: '43mm' }}>{t('counter:fields.prescription')}</th>
            <th style={{ width: '42mm' }}>{t('counter:fields.patient')}</th>
            <th>{t('counter:fields.collectedBy')}</th>
            <th style={{ width: '23mm' }}>{t('exits.packs')}</th>
          </tr>
        </thead>
        <tbody>
          {exits.map((exit, at) => (
            <ExitRow key={at} exit={exit} />
          ))}
        </tbody>
      </table>
    </section>
  );
}

/** The period's exits, to copy into the register of controlled drugs. Closing it cancels the reading. */
export function ExitsPaper({ period, onClose }: { period: Period; onClose(): void }): ReactElement {
  const { t } = useTranslation(['reports', 'paper']);
  const { ledger, operator, pharmacy } = useWorkstation();
  const [progress, onProgress] = useState<Done>({ done: 0, total: 1 });
  const [listed, setListed] = useState<Result<ExitPage[] | null, StoreError> | null>(null);
  useEffect(() => {
    const stop = new AbortController();
    const { signal } = stop;
    void listControlledExits(ledger, operator.id, period, { signal, onProgress }).then(
      (result) => signal.aborted || setListed(result),
    );
    return () => stop.abort();
  }, [ledger, operator.id, period]);
  const pages = listed?.ok ? listed.value : null;
  const days = [...new Set([period.from, period.to])].map(formatDate).join(' – ');

  return (
    <Dialog title={t('exits.title')} size={1110} yOffset={24} onClose={onClose}>
      <Group align="stretch" wrap="nowrap">
        <Stack gap="sm" pt={4} w={240} flex="none">
          <Button
            data-autofocus
            leftSection={<IconPrinter size={16} />}
            onClick={() => pages && window.print()}
          >
            {t('paper:print')}
          </Button>
          <Text size="xs" c="dimmed">
            {t('exits.hint')}
          </Text>
          {!listed && <Working label={t('reading')} {...progress} />}
          <ErrorAlert error={listed?.ok === false ? listed.error : null} />
        </Stack>
        {pages && (
          <Preview page={A4}>
            <Sheet title={t('exits.title')} when={days} pharmacy={pharmacy} patient={null}>
              {pages.map((page) => (
                <ProductExits key={page.product.code} page={page} />
              ))}
              {pages.length === 0 && <p>{t('exits.none')}</p>}
              <footer>{t('exits.scope')}</footer>
            </Sheet>
          </Preview>
        )}
      </Group>
    </Dialog>
  );
}
