import { useTranslation } from 'react-i18next';
import type { CalendarDate } from '../../../core/calendar';
import { wordsBesideTimes } from '../../../core/care/typed-dosage';
import type { Product } from '../../../core/catalog/product';
import { plannedPerDay } from '../../../core/patient/coverage';
import { readDosage } from '../../../core/medicines/dosage';
import type { Supply } from '../../../core/visit/supply';
import type { TherapeuticPlan } from '../../../core/visit/visit';
import { useWorkstation } from '../../hooks/workstation-context';

export const TIMES = ['morning', 'noon', 'evening', 'night'] as const;

const FRACTIONS: Record<number, string> = { 0.25: '¼', 0.5: '½' };

type Dosed = Pick<Supply, 'dosage'> & { product: Product | null };

interface Directions {
  /** The amount at each of `TIMES`, empty for none. Null unless the dosage itself gives the times. */
  times: string[] | null;
  text: string;
}

/** A supply's dosage as the patient reads it. */
export function useDirections(plans: TherapeuticPlan[]): (medicine: Dosed, day: CalendarDate) => Directions {
  const { t, i18n } = useTranslation('paper');
  const { country } = useWorkstation();
  const written = (amount: number): string => FRACTIONS[amount] ?? amount.toLocaleString(i18n.language);
  return ({ dosage, product }, day) => {
    if (!dosage) {
      const planned = product && plannedPerDay(plans, product, day);
      return { times: null, text: planned ? t('byPlan', { amount: written(planned) }) : t('noDosage') };
    }
    const { text, times, perDay } = dosage;
    const shorthand = readDosage(text);
    if (times) {
      return {
        times: times.map((amount) => (amount ? written(amount) : '')),
        text: wordsBesideTimes(dosage),
      };
    }
    if (!perDay || (text && !shorthand.perDay)) return { times: null, text: text || t('noDosage') };
    // `2` and `1x2` mean nothing to a patient.
    const [amounts = '', ...words] = text.split(';');
    const factor = /[x×]\s*(\d)/i.exec(amounts)?.[1];
    if (factor && !country.doseComesFirst) return { times: null, text };
    const frequency = Number(factor ?? 1);
    const amount = written(perDay / frequency);
    const daily = frequency > 1 ? t('byFrequency', { amount, times: frequency }) : t('perDay', { amount });
    return { times: null, text: [daily, ...words].join(';') };
  };
}
