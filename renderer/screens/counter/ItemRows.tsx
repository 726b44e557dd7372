import { Badge, Button, Checkbox, CloseButton, Group, NativeSelect, Text } from '@mantine/core';
import { memo, Fragment, useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { givenBefore } from '../../../core/visit/balance';
import { editItem, removeItem } from '../../../core/visit/edits';
import { doctorsRequestId } from '../../../core/visit/supply';
import { field } from '../../../core/visit/field';
import { packsIn, type Item, type NoSubstitutionReason } from '../../../core/visit/visit';
import { useWorkstation } from '../../hooks/workstation-context';
import { colon } from '../../wording/captioned';
import { joined } from '../../../core/wording/joined';
import { TermsRow } from '../../components/medicines/TermsRow';
import { formatDate } from '../../../core/wording/phrasing';
import { ShortageBadge } from '../../components/medicines/ShortageBadge';
import { PrescribedName } from '../../components/medicines/PrescribedName';
import { PacksInput } from './CounterInputs';
import { HoldSelect } from './HoldSelect';
import { LineRow } from './LineRow';
import { PrescribedDialog } from './PrescribedDialog';
import { Problems } from './Problems';
import { TermsDialog } from './TermsDialog';
import { useCounter } from './use-counter';

/** One medicine of a prescription: what the doctor wrote, and under it what is handed over. */
export const ItemRows = memo(function ItemRows({
  prescriptionId,
  item,
}: {
  prescriptionId: string;
  item: Item;
}): ReactElement {
  const { t } = useTranslation(['counter', 'terms']);
  const {
    counter,
    country: { offers },
  } = useWorkstation();
  const [dialog, setDialog] = useState<'prescribed' | 'terms' | null>(null);
  const set = (change: Partial<Item>): void =>
    counter.edit((visit) => editItem(visit, item.id, (each) => ({ ...each, ...change })));

  const { notSubstitutable, packs, lines } = item;
  const plan = item.original?.plan;
  const isDoctors = doctorsRequestId(item) !== null;
  const before = useCounter(({ review }) => givenBefore(prescriptionId, item, review?.earlier ?? []));
  const given = before + packsIn(lines);
  const isSelected = useCounter(
    ({ selected }) => selected === item.id || lines.some(({ id }) => id === selected),
  );
  const select = (): void => (isSelected ? undefined : counter.select(item.id));
  const hasReasons = offers.noSubstitutionReasons.length > 1;
  const margin = { size: 'xs', c: 'dimmed' };

  return (
    <div className="item" data-selected={isSelected || undefined} onFocus={select} onClick={select}>
      <div className="row">
        <Text {...margin}>{t('fields.prescribed')}</Text>
        <Group gap="xs" wrap="nowrap">
          <PrescribedName prescribed={item.prescribed} />
          {item.prescribed.kind === 'pack' && !lines.some(({ substitution }) => !substitution) && (
            <ShortageBadge code={item.prescribed.product.code} />
          )}
          {isDoctors ? (
            notSubstitutable && (
              <Badge color="orange" flex="none">
                {t('notSubstitutable')}
                {hasReasons && colon() + t(`noSubstitutionReasons.${notSubstitutable}`)}
              </Badge>
            )
          ) : (
            <>
              {!item.original && (
                <Button
                  size="compact-xs"
                  h={24}
                  variant="subtle"
                  flex="none"
                  onClick={() => setDialog('prescribed')}
                >
                  {t('changePrescribed')}
                </Button>
              )}
              {offers.terms && (
                <Button
                  size="compact-xs"
                  h={24}
                  variant="subtle"
                  flex="none"
                  onClick={() => setDialog('terms')}
                >
                  {t('terms:title')}
                </Button>
              )}
              <Checkbox
                size="xs"
                flex="none"
                label={t('notSubstitutable')}
                checked={notSubstitutable !== null}
                onChange={(event) =>
                  set({ notSubstitutable: event.currentTarget.checked ? 'unstated' : null })
                }
              />
              {notSubstitutable && hasReasons && (
                <NativeSelect
                  size="xs"
                  w={156}
                  aria-label={t('noSubstitutionReason')}
                  data={offers.noSubstitutionReasons.map((value) => ({
                    value,
                    label: t(`noSubstitutionReasons.${value}`),
                  }))}
                  value={notSubstitutable}
                  onChange={(event) =>
                    set({ notSubstitutable: event.currentTarget.value as NoSubstitutionReason })
                  }
                />
              )}
              <PacksInput
                at={field(item.id, 'prescribedPacks')}
                aria-label={t('fields.prescribedPacks')}
                title={t('fields.prescribedPacks')}
                placeholder={t('quantity')}
                value={packs}
                onChange={(count) => set({ packs: count })}
              />
            </>
          )}
          {packs !== null && (
            <Badge size="lg" flex="none" color={given === packs ? 'teal' : given > packs ? 'red' : 'gray'}>
              {joined(
                t('givenOf', { given, packs }),
                given < packs && t('balance.left', { count: packs - given }),
              )}
            </Badge>
          )}
          {lines.length === 0 && !isDoctors && (
            <CloseButton
              aria-label={t('removeItem')}
              title={t('removeItem')}
              onClick={() => counter.edit((visit) => removeItem(visit, item.id))}
            />
          )}
        </Group>
        <TermsRow terms={item.terms} />
        {plan && (
          <>
            <span />
            <Text size="xs">
              {joined(
                t('plan.title'),
                plan.id,
                plan.start && `${t('from')} ${formatDate(plan.start)}`,
                plan.end && `${t('until')} ${formatDate(plan.end)}`,
              )}
            </Text>
          </>
        )}
        {lines.map((line) => (
          <Fragment key={line.id}>
            <Text {...margin} style={{ alignSelf: 'start' }} pt={8}>
              {t('dispensed')}
            </Text>
            <LineRow line={line} item={item} />
          </Fragment>
        ))}
        {lines.length === 0 && (
          <>
            <Text {...margin}>{t('dispensed')}</Text>
            <Text size="sm" c="dimmed">
              {t(packs !== null && before >= packs ? 'allGiven' : 'scanOrPick')}
            </Text>
          </>
        )}
      </div>
      {(item.hold || (packs === null ? lines.every(({ scanned }) => scanned === 0) : given < packs)) && (
        <Group justify="end" mt={4}>
          <HoldSelect item={item} />
        </Group>
      )}
      <Problems owner={item.id} />
      {dialog === 'prescribed' && <PrescribedDialog item={item} onClose={() => setDialog(null)} />}
      {dialog === 'terms' && (
        <TermsDialog item={item} onSave={(terms) => set({ terms })} onClose={() => setDialog(null)} />
      )}
    </div>
  );
});
