import { useTranslation } from 'react-i18next';
import { LOCAL_SCHEME, type Prescription } from '../../core/visit/visit';

/** A prescription's number, or for one that has none, its kind. */
export function usePrescriptionName(): (prescription: Prescription) => string {
  const { t } = useTranslation('counter');
  return ({ scheme, id, regime = 'once' }) =>
    scheme === LOCAL_SCHEME ? t(`regimes.${regime}`) : `${t('fields.prescription')} ${id}`;
}
