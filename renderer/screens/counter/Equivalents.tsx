import { Group, Text, UnstyledButton } from '@mantine/core';
import { useCallback, useRef, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { Product } from '../../../core/catalog/product';
import { givenBefore } from '../../../core/dispensing/balance';
import { dispenseInstead, editLine, itemsOf, unscannedLine } from '../../../core/dispensing/edits';
import { groupOf, isSamePack } from '../../../core/dispensing/substitution';
import { useWorkstation } from '../../app/workstation-context';
import { Keycap } from '../../components/Keycap';
import { moveWithArrows } from '../../components/move-with-arrows';
import { useAnswer } from '../../components/use-answer';
import { useShortcuts } from '../../components/use-shortcuts';
import { useFormat } from '../../locales/use-format';
import { Panel } from './Panel';
import { focusOn, SCAN_INPUT, useCounter } from './use-counter';

/** The packs that could be handed over for the selected medicine, cheapest first, with what each costs the patient. */
export function Equivalents(): ReactElement {
  const { t } = useTranslation('counter');
  const { formatMoney } = useFormat();
  const { catalog } = useWorkstation();
  const { counter, visit, selected, review } = useCounter();
  const list = useRef<HTMLDivElement>(null);
  useShortcuts({ F4: () => list.current?.querySelector<HTMLElement>('[data-choice]')?.focus() });

  const items = itemsOf(visit);
  const sold = visit.overTheCounter.find(({ id }) => id === selected);
  const item = sold
    ? undefined
    : (items.find(({ id, lines }) => id === selected || lines.some((line) => line.id === selected)) ??
      items.find(({ lines }) => lines.length === 0) ??
      items.at(-1));
  const group = item ? groupOf(item.prescribed) : (sold?.product.group ?? null);
  const answer = useAnswer(
    useCallback(
      async () => ({ group, packs: group === null ? [] : await catalog.equivalents(group) }),
      [catalog, group],
    ),
  );

  const prescribed = item?.prescribed.kind === 'pack' ? [item.prescribed.product] : [];
  const found = answer?.group === group ? answer.packs : [];
  const forbidden = Boolean(item?.notSubstitutable) && prescribed.length > 0;
  const packs = forbidden || found.length === 0 ? prescribed : found;
  const inHand = (item?.lines ?? (sold ? [sold] : [])).map(({ product }) => product.code);

  function choose(product: Product): void {
    const id = crypto.randomUUID();
    if (item) {
      const prescription = visit.prescriptions.find((each) => each.items.includes(item));
      const owed = (item.packs ?? 1) - givenBefore(prescription?.id ?? '', item, review?.earlier ?? []);
      counter.edit((draft) => dispenseInstead(draft, item.id, product, id, owed));
      counter.select(item.id);
    } else if (sold && sold.product.code !== product.code) {
      counter.edit((draft) =>
        editLine(draft, sold.id, (line) => unscannedLine(line.id, product, true, line.packs)),
      );
    }
    focusOn(SCAN_INPUT);
  }

  const hint =
    !item && !sold
      ? 'empty'
      : forbidden
        ? 'forbidden'
        : answer?.group === group && found.length === 0
          ? 'none'
          : null;
  return (
    <Panel title={t('equivalents.title')} aside={<Keycap keys="F4" />}>
      {hint && (
        <Text size="xs" c="dimmed" px={8} pb={6}>
          {t(`equivalents.${hint}`)}
        </Text>
      )}
      {packs.length > 0 && (
        <Group gap={0} px={8} justify="end" fz="xs" c="dimmed" aria-hidden>
          <span>{t('equivalents.price')}</span>
          <span style={{ width: 68, textAlign: 'right' }}>{t('equivalents.difference')}</span>
        </Group>
      )}
      <div ref={list} onKeyDown={moveWithArrows} style={{ maxHeight: 252, overflowY: 'auto' }}>
        {packs.map((product) => {
          const { code, name, pack, holder, priceCents, referencePriceCents } = product;
          const extra =
            priceCents === null || referencePriceCents === null
              ? null
              : Math.max(priceCents - referencePriceCents, 0);
          return (
            <UnstyledButton
              key={code}
              className="choice"
              data-choice
              aria-current={inHand.includes(code)}
              title={`${name} ${pack ?? ''} · ${holder ?? ''} · ${t('packCode', { code })}`}
              onClick={() => choose(product)}
            >
              <Group gap={0} wrap="nowrap" align="start">
                <Text size="xs" fw={600} flex={1} truncate>
                  {name || code}
                </Text>
                <Text size="xs" pl={6}>
                  {priceCents === null ? '–' : formatMoney(priceCents)}
                </Text>
                <Text size="xs" w={68} ta="right" fw={extra ? 700 : 400}>
                  {extra === null ? '–' : `+${formatMoney(extra)}`}
                </Text>
              </Group>
              <Text fz={11} c="dimmed" truncate>
                {[item && isSamePack(item.prescribed, product) && t('fields.prescribed'), holder, pack]
                  .filter(Boolean)
                  .join(' · ')}
              </Text>
            </UnstyledButton>
          );
        })}
      </div>
    </Panel>
  );
}
