import type { scanning as italian } from '../it/scanning';
import type { Translation } from '../translation';

export const scanning: Translation<typeof italian> = {
  reasons: {
    'not-a-code':
      'Dit is geen code van een zorgkaart, voorschrift of verpakking. Probeer opnieuw, of zoek op naam.',
    'too-long': 'De scan is langer dan 4096 tekens. Richt op één code en probeer opnieuw.',
    'patient-check':
      'In de code van de patiënt is een teken fout of ontbreekt er een. Vergelijk met de kaart, of scan ze opnieuw.',
    'patient-birth-date':
      'De code van de patiënt bevat een onmogelijke geboortedatum. Vergelijk met de kaart.',
    'pack-check':
      'Deze AIC is ongeldig. Scan op het etiket de code die met ‘A’ begint en niet het serienummer, of zoek het geneesmiddel op naam.',
    'gtin-check': 'De productcode is verkeerd gelezen. Scan opnieuw, of typ de AIC.',
    'bad-expiry':
      'De vervaldatum in de DataMatrix is ongeldig. Typ de AIC en neem lot en vervaldatum over van de verpakking.',
    'bad-datamatrix':
      'De DataMatrix is onvolledig of beschadigd. Scan opnieuw, of typ de AIC en neem lot en vervaldatum over van de verpakking.',
    'keyboard-layout':
      'Scanner en computer lijken een andere toetsenbordindeling te gebruiken, zodat het lot fout kan zijn. Stel de scanner in op de taal van het toetsenbord; typ tot dan de code.',
  },
};
