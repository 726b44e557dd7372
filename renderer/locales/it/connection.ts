export const connection = {
  required: 'Da compilare',
  address: 'Indirizzo del Dossier',
  addressHint:
    'L’indirizzo FHIR dato dalla Regione. Se lo lasci vuoto, Banco registra lo stesso e le erogazioni aspettano in coda.',
  badAddress: 'Scrivi un indirizzo completo, che comincia con https://',
  login: 'Accesso',
  logins: {
    none: 'Nessuno',
    basic: 'Utente e password',
    bearer: 'Token',
  },
  user: 'Utente',
  password: 'Password',
  token: 'Token',
  test: 'Prova la connessione',
  reached: 'Il Dossier risponde: {{server}}.',
  secretHidden: 'Le credenziali salvate non si possono rileggere: per cambiare qualcosa, reinseriscile.',
};
