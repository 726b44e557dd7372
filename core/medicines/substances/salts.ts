import { spell } from './spelling';

const spelt = (words: string): Set<string> => new Set(words.trim().split(/\s+/).map(spell));

/** A metal is a substance only where nothing else is named: `calcio carbonato`, but `calcio folinato`. */
const METALS: Record<string, string> = {
  ferro: 'ferro ferroso ferrico ferreux ferrique ferrous ferric iron ijzer ferrigluconato sucroferrico',
  zinco: 'zinco zinc',
  alluminio: 'alluminio aluminium',
  magnesio: 'magnesio magnesiaco magnesico magnesien',
  calcio: 'calcio calcico calcium',
  potassio: 'potassio potassico potassium kalium dipotassico',
  sodio: 'sodio sodico sodium natrium disodico disodium dinatrium monosodico trisodico pentasodico',
};

/** In the order in which they are preferred. */
export const METAL_OF = new Map(
  Object.entries(METALS).flatMap(([metal, names]) => [...spelt(names)].map((name) => [name, spell(metal)])),
);

/** Salts and esters. One spelling stands for all four languages' unless they differ by more than `spell` folds. */
export const SALTS = spelt(`
  acetato acetonide aceponato acetossietile adipato arginina aspartato axetil benzatina benzatinica benzoato besilato
  bicarbonato bisolfato bitartrato bromidrato bromuro bromide bromure butilbromuro butirrato camsilato caproato
  carbonato carbossimaltosio cilexetil cipionato citrato cloridrato cloruro chloride chlorure colina decanoato
  diacetato dicloridrato dicloruro dietilammonio dietilamina dihydrochloride dimaleato dimesilato dinitrato
  dipropionato disoproxil ditosilato embonato emifumarato emisolfato emisuccinato emitartrato enantato epolamina
  erbumina esilato etabonato etexilato etile etilsuccinato fenilpropionato fosamil fosfato difosfato fumarato furoato
  glicina gluconato digluconato hcl hyclate hydrobromide hydrochloride idrobromuro idrocloruro idrogenocarbonato
  idrogenosolfato idrogenotartrato idrossido hydroxyde isetionato lattato lattobionato lisina lisinato malato maleato
  medocaril medoxomil meglumina mepesuccinato mesilato metansolfonato metilbromuro metilsolfato mofetile mononitrato
  napsilato nitrato olamina orotato ossalato ossido oxyde ossidrossido palmitato pamoato pegol pegilato pidolato pivalato
  pivoxil polimaltosato procainica propanediolo propionato proxetil saccarato solfato stearato subcitrato succinato
  ozogamicina tiuxetano vedotin sucrosofato tannato tartrato terbutilamina butylamine tert tetranitrato tosilato trifenatato triossido trometamina
  trometamolo undecanoato valerato xinafoato betaciclodestrina betadex waterstofcarbonaat waterstofsulfaat
`);

/** Words that name no substance. */
export const FILLERS = spelt(`
  ac acid acide acido zuur come da dal de del della di du of per van sale sali sel salt zout base
  anidro anhydre anhydrous watervrij idrato monoidrato diidrato biidrato triidrato tetraidrato pentaidrato esaidrato
  eptaidrato emiidrato sesquiidrato emipentaidrato micronizzato liofilizzato liposomiale secco estratto estratti
  monobasico bibasico dibasico dna ricombinante recombinant biosynthetique umano humain human humaan isofano attivato
  coagulazione coagulation sangue frazionamento idrogeno hydrogen esteri etilici
`);
