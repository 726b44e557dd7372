import { Button, CloseButton, TextInput } from '@mantine/core';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { field, fieldKey } from '../../../core/visit/field';
import { fullName } from '../../../core/visit/visit';
import { useWorkstation } from '../../hooks/workstation-context';
import { captioned } from '../../wording/captioned';
import { focusOn, useCounter, useInput } from './use-counter';

/** Who took the packs. `asked`: a controlled drug calls for it, and for their document. */
export function CollectorFields({ asked }: { asked: boolean }): ReactElement {
  const { t } = useTranslation(['counter', 'app']);
  const { counter } = useWorkstation();
  const { id, patient, collectedBy = '', collectorDocument } = useCounter((state) => state.visit);
  const nameInput = useInput(field(id, 'collectedBy'));
  const documentInput = useInput(field(id, 'collectorDocument'));
  const set = (change: { collectedBy?: string; collectorDocument?: string }): void =>
    counter.edit((draft) => ({ ...draft, collectedBy, ...change }));
  return (
    <>
      <TextInput
        {...nameInput}
        size="xs"
        w={asked ? 220 : 300}
        autoComplete="off"
        label={t('fields.collectedBy')}
        rightSection={
          !asked && (
            <CloseButton
              size={24}
              iconSize={14}
              aria-label={captioned(t('app:close'), t('other.collected'))}
              onClick={() => set({ collectedBy: undefined, collectorDocument: undefined })}
            />
          )
        }
        value={collectedBy}
        onChange={({ currentTarget: { value } }) => set({ collectedBy: value })}
      />
      {(asked || collectorDocument !== undefined) && (
        <TextInput
          {...documentInput}
          size="xs"
          w={220}
          autoComplete="off"
          label={t('collector.document')}
          placeholder={t('collector.documentHint')}
          value={collectorDocument ?? ''}
          onChange={({ currentTarget: { value } }) => set({ collectorDocument: value })}
        />
      )}
      {asked && patient && collectedBy === '' && (
        <Button
          size="xs"
          variant="subtle"
          style={{ alignSelf: 'end' }}
          onClick={() => {
            set({ collectedBy: fullName(patient) || patient.id });
            focusOn(fieldKey(field(id, 'collectorDocument')));
          }}
        >
          {t('collector.patient')}
        </Button>
      )}
    </>
  );
}
