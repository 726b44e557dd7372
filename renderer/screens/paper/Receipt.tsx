import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { isOwed } from '../../../core/visit/standing';
import { linesOf, type Line, type Prescription } from '../../../core/visit/visit';
import { useWorkstation } from '../../hooks/workstation-context';
import { joined } from '../../../core/wording/joined';
import { prescribedLabel, productName } from '../../wording/product-words';
import { today } from '../../../workstation/today';
import { usePrescriptionName } from '../../wording/use-prescription-name';
import { useFormat } from '../../wording/use-format';
import classes from './paper.module.css';
import { Sheet } from './Sheet';
import type { Dispense } from './subject';

export function Receipt({ record, corrected, standings }: Dispense): ReactElement {
  const { t } = useTranslation(['paper', 'counter']);
  const { formatMoney, formatInstant, formatDate } = useFormat();
  const { country } = useWorkstation();
  const nameOf = usePrescriptionName();
  const { charges, collectedBy } = record;
  const priced = country.offers.charges;
  const money = (cents: number | null): string =>
    cents === null ? t('counter:charges.notEstimated') : formatMoney(cents);
  const owed = standings.flatMap(({ prescription, items }) =>
    items.filter(isOwed).map((each) => ({ prescription, ...each })),
  );

  function rows({ id, packs, product, lot }: Line, prescription?: Prescription): ReactElement {
    const parts = charges.parts.filter(({ lineId }) => lineId === id);
    const code = prescription?.exemption?.code;
    return (
      <tbody key={id}>
        {(parts.length > 0 ? parts : [null]).map((part, at) => (
          <tr key={at}>
            {at === 0 && (
              <td rowSpan={parts.length || 1}>
                <b>
                  {packs} × {productName(product) || product.code}
                </b>{' '}
                {product.pack}
                <small>
                  {joined(
                    prescription && nameOf(prescription),
                    code && t('receipt.exemption', { code }),
                    lot && t('lot', { lot }),
                  )}
                </small>
              </td>
            )}
            {priced && (
              <>
                <td>
                  {part && t(`counter:charges.${part.kind}`)}
                  {part && <small>{t(`counter:chargeReasons.${part.reason}`)}</small>}
                </td>
                <td className={classes.end}>{part && money(part.cents)}</td>
              </>
            )}
          </tr>
        ))}
      </tbody>
    );
  }

  return (
    <Sheet
      title={t('kinds.receipt')}
      when={t('receipt.handedOver', { when: formatInstant(record.confirmedAt) })}
      pharmacy={record.pharmacy}
      patient={record.patient}
    >
      <p>
        {joined(
          corrected && t('receipt.corrected'),
          collectedBy && t('receipt.collectedBy', { name: collectedBy }),
        )}
      </p>
      {linesOf(record).length > 0 && (
        <table>
          <thead>
            <tr>
              <th style={{ width: '46%' }}>{t('counter:fields.product')}</th>
              {priced && (
                <>
                  <th>{t('receipt.reason')}</th>
                  <th className={classes.end} style={{ width: '28mm' }}>
                    {t('receipt.amount')}
                  </th>
                </>
              )}
            </tr>
          </thead>
          {record.prescriptions.flatMap((each) =>
            each.items.flatMap(({ lines }) => lines.map((line) => rows(line, each))),
          )}
          {record.overTheCounter.map((line) => rows(line))}
          {priced && (
            <tbody>
              <tr>
                <th scope="row" colSpan={2}>
                  {t('counter:charges.total')}
                </th>
                <td className={classes.end}>
                  <b>{money(charges.total)}</b>
                </td>
              </tr>
            </tbody>
          )}
        </table>
      )}
      {owed.length > 0 && <h4>{t('receipt.owed', { date: formatDate(today()) })}</h4>}
      {owed.map(({ prescription, item, remaining }) => {
        const lastDay = country.validUntil(prescription);
        return (
          <p key={item.id}>
            {remaining !== null && `${remaining} × `}
            {prescribedLabel(item.prescribed)}
            <small>
              {joined(
                nameOf(prescription),
                item.hold && t(`counter:hold.reasons.${item.hold.reason}`),
                lastDay &&
                  t(lastDay < today() ? 'counter:owed.expired' : 'counter:validUntil', {
                    date: formatDate(lastDay),
                  }),
              )}
            </small>
          </p>
        );
      })}
      <footer>{t('receipt.notFiscal')}</footer>
    </Sheet>
  );
}
