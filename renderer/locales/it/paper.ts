import { verdict } from '../../../core/wording/it/verdict';

export const paper = {
  open: 'Stampa…',
  title: 'Stampa per l’assistito',
  print: 'Stampa',
  preview: 'Anteprima',
  document: 'Documento',
  kinds: {
    labels: 'Etichette',
    receipt: 'Ricevuta',
    schedule: 'Schema terapeutico',
  },
  sizes: {
    labels: '89 × 36 mm, una per riga',
    receipt: 'Foglio A4',
    schedule: 'Foglio A4',
  },
  include: 'Farmaci da includere',
  nothing: 'Nessun farmaco da stampare.',
  reversed: 'L’erogazione è stata stornata: non si può stampare.',
  times: verdict.times,
  twice: 'Due farmaci hanno lo stesso principio attivo: controlla che vadano presi entrambi.',
  tooLong: 'Istruzioni lunghe: leggi lo schema di terapia.',
  lot: 'Lotto {{lot}}',
  expiry: 'Scad. {{date}}',
  receipt: {
    notFiscal: 'Non è uno scontrino fiscale e non vale per la detrazione. Gli importi sono stimati.',
    handedOver: 'Erogazione del {{when}}',
    corrected: 'Copia aggiornata dopo una correzione',
    collectedBy: 'Ritirato da {{name}}',
    exemption: 'Esenzione {{code}}',
    reason: 'Voce e motivo',
    amount: 'Importo',
    owed: 'Ancora da ritirare al {{date}}',
  },
  schedule: {
    asOf: 'Aggiornato al {{date}}',
    instructions: 'Indicazioni',
    collected: 'Ritirato il {{date}}',
    allergies: 'Allergie: {{names}}',
    note: 'Lo schema riporta i farmaci noti alla farmacia e può non essere completo. Se il medico ti ha dato indicazioni diverse, segui le sue.',
  },
};
