import { useTranslation } from 'react-i18next';
import { dayOf, instantOf } from '../../../core/calendar';
import type { HandOver, Recipient } from '../../../core/recalls/recall-trace';
import { joined } from '../../../core/wording/joined';
import { formatDate } from '../../../core/wording/phrasing';
import { useFormat } from '../../wording/use-format';
import type { DossierAnswer } from './use-trace';

export interface RecallWords {
  nameOf(recipient: Recipient): string;
  whatOf(handOver: HandOver): string;
  whereOf(handOver: HandOver): string;
  /** Whether the list has the dossier's whole and fresh word, and if not, why. */
  reachOf(answer: DossierAnswer | null): { whole: boolean; text: string };
}

/** What the screen and the printed list both say. */
export function useRecallWords(): RecallWords {
  const { t } = useTranslation(['recall', 'counter', 'app']);
  const { formatInstant } = useFormat();
  return {
    nameOf: ({ patientName, patientId }) => patientName ?? patientId ?? t('counter:anonymous'),
    whatOf: ({ at, packs, lot }) =>
      joined(
        at === null ? t('undated') : formatDate(at.includes('T') ? dayOf(instantOf(new Date(at))) : at),
        packs !== null && t('counter:packs', { count: packs }),
        lot && t('lots', { count: 1, lots: lot }),
      ),
    whereOf: ({ source, by }) => joined(t(`sources.${source}`), by),
    reachOf(answer) {
      if (!answer) return { whole: false, text: t('dossier.asking') };
      if (!answer.ok)
        return { whole: false, text: `${t('dossier.notAsked')} ${t(`app:errors.${answer.error.cause}`)}` };
      const { at, stale, value } = answer.value;
      const when = formatInstant(at);
      if (stale)
        return { whole: false, text: `${t('dossier.kept', { when })} ${t(`app:errors.${stale.cause}`)}` };
      return {
        whole: !value.incomplete,
        text: t(value.incomplete ? 'dossier.incomplete' : 'dossier.whole', { when }),
      };
    },
  };
}
