import { Text, TextInput, UnstyledButton } from '@mantine/core';
import { useCallback, useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { packCodeOf } from '../../../core/catalog/scanned-pack';
import { setPrescribed } from '../../../core/visit/edits';
import { unlistedProduct } from '../../../core/catalog/product';
import type { Item, Prescribed } from '../../../core/visit/visit';
import { useWorkstation } from '../../hooks/workstation-context';
import { Dialog } from '../../components/controls/Dialog';
import { moveWithArrows } from '../../page/move-with-arrows';
import { PrescribedName } from '../../components/medicines/PrescribedName';
import { useAnswer } from '../../hooks/use-answer';

/** Says what the slip prescribes, when it is not the pack that was scanned. */
export function PrescribedDialog({ item, onClose }: { item: Item; onClose(): void }): ReactElement {
  const { t } = useTranslation('counter');
  const { catalog, counter } = useWorkstation();
  const [query, setQuery] = useState('');
  const { group = null, groupName = null } = item.lines[0]?.product ?? {};

  const choices = useAnswer(
    useCallback(async (): Promise<Prescribed[]> => {
      const code = await packCodeOf(counter.readScan(query), catalog);
      if (code !== null)
        return [{ kind: 'pack', product: (await catalog.find(code)) ?? unlistedProduct(code) }];
      if (query.trim())
        return (await catalog.search(query, 30)).map((product) => ({ kind: 'pack', product }));
      if (group === null) return [];
      // Brands cost most, and are what a slip usually names.
      const packs = (await catalog.equivalents(group)).reverse();
      return [
        { kind: 'group', group, name: groupName ?? '' },
        ...packs.map((product) => ({ kind: 'pack' as const, product })),
      ];
    }, [query, group, groupName, catalog, counter]),
  );

  return (
    <Dialog onClose={onClose} size="lg" title={t('whatPrescribed')}>
      <div onKeyDown={moveWithArrows}>
        <TextInput
          data-autofocus
          data-choice
          mb="xs"
          autoComplete="off"
          aria-label={t('searchProduct')}
          placeholder={t('searchProduct')}
          value={query}
          onChange={(event) => setQuery(event.currentTarget.value)}
        />
        {choices?.map((choice) => (
          <UnstyledButton
            key={choice.kind === 'pack' ? choice.product.code : choice.kind}
            className="choice"
            data-choice
            onClick={() => {
              counter.edit((visit) => setPrescribed(visit, item.id, choice));
              onClose();
            }}
          >
            <PrescribedName prescribed={choice} />
          </UnstyledButton>
        ))}
        {choices?.length === 0 && query.trim() !== '' && (
          <Text size="sm" c="dimmed">
            {t('scan.noMatch')}
          </Text>
        )}
      </div>
    </Dialog>
  );
}
