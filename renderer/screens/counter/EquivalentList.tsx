import { Group, Text, TextInput } from '@mantine/core';
import { useCallback, useEffect, useRef, useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { Product } from '../../../core/catalog/product';
import { availableFirst, type Shortage } from '../../../core/catalog/shortage';
import { beginsWordsOf } from '../../../core/text/words';
import { useWorkstation } from '../../hooks/workstation-context';
import { joined } from '../../../core/wording/joined';
import { moveWithArrows } from '../../page/move-with-arrows';
import { productName } from '../../wording/product-words';
import { ShortageMark } from '../../components/medicines/ShortageMark';
import { useAnswer } from '../../hooks/use-answer';
import { useShortcuts } from '../../hooks/use-shortcuts';
import { useFormat } from '../../wording/use-format';

interface Props {
  group: string | null;
  prescribed: Product | null;
  forbidden: boolean;
  /** Codes of the packs being handed over. */
  inHand: string[];
  onChoose(product: Product): void;
}

/** As many as are in view at once. A longer list gets a filter. */
const ROWS = 6;

function Row({
  product,
  isPrescribed,
  shortage,
  ...rest
}: {
  product: Product;
  isPrescribed: boolean;
  shortage: Shortage | undefined;
  'aria-current': boolean;
  onClick(): void;
}): ReactElement {
  const { t } = useTranslation('counter');
  const { offers } = useWorkstation().country;
  const { formatMoney } = useFormat();
  const name = productName(product);
  const { code, pack, holder, priceCents, referencePriceCents } = product;
  const extra =
    priceCents === null || referencePriceCents === null
      ? null
      : Math.max(priceCents - referencePriceCents, 0);
  return (
    // Plain elements: a group can have sixty packs, and is drawn at each scan.
    <button
      type="button"
      className={`choice offer${isPrescribed ? ' pinned' : ''}`}
      data-choice
      title={`${name} ${pack ?? ''} · ${holder ?? ''} · ${t('packCode', { code })}`}
      {...rest}
    >
      <span>
        <b>{name || code}</b>
        {offers.charges && (
          <>
            <span>{priceCents === null ? '–' : formatMoney(priceCents)}</span>
            <span className="extra" data-due={Boolean(extra) || undefined}>
              {extra === null ? '–' : `+${formatMoney(extra)}`}
            </span>
          </>
        )}
      </span>
      <span>
        {shortage && <ShortageMark shortage={shortage} size="xs" />}
        <small>{joined(isPrescribed && t('fields.prescribed'), holder, pack)}</small>
      </span>
    </button>
  );
}

/** One answer for both, so that no row moves under the pharmacist's finger. */
function useOffer(
  group: string | null,
  prescribedCode: string | undefined,
): { found: Product[]; shortages: Record<string, Shortage> } | undefined {
  const { catalog } = useWorkstation();
  return useAnswer(
    useCallback(async () => {
      const members = group === null ? [] : await catalog.equivalents(group);
      const shortages = await catalog.shortages(members.map(({ code }) => code).concat(prescribedCode ?? []));
      return { found: availableFirst(members, shortages), shortages };
    }, [catalog, group, prescribedCode]),
  );
}

/** A group's packs, the available ones first and then the cheapest, with the difference that each would cost the patient. */
export function EquivalentList({
  group,
  prescribed,
  forbidden,
  inHand,
  onChoose,
}: Props): ReactElement | null {
  const { t } = useTranslation('counter');
  const { offers } = useWorkstation().country;
  const [filter, setFilter] = useState('');
  const list = useRef<HTMLDivElement>(null);
  useShortcuts({ F4: () => list.current?.querySelector<HTMLElement>('[data-choice]')?.focus() });
  const offer = useOffer(group, prescribed?.code);
  const current = inHand.join();
  useEffect(() => {
    list.current?.querySelector('[aria-current="true"]:not(.pinned)')?.scrollIntoView({ block: 'nearest' });
  }, [offer, current]);
  if (!offer) return null;
  const { found, shortages } = offer;

  const all = forbidden || found.length === 0 ? (prescribed ? [prescribed] : []) : found;
  const packs = all.filter((each) => beginsWordsOf(filter, `${productName(each)} ${each.holder ?? ''}`));
  function choose(product: Product | undefined): void {
    if (!product) return;
    setFilter('');
    onChoose(product);
  }

  return (
    <div ref={list} onKeyDown={moveWithArrows}>
      {(forbidden || found.length === 0) && (
        <Text size="xs" c="dimmed" px={8} pb={6}>
          {t(forbidden ? 'equivalents.forbidden' : 'equivalents.none')}
        </Text>
      )}
      {all.length > 0 && (
        <Group gap={0} px={8} pb={2} justify="end" align="end" fz="xs" c="dimmed" wrap="nowrap">
          {all.length > ROWS && (
            <TextInput
              data-choice
              size="xs"
              flex={1}
              mr={8}
              autoComplete="off"
              aria-label={t('equivalents.filter')}
              placeholder={t('equivalents.filter')}
              value={filter}
              onChange={(event) => setFilter(event.currentTarget.value)}
              onKeyDown={(event) => event.key === 'Enter' && choose(packs[0])}
            />
          )}
          {offers.charges && (
            <>
              <span>{t('equivalents.price')}</span>
              <span style={{ width: 78, textAlign: 'right' }}>{t('equivalents.difference')}</span>
            </>
          )}
        </Group>
      )}
      <div style={{ maxHeight: ROWS * 42, overflowY: 'auto', scrollPadding: '42px 0' }}>
        {packs.map((product) => (
          <Row
            key={product.code}
            product={product}
            shortage={shortages[product.code]}
            isPrescribed={product.code === prescribed?.code}
            aria-current={inHand.includes(product.code)}
            onClick={() => choose(product)}
          />
        ))}
      </div>
    </div>
  );
}
