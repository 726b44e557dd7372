import type { Page } from '@playwright/test';
import { CLASS_A_LINES, CLASS_H_LINES, REGISTER_LINES } from '../core/catalog/list-fixtures';
import { INVENTED_CLASSES, INVENTED_THESAURUS } from '../core/testing/invented-interactions';
import { expectAccessible } from './support/accessibility';
import { expect, test } from './support/fixtures';
import {
  confirm,
  enterPractice,
  goTo,
  NORVASC,
  NRE,
  OTHER_PATIENT,
  PATIENT,
  saved,
  scan,
  TEVA,
} from './support/pharmacist';
import { inventPacks } from '../bench/catalog-lists';

const tag = '@counter';
const [SLIP, SECOND_SLIP] = ['0500A4000000900', '0500A4000000901'];
const [NORVASC_10, TORVAST] = ['027428022', '033007042'];

const PACKS = {
  simvastatin: 'Simvastatina;SIMVEX*28 cpr 20 mg',
  clarithromycin: 'Claritromicina;CLAREX*14 cpr 500 mg',
  lovastatin: 'Lovastatina;LOVEX*20 cpr 20 mg',
  brand: 'Amoxicillina/acido clavulanico;CLAVEX*12 cpr 875 mg + 125 mg',
  other: 'Amoxicillina;AMOXEX*12 cpr 1 g',
  cephalosporin: 'Cefixima;CEFEX*5 cpr 400 mg',
  slow: 'Amlodipina;AMLEX RETARD*28 cpr 5 mg rilascio prolungato',
  combined: 'Perindopril/amlodipina;DUEX*30 cpr 5 mg + 5 mg',
  patch: 'Fentanil;FENTEX*3 cerotti transdermici 25 mcg/ora',
  sleeping: 'Lorazepam;DORMEX*20 cpr 1 mg',
  triplicate: 'Metilfenidato;ATTENTEX*30 cpr 10 mg',
  ampoules: 'Morfina cloridrato;MORFEX*5 fiale SC 10 mg',
};
const codes = inventPacks(20).map(({ code }) => code);
const AIC = Object.fromEntries(Object.keys(PACKS).map((name, at) => [name, codes[at]]));
const HOSPITAL = codes.at(-1);

const LISTS = {
  classeA: [
    CLASS_A_LINES[0],
    ...Object.entries(PACKS).map(([name, row]) => `${row.replace(';', ';;')};5,00;ALFA;${AIC[name]};;;;`),
  ],
  classeH: [...CLASS_H_LINES.slice(0, 2), `Abacavir;;VIREX*60 cpr 300 mg;90,00;50,00;-;ALFA;${HOSPITAL};;`],
  register: [
    REGISTER_LINES[0],
    `${AIC.triplicate};;;ATTENTEX;30 COMPRESSE;1;ALFA;Autorizzata;;;N06BA04;METILFENIDATO;Ricetta Ministeriale a Ricalco;;`,
  ],
};

async function preview(page: Page, name: string, text: string): Promise<void> {
  await goTo(page, 'Farmaci');
  await page
    .locator('input[type=file]')
    .setInputFiles({ name, mimeType: 'text/plain', buffer: Buffer.from(text) });
  await expect(page.getByRole('button', { name: 'Importa', exact: true })).toBeVisible();
}

async function accept(page: Page): Promise<void> {
  await page.getByRole('button', { name: 'Importa', exact: true }).click();
  await expect(page.getByRole('dialog')).toBeHidden();
}

async function withLists(page: Page, ...lists: string[][]): Promise<Page> {
  await enterPractice(page);
  for (const lines of lists) {
    await preview(page, 'lista.csv', lines.join('\n'));
    await accept(page);
  }
  await goTo(page, 'Banco');
  return page;
}

const verdict = (page: Page) => page.getByTestId('verdict');
const notices = (page: Page) => page.getByRole('region', { name: 'Avvisi' });
const warning = (page: Page, text: string | RegExp) => page.getByRole('alert').filter({ hasText: text });

