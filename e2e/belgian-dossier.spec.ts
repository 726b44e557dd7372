import { dayOf, instantOf } from '../core/calendar';
import { belgianCases } from '../core/practice/belgian-cases';
import { expectAccessible } from './support/accessibility';
import { expect, test } from './support/fixtures';
import { confirm, enterPractice, expectRegister, goTo, scan } from './support/pharmacist';

test(
  'the dossier gives back a Belgian prescription and its dispense in full',
  { tag: '@belgium' },
  async ({ machine }) => {
    const { patient, slip, packs } = belgianCases(dayOf(instantOf(new Date()))).find(
      ({ id }) => id === 'off-label',
    )!;
    const page = await machine.start();
    await page.getByRole('radiogroup', { name: 'Paese' }).getByText('Belgio').click();
    await enterPractice(page);
    await scan(page, patient.id, slip!);
    await expect(page.getByText('Dal Dossier')).toBeVisible();
    await scan(page, packs[0]!.scan);
    await page.getByRole('button', { name: 'Nota e uso fuori indicazione' }).click();
    await page.getByRole('checkbox', { name: 'Uso fuori indicazione' }).check();
    await page.getByLabel('Motivo dell’uso').fill('Douleur neuropathique');
    await page.getByRole('button', { name: 'Salva', exact: true }).click();
    await confirm(page);
    await expectRegister(page, 1);
    await expect(page.getByTestId('visit')).toContainText('Inviata');

    await goTo(page, 'Dossier');
    await page.getByRole('combobox', { name: 'Assistito o ricetta' }).fill(slip!);
    await page.keyboard.press('Enter');
    const [dispense, prescription] = [0, 1].map((at) => page.getByTestId('entry').nth(at));
    await expect(dispense!).toContainText(/Douleur neuropathique.*DGUID.*SGUID.*SV118A.*Proefapotheek/s);
    await expect(prescription!).toContainText(
      /Côlon irritable.*Faible dose contre la douleur.*Non rimborsabile/s,
    );
    await page.getByText('DGUID · SGUID').click();
    await expectAccessible(page, 'dossier entries');
  },
);
