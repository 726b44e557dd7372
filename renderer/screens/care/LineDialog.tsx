import { Checkbox, Group, NativeSelect, SimpleGrid, Stack, TextInput } from '@mantine/core';
import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import {
  ADHERENCE_REASONS,
  ADHERENCES,
  EXPOSURES,
  ORIGINS,
  ROUTES,
} from '../../../core/care/medication-line';
import { isAmount, isGivenTwice } from '../../../core/care/typed-dosage';
import type { Prescribed } from '../../../core/visit/visit';
import { useWorkstation } from '../../hooks/workstation-context';
import { CodeInput } from '../../components/medicines/CodeInput';
import { Dialog } from '../../components/controls/Dialog';
import { PeriodFields } from '../../components/controls/PeriodFields';
import { productLabel } from '../../wording/product-words';
import { ticked, useForm } from '../../hooks/use-form';
import { usePeriod } from '../../hooks/use-period';
import { TIMES } from '../../../core/wording/directions';
import { termsTyped, typedLine, type TypedLine } from './line-form';
import { SaveFooter } from './SaveFooter';
import { useLineSave, type LineDialogProps } from './use-line-save';

export function LineDialog(props: LineDialogProps): ReactElement {
  const { t } = useTranslation(['care', 'paper', 'patient']);
  const { catalog, counter } = useWorkstation();
  const { line, onClose } = props;
  const period = usePeriod();
  const [save, submit] = useLineSave(props);
  const [picked, setPicked] = useState<Prescribed | null>(line.medicine);
  const form = useForm(typedLine(line), (values) => {
    const dates = period.check(values);
    return {
      name: values.name.trim() === '' && picked?.kind !== 'pack' && t('line.medicineNeeded'),
      ...Object.fromEntries(
        TIMES.map((time) => [time, !isAmount(values[time]) && t('line.unreadableAmount')]),
      ),
      instructions: isGivenTwice(values) && t('line.twoDosages'),
      ...dates,
      start: values.start.trim() === '' ? t('line.startNeeded') : dates.start,
    };
  });
  const pick = (code: string): void =>
    save.run(async () => {
      const product = await catalog.find(code);
      if (!product) return;
      setPicked({ kind: 'pack', product });
      form.set({ name: productLabel(product) });
    });
  const select = <T extends string>(
    name: keyof TypedLine & keyof typeof line,
    label: string,
    values: readonly T[],
    wordFor: (value: T) => string,
  ): ReactElement => (
    <NativeSelect
      label={label}
      data={[
        ...(name === 'adherence' ? [] : [{ value: '', label: t('unknown') }]),
        ...values.map((value) => ({ value, label: wordFor(value) })),
      ]}
      {...form.input(name)}
    />
  );
  const { offLabel } = form.values;

  return (
    <Dialog
      title={t(line.version === 0 ? 'scheme.add' : 'kinds.line')}
      size={780}
      yOffset={24}
      closeOnClickOutside={false}
      onClose={onClose}
    >
      <form autoComplete="off" onSubmit={form.submit(() => submit(termsTyped(form.values, picked, line)))}>
        <Stack gap="xs">
          <CodeInput
            data-autofocus
            finds="packs"
            label={t('scheme.medicine')}
            placeholder={t('line.medicineHint')}
            {...form.input('name')}
            onChange={({ currentTarget: { value } }) => {
              form.set({ name: value });
              setPicked(null);
              const scan = counter.readScan(value);
              if (scan.kind === 'pack' && scan.code) pick(scan.code);
            }}
            onPick={pick}
          />
          <Group grow align="start" role="group" aria-label={t('line.amounts')}>
            {TIMES.map((time) => (
              <TextInput
                key={time}
                label={t(`paper:times.${time}`)}
                placeholder="0"
                inputMode="decimal"
                {...form.input(time)}
              />
            ))}
          </Group>
          <TextInput
            label={t('scheme.instructions')}
            placeholder={t('line.instructionsHint')}
            {...form.input('instructions')}
          />
          <SimpleGrid cols={2}>
            <PeriodFields input={form.input} />
            <TextInput label={t('line.reason')} {...form.input('reason')} />
          </SimpleGrid>
          <SimpleGrid cols={3} verticalSpacing="xs">
            {select('route', t('line.route'), ROUTES, (each) => t(`routes.${each}`))}
            {select('origin', t('line.origin'), ORIGINS, (each) => t(`origins.${each}`))}
            {select('exposure', t('line.exposure'), EXPOSURES, (each) => t(`exposures.${each}`))}
            {select('adherence', t('line.adherence'), ADHERENCES, (each) => t(`adherences.${each}`))}
            {select('adherenceReason', t('line.adherenceReason'), ADHERENCE_REASONS, (each) =>
              t(`adherenceReasons.${each}`),
            )}
            <TextInput label={t('line.note')} {...form.input('note')} />
          </SimpleGrid>
          <Group mih={36}>
            <Checkbox
              label={t('line.offLabel')}
              checked={offLabel !== ''}
              onChange={() => form.set({ offLabel: ticked(!offLabel) })}
            />
            {offLabel && (
              <TextInput
                flex={1}
                aria-label={t('line.offLabelReason')}
                placeholder={t('line.offLabelReason')}
                {...form.input('offLabelReason')}
              />
            )}
          </Group>
          <SaveFooter save={save} label={t('patient:save')} onClose={onClose} />
        </Stack>
      </form>
    </Dialog>
  );
}
