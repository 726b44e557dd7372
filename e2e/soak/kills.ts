import { DossierLine } from '../support/dossier';
import { killRun, type KillReport } from '../support/kill-run';
import { Machine } from '../support/machine';

export async function soakKills(kills: number, seed: number): Promise<KillReport> {
  const [machine, dossier] = [await Machine.create(), await DossierLine.practice()];
  try {
    return await killRun(machine, dossier, kills, seed);
  } finally {
    await machine.dispose();
    await dossier.close();
  }
}
