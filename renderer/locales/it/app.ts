export const app = {
  screens: {
    owed: 'Sospesi',
    patients: 'Assistiti',
    dossier: 'Dossier',
    counter: 'Banco',
    register: 'Registro',
    outbox: 'Invii',
    recalls: 'Richiami',
    reports: 'Giornata',
    catalog: 'Farmaci',
    settings: 'Impostazioni',
  },
  close: 'Chiudi',
  details: 'Dettagli',
  country: 'Paese',
  language: 'Lingua',
  lock: 'Blocca',
  line: {
    clashes_one: '{{count}} doppia erogazione',
    clashes_other: '{{count}} doppie erogazioni',
    checking: 'Dossier: verifica…',
    online: 'Dossier in linea',
    offline: 'Offline',
    'no-dossier': 'Nessun Dossier',
    login: 'Accesso al Dossier negato',
    credentials: 'Accesso da reinserire',
    certificate: 'Certificato da controllare',
    proxy: 'Accesso al proxy negato',
    stalled: 'Invii fermi',
    queued_one: '{{count}} in coda',
    queued_other: '{{count}} in coda',
    refused_one: '{{count}} da rivedere',
    refused_other: '{{count}} da rivedere',
  },
  age: {
    minutes_one: 'da {{count}} min',
    minutes_other: 'da {{count}} min',
    hours_one: 'da {{count}} ora',
    hours_other: 'da {{count}} ore',
    days_one: 'da {{count}} giorno',
    days_other: 'da {{count}} giorni',
  },
  practice: {
    badge: 'Esercitazione',
    line: 'Connessione',
    barcodes: 'Codici di prova',
    pickCase: 'Scegli un caso e clicca i codici, come con il lettore',
    card: 'Tessera {{name}}',
    slip: 'Ricetta',
  },
  storage: {
    databaseRebuilt_one: 'Al database mancava {{count}} voce: è stata ripresa dalla seconda copia.',
    databaseRebuilt_other: 'Al database mancavano {{count}} voci: sono state riprese dalla seconda copia.',
    journalRebuilt_one: 'Alla seconda copia mancava {{count}} voce: è stata ripresa dal database.',
    journalRebuilt_other: 'Alla seconda copia mancavano {{count}} voci: sono state riprese dal database.',
    lost_one:
      '{{count}} voce è danneggiata e non si è potuta leggere; il resto è recuperato. Il titolare può riprenderla da un backup, in Impostazioni.',
    lost_other:
      '{{count}} voci sono danneggiate e non si sono potute leggere; il resto è recuperato. Il titolare può riprenderle da un backup, in Impostazioni.',
    backupFailed: 'L’ultimo backup non è riuscito.',
  },
  errors: {
    'pack-missing':
      'Il pacchetto di regole in uso manca o è danneggiato. Il titolare può reimportarlo o toglierlo, in Impostazioni.',
    'amended-since':
      'Questa erogazione è stata corretta o stornata nel frattempo. Svuota il banco e riparti dal Registro.',
    'no-transactions':
      'Questo server non accetta transazioni FHIR, senza le quali un’erogazione potrebbe arrivare a metà.',
    'host-gone': 'Questa finestra ha perso il contatto con Banco. Chiudila e riavvia Banco.',
    'bad-request': 'Un valore non è stato accettato.',
    'disk-full': 'Il disco è pieno. Libera spazio e riprova.',
    'no-permission': 'Banco non ha il permesso di usare la cartella.',
    'not-found': 'La cartella o il file non esiste. Se è su un disco esterno, collegalo.',
    io: 'Il disco non ha completato la lettura o la scrittura. Riprova; se si ripete, fallo controllare.',
    'newer-format':
      'Questi dati sono di una versione più recente di Banco, e non sono stati toccati. Aggiorna Banco.',
    'other-vault': 'Questi dati appartengono a un’altra installazione di Banco.',
    'out-of-step': 'Un’altra finestra sta scrivendo negli stessi dati. Chiudila e riprova.',
    damaged: 'Il file è danneggiato.',
    unsupported: 'Non è disponibile in questa finestra.',
    'no-dossier': 'Nessun Dossier è configurato.',
    'bad-address': 'L’indirizzo del Dossier non è utilizzabile.',
    'insecure-address': 'L’indirizzo deve cominciare con https://, perché i dati viaggino cifrati.',
    'credentials-locked': 'Le credenziali del Dossier non si aprono. Reinseriscile in Impostazioni.',
    dns: 'Il nome del server non si trova: controlla l’indirizzo e la connessione a Internet.',
    'secret-needed':
      'Una credenziale salvata vale solo per gli indirizzi con cui è stata inserita. Inseriscila di nuovo.',
    'bad-certificate':
      'Il certificato della farmacia non si legge. Scegli il file .p12 o .pfx, oppure il certificato insieme alla sua chiave.',
    'bad-authority': 'Il file dell’autorità deve contenere solo certificati (.pem, .crt o .cer).',
    'bad-signing-key':
      'La chiave di firma non è utilizzabile. Serve una chiave privata RSA o EC P-384, in PEM o JWK, con il suo ID.',
    'key-password': 'La password del certificato o della chiave è sbagliata, o manca.',
    'key-legacy':
      'Il certificato o la chiave usa una cifratura superata. Chiedi un nuovo file, o fallo riesportare con AES-256.',
    'certificate-expired':
      'Il certificato della farmacia è scaduto, o non è ancora valido. Se la data del computer è giusta, il titolare deve caricarne uno nuovo in Impostazioni.',
    tls: 'Il collegamento cifrato non è riuscito. Controlla l’indirizzo e la porta.',
    'tls-untrusted':
      'Il certificato del server viene da un’autorità che Banco non conosce. Chiedi a chi gestisce il Dossier il certificato dell’autorità (CA) e caricalo in «Certificati e proxy».',
    'tls-expired':
      'Il certificato del server è scaduto, o non è ancora valido. Se la data del computer è giusta, avvisa chi gestisce il Dossier.',
    'tls-name':
      'Il certificato del server è intestato a un altro nome. Scrivi l’indirizzo esattamente come ti è stato dato.',
    'tls-client':
      'Il server ha rifiutato il collegamento: di solito vuole il certificato della farmacia, o non accetta quello caricato. Controllalo in «Certificati e proxy».',
    proxy: 'Il proxy non risponde, o non arriva al Dossier. Controlla i due indirizzi con chi cura la rete.',
    'proxy-login':
      'Il proxy vuole utente e password, o non accetta quelli inseriti. Controllali in «Certificati e proxy».',
    'token-server':
      'Il server degli accessi non ha rilasciato un token, ma non ha rifiutato le credenziali. Se continua, controlla l’indirizzo dei token.',
    unreachable: 'Il Dossier non è raggiungibile.',
    timeout: 'Il Dossier non ha risposto in tempo.',
    'reply-too-large': 'La risposta del Dossier supera i 50 MB.',
    login: 'Il Dossier non accetta le credenziali. Il titolare può aggiornarle in Impostazioni.',
    busy: 'Il Dossier è occupato o in manutenzione.',
    'server-error': 'Il Dossier ha avuto un errore.',
    'not-fhir':
      'A questo indirizzo non risponde un server FHIR R4. Controlla l’indirizzo, o se la rete chiede un accesso.',
    'bad-reply': 'La risposta del Dossier non conferma la ricezione.',
    database: 'Il database di questo computer non ha risposto come doveva.',
    'database-behind':
      'La modifica è al sicuro nella seconda copia, ma il database non l’ha presa (il disco è pieno?). Non inserirla di nuovo: riprova, e non sarà duplicata.',
    'clock-backwards':
      'L’orologio del computer è indietro rispetto all’ultima registrazione. Correggi data e ora, poi riprova.',
    'owner-only': 'Può farlo solo il titolare.',
    'last-owner': 'Deve restare almeno un titolare che possa entrare.',
    'wrong-secret': 'La frase, il PIN o la chiave non è corretta.',
    'key-missing': 'Manca la chiave che apre i dati, o è danneggiata. Ogni backup ne contiene una copia.',
    'already-open': 'Banco è già aperto in un’altra finestra. Usa quella, oppure chiudila e riprova.',
    'not-a-backup': 'Questo file non è un backup di Banco.',
    cut: 'Il file è incompleto: la copia si è interrotta. Copialo di nuovo.',
  },
};