/** Each warning keeps F10 from saving, until it is given a reason. */
async function override(page: Page, ...texts: (string | RegExp)[]): Promise<void> {
  await expect(verdict(page)).toContainText(`${texts.length} cos`);
  await page.keyboard.press('F10');
  await expect(page.locator(':focus')).toHaveAttribute('id', /^(override|collectedBy)-/);
  await expect(saved(page)).toBeHidden();
  for (const text of texts) {
    const reason = warning(page, text).getByLabel('Motivo per procedere comunque');
    await reason.fill('Sentito il medico');
    await reason.press('Enter');
    await expect(warning(page, text)).toBeHidden();
  }
  await expect(verdict(page)).toHaveText('Pronto');
}

async function discard(page: Page): Promise<void> {
  await page.keyboard.press('Alt+KeyX');
  await expect(page.getByTestId('line')).toHaveCount(0);
}

async function addPaper(page: Page, kind: string): Promise<void> {
  await page.getByRole('button', { name: 'Altri casi' }).click();
  await page.getByRole('menuitem', { name: kind }).click();
}

test(
  'the wrong strength, form or medicine, a duplicate and an unfilled slip each need a reason',
  { tag },
  async ({ machine }) => {
    const page = await withLists(await machine.start(), LISTS.classeA);
    const prescription = async (): Promise<void> => {
      await scan(page, PATIENT, NRE);
      await expect(page.getByText('Dal Dossier')).toBeVisible();
    };
    for (const [code, text] of [
      [AIC.slow, /Forma diversa: prescritto 28 cpr 5 mg, letto .*rilascio prolungato/],
      [AIC.combined, 'Composizione diversa: prescritto amlodipina, letto perindopril + amlodipina'],
    ] as const) {
      await prescription();
      await scan(page, code);
      await override(page, text);
      await discard(page);
    }
    await prescription();
    await scan(page, AIC.simvastatin);
    await override(page, 'Nessuna confezione per questa ricetta', 'richiede la ricetta');
    await discard(page);

    await scan(page, OTHER_PATIENT, SLIP, TORVAST, NORVASC, SECOND_SLIP, AIC.simvastatin, NORVASC_10);
    await expect(page.getByTestId('line')).toHaveCount(4);
    await override(page, /Stessa classe.*TORVAST/, /Stesso principio attivo.*NORVASC 28 cpr 5 mg/);
    await discard(page);

    await prescription();
    await scan(page, NORVASC_10);
    await expectAccessible(page, 'another strength');
    await override(page, 'prescritto 5 mg, letto 10 mg');
    await confirm(page);
    await goTo(page, 'Registro');
    await page.getByTestId('visit').click();
    await expect(page.getByText(/Dosaggio diverso dal prescritto.*Sentito il medico/)).toBeVisible();
  },
);

test(
  'an allergy is understood as it is typed, and what is not understood is said at each dispense',
  { tag },
  async ({ machine }) => {
    const page = await withLists(await machine.start(), LISTS.classeA);
    await scan(page, PATIENT, SLIP);
    await goTo(page, 'Assistiti');
    const name = page.getByRole('dialog').getByLabel('Principio attivo, classe');
    for (const [typed, understood] of [
      ['clavex', 'amoxicillina + acido clavulanico'],
      ['lattosio', 'Non riconosciuto: «lattosio»'],
    ]) {
      await page.getByRole('button', { name: 'Aggiungi un’allergia' }).click();
      await name.fill(typed);
      await expect(page.getByRole('dialog').getByRole('status')).toContainText(understood);
      await name.press('Enter');
      await expect(page.getByRole('region', { name: 'Allergie' })).toContainText(understood);
      await expect(page.getByRole('dialog')).toBeHidden();
    }
    await goTo(page, 'Banco');
    await scan(page, AIC.cephalosporin);
    await expect(notices(page)).toContainText(
      /CEFEX: possibile reazione crociata \(Cefalosporine\).*non riconosce l’allergia a «lattosio»/,
    );
    await expect(verdict(page)).toHaveText('Pronto');
    await expect(page.getByTestId('notice-count')).toHaveText('2 avvisi');
    await scan(page, AIC.other);
    await override(page, 'allergico a: clavex. Questa confezione contiene amoxicillina');
    await confirm(page);
  },
);

