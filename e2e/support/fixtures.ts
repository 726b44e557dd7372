import { test as base, expect } from '@playwright/test';
import { DossierLine } from './dossier';
import { Machine, type MachineOptions } from './machine';

export const test = base.extend<{
  machineOptions: MachineOptions;
  dossierFlags: string[];
  machine: Machine;
  dossier: DossierLine;
}>({
  machineOptions: [{}, { option: true }],
  dossierFlags: [[], { option: true }],
  async machine({ machineOptions }, use, testInfo) {
    const machine = await Machine.create(machineOptions);
    await use(machine);
    if (testInfo.status !== testInfo.expectedStatus) {
      await machine.context?.pages()[0]?.screenshot({ path: testInfo.outputPath('failure.png') });
    }
    await machine.dispose();
    expect(machine.pageErrors).toEqual([]);
  },
  async dossier({ dossierFlags }, use) {
    const dossier = await DossierLine.practice(...dossierFlags);
    await use(dossier);
    await dossier.close();
  },
});

export { expect };
