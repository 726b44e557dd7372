import { expect, test } from './support/fixtures';
import {
  confirm,
  dataMatrix,
  goTo,
  importList,
  OTHER_PATIENT,
  PATIENT,
  saved,
  scan,
  sellWithReason,
  giveReasons,
  setUpPharmacy,
  signIn,
  TEVA,
} from './support/pharmacist';

const STRANGER = 'TSTPRV80A41Z99VX';

test(
  'a recall finds who has the lots, blocks them, keeps its ticks and can be lifted',
  { tag: '@pharmacy' },
  async ({ machine, dossier }) => {
    let page = await machine.start();
    await setUpPharmacy(page, dossier.url);
    await importList(page);
    await sellWithReason(page, PATIENT, dataMatrix(TEVA, 'L-77', 'S77'));
    await sellWithReason(page, OTHER_PATIENT, TEVA);
    await expect.poll(() => dossier.count('MedicationDispense')).toBe(2);

    // Another pharmacy hands the same lot to somebody else.
    const lot = (await dossier.all('Medication')).find(({ batch }) => batch?.lotNumber === 'L-77');
    await dossier.put({
      resourceType: 'MedicationDispense',
      id: '0b9e6a52-6c0c-4f0e-9d53-3f6d1d1f7a10',
      status: 'completed',
      medicationReference: { reference: `Medication/${lot.id}` },
      subject: { identifier: { value: STRANGER } },
      whenHandedOver: '2025-03-01',
    });

    dossier.up = false;
    await goTo(page, 'Richiami');
    await page.getByRole('button', { name: 'Blocca i lotti' }).click();
    await expect(page.getByText('Scrivi almeno un lotto')).toBeVisible();
    await scan(page, dataMatrix(TEVA, 'L77', 'X1'), '026851017', dataMatrix(TEVA, 'L78', 'X2'));
    await expect(page.getByLabel('Lotti richiamati')).toHaveValue('L77, L78');
    await page.getByLabel('Nota').press('Enter');
    const recipients = (list: string) => page.getByTestId(list).getByTestId('recipient');
    await expect(page.getByTestId('reach')).toContainText('Non si è potuto consultare il Dossier');
    await expect(recipients('recalled')).toHaveText([new RegExp(`${PATIENT}.*L-77.*Questo banco`)]);
    await expect(recipients('unknownLot')).toHaveText([new RegExp(OTHER_PATIENT)]);

    dossier.up = true;
    await page.getByRole('button', { name: 'Chiedi di nuovo' }).click();
    await expect(page.getByTestId('reach')).toContainText('consultato il');
    await expect(recipients('recalled')).toHaveText([
      new RegExp(PATIENT),
      new RegExp(`${STRANGER}.*01/03/2025.*Dal Dossier`),
    ]);
    await page.getByLabel(`Contattato: ${PATIENT}`).press('Space');
    await page.keyboard.press('F3');
    const preview = page.getByRole('region', { name: 'Anteprima' });
    await expect(preview).toContainText(new RegExp(`L77, L78.*${STRANGER}.*1 erogazione .* lotto non noto`));
    await expect(preview.getByRole('img', { name: 'Contattato' })).toHaveCount(1);

    dossier.up = false;
    page = await machine.restart();
    await signIn(page);
    await scan(page, dataMatrix(TEVA, 'L78', 'X3'));
    await expect(page.getByText('Il lotto L78 è stato richiamato')).toBeVisible();
    await page.keyboard.press('F10');
    await expect(saved(page)).toBeHidden();

    await goTo(page, 'Richiami');
    await page.getByRole('button', { name: /AMLODIPINA TEVA/ }).click();
    await expect(page.getByTestId('reach')).toContainText('i suoi dati sono quelli del');
    await expect(page.getByTestId('recalled')).toContainText('Contattati: 1 di 2');
    await page.getByRole('button', { name: 'Revoca…' }).click();
    await page.getByRole('button', { name: 'Revoca e sblocca' }).click();
    await expect(page.getByRole('button', { name: 'Ripristina il blocco' })).toBeVisible();
    await goTo(page, 'Banco');
    await giveReasons(page, 1);
    await confirm(page);
  },
);
