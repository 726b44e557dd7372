import { useTranslation } from 'react-i18next';
import { WORDS, type Words } from '../../core/wording/words';
import { useWorkstation } from '../hooks/workstation-context';
import { currentLanguage } from '../locales/i18n';

/** The texts that the screen shares with `banco check`. */
export function useWords(): Words {
  // Only to be drawn again when the language changes.
  useTranslation();
  return WORDS[currentLanguage()][useWorkstation().country.code];
}
