import { Text } from '@mantine/core';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { Product } from '../../../core/catalog/product';
import { givenBefore } from '../../../core/visit/balance';
import { dispenseInstead, editLine, itemsOf, unscannedLine } from '../../../core/visit/edits';
import { groupOf } from '../../../core/visit/substitution';
import { useWorkstation } from '../../hooks/workstation-context';
import { Keycap } from '../../components/controls/Keycap';
import { EquivalentList } from './EquivalentList';
import { Panel } from './Panel';
import { focusOn, SCAN_INPUT, useCounter } from './use-counter';

/** What could be handed over for the selected medicine. */
export function Equivalents(): ReactElement {
  const { t } = useTranslation('counter');
  const { counter } = useWorkstation();
  const visit = useCounter((state) => state.visit);
  const selected = useCounter((state) => state.selected);

  const items = itemsOf(visit);
  const sold = visit.overTheCounter.find(({ id }) => id === selected);
  const item = sold
    ? undefined
    : (items.find(({ id, lines }) => id === selected || lines.some((line) => line.id === selected)) ??
      items.find(({ lines }) => lines.length === 0) ??
      items.at(-1));
  const prescribed = item?.prescribed.kind === 'pack' ? item.prescribed.product : null;

  function choose(product: Product): void {
    if (item) {
      const prescription = visit.prescriptions.find((each) => each.items.includes(item));
      const earlier = counter.state.get().review?.earlier ?? [];
      const owed = (item.packs ?? 1) - givenBefore(prescription?.id ?? '', item, earlier);
      counter.edit((draft) => dispenseInstead(draft, item.id, product, crypto.randomUUID(), owed));
      counter.select(item.id);
    } else if (sold && sold.product.code !== product.code) {
      counter.edit((draft) =>
        editLine(draft, sold.id, (line) => unscannedLine(line.id, product, true, line.packs)),
      );
    }
    focusOn(SCAN_INPUT);
  }

  return (
    <Panel title={t('equivalents.title')} aside={<Keycap keys="F4" />}>
      {item || sold ? (
        <EquivalentList
          key={item?.id ?? sold?.id}
          group={item ? groupOf(item.prescribed) : (sold?.product.group ?? null)}
          prescribed={prescribed}
          forbidden={prescribed !== null && Boolean(item?.notSubstitutable)}
          inHand={(item?.lines ?? (sold ? [sold] : [])).map(({ product }) => product.code)}
          onChoose={choose}
        />
      ) : (
        <Text size="xs" c="dimmed" px={8} pb={6}>
          {t('equivalents.empty')}
        </Text>
      )}
    </Panel>
  );
}
