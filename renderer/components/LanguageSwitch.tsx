import { SegmentedControl } from '@mantine/core';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { currentLanguage, LANGUAGES, setLanguage, type Language } from '../locales/i18n';

export function LanguageSwitch(): ReactElement {
  const { t } = useTranslation();
  return (
    <SegmentedControl
      size="xs"
      aria-label={t('language')}
      data={Object.entries(LANGUAGES).map(([value, label]) => ({ value, label }))}
      value={currentLanguage()}
      onChange={(language) => void setLanguage(language as Language)}
    />
  );
}
