import { ActionIcon, CloseButton, Group, Menu, NativeSelect, Text, TextInput } from '@mantine/core';
import { IconArrowsExchange, IconArrowsMoveVertical } from '@tabler/icons-react';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { editLine, itemsOf, nameUnlisted, removeLine, withPacks } from '../../../core/dispensing/edits';
import { field } from '../../../core/dispensing/field';
import { moveLine, takesNewItems, type Destination } from '../../../core/dispensing/placing';
import { prescribedLabel } from '../../../core/dispensing/product-label';
import {
  SUBSTITUTION_REASONS,
  SUBSTITUTION_TYPES,
  type Item,
  type Line,
  type Substitution,
} from '../../../core/dispensing/visit';
import { ProductName } from '../../components/ProductName';
import { DateInput, PacksInput } from './CounterInputs';
import { Problems } from './Problems';
import { useCounter } from './use-counter';

interface Props {
  line: Line;
  /** Null over the counter. */
  item: Item | null;
}

function MoveMenu({ line, item }: Props): ReactElement | null {
  const { t } = useTranslation('counter');
  const { counter, visit } = useCounter();
  const places: [label: string, to: Destination][] = [
    ...itemsOf(visit)
      .filter(({ id }) => id !== item?.id)
      .map(({ id, prescribed }): [string, Destination] => [
        t('move.item', { name: prescribedLabel(prescribed) || t('unnamedPack') }),
        { kind: 'item', id },
      ]),
    ...visit.prescriptions
      .filter((each) => takesNewItems(each) && !(item?.lines.length === 1 && each.items.includes(item)))
      .map(({ id }): [string, Destination] => [t('move.prescription', { id }), { kind: 'prescription', id }]),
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
  const { counter, input } = useCounter();
  const set = (change: Partial<Substitution>): void =>
    counter.edit((visit) =>
      editLine(visit, line.id, (each) => ({ ...each, substitution: { ...substitution, ...change } })),
    );
  return (
    <Group gap="xs" mt={4} wrap="nowrap">
      <IconArrowsExchange size={16} />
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
        {...input(field(line.id, 'substitution'))}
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

export function LineRow({ line, item }: Props): ReactElement {
  const { t } = useTranslation('counter');
  const { counter, input } = useCounter();
  const { id, product } = line;
  const edit = (change: (line: Line) => Line): void => counter.edit((visit) => editLine(visit, id, change));
  return (
    <div data-testid="line">
      <Group gap={6} wrap="nowrap">
        {line.listed ? (
          <ProductName product={product} />
        ) : (
          <TextInput
            size="xs"
            flex={1}
            autoComplete="off"
            aria-label={t('unlistedName')}
            placeholder={t('unlistedName')}
            description={t('packCode', { code: product.code })}
            inputWrapperOrder={['input', 'description']}
            value={product.name}
            onChange={({ currentTarget: { value } }) =>
              counter.edit((visit) => nameUnlisted(visit, product.code, value))
            }
          />
        )}
        <TextInput
          {...input(field(id, 'lot'))}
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
        <MoveMenu line={line} item={item} />
        <CloseButton
          aria-label={t('removeLine')}
          title={t('removeLine')}
          onClick={() => counter.edit((visit) => removeLine(visit, id))}
        />
      </Group>
      {line.substitution && <SubstitutionFields line={line} substitution={line.substitution} />}
      <Problems owner={id} />
    </div>
  );
}
