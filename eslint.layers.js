import { readdirSync } from 'node:fs';
import { join, parse } from 'node:path';

/**
 * What each folder holds, lowest first. A part may import those on earlier rows, and no other. `*` stands for the
 * files that are not named. Every folder must be named, so that a new one is given its place.
 */
const LAYERS = {
  core: [
    '*',
    'text support pricing',
    'scanning validation',
    'medicines',
    'catalog',
    'bridge',
    'visit journal',
    'patient dossier reports',
    'care recalls',
    'checks',
    'counter',
    'wording medication-record',
    'countries',
    'practice',
    'dry-run',
    'testing',
  ],
  'core/catalog': ['*', 'reading search', 'interactions medications', 'cbip sam', 'read-list', 'read-source'],
  'core/medicines': ['substances', '*', 'allergies', 'interactions'],
  'core/countries': ['mapping', 'italy belgium', '*'],
  'core/validation': [
    '*',
    'terminology input',
    'definitions',
    'walk packs',
    'expressions',
    'checks',
    'validator',
    'index',
  ],
  profiles: ['authoring editions generated', 'it-0.1.1 be-1.1.0', 'it-0.1.0', '*', 'build samples'],
  workstation: [
    '*',
    'keys lists',
    'entries',
    'tables',
    'ledger',
    'queries',
    'commands',
    'access delivery rules',
    'backup counter',
    'services',
    'testing',
    'fixtures',
  ],
  renderer: [
    'locales page scanner bridge',
    'support',
    'hooks',
    'wording',
    'components',
    'screens',
    'app',
    '*',
  ],
  'renderer/components': ['controls', 'access charges connection delivery medicines patient pharmacy'],
  'renderer/screens': [
    'about care paper catalog dossier owed settings',
    'counter entrance patient register reports',
    'outbox recall',
  ],
  host: [
    'refusal',
    'files web practice-dossier',
    'journal dossier',
    'backup lists',
    'call-schemas workspace-files',
    'support',
    'create-host',
    'launcher testing',
    'cli',
  ],
};

/** The product's own folders, and which of them each may import. */
export const TOP = {
  core: [],
  profiles: ['core'],
  workstation: ['core', 'profiles'],
  renderer: ['core', 'profiles', 'workstation'],
  host: ['core', 'profiles'],
  electron: ['core', 'host'],
};

const TOOLS = ['bench', 'e2e', 'scripts'];

const message = 'Imports point one way: see eslint.layers.js.';

function zonesIn(folder, rows) {
  const rowOf = (name) => rows.findIndex((row) => row.split(' ').includes(name));
  const parts = readdirSync(join(import.meta.dirname, folder), { withFileTypes: true })
    .filter((entry) => (entry.isDirectory() ? entry.name !== 'node_modules' : /\.tsx?$/.test(entry.name)))
    .filter(({ name }) => !name.includes('.test.'))
    .map((entry) => {
      const path = `${folder}/${entry.name}`;
      const named = rowOf(entry.isDirectory() ? entry.name : parse(entry.name).name);
      const row = named < 0 && entry.isFile() ? rowOf('*') : named;
      if (row < 0) throw new Error(`${path} has no place in eslint.layers.js.`);
      return { path, row, isLoose: named < 0 };
    });
  return parts.map((part) => ({
    target: part.path,
    from: parts
      .filter((other) => other !== part && other.row >= part.row && !(part.isLoose && other.isLoose))
      .map(({ path }) => path),
    message,
  }));
}

/** For `import-x/no-restricted-paths`. */
export const zones = [
  ...Object.entries(TOP).map(([target, allowed]) => ({
    target,
    from: [...Object.keys(TOP), ...TOOLS].filter((other) => other !== target && !allowed.includes(other)),
    message,
  })),
  ...Object.entries(LAYERS).flatMap(([folder, rows]) => zonesIn(folder, rows)),
].filter(({ from }) => from.length > 0);
