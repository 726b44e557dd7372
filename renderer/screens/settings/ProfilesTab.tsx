import { Alert, Button, Divider, FileButton, Group, NativeSelect, Stack, Text } from '@mantine/core';
import { useRef, useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { RuleSet } from '../../../core/visit/visit';
import { CANCEL_METHODS, type CancelMethod } from '../../../core/dossier/withdrawal';
import type { PackError } from '../../../core/validation/packs/pack-errors';
import { editionsOf } from '../../../profiles/editions';
import { useWorkstation } from '../../hooks/workstation-context';
import { colon } from '../../wording/captioned';
import { ErrorAlert } from '../../components/controls/ErrorAlert';
import { rulesLabel } from '../../wording/rules-label';
import { useTask } from '../../hooks/use-task';
import { readPackFile } from '../../../workstation/rules/read-pack-file';
import type { LoadedRules } from '../../../workstation/rules/rule-book';
import { savePreferences } from '../../../workstation/commands/settings';
import { valueOf } from '../../../workstation/store-error';
import { RulesPreviewDialog } from './RulesPreviewDialog';

export function ProfilesTab(): ReactElement {
  const { t } = useTranslation(['settings', 'validation']);
  const { ledger, operator, settings, ruleBook, country } = useWorkstation();
  const { current, previous } = settings.rules;
  const [next, setNext] = useState<LoadedRules | null>(null);
  const [packError, setPackError] = useState<PackError | null>(null);
  const resetPicker = useRef<() => void>(null);
  const task = useTask();

  function propose(rules: RuleSet, file: File | null = null): void {
    setPackError(null);
    task.run(async () => {
      const loaded = await ruleBook.load(rules);
      const read = file && (await readPackFile(file));
      if (read?.ok === false) setPackError(read.error);
      else setNext({ ...loaded, pack: read?.value ?? loaded.pack });
    });
  }

  return (
    <Stack gap="sm" maw={760}>
      <Text size="sm">{t('rules.explanation')}</Text>
      <Alert color="gray" py="xs" role="status">
        {t('rules.inForce')}
        {colon()}
        <b>{rulesLabel(current)}</b>
      </Alert>
      <Group align="end">
        <NativeSelect
          label={t('rules.edition')}
          data={editionsOf(country.code)}
          value={current.edition}
          onChange={(event) => propose({ ...current, edition: event.currentTarget.value })}
        />
        <FileButton
          resetRef={resetPicker}
          inputProps={{ 'aria-label': t('rules.import') }}
          onChange={(file) => {
            if (file) propose({ ...current, pack: null }, file);
            resetPicker.current?.();
          }}
        >
          {(button) => (
            <Button loading={task.busy} {...button}>
              {t('rules.import')}
            </Button>
          )}
        </FileButton>
        {current.pack && (
          <Button variant="default" onClick={() => propose({ ...current, pack: null })}>
            {t('rules.removePack')}
          </Button>
        )}
      </Group>
      {previous && (
        <div>
          <Button variant="default" onClick={() => propose(previous)}>
            {t('rules.goBack', { rules: rulesLabel(previous) })}
          </Button>
        </div>
      )}
      {packError && (
        <Alert color="red">
          {t(`validation:packErrors.${packError.code}`, { detail: packError.detail })}
        </Alert>
      )}
      <ErrorAlert error={task.error} />
      <Divider />
      <NativeSelect
        label={t('rules.cancelBy')}
        description={t('rules.cancelHint')}
        data={CANCEL_METHODS.map((value) => ({ value, label: t(`rules.cancelMethods.${value}`) }))}
        value={settings.preferences.cancelBy}
        onChange={({ currentTarget: { value } }) =>
          task.run(async () =>
            valueOf(await savePreferences(ledger, operator.id, { cancelBy: value as CancelMethod })),
          )
        }
      />
      {next && <RulesPreviewDialog next={next} onClose={() => setNext(null)} />}
    </Stack>
  );
}
