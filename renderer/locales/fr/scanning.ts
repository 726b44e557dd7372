import type { scanning as italian } from '../it/scanning';
import type { Translation } from '../translation';

export const scanning: Translation<typeof italian> = {
  reasons: {
    'not-a-code':
      'Ce n’est pas le code d’une carte de santé, d’une prescription ou d’une boîte. Réessayez, ou cherchez par nom.',
    'too-long': 'La lecture dépasse 4096 caractères. Visez un seul code et réessayez.',
    'patient-check':
      'Un caractère du code du patient est erroné ou manque. Comparez avec la carte, ou scannez-la à nouveau.',
    'patient-birth-date':
      'Le code du patient contient une date de naissance impossible. Comparez avec la carte.',
    'pack-check':
      'Cet AIC n’est pas valable. Sur la vignette, scannez le code qui commence par « A » et non le numéro de série, ou cherchez le médicament par son nom.',
    'gtin-check': 'Le code produit a été mal lu. Scannez à nouveau, ou tapez l’AIC.',
    'bad-expiry':
      'La péremption du DataMatrix n’est pas une date valable. Tapez l’AIC et recopiez le lot et la péremption de la boîte.',
    'bad-datamatrix':
      'Le DataMatrix est incomplet ou abîmé. Scannez à nouveau, ou tapez l’AIC et recopiez le lot et la péremption de la boîte.',
    'keyboard-layout':
      'Le scanner et l’ordinateur semblent utiliser des claviers différents : le lot pourrait être faux. Réglez le scanner sur la langue du clavier ; d’ici là, tapez le code.',
  },
};
