import { CloseButton, Group } from '@mantine/core';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { instantOf, type Instant } from '../../../core/calendar';
import { asksForCollector } from '../../../core/checks/controlled-warnings';
import { field } from '../../../core/visit/field';
import { readTypedDate } from '../../../core/text/typed-date';
import { useWorkstation } from '../../hooks/workstation-context';
import { captioned } from '../../wording/captioned';
import { today } from '../../../workstation/today';
import { useFormat } from '../../wording/use-format';
import { CollectorFields } from './CollectorFields';
import { FieldInput } from './CounterInputs';
import { useCounter } from './use-counter';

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
  const { counter, country } = useWorkstation();
  const visit = useCounter((state) => state.visit);
  const asked = asksForCollector(visit, country).length > 0;
  const hasCollector = asked || visit.collectedBy !== undefined;
  if (!hasCollector && visit.backDatedTo === undefined) return null;
  return (
    <Group gap="xs" mt={4} align="start">
      {hasCollector && <CollectorFields asked={asked} />}
      {visit.backDatedTo !== undefined && (
        <FieldInput
          required
          withAsterisk={false}
          at={field(visit.id, 'handOver')}
          w={200}
          label={t('fields.handOver')}
          unreadableMessage={t('unreadable.moment')}
          rightSection={
            <CloseButton
              size={24}
              iconSize={14}
              aria-label={captioned(t('app:close'), t('other.backDate'))}
              onClick={() => counter.edit((draft) => ({ ...draft, backDatedTo: undefined }))}
            />
          }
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
