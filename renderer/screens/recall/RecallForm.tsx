import { Button, Group, Paper, Stack, Text, Textarea, TextInput } from '@mantine/core';
import { notifications } from '@mantine/notifications';
import { useCallback, useEffect, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { packCodeOf } from '../../../core/catalog/scanned-pack';
import { unlistedProduct } from '../../../core/catalog/product';
import { readLots } from '../../../core/recalls/recall';
import type { PackScan } from '../../../core/scanning/scan';
import { useGoTo } from '../../hooks/go-to';
import { useScans } from '../../hooks/use-scans';
import { useWorkstation } from '../../hooks/workstation-context';
import { buzz } from '../../page/buzz';
import { CodeInput } from '../../components/medicines/CodeInput';
import { ErrorAlert } from '../../components/controls/ErrorAlert';
import { ProductName } from '../../components/medicines/ProductName';
import { useAnswer } from '../../hooks/use-answer';
import { useForm } from '../../hooks/use-form';
import { useTask } from '../../hooks/use-task';
import { openRecall } from '../../../workstation/commands/recalls';
import { valueOf } from '../../../workstation/store-error';
import { focusOn } from '../counter/use-counter';
import { useWords } from '../../wording/use-words';

const EMPTY = { pack: '', lots: '', note: '' };
const [PACK, LOTS] = ['recall-pack', 'recall-lots'];

export function RecallForm({ onSaved }: { onSaved(id: string): void }): ReactElement {
  const { t } = useTranslation(['recall', 'counter', 'dossier']);
  const { unreadable } = useWords();
  const { counter, catalog, ledger, operator } = useWorkstation();
  const goTo = useGoTo();
  const task = useTask();
  function codeIn(text: string): string | null {
    const scan = counter.readScan(text);
    return scan.kind === 'pack' ? scan.code : null;
  }
  const form = useForm(EMPTY, ({ pack, lots }) => ({
    pack: codeIn(pack) === null && t('dossier:badPack'),
    lots: readLots(lots).length === 0 && t('form.noLot'),
  }));
  const code = codeIn(form.values.pack);
  const lots = readLots(form.values.lots);
  const spaced = lots.find((lot) => /\s/.test(lot));
  const findProduct = useCallback(
    async () => (code === null ? null : ((await catalog.find(code)) ?? unlistedProduct(code))),
    [catalog, code],
  );
  const product = useAnswer(findProduct);

  /** Another lot of the same pack is added; another pack starts again. */
  function take(scan: PackScan): void {
    const kept = code === null || (scan.code ?? code) === code ? lots : [];
    form.set({
      pack: scan.code ?? form.values.pack,
      lots: readLots([...kept, scan.lot ?? ''].join()).join(', '),
    });
    focusOn((scan.code ?? code) === null ? PACK : LOTS);
  }
  useScans((text) => {
    const scan = counter.readScan(text);
    const takeCoded = (pack: PackScan): void =>
      task.run(async () => take({ ...pack, code: await packCodeOf(pack, catalog) }));
    if (scan.kind === 'pack') return takeCoded(scan);
    // Its lot is in doubt, so that is left for the pharmacist to read off the pack.
    if (scan.kind === 'ambiguous' && scan.readings[0]) return takeCoded({ ...scan.readings[0], lot: null });
    // A misreading must not lose the lots that are typed.
    if (scan.kind === 'unknown') {
      buzz();
      return void notifications.show({
        color: 'red',
        message: unreadable[scan.reason],
        withCloseButton: false,
      });
    }
    goTo('counter');
    counter.scan(text);
  }, true);
  useEffect(() => focusOn(PACK), []);

  async function save(): Promise<void> {
    const found = await findProduct();
    if (!found) return;
    const note = form.values.note.trim();
    onSaved(valueOf(await openRecall(ledger, operator.id, { product: found, lots, note })));
    form.set(EMPTY);
  }

  return (
    <Paper withBorder p="sm">
      <form aria-label={t('form.title')} onSubmit={form.submit(() => task.run(save))}>
        <Stack gap={8}>
          <CodeInput
            id={PACK}
            finds="packs"
            label={t('counter:fields.product')}
            placeholder={t('form.packHint')}
            {...form.input('pack')}
            onPick={(pack) => {
              form.set({ pack });
              focusOn(LOTS);
            }}
          />
          {product && (
            <Group>
              <ProductName product={product} />
            </Group>
          )}
          <Textarea
            id={LOTS}
            data-keeps-typing
            rows={2}
            spellCheck={false}
            label={t('form.lots')}
            placeholder={t('form.lotsHint')}
            {...form.input('lots')}
            onChange={({ currentTarget }) => form.set({ lots: currentTarget.value })}
          />
          {spaced && (
            <Text size="xs" role="status" c="var(--mantine-color-orange-light-color)">
              {t('form.spaced', { lot: spaced })}
            </Text>
          )}
          <TextInput
            data-keeps-typing
            autoComplete="off"
            label={t('form.note')}
            placeholder={t('form.noteHint')}
            {...form.input('note')}
          />
          <ErrorAlert error={task.error} />
          <Button type="submit" loading={task.busy}>
            {t('form.save')}
          </Button>
        </Stack>
      </form>
    </Paper>
  );
}
