import { Button, Checkbox, Group, Stack } from '@mantine/core';
import { IconPrinter, IconSquare, IconSquareCheck } from '@tabler/icons-react';
import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { Recall } from '../../../core/recalls/recall';
import { countHandOvers, type Recipient, type Trace } from '../../../core/recalls/recall-trace';
import { useWorkstation } from '../../hooks/workstation-context';
import { Dialog } from '../../components/controls/Dialog';
import { joined } from '../../../core/wording/joined';
import { productLabel } from '../../wording/product-words';
import { today } from '../../../workstation/today';
import { formatDate } from '../../../core/wording/phrasing';
import { A4, Preview } from '../paper/Preview';
import { Sheet } from '../paper/Sheet';
import { useRecallWords } from './use-recall-words';
import type { DossierAnswer } from './use-trace';

function CallList({ recipients, told }: { recipients: Recipient[]; told: string[] }): ReactElement | null {
  const { t } = useTranslation(['recall', 'counter']);
  const { nameOf, whatOf, whereOf } = useRecallWords();
  if (recipients.length === 0) return null;
  return (
    <table>
      <thead>
        <tr>
          <th style={{ width: '24mm' }}>{t('contacted')}</th>
          <th style={{ width: '60mm' }}>{t('counter:fields.patient')}</th>
          <th>{t('received')}</th>
        </tr>
      </thead>
      <tbody>
        {recipients.map((recipient) => {
          const { id, patientId, patientName, phone, handOvers } = recipient;
          return (
            <tr key={id}>
              <td>
                {patientId &&
                  (told.includes(patientId) ? (
                    <IconSquareCheck role="img" aria-label={t('contacted')} />
                  ) : (
                    <IconSquare aria-hidden />
                  ))}
              </td>
              <td>
                <b>{nameOf(recipient)}</b>
                <small>{joined(patientName && patientId, phone)}</small>
              </td>
              <td>
                {handOvers.map((handOver) => (
                  <div key={handOver.id}>
                    {whatOf(handOver)}
                    <small>{whereOf(handOver)}</small>
                  </div>
                ))}
              </td>
            </tr>
          );
        })}
      </tbody>
    </table>
  );
}

interface Props {
  recall: Recall;
  trace: Trace;
  answer: DossierAnswer | null;
  onClose(): void;
}

export function RecallPaper({ recall, trace, answer, onClose }: Props): ReactElement {
  const { t } = useTranslation(['recall', 'paper', 'counter']);
  const { pharmacy } = useWorkstation();
  const { reachOf } = useRecallWords();
  const [withUnknown, setWithUnknown] = useState(true);
  const { product, lots, note, contacted, lifted } = recall;
  return (
    <Dialog title={t('paper.title')} size={1110} yOffset={24} onClose={onClose}>
      <Group align="stretch" wrap="nowrap">
        <Stack gap="sm" pt={4} w={240} flex="none">
          <Button data-autofocus leftSection={<IconPrinter size={16} />} onClick={() => window.print()}>
            {t('paper:print')}
          </Button>
          <Checkbox
            label={t('paper.withUnknown')}
            checked={withUnknown}
            onChange={() => setWithUnknown(!withUnknown)}
          />
        </Stack>
        <Preview page={A4}>
          <Sheet title={t('paper.title')} when={formatDate(today())} pharmacy={pharmacy} patient={null}>
            <p>
              <b>{productLabel(product)}</b>
              <br />
              {joined(t('counter:packCode', { code: product.code }), product.holder)}
              <br />
              <b>{joined(t('lots', { count: lots.length, lots: lots.join(', ') }), lifted && t('lifted'))}</b>
              <small>{note}</small>
            </p>
            <p>{reachOf(answer).text}</p>
            <h4>{t('recalled', { count: countHandOvers(trace.recalled) })}</h4>
            <CallList recipients={trace.recalled} told={contacted} />
            <h4>{t('unknownLot', { count: countHandOvers(trace.unknownLot) })}</h4>
            {withUnknown && <CallList recipients={trace.unknownLot} told={contacted} />}
            <footer>{t('paper.private')}</footer>
          </Sheet>
        </Preview>
      </Group>
    </Dialog>
  );
}
