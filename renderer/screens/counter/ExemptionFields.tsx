import { CloseButton, Combobox, NativeSelect, TextInput, useCombobox } from '@mantine/core';
import { useEffect, useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { field } from '../../../core/visit/field';
import { EXEMPTION_STATUSES, type Exemption } from '../../../core/visit/visit';
import { useWorkstation } from '../../hooks/workstation-context';
import { Keycap } from '../../components/controls/Keycap';
import { italianOrEnglish } from '../../locales/i18n';
import { DateInput } from './CounterInputs';
import { useCounter, useInput } from './use-counter';

interface Props {
  /** The prescription's id. */
  owner: string;
  exemption: Exemption | null;
  inHand: boolean;
  onChange(exemption: Exemption | null): void;
}

function ExemptionPicker({ owner, exemption, inHand, onChange }: Props): ReactElement {
  const { t } = useTranslation('counter');
  const { counter, country } = useWorkstation();
  const tied = useInput(field(owner, 'exemption'));
  const combobox = useCombobox();
  const [typed, setTyped] = useState<string | null>(null);
  const language = italianOrEnglish();

  const remembered = useCounter(({ review }) => review?.profile?.exemptions) ?? [];
  const codes = [...(typed ? [] : remembered), ...country.findExemptions(typed ?? '')].map(
    ({ code }) => code,
  );
  const label = (code: string): string => `${code} · ${country.describeExemption(code).meaning[language]}`;

  // Text that was typed but never picked must not pass for "no exemption".
  const unpicked = Boolean(typed?.trim());
  useEffect(() => {
    if (!unpicked) return undefined;
    const at = field(owner, 'exemption');
    counter.markUnreadable(at, true);
    return () => counter.markUnreadable(at, false);
  }, [unpicked, counter, owner]);
  const { selectFirstOption } = combobox;
  useEffect(() => void (typed && selectFirstOption()), [typed, selectFirstOption]);

  function pick(code: string | null): void {
    const known = [exemption, ...remembered].find((each) => each?.code === code);
    onChange(code === null ? null : (known ?? { code, status: 'active', start: null, end: null }));
    setTyped(null);
    combobox.closeDropdown();
  }

  return (
    <Combobox store={combobox} onOptionSubmit={pick} width={420} position="bottom-start" size="sm">
      <Combobox.Target withExpandedAttribute>
        <TextInput
          id={tied.id}
          error={unpicked && !combobox.dropdownOpened ? t('unreadable.exemption') : tied.error}
          size="xs"
          flex={1}
          miw={150}
          role="combobox"
          label={
            <>
              {t('fields.exemption')} {inHand && <Keycap keys="F6" />}
            </>
          }
          placeholder={t('exemptionHint')}
          title={exemption ? label(exemption.code) : undefined}
          styles={{ input: { textOverflow: 'ellipsis' } }}
          value={typed ?? (exemption ? label(exemption.code) : '')}
          rightSection={
            exemption && (
              <CloseButton
                size={24}
                iconSize={14}
                aria-label={t('removeExemption')}
                onClick={() => pick(null)}
              />
            )
          }
          onFocus={(event) => event.currentTarget.select()}
          onClick={() => combobox.openDropdown()}
          onChange={({ currentTarget: { value } }) => {
            setTyped(value);
            combobox.openDropdown();
          }}
          onBlur={() => {
            const code = typed?.trim().toUpperCase();
            if (code === '' || (code && codes.includes(code))) pick(code || null);
            combobox.closeDropdown();
          }}
        />
      </Combobox.Target>
      <Combobox.Dropdown>
        <Combobox.Options mah={260} style={{ overflowY: 'auto' }} aria-label={t('fields.exemption')}>
          {combobox.dropdownOpened &&
            [...new Set(codes)].map((code) => (
              <Combobox.Option key={code} value={code}>
                {label(code)}
              </Combobox.Option>
            ))}
          {codes.length === 0 && <Combobox.Empty>{t('noExemptionFound')}</Combobox.Empty>}
        </Combobox.Options>
      </Combobox.Dropdown>
    </Combobox>
  );
}

export function ExemptionFields(props: Props): ReactElement {
  const { t } = useTranslation('counter');
  const { owner, exemption, onChange } = props;
  const statusInput = useInput(field(owner, 'exemptionStatus'));
  return (
    <>
      <ExemptionPicker {...props} />
      {exemption && (
        <>
          <NativeSelect
            {...statusInput}
            size="xs"
            w={100}
            label={t('status')}
            data={EXEMPTION_STATUSES.map((value) => ({ value, label: t(`exemptionStatuses.${value}`) }))}
            value={exemption.status}
            onChange={(event) =>
              onChange({ ...exemption, status: event.currentTarget.value as Exemption['status'] })
            }
          />
          <DateInput
            at={field(owner, 'exemptionStart')}
            label={t('from')}
            value={exemption.start}
            onChange={(start) => onChange({ ...exemption, start })}
          />
          <DateInput
            at={field(owner, 'exemptionEnd')}
            label={t('until')}
            value={exemption.end}
            onChange={(end) => onChange({ ...exemption, end })}
          />
        </>
      )}
    </>
  );
}
