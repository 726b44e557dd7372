import { Button, Group, Stack, Text } from '@mantine/core';
import { useState, type ReactElement, type ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { ErrorAlert } from '../../components/controls/ErrorAlert';
import type { Form } from '../../hooks/use-form';
import { useTask } from '../../hooks/use-task';
import { valueOf, type Outcome } from '../../../workstation/store-error';

interface Props {
  form: Pick<Form<object>, 'submit' | 'values'>;
  save(): Outcome<unknown>;
  onSaved?(): void;
  children: ReactNode;
}

/** Fields, a Save button, and what came of pressing it. */
export function SettingsForm({ form, save, onSaved, children }: Props): ReactElement {
  const { t } = useTranslation('settings');
  const task = useTask();
  const [saved, setSaved] = useState<object | null>(null);
  async function run(): Promise<void> {
    valueOf(await save());
    setSaved(form.values);
    onSaved?.();
  }
  return (
    <form onSubmit={form.submit(() => task.run(run))}>
      <Stack gap="sm" maw={640}>
        {children}
        <ErrorAlert error={task.error} />
        <Group>
          <Button type="submit" loading={task.busy}>
            {t('save')}
          </Button>
          <Text size="sm" role="status">
            {saved === form.values && t('saved')}
          </Text>
        </Group>
      </Stack>
    </form>
  );
}
