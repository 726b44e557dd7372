import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { dayOf } from '../../../core/calendar';
import type { PatientProfile } from '../../../core/dispensing/patient-profile';
import type { Supply } from '../../../core/dispensing/supply';
import { useWorkstation } from '../../app/workstation-context';
import { joined } from '../../components/joined';
import { today } from '../../components/today';
import { formatDate } from '../../locales/use-format';
import classes from './paper.module.css';
import { Sheet } from './Sheet';
import { TIMES, useDirections } from './use-directions';

export function Schedule({
  profile,
  supplies,
}: {
  profile: PatientProfile | null;
  supplies: Supply[];
}): ReactElement {
  const { t } = useTranslation(['paper', 'counter']);
  const { pharmacy } = useWorkstation();
  const directionsOf = useDirections(profile?.plans ?? []);
  const names = (profile?.allergies ?? []).map(({ name }) => name).join(', ');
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
          {supplies.map((supply) => {
            const { id, product, at } = supply;
            const { times, text } = directionsOf(supply, today());
            return (
              <tr key={id}>
                <td>
                  <b>{product.name || product.code}</b>
                  <br />
                  {product.pack}
                  <small>
                    {joined(product.ingredient, t('schedule.collected', { date: formatDate(dayOf(at)) }))}
                  </small>
                </td>
                {times?.map((amount, column) => (
                  <td key={column} className={classes.time}>
                    {amount || '–'}
                  </td>
                ))}
                <td colSpan={times ? 1 : TIMES.length + 1}>{text}</td>
              </tr>
            );
          })}
        </tbody>
      </table>
      <footer>{t('schedule.note')}</footer>
    </Sheet>
  );
}
