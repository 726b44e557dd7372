import { Button, Group, TextInput } from '@mantine/core';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { useWorkstation } from '../../hooks/workstation-context';
import { Dialog } from '../../components/controls/Dialog';
import { useForm } from '../../hooks/use-form';

/** A visitor's European health card has no barcode that names its holder. */
export function ForeignCardDialog({ onClose }: { onClose(): void }): ReactElement {
  const { t } = useTranslation('counter');
  const { country, counter } = useWorkstation();
  const form = useForm({ state: '', number: '' }, ({ state, number }) => ({
    number: country.readForeignCard(state, number) === null && t('other.badCard'),
  }));
  function add(): void {
    const card = country.readForeignCard(form.values.state, form.values.number);
    if (card) counter.take(card);
    onClose();
  }
  return (
    <Dialog title={t('other.foreign')} size="lg" onClose={onClose}>
      <form onSubmit={form.submit(add)}>
        <Group align="start" wrap="nowrap">
          <TextInput
            w={110}
            data-autofocus
            maxLength={2}
            autoComplete="off"
            label={t('other.state')}
            placeholder="DE"
            {...form.input('state')}
          />
          <TextInput flex={1} autoComplete="off" label={t('other.cardNumber')} {...form.input('number')} />
          <Button type="submit" mt={22}>
            {t('other.add')}
          </Button>
        </Group>
      </form>
    </Dialog>
  );
}
