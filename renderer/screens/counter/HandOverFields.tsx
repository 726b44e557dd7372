import { CloseButton, Group, TextInput } from '@mantine/core';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { instantOf, type Instant } from '../../../core/calendar';
import { field } from '../../../core/visit/field';
import { readTypedDate } from '../../../core/text/typed-date';
import { useWorkstation } from '../../hooks/workstation-context';
import { captioned } from '../../wording/captioned';
import { today } from '../../../workstation/today';
import { useFormat } from '../../wording/use-format';
import { FieldInput } from './CounterInputs';
import { useCounter, useInput } from './use-counter';

/** A day and a time on this machine's wall clock, such as `2/12/26 9:15`. */
function readMoment(text: string): Instant | null {
  const [, typedDay = '', hours = '', minutes] =
    /^\s*(.*?)[\s,]+([01]?\d|2[0-3])[:.]([0-5]\d)\s*$/.exec(text) ?? [];
  const day = readTypedDate(typedDay, today());
  return day && instantOf(new Date(`${day}T${hours.padStart(2, '0')}:${minutes}`));
}

/** Who took the packs and when, once the pharmacist has said that it was not the patient, or not now. */
export function HandOverFields(): ReactElement | null {
  const { t } = useTranslation(['counter', 'app']);
  const { formatInstant } = useFormat();
  const { counter } = useWorkstation();
  const visit = useCounter((state) => state.visit);
  const collectorInput = useInput(field(visit.id, 'collectedBy'));
  if (visit.collectedBy === undefined && visit.backDatedTo === undefined) return null;
  const remover = (name: 'collectedBy' | 'backDatedTo', label: string): ReactElement => (
    <CloseButton
      size={24}
      iconSize={14}
      aria-label={captioned(t('app:close'), label)}
      onClick={() => counter.edit((draft) => ({ ...draft, [name]: undefined }))}
    />
  );
  return (
    <Group gap="xs" mt={4} align="start">
      {visit.collectedBy !== undefined && (
        <TextInput
          {...collectorInput}
          size="xs"
          w={300}
          autoComplete="off"
          label={t('fields.collectedBy')}
          rightSection={remover('collectedBy', t('other.collected'))}
          value={visit.collectedBy}
          onChange={({ currentTarget: { value } }) =>
            counter.edit((draft) => ({ ...draft, collectedBy: value }))
          }
        />
      )}
      {visit.backDatedTo !== undefined && (
        <FieldInput
          required
          withAsterisk={false}
          at={field(visit.id, 'handOver')}
          w={200}
          label={t('fields.handOver')}
          unreadableMessage={t('unreadable.moment')}
          rightSection={remover('backDatedTo', t('other.backDate'))}
          onFocus={(event) => event.currentTarget.select()}
          value={visit.backDatedTo}
          parse={readMoment}
          format={formatInstant}
          onChange={(backDatedTo) => backDatedTo && counter.edit((draft) => ({ ...draft, backDatedTo }))}
        />
      )}
    </Group>
  );
}
