import { Group, NativeSelect, Paper, Text, UnstyledButton } from '@mantine/core';
import { useLocalStorage } from '@mantine/hooks';
import { code39, datamatrix } from 'bwip-js/browser';
import { useEffect, useRef, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { SampleScan } from '../../../core/practice/practice';
import { PRACTICES } from '../../../core/practice/practices';
import { useWorkstation } from '../../hooks/workstation-context';
import { today } from '../../../workstation/today';
import { currentLanguage } from '../../locales/i18n';
import { focusOn, SCAN_INPUT } from './use-counter';

function Barcode({ name, symbology, scan }: SampleScan): ReactElement {
  const { counter } = useWorkstation();
  const canvas = useRef<HTMLCanvasElement>(null);
  const square = symbology === 'datamatrix';
  useEffect(() => {
    if (canvas.current) (square ? datamatrix : code39)(canvas.current, { bcid: '', text: scan, scale: 2 });
  }, [square, scan]);
  return (
    <UnstyledButton
      w={148}
      p={4}
      bg="white"
      bdrs="sm"
      bd="1px solid gray.4"
      ta="center"
      title={name}
      onClick={() => {
        counter.scan(scan);
        focusOn(SCAN_INPUT);
      }}
    >
      <canvas
        ref={canvas}
        style={{ display: 'block', margin: 'auto', height: 32, width: square ? 32 : 132 }}
      />
      <Text fz={11} c="black" truncate mt={2}>
        {name}
      </Text>
    </UnstyledButton>
  );
}

/** Barcodes to click in place of a scanner. */
export function SampleBarcodes(): ReactElement | null {
  const { t } = useTranslation();
  const { country } = useWorkstation();
  const [chosen, setChosen] = useLocalStorage({
    key: 'banco-practice-case',
    defaultValue: '',
    getInitialValueInEffect: false,
  });
  const cases = PRACTICES[country.code].cases(today());
  const shown = cases.find(({ id }) => id === chosen) ?? cases[0];
  if (!shown) return null;
  const { patient, slip, packs } = shown;
  return (
    <Paper
      withBorder
      px="sm"
      py={6}
      mb={8}
      component="section"
      aria-label={t('practice.barcodes')}
      // In the dark, Mantine's light orange looks like an error's red.
      bg="light-dark(var(--mantine-color-orange-light), #3d3020)"
    >
      <Group gap="xs" wrap="nowrap">
        <NativeSelect
          size="xs"
          flex={1}
          maw={360}
          label={t('practice.pickCase')}
          data={cases.map(({ id, title }) => ({ value: id, label: title[currentLanguage()] }))}
          value={shown.id}
          onChange={(event) => setChosen(event.currentTarget.value)}
        />
        <Barcode name={t('practice.card', { name: patient.family })} symbology="linear" scan={patient.id} />
        {slip && <Barcode name={t('practice.slip')} symbology="linear" scan={slip} />}
        {packs.map((pack) => (
          <Barcode key={pack.scan} {...pack} />
        ))}
      </Group>
    </Paper>
  );
}
