import { useTranslation } from 'react-i18next';
import type { Line } from '../../core/visit/visit';
import { captioned } from './captioned';
import { joined } from '../../core/wording/joined';

/** Off-label use and the note, of a prescribed medicine or of a line. Empty when there is neither. */
export function useLineNotes(): (subject: Pick<Line, 'offLabel' | 'note'>) => string {
  const { t } = useTranslation('terms');
  return ({ offLabel, note }) =>
    joined(offLabel && captioned(t('offLabel'), offLabel.reason), note && captioned(t('note'), note));
}
