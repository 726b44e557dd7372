import { wordsOf } from '../text/words';

export type Route =
  | 'oral'
  | 'injected'
  | 'patch'
  | 'rectal'
  | 'inhaled'
  | 'nasal'
  | 'eye'
  | 'ear'
  | 'skin'
  | 'vaginal'
  | 'mouth';

/**
 * In Italian, French, Dutch and English, with the lists' abbreviations. The first that fits decides, so an eye gel is
 * for the eye and an inhaler's capsules are inhaled.
 */
const FORMS = [
  ['eye', 'eye', /\b(coll|collir\w*|collyre|oft|oftal\w*|ophta\w*|ophth\w*|oog\w*|eye|intravitr\w*)\b/],
  ['ear', 'ear', /\b(auric\w*|oto|otolog\w*|oordr\w*|ear)\b/],
  ['nasal', 'nasal', /\b(nas|nasal\w*|nasaal|rinolog\w*|neus\w*)\b/],
  ['inhaled', 'inhaled', /\b(inh?al\w*|nebul\w*|vernevel\w*|respirator\w*|aerosol|\w+haler|gas)\b/],
  ['patch', 'patch', /\b(trans?derm\w*|cer transd|patch\w*)\b/],
  ['vaginal', 'vaginal', /\b(vag|vagin\w*|ovul\w*|ginecolog\w*)\b/],
  ['rectal', 'rectal', /\b(rett|rettal\w*|recta\w*|supp|suppo\w*|zetpil\w*|clism\w*|microclism\w*)\b/],
  [
    'injection',
    'injected',
    /\b(ev|iv|im|sc|iniet\w*|inj|inject\w*|parenter\w*|infus\w*|perfus\w*|intra(musc|ven|tec|les|cav)\w*|sottocut\w*|endoven\w*|impianto|penn[ae])\b/,
  ],
  [
    'mouth',
    'mouth',
    /\b(collut\w*|orofar\w*|gengiv\w*|gel (orale?|os)|orale? gel|buccal\w*|oromuc\w*|mond\w*)\b/,
  ],
  [
    'skin',
    'skin',
    /\b(derm|dermat\w*|cut|cutan\w*|cutaan|crem[ae]|cream|ung|unguento|pomata|pommade|zalf|ointment|topico|esterno|shampoo|lozione|lotion|medicat[io])\b/,
  ],
  [
    'tablet',
    'oral',
    /\b(cpr|compr|compress\w*|comprime\w*|tabl?|\w*tabl|\w*tablet\w*|confett\w*|drag\w*|pastigli\w*)\b/,
  ],
  ['capsule', 'oral', /\b(cps|caps|capsul\w*|gelule\w*)\b/],
  ['sachet', 'oral', /\b(bust|bust[ae]|bustin\w*|sachet\w*|zakje\w*|grat|granul\w*)\b/],
  ['liquid', 'oral', /\b(gtt|gocce|gouttes|druppels|drops|scir|scirop\w*|siroo?p|syrup|buvable|drank)\b/],
  ['oral', 'oral', /\b(os|orale?|orali|oraal|subling\w*)\b/],
  ['injection', 'injected', /\b(fial[ae]|sir|siring\w*|amp|ampoule\w*|spuit\w*)\b/],
  ['skin', 'skin', /\b(gel|schiuma)\b/],
  ['patch', 'patch', /\b(cerott[oi]|pleister\w*)\b/],
] as const satisfies readonly (readonly [string, Route, RegExp])[];

export interface Form {
  kind: (typeof FORMS)[number][0];
  route: Route;
  /** Prolonged or modified release, which no plain form may stand in for. */
  slow: boolean;
}

const SLOW =
  /\b(rp|rm|rc|retard|ril prol\w*|rilascio (prol|mod|contr|lent)\w*|(verl|gereg)\w* afgifte|lib\w* (prol|modif)\w*|(prolonged|modified|extended) release)\b/;

const LIQUID = /\b(soluz\w*|sosp\w*|sol|susp\w*|opl\w*|ml)\b/;

const plain = (text: string): string => wordsOf(text.replace(/(?<=\d)(?=[a-z]{2})/gi, ' ')).join(' ');

function formIn(text: string, slow: boolean): Form | null {
  const [kind, route] = FORMS.find(([, , pattern]) => pattern.test(text)) ?? [];
  if (!kind || !route) return null;
  return { kind: kind === 'oral' && LIQUID.test(text) ? 'liquid' : kind, route, slow };
}

export const isSlowIn = (texts: string[]): boolean => texts.some((text) => SLOW.test(plain(text)));

/** From the first of the texts that names a form. Any of them may say that it is slow, or inhaled, or for the eye. */
export function readForm(...texts: string[]): Form | null {
  const all = texts.map(plain);
  const slow = isSlowIn(texts);
  const forms = all.flatMap((text) => formIn(text, slow) ?? []);
  return forms.find(({ route }) => route === 'inhaled' || route === 'eye') ?? forms[0] ?? null;
}

/** Tablets and capsules stand in for each other. `oral` is a form of which only the route is known. */
export function isSameForm(a: Form | null, b: Form | null): boolean | null {
  if (!a || !b) return null;
  if (a.route !== b.route || a.slow !== b.slow) return false;
  const [one, other] = [a, b].map(({ kind }) => (kind === 'capsule' ? 'tablet' : kind));
  return one === other || one === 'oral' || other === 'oral';
}

const LOCAL: readonly Route[] = ['inhaled', 'nasal', 'eye', 'ear', 'skin', 'vaginal', 'mouth'];

/** Where a medicine acts: where it is put, or in the whole body. An unknown route is taken for the whole body. */
export const siteOf = (route: Route | null): Route | 'body' =>
  route && LOCAL.includes(route) ? route : 'body';

/** ATC files a substance again for each local use. These are tried in order. */
const ATC_SITES: readonly (readonly [RegExp, Route | 'body'])[] = [
  [/^(D01B|D05B|D10B|D11AH(0[4578]|10)|S01EC01)/, 'body'],
  [/^(D|M02|C05B|P03|N01BX)/, 'skin'],
  [/^S01/, 'eye'],
  [/^S02/, 'ear'],
  [/^R01A/, 'nasal'],
  [/^R03[AB]/, 'inhaled'],
  [/^(A01|R02)/, 'mouth'],
  [/^G01/, 'vaginal'],
];

export const siteOfAtc = (atc: string): Route | 'body' =>
  ATC_SITES.find(([pattern]) => pattern.test(atc))?.[1] ?? 'body';
