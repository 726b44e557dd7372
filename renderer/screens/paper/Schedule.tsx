import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { distinctAllergies } from '../../../core/medicines/allergies/allergy';
import type { PatientProfile } from '../../../core/patient/patient-profile';
import { useWorkstation } from '../../hooks/workstation-context';
import { joined } from '../../../core/wording/joined';
import { productName } from '../../wording/product-words';
import { today } from '../../../workstation/today';
import { usePeriod } from '../../hooks/use-period';
import { formatDate } from '../../../core/wording/phrasing';
import classes from './paper.module.css';
import type { ScheduleRow } from './schedule-rows';
import { Sheet } from './Sheet';
import { TIMES } from '../../../core/wording/directions';
import { useDirections } from '../../wording/use-directions';

export function Schedule({
  profile,
  rows,
}: {
  profile: PatientProfile | null;
  rows: ScheduleRow[];
}): ReactElement {
  const { t } = useTranslation(['paper', 'counter', 'care']);
  const { pharmacy } = useWorkstation();
  const directionsOf = useDirections(profile?.plans ?? []);
  const period = usePeriod();
  function detailsOf({ from }: ScheduleRow): string {
    if ('collected' in from) return t('schedule.collected', { date: formatDate(from.collected) });
    return joined(from.line.reason, from.line.route && t(`care:routes.${from.line.route}`));
  }
  /** Only the days that are still to come change what the patient does. */
  const daysOf = ({ from }: ScheduleRow): string =>
    'line' in from
      ? period.describe({ start: from.line.start > today() ? from.line.start : null, end: from.line.end })
      : '';
  const names = distinctAllergies(profile?.allergies ?? [])
    .map(({ name }) => name)
    .join(', ');
  return (
    <Sheet
      title={t('kinds.schedule')}
      when={t('schedule.asOf', { date: formatDate(today()) })}
      pharmacy={pharmacy}
      patient={profile?.patient ?? null}
    >
      {names && <h4>{t('schedule.allergies', { names })}</h4>}
      <table className={classes.grid}>
        <thead>
          <tr>
            <th>{t('counter:fields.product')}</th>
            {TIMES.map((time) => (
              <th key={time} className={classes.time} style={{ width: time === 'noon' ? '25mm' : '18mm' }}>
                {t(`times.${time}`)}
              </th>
            ))}
            <th style={{ width: '40mm' }}>{t('schedule.instructions')}</th>
          </tr>
        </thead>
        <tbody>
          {rows.map((row) => {
            const { id, name, product } = row;
            const { times, text } = directionsOf(row, today());
            return (
              <tr key={id}>
                <td>
                  <b>{product ? productName(product) || product.code : name}</b>
                  <br />
                  {product?.pack}
                  <small>{joined(product?.ingredient, detailsOf(row))}</small>
                </td>
                {times?.map((amount, column) => (
                  <td key={column} className={classes.time}>
                    {amount || '–'}
                  </td>
                ))}
                <td colSpan={times ? 1 : TIMES.length + 1}>
                  {text}
                  {daysOf(row) && <b style={{ display: 'block' }}>{daysOf(row)}</b>}
                </td>
              </tr>
            );
          })}
        </tbody>
      </table>
      <footer>{t('schedule.note')}</footer>
    </Sheet>
  );
}
