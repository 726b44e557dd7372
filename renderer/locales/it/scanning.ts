import type { UnknownReason } from '../../../core/scanning/scan';

export const scanning = {
  reasons: {
    'not-a-code':
      'Non è il codice di una tessera, di una ricetta o di una confezione. Riprova o cerca per nome.',
    'too-long': 'La lettura supera i 4.096 caratteri. Inquadra un solo codice e riprova.',
    'patient-check':
      'Il codice dell’assistito ha un carattere sbagliato o mancante. Confrontalo con la tessera o scansionala di nuovo.',
    'patient-birth-date':
      'Il codice dell’assistito contiene una data di nascita impossibile. Confrontalo con la tessera.',
    'pack-check':
      'Questo codice AIC non è valido. Sul bollino scansiona il codice con la «A» davanti, non la targatura, oppure cerca il farmaco per nome.',
    'gtin-check': 'Il codice del prodotto è stato letto male. Scansiona di nuovo o digita l’AIC.',
    'bad-expiry':
      'La scadenza nel DataMatrix non è una data valida. Digita l’AIC e copia lotto e scadenza dalla confezione.',
    'bad-datamatrix':
      'Il DataMatrix è incompleto o rovinato. Scansiona di nuovo, oppure digita l’AIC e copia lotto e scadenza dalla confezione.',
    'keyboard-layout':
      'Lettore e computer sembrano usare tastiere diverse: il lotto potrebbe uscire sbagliato. Imposta il lettore sulla lingua della tastiera; intanto digita il codice.',
  } satisfies Record<UnknownReason, string>,
};
