import type { app as italian } from '../it/app';
import type { Translation } from '../../../core/wording/translation';

export const app: Translation<typeof italian> = {
  screens: {
    owed: 'Tegoeden',
    patients: 'Patiënten',
    dossier: 'Dossier',
    counter: 'Balie',
    register: 'Register',
    outbox: 'Verzending',
    recalls: 'Recalls',
    reports: 'Dagoverzicht',
    catalog: 'Catalogus',
    settings: 'Instellingen',
  },
  close: 'Sluiten',
  details: 'Details',
  country: 'Land',
  language: 'Taal',
  lock: 'Op slot',
  line: {
    clashes_one: '{{count}} dubbele aflevering',
    clashes_other: '{{count}} dubbele afleveringen',
    checking: 'Dossier: controle…',
    online: 'Dossier bereikbaar',
    offline: 'Offline',
    'no-dossier': 'Geen dossier',
    login: 'Aanmelding geweigerd',
    credentials: 'Aanmelding opnieuw invoeren',
    certificate: 'Certificaat nakijken',
    proxy: 'Proxy weigert aanmelding',
    stalled: 'Verzending gestopt',
    queued_one: '{{count}} in wachtrij',
    queued_other: '{{count}} in wachtrij',
    refused_one: '{{count}} na te kijken',
    refused_other: '{{count}} na te kijken',
  },
  age: {
    minutes_one: 'sinds {{count}} min',
    minutes_other: 'sinds {{count}} min',
    hours_one: 'sinds {{count}} uur',
    hours_other: 'sinds {{count}} uur',
    days_one: 'sinds {{count}} dag',
    days_other: 'sinds {{count}} dagen',
  },
  practice: {
    badge: 'Oefenmodus',
    line: 'Verbinding',
    barcodes: 'Voorbeeldcodes',
    pickCase: 'Kies een geval en klik op de barcodes',
    card: 'Kaart: {{name}}',
    slip: 'Voorschrift',
  },
  storage: {
    databaseRebuilt_one:
      'In de databank ontbrak {{count}} record. Banco heeft het uit de tweede kopie teruggehaald.',
    databaseRebuilt_other:
      'In de databank ontbraken {{count}} records. Banco heeft ze uit de tweede kopie teruggehaald.',
    journalRebuilt_one:
      'In de tweede kopie ontbrak {{count}} record. Banco heeft het uit de databank teruggehaald.',
    journalRebuilt_other:
      'In de tweede kopie ontbraken {{count}} records. Banco heeft ze uit de databank teruggehaald.',
    lost_one:
      '{{count}} record is beschadigd en onleesbaar; de rest is hersteld. De titularis kan het terugzetten uit een back-up, in Instellingen.',
    lost_other:
      '{{count}} records zijn beschadigd en onleesbaar; de rest is hersteld. De titularis kan ze terugzetten uit een back-up, in Instellingen.',
    backupFailed: 'De laatste back-up is mislukt.',
  },
  errors: {
    'pack-missing':
      'Het gebruikte regelpakket ontbreekt of is beschadigd. De titularis kan het opnieuw importeren of verwijderen, in Instellingen.',
    'amended-since':
      'Deze aflevering is intussen gecorrigeerd of geannuleerd. Maak de balie leeg en begin opnieuw vanuit het Register.',
    'no-transactions':
      'Deze server aanvaardt geen FHIR-transacties; zonder die kan een aflevering onvolledig aankomen.',
    'host-gone': 'Dit venster heeft geen contact meer met Banco. Sluit het en start Banco opnieuw.',
    'bad-request': 'Een waarde is niet aanvaard.',
    'disk-full': 'De schijf is vol. Maak ruimte vrij en probeer opnieuw.',
    'no-permission': 'Banco heeft geen toegang tot de map.',
    'not-found': 'De map of het bestand is er niet. Staat het op een externe schijf, sluit die dan aan.',
    io: 'De schijf heeft het lezen of schrijven niet voltooid. Probeer opnieuw; laat de schijf nakijken als het terugkomt.',
    'newer-format':
      'Deze gegevens komen van een nieuwere versie van Banco en zijn niet gewijzigd. Werk Banco bij.',
    'other-vault': 'Deze gegevens horen bij een andere installatie van Banco.',
    'out-of-step': 'Een ander venster schrijft naar dezelfde gegevens. Sluit het en probeer opnieuw.',
    damaged: 'Het bestand is beschadigd.',
    unsupported: 'Dat is niet beschikbaar in dit venster.',
    'no-dossier': 'Er is geen dossier ingesteld.',
    'bad-address': 'Het adres van het dossier is onbruikbaar.',
    'insecure-address':
      'Het adres moet met https:// beginnen, zodat de gegevens versleuteld worden verzonden.',
    'credentials-locked':
      'De aanmeldgegevens van het dossier zijn onleesbaar. Voer ze opnieuw in bij Instellingen.',
    dns: 'De servernaam is niet gevonden: controleer het adres en de internetverbinding.',
    'secret-needed':
      'Een opgeslagen geheim geldt alleen voor de adressen waarmee het is ingevoerd. Voer het opnieuw in.',
    'bad-certificate':
      'Het certificaat van de apotheek is onleesbaar. Kies het .p12- of .pfx-bestand, of het certificaat samen met zijn sleutel.',
    'bad-authority': 'Het bestand van de autoriteit mag alleen certificaten bevatten (.pem, .crt of .cer).',
    'bad-signing-key':
      'De ondertekeningssleutel is onbruikbaar. Er is een private RSA- of EC P-384-sleutel nodig, in PEM of JWK, met zijn ID.',
    'key-password': 'Het wachtwoord van het certificaat of de sleutel is fout of ontbreekt.',
    'key-legacy':
      'Het certificaat of de sleutel gebruikt verouderde versleuteling. Vraag een nieuw bestand, of laat het opnieuw exporteren met AES-256.',
    'certificate-expired':
      'Het certificaat van de apotheek is verlopen of nog niet geldig. Klopt de datum van de computer, dan moet de titularis een nieuw laden in Instellingen.',
    tls: 'De versleutelde verbinding is mislukt. Controleer het adres en de poort.',
    'tls-untrusted':
      'Het servercertificaat komt van een autoriteit die Banco niet kent. Vraag de beheerder van het dossier om het certificaat van de autoriteit (CA) en laad het onder ‘Certificaten en proxy’.',
    'tls-expired':
      'Het servercertificaat is verlopen of nog niet geldig. Klopt de datum van de computer, verwittig dan de beheerder van het dossier.',
    'tls-name':
      'Het servercertificaat staat op een andere naam. Voer het adres precies in zoals u het kreeg.',
    'tls-client':
      'De server heeft de verbinding geweigerd: meestal vraagt hij het certificaat van de apotheek, of aanvaardt hij het geladen certificaat niet. Controleer het onder ‘Certificaten en proxy’.',
    proxy:
      'De proxy antwoordt niet of bereikt het dossier niet. Controleer beide adressen met de netwerkbeheerder.',
    'proxy-login':
      'De proxy vraagt een gebruiker en wachtwoord, of aanvaardt de opgegeven niet. Controleer ze onder ‘Certificaten en proxy’.',
    'token-server':
      'De aanmeldserver gaf geen token, al weigerde hij de aanmelding niet. Controleer het tokenadres als dit aanhoudt.',
    unreachable: 'Het dossier is onbereikbaar.',
    timeout: 'Het dossier antwoordde niet op tijd.',
    'reply-too-large': 'Het antwoord van het dossier is groter dan 50 MB.',
    login: 'Het dossier aanvaardt de aanmelding niet. De titularis kan ze vernieuwen in Instellingen.',
    busy: 'Het dossier is overbelast of in onderhoud.',
    'server-error': 'Er trad een fout op in het dossier.',
    'not-fhir':
      'Op dit adres antwoordt geen FHIR R4-server. Controleer het adres, en of het netwerk een aanmelding vraagt.',
    'bad-reply': 'Het antwoord van het dossier bevestigt de ontvangst niet.',
    database: 'De databank van deze computer antwoordde niet zoals het hoort.',
    'database-behind':
      'De wijziging staat veilig in de tweede kopie, maar niet in de databank (is de schijf vol?). Voer ze niet nog eens in: probeer opnieuw, ze wordt niet verdubbeld.',
    'clock-backwards':
      'De klok van de computer loopt achter op de laatste registratie. Zet datum en uur juist en probeer opnieuw.',
    'owner-only': 'Alleen de titularis kan dat doen.',
    'last-owner': 'Er moet minstens één titularis overblijven die zich kan aanmelden.',
    'wrong-secret': 'De wachtzin, pincode of sleutel is fout.',
    'key-missing':
      'De sleutel tot de gegevens ontbreekt of is beschadigd. Elke back-up bevat er een kopie van.',
    'already-open': 'Banco is al open in een ander venster. Gebruik dat, of sluit het en probeer opnieuw.',
    'not-a-backup': 'Dit bestand is geen back-up van Banco.',
    cut: 'Het bestand is onvolledig: het kopiëren werd onderbroken. Kopieer het opnieuw.',
  },
};
