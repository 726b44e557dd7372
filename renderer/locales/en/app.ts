import type { app as italian } from '../it/app';
import type { Translation } from '../../../core/wording/translation';

export const app: Translation<typeof italian> = {
  screens: {
    owed: 'Owed',
    patients: 'Patients',
    dossier: 'Dossier',
    counter: 'Counter',
    register: 'Register',
    outbox: 'Outbox',
    recalls: 'Recalls',
    reports: 'Day’s end',
    catalog: 'Medicines',
    settings: 'Settings',
  },
  close: 'Close',
  details: 'Details',
  country: 'Country',
  language: 'Language',
  lock: 'Lock',
  line: {
    clashes_one: '{{count}} double dispense',
    clashes_other: '{{count}} double dispenses',
    checking: 'Dossier: checking…',
    online: 'Dossier online',
    offline: 'Offline',
    'no-dossier': 'No dossier',
    login: 'Dossier login refused',
    credentials: 'Enter the login again',
    certificate: 'Check the certificate',
    proxy: 'Proxy login refused',
    stalled: 'Sending has stopped',
    queued_one: '{{count}} queued',
    queued_other: '{{count}} queued',
    refused_one: '{{count}} needs attention',
    refused_other: '{{count}} need attention',
  },
  age: {
    minutes_one: 'for {{count}} min',
    minutes_other: 'for {{count}} min',
    hours_one: 'for {{count}} hour',
    hours_other: 'for {{count}} hours',
    days_one: 'for {{count}} day',
    days_other: 'for {{count}} days',
  },
  practice: {
    badge: 'Practice',
    line: 'Connection',
    barcodes: 'Sample barcodes',
    pickCase: 'Pick a case and click its barcodes, as with a scanner',
    card: 'Card: {{name}}',
    slip: 'Prescription',
  },
  storage: {
    databaseRebuilt_one: 'The database lacked {{count}} entry, which was taken back from the second copy.',
    databaseRebuilt_other:
      'The database lacked {{count}} entries, which were taken back from the second copy.',
    journalRebuilt_one: 'The second copy lacked {{count}} entry, which was taken back from the database.',
    journalRebuilt_other:
      'The second copy lacked {{count}} entries, which were taken back from the database.',
    lost_one:
      '{{count}} entry is damaged and could not be read; the rest was recovered. The owner can restore it from a backup, in Settings.',
    lost_other:
      '{{count}} entries are damaged and could not be read; the rest was recovered. The owner can restore them from a backup, in Settings.',
    backupFailed: 'The last backup failed.',
  },
  errors: {
    'pack-missing':
      'The rule pack in use is missing or damaged. The owner can import it again or remove it, in Settings.',
    'amended-since':
      'This dispense has been corrected or reversed meanwhile. Clear the counter and start again from the Register.',
    'no-transactions':
      'This server takes no FHIR transactions, without which a dispense could arrive in part.',
    'host-gone': 'This window has lost touch with Banco. Close it and start Banco again.',
    'bad-request': 'A value was not accepted.',
    'disk-full': 'The disk is full. Free some space and try again.',
    'no-permission': 'Banco has no permission to use the folder.',
    'not-found': 'The folder or file is not there. If it is on an external drive, plug that in.',
    io: 'The disk did not finish reading or writing. Try again; if it recurs, have the disk checked.',
    'newer-format': 'These data come from a newer release of Banco, and were not touched. Update Banco.',
    'other-vault': 'These data belong to another installation of Banco.',
    'out-of-step': 'Another window is writing to the same data. Close it and try again.',
    damaged: 'The file is damaged.',
    unsupported: 'That is not available in this window.',
    'no-dossier': 'No dossier is configured.',
    'bad-address': 'The dossier’s address cannot be used.',
    'insecure-address': 'The address must begin with https://, so that data travel encrypted.',
    'credentials-locked': 'The dossier’s login does not open. Enter it again in Settings.',
    dns: 'The server’s name was not found: check the address and the Internet connection.',
    'secret-needed': 'A saved secret serves only the addresses that it was entered with. Enter it again.',
    'bad-certificate':
      'The pharmacy’s certificate cannot be read. Pick the .p12 or .pfx file, or the certificate together with its key.',
    'bad-authority': 'The authority’s file must hold only certificates (.pem, .crt or .cer).',
    'bad-signing-key':
      'The signing key cannot be used. It takes a private RSA or EC P-384 key, in PEM or JWK, with its ID.',
    'key-password': 'The password of the certificate or key is wrong, or missing.',
    'key-legacy':
      'The certificate or key uses an outdated cipher. Ask for a new file, or have it exported again with AES-256.',
    'certificate-expired':
      'The pharmacy’s certificate has expired, or is not valid yet. If the computer’s date is right, the owner must load a new one in Settings.',
    tls: 'The encrypted connection failed. Check the address and its port.',
    'tls-untrusted':
      'The server’s certificate comes from an authority that Banco does not know. Ask whoever runs the dossier for the authority’s (CA) certificate, and load it under “Certificates and proxy”.',
    'tls-expired':
      'The server’s certificate has expired, or is not valid yet. If the computer’s date is right, tell whoever runs the dossier.',
    'tls-name':
      'The server’s certificate is made out to another name. Enter the address exactly as it was given to you.',
    'tls-client':
      'The server turned the connection down: usually it wants the pharmacy’s certificate, or does not accept the one loaded. Check it under “Certificates and proxy”.',
    proxy:
      'The proxy does not answer, or does not get through to the dossier. Check both addresses with whoever runs the network.',
    'proxy-login':
      'The proxy wants a user and password, or does not accept those given. Check them under “Certificates and proxy”.',
    'token-server':
      'The login server gave no token, though it did not refuse the login. If this goes on, check the token address.',
    unreachable: 'The dossier cannot be reached.',
    timeout: 'The dossier did not answer in time.',
    'reply-too-large': 'The dossier’s reply is over 50 MB.',
    login: 'The dossier does not accept the login. The owner can renew it in Settings.',
    busy: 'The dossier is busy or under maintenance.',
    'server-error': 'The dossier had an error.',
    'not-fhir':
      'No FHIR R4 server answers at this address. Check the address, or whether the network asks for a login.',
    'bad-reply': 'The dossier’s reply does not confirm receipt.',
    database: 'This computer’s database did not answer as it should.',
    'database-behind':
      'The change is safe in the second copy, but the database did not take it (is the disk full?). Do not enter it again: retry, and it will not be doubled.',
    'clock-backwards':
      'The computer’s clock is behind the last thing recorded. Put the date and time right, then try again.',
    'owner-only': 'Only the owner can do that.',
    'last-owner': 'At least one owner must remain who can sign in.',
    'wrong-secret': 'The passphrase, PIN or key is wrong.',
    'key-missing': 'The key that opens the data is missing or damaged. Every backup holds a copy of it.',
    'already-open': 'Banco is already open in another window. Use that one, or close it and try again.',
    'not-a-backup': 'This file is not a Banco backup.',
    cut: 'The file is cut short: copying it was interrupted. Copy it again.',
  },
};
