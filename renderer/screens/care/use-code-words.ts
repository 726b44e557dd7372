import { useTranslation } from 'react-i18next';
import { formatDate } from '../../../core/wording/phrasing';

const LISTS = [
  'statuses',
  'routes',
  'adherences',
  'adherenceReasons',
  'origins',
  'exposures',
  'roles',
] as const;

/** The pharmacist's words for a code or a date in a line or a team. What is not known is left as it is. */
export function useCodeWords(): (code: string) => string {
  const { t } = useTranslation(['care', 'paper']);
  const { morning, noon, evening, night } = t('paper:times', { returnObjects: true });
  const words = new Map<string, string>([
    ...LISTS.flatMap((list) => Object.entries<string>(t(list, { returnObjects: true }))),
    ...Object.entries({ MORN: morning, NOON: noon, EVE: evening, NIGHT: night }),
  ]);
  return (code) => words.get(code) ?? code.replace(/^\d{4}-\d\d-\d\d/, formatDate);
}
