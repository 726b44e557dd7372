import { ActionIcon, Badge, Group, Paper, Text, Title, UnstyledButton } from '@mantine/core';
import { IconPencil, IconPlus } from '@tabler/icons-react';
import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { Patient } from '../../../core/visit/visit';

export interface EntryDialogProps<T> {
  patient: Patient;
  /** Null for a new entry. */
  before: T | null;
  onClose(): void;
}

interface Props<T> {
  topic: 'allergies' | 'exemptions' | 'plans' | 'team';
  patient: Patient;
  entries: T[];
  describe(entry: T): { name: string; detail: string; alarm?: string | false };
  dialog(props: EntryDialogProps<T>): ReactElement;
}

/** One of a profile's lists. An entry is changed or removed in its dialog. */
export function EntryCard<T>({
  topic,
  patient,
  entries,
  describe,
  dialog: EntryDialog,
}: Props<T>): ReactElement {
  const { t } = useTranslation('patient');
  const [editing, setEditing] = useState<{ before: T | null } | null>(null);
  return (
    <Paper component="section" withBorder p={8} aria-label={t(`${topic}.title`)}>
      <Group justify="space-between" pl={8} mb={2}>
        <Title order={3} size="h6">
          {t(`${topic}.title`)}
        </Title>
        <ActionIcon
          variant="light"
          aria-label={t(`${topic}.add`)}
          title={t(`${topic}.add`)}
          onClick={() => setEditing({ before: null })}
        >
          <IconPlus size={16} />
        </ActionIcon>
      </Group>
      {entries.length === 0 && (
        <Text size="sm" c="dimmed" px={8}>
          {t(`${topic}.none`)}
        </Text>
      )}
      {entries.map((entry, at) => {
        const { name, detail, alarm } = describe(entry);
        return (
          <UnstyledButton
            key={at}
            className="choice"
            title={t('change', { name })}
            onClick={() => setEditing({ before: entry })}
          >
            <Group gap={6} wrap="nowrap">
              <Text
                size="sm"
                fw={600}
                lh={1.3}
                flex={1}
                lineClamp={2}
                c={topic === 'allergies' ? 'var(--mantine-color-error)' : undefined}
              >
                {name}
              </Text>
              {alarm && <Badge color="red">{alarm}</Badge>}
              <IconPencil size={14} color="var(--mantine-color-dimmed)" />
            </Group>
            <Text size="xs" c="dimmed">
              {detail}
            </Text>
          </UnstyledButton>
        );
      })}
      {editing && <EntryDialog patient={patient} before={editing.before} onClose={() => setEditing(null)} />}
    </Paper>
  );
}
