import type { recall as italian } from '../it/recall';
import type { Translation } from '../../../core/wording/translation';

export const recall: Translation<typeof italian> = {
  start: 'Wie kreeg een teruggeroepen lot?',
  startHint:
    'Scan de verpakking of zoek het geneesmiddel, en typ de loten. Banco blokkeert ze en vindt wie ze kreeg: hier, aan de andere balies en in het dossier.',
  list: 'Ingevoerde recalls',
  form: {
    title: 'Nieuwe recall',
    packHint: 'Scan, of typ een naam of AIC',
    lots: 'Teruggeroepen loten',
    lotsHint: 'Met komma’s ertussen, of één per regel',
    noLot: 'Voer minstens één lot in',
    spaced: '‘{{lot}}’ telt als één lot. Zijn het er meer, zet er dan komma’s tussen.',
    note: 'Notitie',
    noteHint: 'Optioneel: het bericht, de reden',
    save: 'Loten blokkeren en zoeken',
  },
  lots_one: 'lot {{lots}}',
  lots_other: 'loten {{lots}}',
  entered: 'ingevoerd op {{when}}',
  blocked: 'Geblokkeerd aan deze balie',
  lifted: 'Opgeheven',
  lift: 'Opheffen…',
  liftTitle: 'Recall opheffen?',
  liftHint:
    'De loten mogen dan weer worden meegegeven. De recall blijft in de lijst en kan opnieuw worden ingesteld.',
  liftConfirm: 'Opheffen en loten vrijgeven',
  reinstate: 'Opnieuw blokkeren',
  recalled_one: '{{count}} aflevering van de teruggeroepen loten',
  recalled_other: '{{count}} afleveringen van de teruggeroepen loten',
  unknownLot_one: '{{count}} aflevering van dit geneesmiddel met onbekend lot',
  unknownLot_other: '{{count}} afleveringen van dit geneesmiddel met onbekend lot',
  progress: 'Bereikt: {{done}} van {{total}}',
  contacted: 'Bereikt',
  contactedWho: 'Bereikt: {{name}}',
  received: 'Wat ze kregen',
  undated: 'datum onbekend',
  sources: {
    here: 'Deze balie',
    neighbour: 'Andere balie',
    dossier: 'Uit het dossier',
  },
  dossier: {
    asking: 'Het dossier heeft nog niet geantwoord: de lijst is misschien onvolledig.',
    whole: 'Omvat deze balie, de andere balies en het dossier, geraadpleegd op {{when}}.',
    incomplete: 'Op {{when}} antwoordde het dossier maar deels: de lijst is misschien onvolledig.',
    kept: 'Het dossier kon niet worden geraadpleegd: de gegevens zijn van {{when}}, en de lijst is misschien onvolledig.',
    notAsked:
      'Het dossier kon niet worden geraadpleegd: de lijst bevat alleen de afleveringen van deze balie en wat al van de andere balies is ontvangen.',
    again: 'Opnieuw raadplegen',
  },
  paper: {
    title: 'Recall: te contacteren patiënten',
    withUnknown: 'Ook afleveringen met onbekend lot vermelden',
    private: 'Bevat gezondheidsgegevens: bewaar dit in de apotheek en vernietig het na gebruik.',
  },
};
