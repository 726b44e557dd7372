import type { scanning as italian } from '../it/scanning';
import type { Translation } from '../translation';

export const scanning: Translation<typeof italian> = {
  reasons: {
    'not-a-code':
      'This is not the code of a health card, a prescription or a pack. Try again, or search by name.',
    'too-long': 'The scan is longer than 4,096 characters. Aim at one code and try again.',
    'patient-check':
      'The patient’s code has a wrong or missing character. Compare it with the card, or scan the card again.',
    'patient-birth-date': 'The patient’s code holds an impossible birth date. Compare it with the card.',
    'pack-check':
      'This AIC is not valid. On the label, scan the code that starts with “A” and not the serial number, or search for the medicine by name.',
    'gtin-check': 'The product code was misread. Scan again, or type the AIC.',
    'bad-expiry':
      'The expiry in the DataMatrix is not a valid date. Type the AIC, and copy the lot and expiry from the pack.',
    'bad-datamatrix':
      'The DataMatrix is incomplete or damaged. Scan again, or type the AIC and copy the lot and expiry from the pack.',
    'keyboard-layout':
      'The scanner and the computer seem to use different keyboards, so the lot could come out wrong. Set the scanner to the keyboard’s language; until then, type the code.',
  },
};
