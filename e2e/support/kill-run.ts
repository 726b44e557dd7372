import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import { seededRandom } from '../../core/practice/seeded-random';
import type { DossierLine } from './dossier';
import type { Machine } from './machine';
import { dataMatrix, expect, lineStatus, PATIENT, scan, setUpPharmacy, signIn, TEVA } from './pharmacist';

export interface KillReport {
  kills: number;
  wipes: number;
  /** Dispenses that the screen showed as saved. */
  shown: number;
  /** F10 was pressed, and the kill came before the screen answered. */
  cutShort: number;
  /** Of those, how many turned out to be recorded. */
  cutShortButKept: number;
  lost: string[];
  doubled: string[];
  invented: string[];
}

/**
 * Confirms dispenses and kills the browser with SIGKILL at a random moment after F10, often the launcher with it,
 * and sometimes deletes IndexedDB too. Each dispense has a lot of its own, by which the dossier's copy is counted.
 */
export async function killRun(
  machine: Machine,
  dossier: DossierLine,
  kills: number,
  seed: number,
): Promise<KillReport> {
  const random = seededRandom(seed);
  const [pressed, shown] = [new Set<string>(), new Set<string>()];
  let wipes = 0;
  let page = await machine.start();
  await setUpPharmacy(page, dossier.url);

  for (let round = 0; round < kills; round++) {
    dossier.up = random() < 0.7;
    const kill = await machine.armKill();
    // The page itself reports "saved", so that one shown an instant before the kill still counts.
    let inHand = '';
    await page.exposeFunction('shownAsSaved', () => shown.add(inHand));
    await page.evaluate(`{
      let showing = false;
      new MutationObserver(() => {
        const now = document.body.textContent.includes('Erogazione salvata');
        if (now && !showing) shownAsSaved();
        showing = now;
      }).observe(document.body, { childList: true, subtree: true, characterData: true });
    }`);

    let took = 0;
    for (const last of [false, true]) {
      await page.keyboard.press('Alt+KeyX');
      const lot = `K${round}${last ? 'B' : 'A'}`;
      await scan(page, PATIENT, dataMatrix(TEVA, lot, lot));
      await expect(page.getByLabel('Lotto')).toHaveValue(lot);
      await expect(page.getByTestId('verdict')).toHaveText('Pronto');
      pressed.add((inHand = lot));
      const start = performance.now();
      const press = page.keyboard.press('F10');
      if (!last) {
        await press;
        await expect.poll(() => shown.has(lot), { intervals: [2] }).toBe(true);
        took = performance.now() - start;
        continue;
      }
      // The first confirmation measured how long one takes; the kill falls within the second, or just after.
      const settled = Promise.allSettled([press]);
      await new Promise((resolve) => setTimeout(resolve, random() * took * 1.2));
      await kill(random() < 0.5);
      await settled;
    }
    if (random() < 0.15) {
      wipes++;
      await machine.deleteIndexedDb();
    }
    await rm(join(machine.profileDir, 'SingletonLock'), { force: true });
    page = await machine.start();
    await signIn(page);
  }

  dossier.up = true;
  await expect(lineStatus(page)).toHaveText('Dossier in linea', { timeout: 120_000 });
  const lotOf = new Map(
    (await dossier.all('Medication')).map((each) => [`Medication/${each.id}`, each.batch.lotNumber]),
  );
  const lots: string[] = (await dossier.all('MedicationDispense')).map((each) =>
    lotOf.get(each.medicationReference.reference),
  );
  const cutShort = [...pressed].filter((lot) => !shown.has(lot));
  return {
    kills,
    wipes,
    shown: shown.size,
    cutShort: cutShort.length,
    cutShortButKept: cutShort.filter((lot) => lots.includes(lot)).length,
    lost: [...shown].filter((lot) => !lots.includes(lot)),
    doubled: lots.filter((lot, at) => lots.indexOf(lot) !== at),
    invented: lots.filter((lot) => !pressed.has(lot)),
  };
}
