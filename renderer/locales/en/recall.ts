import type { recall as italian } from '../it/recall';
import type { Translation } from '../../../core/wording/translation';

export const recall: Translation<typeof italian> = {
  start: 'Who received a recalled lot?',
  startHint:
    'Scan the pack, or search for the medicine, and type the lots. Banco blocks them and finds who received them: here, at the other counters and in the dossier.',
  list: 'Recalls entered',
  form: {
    title: 'New recall',
    packHint: 'Scan, or type a name or AIC',
    lots: 'Recalled lots',
    lotsHint: 'Separated by commas, or one per line',
    noLot: 'Enter at least one lot',
    spaced: '“{{lot}}” counts as one lot. If it is several, put commas between them.',
    note: 'Note',
    noteHint: 'Optional: the notice, the reason',
    save: 'Block the lots and search',
  },
  lots_one: 'lot {{lots}}',
  lots_other: 'lots {{lots}}',
  entered: 'entered on {{when}}',
  blocked: 'Blocked at this counter',
  lifted: 'Lifted',
  lift: 'Lift…',
  liftTitle: 'Lift the recall?',
  liftHint: 'Its lots can then be handed over again. The recall stays in the list, and can be put back.',
  liftConfirm: 'Lift it and unblock the lots',
  reinstate: 'Block again',
  recalled_one: '{{count}} dispense of the recalled lots',
  recalled_other: '{{count}} dispenses of the recalled lots',
  unknownLot_one: '{{count}} dispense of this medicine whose lot is unknown',
  unknownLot_other: '{{count}} dispenses of this medicine whose lot is unknown',
  progress: 'Contacted: {{done}} of {{total}}',
  contacted: 'Contacted',
  contactedWho: 'Contacted: {{name}}',
  received: 'What they received',
  undated: 'date unknown',
  sources: {
    here: 'This counter',
    neighbour: 'Another counter',
    dossier: 'From the dossier',
  },
  dossier: {
    asking: 'The dossier has not answered yet: the list may be incomplete.',
    whole: 'Covers this counter, the other counters and the dossier, asked on {{when}}.',
    incomplete: 'On {{when}} the dossier answered only in part: the list may be incomplete.',
    kept: 'The dossier could not be asked: its data are those of {{when}}, and the list may be incomplete.',
    notAsked:
      'The dossier could not be asked: the list has only this counter’s dispenses, and those already received from the other counters.',
    again: 'Ask again',
  },
  paper: {
    title: 'Recall: patients to contact',
    withUnknown: 'List the dispenses whose lot is unknown too',
    private: 'This holds health data: keep it in the pharmacy, and destroy it after use.',
  },
};
