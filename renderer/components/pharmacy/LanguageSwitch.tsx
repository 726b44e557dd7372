import { SegmentedControl } from '@mantine/core';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { currentLanguage, setLanguage } from '../../locales/i18n';
import { LANGUAGES, type Language } from '../../../core/wording/languages';

export function LanguageSwitch(): ReactElement {
  const { t } = useTranslation();
  return (
    <SegmentedControl
      size="xs"
      styles={{ label: { paddingInline: 5 } }}
      aria-label={t('language')}
      data={Object.entries(LANGUAGES).map(([value, label]) => ({ value, label }))}
      value={currentLanguage()}
      onChange={(language) => void setLanguage(language as Language)}
    />
  );
}
