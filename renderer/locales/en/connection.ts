import type { connection as italian } from '../it/connection';
import type { Translation } from '../translation';

export const connection: Translation<typeof italian> = {
  required: 'Fill this in',
  address: 'Dossier address',
  addressHint:
    'The FHIR base address given by the region. If left empty, Banco still records, and dispenses wait in the queue.',
  badAddress: 'Enter a whole address, beginning with https://',
  login: 'Login',
  logins: {
    none: 'None',
    basic: 'User and password',
    bearer: 'Token',
  },
  user: 'User',
  password: 'Password',
  token: 'Token',
  test: 'Test the connection',
  reached: 'The dossier answers: {{server}}.',
  secretHidden: 'The saved login cannot be read back: to change anything, enter it again.',
};
