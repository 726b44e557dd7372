import { Group, SegmentedControl, Text } from '@mantine/core';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { COUNTRY_CODES, type CountryCode } from '../../../core/country-code';
import { nameOfCode } from '../../wording/place-names';

interface Props {
  value: CountryCode;
  onChange(country: CountryCode): void;
}

export function CountrySwitch({ value, onChange }: Props): ReactElement {
  const { t } = useTranslation();
  return (
    <Group>
      <Text size="sm" fw={500}>
        {t('country')}
      </Text>
      <SegmentedControl
        size="xs"
        aria-label={t('country')}
        data={COUNTRY_CODES.map((code) => ({ value: code, label: nameOfCode('region', code) }))}
        value={value}
        onChange={onChange}
      />
    </Group>
  );
}
