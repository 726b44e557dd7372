import { Button, Checkbox, Fieldset, Group, NativeSelect, TextInput } from '@mantine/core';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { TicketRate, TicketTable } from '../../../core/pricing/tickets';
import { readTypedDate } from '../../../core/text/typed-date';
import { readTypedMoney } from '../../../core/text/typed-money';
import { useWorkstation } from '../../hooks/workstation-context';
import { Dialog } from '../../components/controls/Dialog';
import { ErrorAlert } from '../../components/controls/ErrorAlert';
import { today } from '../../../workstation/today';
import { useForm } from '../../hooks/use-form';
import { useTask } from '../../hooks/use-task';
import { useFormat } from '../../wording/use-format';
import { valueOf, type Outcome } from '../../../workstation/store-error';
import { SettingsForm } from './SettingsForm';

const RATES = ['notExempt', 'pathology'] as const;
const AMOUNTS = ['perPack', 'atMost', 'dearOver', 'dearPerPack'] as const;

type RateName = (typeof RATES)[number];
type AmountValues = Record<`${RateName}.${(typeof AMOUNTS)[number]}`, string>;

const centsOf = (rate: TicketRate | undefined): Record<(typeof AMOUNTS)[number], number | undefined> => ({
  perPack: rate?.perPack,
  atMost: rate?.atMost,
  dearOver: rate?.dear?.overCents,
  dearPerPack: rate?.dear?.perPack,
});

function rateOf(values: AmountValues, name: RateName): TicketRate {
  const [perPack, atMost, overCents, dearPerPack] = AMOUNTS.map(
    (amount) => readTypedMoney(values[`${name}.${amount}`]) ?? undefined,
  );
  return {
    perPack: perPack ?? 0,
    atMost,
    dear:
      overCents === undefined || dearPerPack === undefined ? undefined : { overCents, perPack: dearPerPack },
  };
}

interface Props {
  present: TicketTable | null;
  /** Null removes the table. */
  save(table: TicketTable | null): Outcome<void>;
  onClose(): void;
}

export function TicketDialog({ present, save, onClose }: Props): ReactElement {
  const { t } = useTranslation(['settings', 'counter']);
  const { formatAmount, formatDate } = useFormat();
  const { country, pharmacy } = useWorkstation();
  const removal = useTask();
  const amounts = RATES.flatMap((name) =>
    AMOUNTS.map((amount) => {
      const cents = centsOf(present?.[name])[amount];
      return [`${name}.${amount}`, cents === undefined ? '' : formatAmount(cents)];
    }),
  );
  const since = present ? present.since : today();
  const initial = {
    ...(Object.fromEntries(amounts) as AmountValues),
    region: present?.region ?? pharmacy.region,
    since: since ? formatDate(since) : '',
    freeUnderAge: String(present?.freeUnderAge ?? ''),
    onlyUnlisted: present?.onlyWithoutReferencePrice ? 'yes' : '',
  };
  const form = useForm(initial, (values) => {
    const wrongAmounts = RATES.flatMap((name) =>
      AMOUNTS.map((amount) => {
        const text = values[`${name}.${amount}`].trim();
        const isNeeded =
          amount === 'perPack' ||
          (amount !== 'atMost' && (values[`${name}.dearOver`] + values[`${name}.dearPerPack`]).trim() !== '');
        return [
          `${name}.${amount}`,
          (isNeeded || text !== '') && readTypedMoney(text) === null && t('counter:unreadable.money'),
        ];
      }),
    );
    return {
      ...Object.fromEntries(wrongAmounts),
      since:
        values.since.trim() !== '' &&
        readTypedDate(values.since, today()) === null &&
        t('counter:unreadable.date'),
      freeUnderAge: !/^\d{0,2}$/.test(values.freeUnderAge.trim()) && '0–99',
    };
  });

  const { values } = form;
  const table: TicketTable = {
    region: values.region,
    since: readTypedDate(values.since, today()),
    notExempt: rateOf(values, 'notExempt'),
    pathology: rateOf(values, 'pathology'),
    freeUnderAge: Number(values.freeUnderAge) || undefined,
    onlyWithoutReferencePrice: values.onlyUnlisted !== '' || undefined,
  };
  return (
    <Dialog title={t('tickets.title')} size={680} onClose={onClose}>
      <SettingsForm form={form} save={() => save(table)} onSaved={onClose}>
        <Group grow align="start">
          <NativeSelect
            label={t('pharmacy.region')}
            data={country.regions.map(({ code, name }) => ({ value: code, label: name }))}
            {...form.input('region')}
          />
          <TextInput
            label={t('counter:from')}
            placeholder={t('counter:dateShape')}
            {...form.input('since')}
          />
          <TextInput label={t('tickets.freeUnderAge')} inputMode="numeric" {...form.input('freeUnderAge')} />
        </Group>
        {RATES.map((name) => (
          <Fieldset key={name} legend={t(`tickets.${name}`)} p="xs">
            <Group grow align="start">
              {AMOUNTS.map((amount) => (
                <TextInput
                  key={amount}
                  size="xs"
                  inputMode="decimal"
                  rightSection="€"
                  label={t(`tickets.amounts.${amount}`)}
                  {...form.input(`${name}.${amount}`)}
                />
              ))}
            </Group>
          </Fieldset>
        ))}
        <Group justify="space-between">
          <Checkbox
            label={t('tickets.onlyUnlisted')}
            checked={values.onlyUnlisted !== ''}
            onChange={(event) => form.set({ onlyUnlisted: event.currentTarget.checked ? 'yes' : '' })}
          />
          {present && (
            <Button
              variant="subtle"
              color="red"
              size="xs"
              onClick={() => removal.run(() => save(null).then(valueOf).then(onClose))}
            >
              {t('tickets.remove')}
            </Button>
          )}
        </Group>
        <ErrorAlert error={removal.error} />
      </SettingsForm>
    </Dialog>
  );
}
