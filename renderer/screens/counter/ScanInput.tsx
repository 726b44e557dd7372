import { Combobox, Group, Text, TextInput, useCombobox } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { IconBarcode, IconUser } from '@tabler/icons-react';
import { useCallback, useEffect, useRef, useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { fullName } from '../../../core/visit/visit';
import { useWorkstation } from '../../hooks/workstation-context';
import { Keycap } from '../../components/controls/Keycap';
import { ProductName } from '../../components/medicines/ProductName';
import { useAnswer } from '../../hooks/use-answer';
import { useShortcuts } from '../../hooks/use-shortcuts';
import { useFormat } from '../../wording/use-format';
import { MIN_LENGTH, SCANNER_PACE_MS } from '../../scanner/wedge-decoder';
import { findPatients } from '../../../workstation/queries/patients';
import { focusOn, SCAN_INPUT } from './use-counter';

/** The one box for anything scanned or typed: a code is taken as a scan, other text finds patients and packs. */
export function ScanInput({ onUse }: { onUse(): void }): ReactElement {
  const { t } = useTranslation('counter');
  const { formatMoney } = useFormat();
  const { counter, catalog, ledger } = useWorkstation();
  const [text, setText] = useState('');
  const combobox = useCombobox();
  const input = useRef<HTMLInputElement>(null);
  // What was left in the box is selected, so that typing replaces it.
  useShortcuts({
    F2: () => {
      focusOn(SCAN_INPUT);
      input.current?.select();
    },
  });

  // A scan's first keys pass through the box. They must start no search, and flash no list.
  const [atLastPause] = useDebouncedValue(text, SCANNER_PACE_MS);
  const sought = text.length < MIN_LENGTH ? atLastPause : text;
  const hasList = text.trim().length >= 2 && sought.trim().length >= 2;
  const found = useAnswer(
    useCallback(async () => {
      const query = sought.trim();
      if (query.length < 2) return { sought, patients: [], products: [] };
      const scan = counter.readScan(query);
      // Six letters or five digits may be part of a code or a search, so both stay open.
      const isSearch = scan.kind === 'unknown' || scan.kind === 'prescription-part' || scan.kind === 'pack';
      const [patients, products] = isSearch
        ? await Promise.all([findPatients(ledger, query, 4), catalog.search(query, 8)])
        : [[], []];
      return { sought, patients, products };
    }, [sought, counter, catalog, ledger]),
  );
  const { patients = [], products = [] } = hasList ? (found ?? {}) : {};
  const { resetSelectedOption } = combobox;
  useEffect(resetSelectedOption, [found, resetSelectedOption]);

  function take(action: () => void): void {
    action();
    setText('');
    combobox.closeDropdown();
    onUse();
  }

  function onEnter(): void {
    if (text.trim() === '') return;
    const scan = counter.readScan(text);
    if (scan.kind !== 'unknown' || scan.reason !== 'not-a-code') return take(() => counter.scan(text));
    // Enter only highlights the first match: a pack is never added unseen.
    // Mantine tells a screen reader only of what its arrow keys highlight, and would submit it with this same Enter.
    const down = new KeyboardEvent('keydown', { key: 'ArrowDown', code: 'ArrowDown', bubbles: true });
    if (patients.length + products.length > 0) setTimeout(() => input.current?.dispatchEvent(down));
  }

  return (
    <Combobox
      store={combobox}
      onOptionSubmit={(value) => {
        const product = products.find(({ code }) => code === value);
        take(() => (product ? counter.pick(product) : counter.scan(value)));
      }}
    >
      <Combobox.Target withExpandedAttribute>
        <TextInput
          id={SCAN_INPUT}
          ref={input}
          autoFocus
          flex={1}
          size="md"
          role="combobox"
          spellCheck={false}
          aria-label={t('scan.label')}
          placeholder={t('scan.placeholder')}
          leftSection={<IconBarcode size={20} />}
          rightSection={<Keycap keys="F2" />}
          value={text}
          onChange={({ currentTarget: { value } }) => {
            setText(value);
            combobox.resetSelectedOption();
            if (value.trim().length < 2) combobox.closeDropdown();
            else combobox.openDropdown();
          }}
          onBlur={() => combobox.closeDropdown()}
          onKeyDown={(event) => {
            if (event.key === 'Escape') setText('');
            if (event.key === 'Enter' && combobox.getSelectedOptionIndex() < 0) onEnter();
          }}
        />
      </Combobox.Target>
      <Combobox.Dropdown hidden={!hasList}>
        <Combobox.Options aria-label={t('scan.matches')}>
          {patients.map(({ patient }) => (
            <Combobox.Option key={patient.id} value={patient.id}>
              <Group gap="xs">
                <IconUser size={16} />
                <b>{fullName(patient)}</b> {patient.id}
              </Group>
            </Combobox.Option>
          ))}
          {products.map((product) => (
            <Combobox.Option key={product.code} value={product.code}>
              <Group wrap="nowrap">
                <ProductName product={product} />
                <Text size="sm">{product.priceCents !== null && formatMoney(product.priceCents)}</Text>
              </Group>
            </Combobox.Option>
          ))}
          {found?.sought === text && patients.length + products.length === 0 && (
            <Combobox.Empty>{t('scan.noMatch')}</Combobox.Empty>
          )}
        </Combobox.Options>
      </Combobox.Dropdown>
    </Combobox>
  );
}
