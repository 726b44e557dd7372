import type { entrance as italian } from '../it/entrance';
import type { Translation } from '../../../core/wording/translation';

export const entrance: Translation<typeof italian> = {
  welcome: {
    title: 'Hoe wilt u beginnen?',
    pitch:
      'Banco registreert afleveringen, met of zonder verbinding, en stuurt ze naar het Dossier Farmaceutico.',
    practice: 'Proberen met voorbeelden',
    practiceHint:
      'Voorbeeldpatiënten, voorschriften en een oefendossier staan klaar. Een scanner is niet nodig, en niets komt bij echte gegevens terecht.',
    real: 'Apotheek instellen',
    realHint:
      'U hebt twee minuten nodig, de ministeriële code en uw codice fiscale. Het dossier koppelen kan later.',
  },
  setUp: {
    title: 'Apotheek instellen',
    pharmacy: 'Apotheek en titularis',
    owner: 'Titularis',
    finish: 'Balie openen',
  },
  next: 'Volgende',
  signIn: 'Aanmelden',
  enter: 'Openen',
  locked: 'Banco is vergrendeld',
  who: 'Wie bent u?',
  pinOrPassphrase: 'Pincode of wachtzin',
  useRecoveryKey: 'Ik heb de herstelsleutel',
  recoveryKey: 'Herstelsleutel',
  wait: 'Te veel pogingen: wacht {{seconds}} s',
  rebuilding: 'Gegevens heropbouwen:',
  recovered: {
    title: 'Kies een nieuwe wachtzin',
    hint: 'De herstelsleutel heeft de gegevens geopend. Berg hem weer veilig op.',
  },
  lost: {
    title: 'Voer deze gegevens opnieuw in',
    hint: 'Ze stonden in een beschadigd deel van de gegevens. De leesbare afleveringen zijn hersteld.',
  },
  restore: {
    title: 'Back-up terugzetten',
    ontoEmpty: 'Kies de laatste back-up. U hebt een wachtzin van toen nodig, of de herstelsleutel.',
    intoStore:
      'Banco maakt eerst een back-up van de huidige toestand en voegt dan toe wat ontbreekt. Afleveringen van na de back-up blijven.',
    pick: 'Back-upbestand kiezen',
    unchanged: 'Er is niets gewijzigd',
    found: 'Een intacte back-up, van {{when}}.',
    submit: 'Terugzetten',
    working: 'Terugzetten:',
    done_one: 'Teruggezet: {{count}} record hersteld.',
    done_other: 'Teruggezet: {{count}} records hersteld.',
  },
  failure: {
    title: 'Banco kan niet verder',
    untouched: 'Er is niets verwijderd.',
    rebuildHint:
      'Er is niets verwijderd. Helpt opnieuw proberen niet, dan kan Banco een nieuwe databank opbouwen uit de tweede kopie: met alle bevestigde afleveringen, maar zonder concepten.',
    folder: 'Gegevensmap: {{folder}}',
    retry: 'Opnieuw proberen',
    rebuild: 'Databank heropbouwen',
    resetPractice: 'Oefenmodus wissen',
  },
};
