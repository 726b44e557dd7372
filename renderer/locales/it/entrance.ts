export const entrance = {
  welcome: {
    title: 'Come vuoi cominciare?',
    pitch: 'Banco registra le erogazioni, anche senza connessione, e le invia al Dossier Farmaceutico.',
    practice: 'Prova con dati di esempio',
    practiceHint:
      'Assistiti, ricette e un Dossier di prova sono già pronti. Non serve il lettore, e nulla si mescola con i dati veri.',
    real: 'Configura la farmacia',
    realHint:
      'Bastano due minuti, il codice ministeriale e il tuo codice fiscale. Il Dossier si può collegare anche dopo.',
  },
  setUp: {
    title: 'Configura la farmacia',
    pharmacy: 'Farmacia e titolare',
    owner: 'Titolare',
    finish: 'Apri il banco',
  },
  next: 'Avanti',
  signIn: 'Accedi',
  enter: 'Entra',
  locked: 'Banco è bloccato',
  who: 'Chi sei',
  pinOrPassphrase: 'PIN o frase di accesso',
  useRecoveryKey: 'Ho la chiave di recupero',
  recoveryKey: 'Chiave di recupero',
  wait: 'Troppi tentativi: attendi {{seconds}} s',
  rebuilding: 'Ricostruzione dei dati:',
  recovered: {
    title: 'Scegli una nuova frase di accesso',
    hint: 'La chiave di recupero ha aperto i dati. Rimettila al sicuro.',
  },
  lost: {
    title: 'Reinserisci questi dati',
    hint: 'Erano in una parte danneggiata dell’archivio. Le erogazioni leggibili sono state recuperate.',
  },
  restore: {
    title: 'Ripristina da un backup',
    ontoEmpty:
      'Scegli il backup più recente. Serve una frase di accesso di allora, oppure la chiave di recupero.',
    intoStore:
      'Banco fa prima un backup dello stato attuale, poi aggiunge ciò che manca. Le erogazioni fatte dopo il backup restano.',
    pick: 'Scegli il file del backup',
    unchanged: 'Nulla è stato cambiato',
    found: 'Backup integro, del {{when}}.',
    submit: 'Ripristina',
    working: 'Ripristino:',
    done_one: 'Ripristino concluso: {{count}} voce ripresa.',
    done_other: 'Ripristino concluso: {{count}} voci riprese.',
  },
  failure: {
    title: 'Banco non può proseguire',
    untouched: 'Nulla è stato cancellato.',
    rebuildHint:
      'Nulla è stato cancellato. Se riprovare non basta, Banco può ricostruire un nuovo database dalla seconda copia: ritrovi tutte le erogazioni confermate, ma non le bozze.',
    folder: 'Cartella dei dati: {{folder}}',
    retry: 'Riprova',
    rebuild: 'Ricostruisci il database',
    resetPractice: 'Azzera l’esercitazione',
  },
};
