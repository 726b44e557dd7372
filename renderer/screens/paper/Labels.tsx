import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { dayOf } from '../../../core/calendar';
import type { Supply } from '../../../core/visit/supply';
import { fullName, linesOf, type TherapeuticPlan, type VisitRecord } from '../../../core/visit/visit';
import { joined } from '../../../core/wording/joined';
import { productName } from '../../wording/product-words';
import { formatDate } from '../../../core/wording/phrasing';
import classes from './paper.module.css';
import { useDirections } from '../../wording/use-directions';
import { useWords } from '../../wording/use-words';
import { inOneLine } from '../../../core/wording/directions';

/** Characters that fit in large type, and in small. Directions are never cut short. */
const FITS = { large: 60, small: 170 };

interface Props {
  record: VisitRecord;
  supplies: Supply[];
  plans: TherapeuticPlan[];
}

export function Labels({ record, supplies, plans }: Props): ReactElement {
  const { t } = useTranslation('paper');
  const words = useWords();
  const directionsOf = useDirections(plans);
  const { patient, pharmacy, confirmedAt } = record;
  const day = dayOf(confirmedAt);
  return (
    <>
      {supplies.map((supply) => {
        const { id, product, lot } = supply;
        const expiry = linesOf(record).find((line) => line.id === id)?.expiry;
        const directions = inOneLine(directionsOf(supply, day), words);
        return (
          <article key={id} className={classes.label}>
            <header>
              <b>{patient && (fullName(patient) || patient.id)}</b>
              <span>{formatDate(day)}</span>
            </header>
            <div className={classes.product}>
              <b>{productName(product) || product.code}</b> {product.pack}
            </div>
            <p data-long={directions.length > FITS.large || undefined}>
              {directions.length > FITS.small ? t('tooLong') : directions}
            </p>
            <footer>
              <span>{pharmacy.name}</span>
              <span>
                {joined(lot && t('lot', { lot }), expiry && t('expiry', { date: formatDate(expiry) }))}
              </span>
            </footer>
          </article>
        );
      })}
    </>
  );
}
