// In the layout of ANSM's two files. The wording is invented, and is no advice.

type Grading = [level: string, info?: string];

const entry = (a: string, b: string, effect: string, ...gradings: Grading[]): object => ({
  main_drug: a,
  plus_drug: b,
  // As in the real files, a level's text has lost the spaces at its line ends.
  severity_levels: gradings.map(([level, info = '']) => ({ level, info: info.replaceAll(' \n', '') })),
  interaction_mechanism: effect,
  description: gradings.flat().join('\n'),
});

const bothWays = (a: string, b: string, effect: string, ...gradings: Grading[]): object[] => [
  entry(a, b, effect, ...gradings),
  entry(b, a, effect, ...gradings),
];

const INHIBITORS = 'INHIBITEURS DE TEST';
const NSAIDS = 'ANTI-INFLAMMATOIRES DE TEST';

export const INVENTED_THESAURUS = JSON.stringify([
  ...bothWays('SIMVASTATINE', INHIBITORS, 'Texte de test : muscles.', ['CONTRE-INDICATION']),
  ...bothWays('WARFARINE', NSAIDS, 'Texte de test : estomac.', ['Association DECONSEILLEE']),
  entry(NSAIDS, `AUTRES ${NSAIDS}`, 'Texte de test : ulcère.', ['Association DECONSEILLEE']),
  ...bothWays(
    'WARFARINE',
    'ACIDE ACETYLSALICYLIQUE',
    'Texte de test : \nsaignement.',
    ['CONTRE-INDICATION', 'avec des doses fortes \nde test'],
    ['A prendre en compte', 'avec des doses faibles'],
  ),
  ...bothWays(
    'DIHYDROPYRIDINES',
    INHIBITORS,
    'Texte de test : tension.',
    ['Association DECONSEILLEE', ':\n- avec la lercanidipine.'],
    ["Précaution d'emploi", ':\n- avec les autres.'],
  ),
]);

const members = (names: string, ...classes: string[]): object[] =>
  names
    .split(' ')
    .map((substance) => ({ substance, drug_classes: classes.map((name) => name.toLowerCase()) }));

export const INVENTED_CLASSES = JSON.stringify([
  ...members('simvastatine warfarine'),
  ...members('clarithromycine', INHIBITORS),
  ...members('ibuprofene diclofenac', NSAIDS, `AUTRES ${NSAIDS}`),
  ...members('amlodipine lercanidipine', 'DIHYDROPYRIDINES'),
]);
