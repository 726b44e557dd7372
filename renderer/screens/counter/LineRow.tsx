import { ActionIcon, CloseButton, Group, Menu, NativeSelect, Text, TextInput } from '@mantine/core';
import { IconArrowsMoveVertical } from '@tabler/icons-react';
import { memo, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { editLine, itemsOf, describeUnlisted, removeLine, withPacks } from '../../../core/visit/edits';
import { field } from '../../../core/visit/field';
import { moveLine, takesNewItems, type Destination } from '../../../core/visit/placing';
import { isMagistral } from '../../../core/visit/product-label';
import {
  doctorsDosageFor,
  SUBSTITUTION_REASONS,
  SUBSTITUTION_TYPES,
  type Item,
  type Line,
  type Substitution,
} from '../../../core/visit/visit';
import { readDosage } from '../../../core/medicines/dosage';
import { readTypedMoney } from '../../../core/text/typed-money';
import { useWorkstation } from '../../hooks/workstation-context';
import { captioned } from '../../wording/captioned';
import { prescribedLabel } from '../../wording/product-words';
import { useLineNotes } from '../../wording/use-line-notes';
import { useFormat } from '../../wording/use-format';
import { usePrescriptionName } from '../../wording/use-prescription-name';
import { ShortageBadge } from '../../components/medicines/ShortageBadge';
import { ProductName } from '../../components/medicines/ProductName';
import { SchemeLink } from './SchemeLink';
import { DateInput, FieldInput, PacksInput } from './CounterInputs';
import { LineNotes } from './LineNotes';
import { Problems } from './Problems';
import { useCounter, useInput } from './use-counter';

interface Props {
  line: Line;
  /** Null over the counter. */
  item: Item | null;
}

function MoveMenu({ line, item }: Props): ReactElement | null {
  const { t } = useTranslation('counter');
  const { counter } = useWorkstation();
  const visit = useCounter((state) => state.visit);
  const nameOf = usePrescriptionName();
  const places: [label: string, to: Destination][] = [
    ...itemsOf(visit)
      .filter(({ id }) => id !== item?.id)
      .map(({ id, prescribed }): [string, Destination] => [
        t('move.item', { name: prescribedLabel(prescribed) || t('unnamedPack') }),
        { kind: 'item', id },
      ]),
    ...visit.prescriptions
      .filter((each) => takesNewItems(each) && !(item?.lines.length === 1 && each.items.includes(item)))
      .map((each): [string, Destination] => [
        t('move.prescription', { name: nameOf(each) }),
        { kind: 'prescription', id: each.id },
      ]),
  ];
  if (item) places.push([t('overTheCounter'), { kind: 'over-the-counter' }]);
  if (places.length === 0) return null;
  return (
    <Menu position="bottom-end">
      <Menu.Target>
        <ActionIcon variant="subtle" color="gray" aria-label={t('move.title')} title={t('move.title')}>
          <IconArrowsMoveVertical size={16} />
        </ActionIcon>
      </Menu.Target>
      <Menu.Dropdown maw={520}>
        {places.map(([label, to], at) => (
          <Menu.Item
            key={at}
            onClick={() => counter.edit((draft) => moveLine(draft, line.id, to, () => crypto.randomUUID()))}
          >
            {label}
          </Menu.Item>
        ))}
      </Menu.Dropdown>
    </Menu>
  );
}

function SubstitutionFields({
  line,
  substitution,
}: {
  line: Line;
  substitution: Substitution;
}): ReactElement {
  const { t } = useTranslation('counter');
  const { counter } = useWorkstation();
  const reasonInput = useInput(field(line.id, 'substitution'));
  const set = (change: Partial<Substitution>): void =>
    counter.edit((visit) =>
      editLine(visit, line.id, (each) => ({ ...each, substitution: { ...substitution, ...change } })),
    );
  return (
    <Group gap={6} wrap="nowrap" ml="auto">
      <Text size="xs" fw={600}>
        {t('fields.substitution')}
      </Text>
      <NativeSelect
        size="xs"
        aria-label={t('substitutionType')}
        data={SUBSTITUTION_TYPES.map((value) => ({ value, label: t(`substitutionTypes.${value}`) }))}
        value={substitution.type}
        onChange={(event) => set({ type: event.currentTarget.value as Substitution['type'] })}
      />
      <NativeSelect
        {...reasonInput}
        size="xs"
        aria-label={t('substitutionReason')}
        data={[
          { value: '', label: t('chooseReason') },
          ...SUBSTITUTION_REASONS.map((value) => ({ value, label: t(`substitutionReasons.${value}`) })),
        ]}
        value={substitution.reason ?? ''}
        onChange={(event) => set({ reason: (event.currentTarget.value || null) as Substitution['reason'] })}
      />
    </Group>
  );
}

/** A pack that the catalogue lacks, or a preparation: the pharmacist says what it is, and what it costs. */
function UnlistedFields({ line: { id, product } }: { line: Line }): ReactElement {
  const { t } = useTranslation('counter');
  const {
    counter,
    country: { offers },
  } = useWorkstation();
  const { formatAmount } = useFormat();
  const nameInput = useInput(field(id, 'product'));
  const describe = (facts: Parameters<typeof describeUnlisted>[2]): void =>
    counter.edit((visit) => describeUnlisted(visit, product.code, facts));
  const label = isMagistral(product) ? t('other.composition') : t('unlistedName');
  return (
    <>
      <TextInput
        {...nameInput}
        size="xs"
        flex={1}
        autoComplete="off"
        aria-label={label}
        placeholder={isMagistral(product) ? label : captioned(product.code, label)}
        title={isMagistral(product) ? undefined : t('packCode', { code: product.code })}
        value={product.name}
        onChange={(event) => describe({ name: event.currentTarget.value })}
      />
      {offers.charges && (
        <FieldInput
          at={field(id, 'price')}
          w={76}
          inputMode="decimal"
          aria-label={t('fields.price')}
          placeholder={t('fields.price')}
          unreadableMessage={t('unreadable.money')}
          value={product.priceCents}
          parse={readTypedMoney}
          format={formatAmount}
          onChange={(priceCents) => describe({ priceCents })}
        />
      )}
    </>
  );
}

export const LineRow = memo(function LineRow({ line, item }: Props): ReactElement {
  const { t } = useTranslation('counter');
  const {
    counter,
    country: { offers },
  } = useWorkstation();
  const { id, product } = line;
  const lotInput = useInput(field(id, 'lot'));
  const notes = useLineNotes()(line);
  const edit = (change: (line: Line) => Line): void => counter.edit((visit) => editLine(visit, id, change));
  return (
    <div data-testid="line">
      <Group gap={6} wrap="nowrap">
        {line.listed ? <ProductName product={product} /> : <UnlistedFields line={line} />}
        <TextInput
          {...lotInput}
          size="xs"
          w={96}
          autoComplete="off"
          aria-label={t('fields.lot')}
          title={t('fields.lot')}
          placeholder={t('fields.lot')}
          value={line.lot ?? ''}
          onChange={({ currentTarget: { value } }) =>
            edit((each) => ({ ...each, lot: value.trim() ? value : null }))
          }
        />
        <DateInput
          at={field(id, 'expiry')}
          aria-label={t('fields.expiry')}
          title={t('fields.expiry')}
          value={line.expiry}
          onChange={(expiry) => edit((each) => ({ ...each, expiry }))}
        />
        <PacksInput
          required
          at={field(id, 'packs')}
          aria-label={t('fields.packs')}
          title={t('fields.packs')}
          value={line.packs}
          onChange={(packs) => packs !== null && edit((each) => withPacks(each, packs))}
        />
        {offers.terms && <LineNotes line={line} />}
        <MoveMenu line={line} item={item} />
        <CloseButton
          aria-label={t('removeLine')}
          title={t('removeLine')}
          onClick={() => counter.edit((visit) => removeLine(visit, id))}
        />
      </Group>
      <Group gap={6} mt={4} wrap="nowrap">
        <TextInput
          size="xs"
          w={line.substitution ? 150 : 220}
          flex="none"
          autoComplete="off"
          aria-label={t('dosage')}
          title={t('dosageHint')}
          placeholder={doctorsDosageFor(line, item)?.text ?? t('dosagePlaceholder')}
          value={line.dosage?.text ?? ''}
          onChange={({ currentTarget: { value } }) =>
            edit((each) => ({
              ...each,
              dosage: value.trim() ? { ...readDosage(value), text: value } : undefined,
            }))
          }
        />
        <ShortageBadge code={product.code} />
        {line.substitution && <SubstitutionFields line={line} substitution={line.substitution} />}
      </Group>
      {notes && (
        <Text size="xs" mt={4} style={{ overflowWrap: 'anywhere' }}>
          {notes}
        </Text>
      )}
      <SchemeLink line={line} item={item} />
      <Problems owner={id} />
    </div>
  );
});
