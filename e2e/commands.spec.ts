import { expect, test } from './support/fixtures';
import { confirm, enterPractice, PATIENT, scan, scanBox, TEVA, type } from './support/pharmacist';

test(
  'the palette reaches screens and actions, F1 lists the keys, and quick typing stays in its box',
  { tag: '@pharmacy' },
  async ({ machine }) => {
    const page = await machine.start();
    await enterPractice(page);
    await expect(page.getByRole('navigation').getByText('Scorciatoie')).toBeInViewport({ ratio: 1 });
    const search = page.getByRole('combobox', { name: 'Cerca una schermata' });
    async function command(text: string): Promise<void> {
      await page.keyboard.press('Control+KeyK');
      await search.fill(text);
      await page.keyboard.press('Enter');
    }

    await scan(page, 'amlodipina teva');
    await expect(scanBox(page)).toHaveValue('amlodipina teva');
    await expect(page.getByRole('option', { name: /AMLODIPINA TEVA/ }).first()).toBeVisible();
    await page.keyboard.press('Escape');

    await page.keyboard.press('F1');
    await expect(page.getByRole('dialog')).toContainText(/F3Stampa l’erogazione.*Alt 7Richiami/);
    await page.keyboard.press('Escape');
    await expect(scanBox(page)).toBeFocused();

    // A screen reader is told which command Enter would run.
    await page.keyboard.press('Control+KeyK');
    await expect(search).toBeFocused();
    for (const at of [0, 1]) {
      const option = page.getByRole('dialog').getByRole('option').nth(at);
      await expect(option).toHaveAttribute('aria-selected', 'true');
      await expect(search).toHaveAttribute('aria-activedescendant', (await option.getAttribute('id'))!);
      await page.keyboard.press('ArrowDown');
    }
    await page.keyboard.press('Escape');

    await command('stampa');
    await expect(page.getByText('ora non è disponibile')).toBeVisible();

    // A real scan is still the counter's, with the palette open.
    await page.keyboard.press('Control+KeyK');
    await expect(search).toBeFocused();
    await scan(page, PATIENT, TEVA);
    await expect(search).toBeHidden();
    await confirm(page);

    await page.keyboard.press('Control+KeyK');
    await expect(search).toBeFocused();
    await scan(page, 'esporta csv');
    await expect(search).toHaveValue('esporta csv');
    await page.keyboard.press('Enter');
    await expect(page.getByRole('heading', { name: 'Giornata', level: 1 })).toBeVisible();

    await command('conferma');
    await expect(page.getByText('Nessun comando')).toBeVisible();
    await page.keyboard.press('Escape');
    await command('stampa');
    await expect(page.getByRole('region', { name: 'Anteprima' })).toContainText('AMLODIPINA');
    await page.keyboard.press('Escape');
    await command('english');
    await expect(page.getByRole('navigation')).toContainText('Recalls');
  },
);

test('keys typed while a busy page opens a dialog all reach it @pharmacy', async ({ machine }) => {
  const page = await machine.start();
  await enterPractice(page);
  // A busy page takes its waiting keys before its timers. Here no timer runs at all.
  await page.evaluate('window.setTimeout = () => 0');
  await page.keyboard.press('Control+KeyK');
  await type(page, 'assistenza');
  await expect(page.getByRole('combobox', { name: 'Cerca una schermata' })).toHaveValue('assistenza');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('dialog', { name: 'Informazioni su Banco' })).toBeVisible();
  await page.keyboard.press('Escape');
  await expect(scanBox(page)).toHaveValue('');
});