test(
  'what may not be sold needs a reason, and a controlled drug’s exit is printed with who collected it',
  { tag },
  async ({ machine }) => {
    const page = await withLists(await machine.start(), LISTS.classeA, LISTS.classeH, LISTS.register);
    await scan(page, AIC.patch);
    await override(page, 'È uno stupefacente o psicotropo');
    await discard(page);
    await scan(page, PATIENT, SLIP, HOSPITAL);
    await override(page, 'Farmaco di classe H');
    await discard(page);
    await scan(page, PATIENT);
    await addPaper(page, 'Consegna d’urgenza');
    await scan(page, AIC.sleeping);
    await override(page, 'esclusi dalla fornitura d’urgenza');
    await discard(page);

    await scan(page, PATIENT);
    await addPaper(page, 'Ricetta privata ripetibile');
    await scan(page, ...Array(4).fill(AIC.sleeping), AIC.patch);
    await expect(page.getByTestId('line')).toHaveCount(2);
    await override(page, 'oltre il limite di 3 in 30 giorni', 'richiede una ricetta non ripetibile');
    await discard(page);

    await scan(page, PATIENT);
    await addPaper(page, 'Ricetta privata non ripetibile');
    await scan(page, AIC.triplicate);
    await page.getByLabel('Posologia').fill('0,5');
    await scan(page, AIC.ampoules);
    await override(
      page,
      'coprono 60 giorni',
      'Medicinali della sezione A su questa ricetta: 2',
      'annota nome e documento',
    );
    await discard(page);

    await scan(page, PATIENT);
    await addPaper(page, 'Ricetta privata non ripetibile');
    await scan(page, AIC.triplicate);
    await page.getByRole('button', { name: 'Ritira l’assistito' }).click();
    await expect(page.getByLabel('Documento')).toBeFocused();
    await page.getByLabel('Documento').fill('CI CA00000AA');
    await expect(verdict(page)).toHaveText('Pronto');
    await expect(page.getByTestId('notice-count')).toHaveText('1 avviso');
    await confirm(page);
    await goTo(page, 'Giornata');
    await page.getByRole('button', { name: 'Stupefacenti' }).click();
    const sheet = page.getByRole('dialog');
    await expect(sheet).toContainText(/ATTENTEX.*Sezione A · 1 confezione.*Testa Prova.*CI CA00000AA/);
    await expectAccessible(page, 'exits');
  },
);

test(
  'interactions come from the owner’s list, in its words, and one key shows what was not checked',
  { tag },
  async ({ machine }) => {
    const page = await withLists(await machine.start(), LISTS.classeA);
    const unchecked = page.getByRole('region', { name: 'Non controllato' });
    await scan(page, PATIENT, SLIP, AIC.simvastatin);
    await expect(verdict(page)).toHaveText('Pronto');
    await page.keyboard.press('Alt+KeyC');
    await expect(unchecked).toContainText(/Banco non vede la ricetta.*Nessun elenco di interazioni/);
    await expectAccessible(page, 'checklist');
    await confirm(page);

    await preview(page, 'thesaurus_2024-05-01.json', INVENTED_THESAURUS);
    await expect(page.getByRole('dialog')).toContainText('importa anche il suo file delle sostanze');
    await expectAccessible(page, 'interactions preview');
    await accept(page);
    await preview(page, 'substances.json', INVENTED_CLASSES);
    await accept(page);
    await goTo(page, 'Banco');

    await scan(page, PATIENT, SECOND_SLIP, AIC.clarithromycin);
    const grave = /Interazione con SIMVEX, erogato il .*: controindicata/;
    await expect(warning(page, grave)).toContainText(
      /Texte de test : muscles.*CONTRE-INDICATION.*edizione del 01\/05\/2024/,
    );
    await scan(page, TEVA);
    await expect(notices(page)).toContainText(
      'interazione con CLAREX, in questa erogazione: richiede precauzioni',
    );
    await override(page, grave);
    await confirm(page);

    await scan(page, OTHER_PATIENT, '0500A4000000902', AIC.lovastatin, AIC.clarithromycin);
    await expect(notices(page)).toContainText('Non coperto dall’elenco delle interazioni: lovastatina');
  },
);
