import { Paper, Stack, Table, Text, TextInput } from '@mantine/core';
import { IconSearch } from '@tabler/icons-react';
import {
  useCallback,
  useEffect,
  useId,
  useRef,
  useState,
  type KeyboardEvent,
  type ReactElement,
} from 'react';
import { useTranslation } from 'react-i18next';
import type { Catalog } from '../../../core/catalog/catalog';
import type { Product } from '../../../core/catalog/product';
import type { Country } from '../../../core/counter/country';
import { useWorkstation } from '../../hooks/workstation-context';
import type { CatalogClient } from '../../../workstation/lists/catalog-client';
import { productName } from '../../wording/product-words';
import { today } from '../../../workstation/today';
import { useCatalogAnswer } from '../../hooks/use-catalog-answer';
import { useCatalogWords } from '../../wording/use-catalog-words';
import classes from './catalog.module.css';
import { ProductCell } from './ProductCell';
import { ProductDetails } from './ProductDetails';
import { useShortages } from './use-shortages';

const MAX_RESULTS = 50;

/** A label's Code 32 or DataMatrix stands for its pack. */
async function lookUp(catalog: Catalog, country: Country, query: string): Promise<Product[]> {
  const scan = country.readScan(query, today());
  const pack = scan.kind === 'ambiguous' ? scan.readings[0] : scan;
  const code = pack?.kind === 'pack' ? (pack.code ?? pack.gtin) : null;
  const scanned = code ? await catalog.find(code) : null;
  return scanned ? [scanned] : catalog.search(query, MAX_RESULTS + 1);
}

export interface Query {
  query: string;
  onQuery(query: string): void;
}

interface Props extends Query {
  catalog: CatalogClient;
  /** False while a dialog has the focus. */
  active: boolean;
}

export function ProductBrowser({ catalog, active, query, onQuery }: Props): ReactElement {
  const { t } = useTranslation('catalog');
  const { country } = useWorkstation();
  const { price } = useCatalogWords();
  const [chosenCode, setChosenCode] = useState<string | null>(null);
  const question = useCallback(
    async (catalog: Catalog) => (query.trim() === '' ? null : lookUp(catalog, country, query)),
    [country, query],
  );
  const found = useCatalogAnswer(catalog, question).value;
  const results = found?.slice(0, MAX_RESULTS) ?? [];
  const shortages = useShortages(catalog, results);
  const chosen = results.find(({ code }) => code === chosenCode) ?? results[0];

  const input = useRef<HTMLInputElement>(null);
  useEffect(() => {
    if (active) input.current?.focus();
  }, [active]);

  const gridId = useId();
  const chosenId = chosen && `${gridId}-${chosen.code}`;
  useEffect(() => {
    if (chosenId) document.getElementById(chosenId)?.scrollIntoView({ block: 'nearest' });
  }, [chosenId, found]);

  const type = (text: string): void => {
    onQuery(text);
    setChosenCode(null);
  };
  const onKeyDown = (event: KeyboardEvent<HTMLInputElement>): void => {
    if (event.key === 'Escape') type('');
    if (!chosen || (event.key !== 'ArrowDown' && event.key !== 'ArrowUp')) return;
    event.preventDefault();
    const next = results[results.indexOf(chosen) + (event.key === 'ArrowDown' ? 1 : -1)];
    if (next) setChosenCode(next.code);
  };

  return (
    <div className={classes.panes}>
      <Paper withBorder className={classes.pane}>
        <TextInput
          ref={input}
          m="xs"
          data-scan-target
          role="combobox"
          aria-label={t('search.label')}
          aria-haspopup="grid"
          aria-expanded={Boolean(chosen)}
          aria-controls={chosen && gridId}
          aria-activedescendant={chosenId}
          autoComplete="off"
          spellCheck={false}
          placeholder={t('search.placeholder')}
          leftSection={<IconSearch size={18} aria-hidden />}
          value={query}
          onChange={({ currentTarget }) => type(currentTarget.value)}
          onKeyDown={onKeyDown}
        />
        {chosen ? (
          <div className={classes.scroll} tabIndex={0} role="group" aria-label={t('search.results')}>
            <Table
              id={gridId}
              role="grid"
              aria-label={t('search.results')}
              stickyHeader
              layout="fixed"
              verticalSpacing={5}
            >
              <Table.Thead>
                <Table.Tr>
                  <Table.Th>{t('product.medicine')}</Table.Th>
                  <Table.Th w="26%">{t('product.holder')}</Table.Th>
                  <Table.Th w={104}>{t('product.code')}</Table.Th>
                  {country.offers.charges && (
                    <Table.Th w={120} ta="right">
                      {t('product.price')}
                    </Table.Th>
                  )}
                </Table.Tr>
              </Table.Thead>
              <Table.Tbody>
                {results.map((product) => (
                  <Table.Tr
                    key={product.code}
                    id={`${gridId}-${product.code}`}
                    className={classes.result}
                    aria-selected={product === chosen}
                    onClick={() => {
                      setChosenCode(product.code);
                      input.current?.focus();
                    }}
                  >
                    <Table.Td>
                      <ProductCell
                        name={productName(product)}
                        detail={product.pack}
                        shortage={shortages[product.code]}
                      />
                    </Table.Td>
                    <Table.Td fz="xs">{product.holder}</Table.Td>
                    <Table.Td>{product.code}</Table.Td>
                    {country.offers.charges && (
                      <Table.Td className={classes.figure}>{price(product.priceCents)}</Table.Td>
                    )}
                  </Table.Tr>
                ))}
              </Table.Tbody>
            </Table>
          </div>
        ) : (
          <Stack gap={4} m="auto" p="md" maw={460} ta="center">
            <Text fw={600}>{t(found ? 'search.noneTitle' : 'search.promptTitle')}</Text>
            <Text size="sm" c="dimmed">
              {t(found ? 'search.none' : 'search.prompt')}
            </Text>
          </Stack>
        )}
        <Text role="status" size="xs" c="dimmed" px="sm" py={6}>
          {found &&
            t(found.length > MAX_RESULTS ? 'search.truncated' : 'search.count', { count: results.length })}
        </Text>
      </Paper>
      <Paper withBorder component="section" aria-label={t('product.details')} className={classes.pane}>
        {chosen ? (
          <ProductDetails catalog={catalog} product={chosen} />
        ) : (
          <Text size="sm" c="dimmed" m="auto" p="xl" ta="center">
            {t('product.prompt')}
          </Text>
        )}
      </Paper>
    </div>
  );
}
