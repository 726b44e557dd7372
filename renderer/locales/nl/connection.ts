import type { connection as italian } from '../it/connection';
import type { Translation } from '../../../core/wording/translation';

export const connection: Translation<typeof italian> = {
  required: 'Vul dit in',
  address: 'Adres van het dossier',
  addressHint:
    'Het FHIR-basisadres van de regio. Zonder adres registreert Banco toch, en blijven afleveringen in de wachtrij.',
  badAddress: 'Voer een volledig adres in, beginnend met https://',
  login: 'Aanmelding',
  logins: {
    none: 'Geen',
    basic: 'Gebruiker en wachtwoord',
    bearer: 'Token',
    'oauth-secret': 'OAuth 2 met geheim',
    'oauth-jwt': 'OAuth 2 met sleutel',
  },
  user: 'Gebruiker',
  password: 'Wachtwoord',
  token: 'Token',
  tokenUrl: 'Tokenadres',
  clientId: 'Client-ID',
  clientSecret: 'Clientgeheim',
  scope: 'Scope',
  sendAs: 'Geheim gaat in',
  sendings: {
    basic: 'Kop (basic)',
    post: 'Inhoud (post)',
  },
  signingKey: 'Ondertekeningssleutel',
  keyPassword: 'Wachtwoord sleutel',
  keyId: 'Sleutel-ID (kid)',
  advanced: 'Certificaten en proxy',
  certificate: 'Certificaat apotheek',
  certificateHint: '.p12, of PEM en sleutel',
  certificatePassword: 'Wachtwoord certificaat',
  validTo: '{{subject}}, geldig tot {{date}}',
  authority: 'Private autoriteit (CA)',
  proxy: 'Proxy',
  proxyUser: 'Proxygebruiker',
  proxyPassword: 'Proxywachtwoord',
  allowPlainHttp:
    'Ik sta onversleuteld http:// toe: iedereen op het netwerk kan de patiënt- en aanmeldgegevens lezen',
  plainRefused: 'Gebruik https://, of geef uw toestemming',
  choose: 'Kiezen…',
  remove: 'Verwijderen: {{what}}',
  kept: 'Al opgeslagen',
  chooseAgain: 'Het adres is gewijzigd: kies opnieuw',
  badFile: 'Het bestand is leeg, te groot of onleesbaar',
  test: 'Verbinding testen',
  reached: 'Het dossier antwoordt en laat Banco toe: {{server}}.',
  unproven:
    'Het dossier antwoordt ({{server}}), maar weigerde een proefzoekopdracht ({{refusal}}): de aanmelding is dus niet bewezen. Controleer ze en haar rechten met de beheerder.',
  loginRefused:
    'De server antwoordt, maar weigert de aanmelding. Controleer de soort aanmelding en de gegevens.',
};
