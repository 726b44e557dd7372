import { Combobox, TextInput, useCombobox, type TextInputProps } from '@mantine/core';
import { useCallback, type ReactElement } from 'react';
import { fullName } from '../../../core/visit/visit';
import { useWorkstation } from '../../hooks/workstation-context';
import { findPatients } from '../../../workstation/queries/patients';
import { joined } from '../../../core/wording/joined';
import { ProductName } from './ProductName';
import { useAnswer } from '../../hooks/use-answer';

interface Props extends TextInputProps {
  value: string;
  finds: 'patients' | 'packs';
  onPick(code: string): void;
}

const SHOWN = 8;

/** Takes a code, and turns a name into one. */
export function CodeInput({ finds, onPick, onChange, ...input }: Props): ReactElement {
  const { ledger, catalog, counter } = useWorkstation();
  const combobox = useCombobox();
  const { value } = input;
  const find = useCallback(async () => {
    if (value.trim().length < 2 || counter.readScan(value).kind !== 'unknown') return [];
    if (finds === 'packs') {
      return (await catalog.search(value, SHOWN)).map((product) => ({
        code: product.code,
        label: <ProductName product={product} />,
      }));
    }
    return (await findPatients(ledger, value, SHOWN)).map(({ patient }) => ({
      code: patient.id,
      label: joined(fullName(patient), patient.id),
    }));
  }, [finds, value, ledger, catalog, counter]);
  const options = useAnswer(find) ?? [];

  return (
    <Combobox
      store={combobox}
      width={440}
      position="bottom-start"
      onOptionSubmit={(code) => {
        onPick(code);
        combobox.closeDropdown();
      }}
    >
      <Combobox.Target withExpandedAttribute>
        <TextInput
          flex={1}
          role="combobox"
          spellCheck={false}
          {...input}
          onChange={(event) => {
            onChange?.(event);
            combobox.resetSelectedOption();
            combobox.openDropdown();
          }}
          onBlur={() => combobox.closeDropdown()}
        />
      </Combobox.Target>
      <Combobox.Dropdown hidden={options.length === 0}>
        <Combobox.Options aria-label={String(input.label)}>
          {options.map(({ code, label }) => (
            <Combobox.Option key={code} value={code}>
              {label}
            </Combobox.Option>
          ))}
        </Combobox.Options>
      </Combobox.Dropdown>
    </Combobox>
  );
}
