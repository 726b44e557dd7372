import { readFileSync } from 'node:fs';
import { ESLint } from 'eslint';
import typescript from 'typescript-eslint';
import { expect, test } from 'vitest';

// The project's own configuration, less the rules that need the whole program's types.
const eslint = new ESLint({ overrideConfig: typescript.configs.disableTypeChecked as never });

async function rulesBrokenBy(filePath: string, imported: string) {
  const text = `${readFileSync(filePath, 'utf8')}\nimport * as added from '${imported}';\nexport { added };\n`;
  const [result] = await eslint.lintText(text, { filePath });
  return result!.messages.map(({ ruleId }) => ruleId);
}

test.each([
  ['core/country-code.ts', '../workstation/today'],
  ['core/dossier/coded.ts', '../countries/italy/systems'],
  ['core/countries/italy/regions.ts', '../belgium/systems'],
  ['core/result.ts', './text/words'],
  ['profiles/editions.ts', '../workstation/today'],
  ['profiles/it-0.1.1/patterns.ts', '../be-1.1.0/patterns'],
  ['workstation/today.ts', '../renderer/theme'],
  ['workstation/queries/audit.ts', '../commands/answers'],
  ['renderer/screens/patient/Overview.tsx', '../../app/use-idle-lock'],
  ['renderer/theme.ts', '../host/refusal'],
  ['host/refusal.ts', '../workstation/today'],
  ['electron/texts.ts', '../renderer/theme'],
])('%s may not import %s', async (file, imported) => {
  expect(await rulesBrokenBy(file, imported)).toEqual(['import-x/no-restricted-paths']);
});

test.each([
  ['core/calendar.ts', 'dexie'],
  ['workstation/today.ts', 'react'],
  ['renderer/theme.ts', 'node:fs'],
])('%s may not use %s', async (file, imported) => {
  expect(await rulesBrokenBy(file, imported)).toEqual(['no-restricted-imports']);
});

test('two files of one folder may not need each other', async () => {
  expect(await rulesBrokenBy('core/checks/warning.ts', './warnings')).toEqual(['import-x/no-cycle']);
});

test('a layer may import one below it', async () => {
  expect(await rulesBrokenBy('workstation/commands/answers.ts', '../queries/audit')).toEqual([]);
});
