import { about } from './about';
import { app } from './app';
import { care } from './care';
import { catalog } from './catalog';
import { commands } from './commands';
import { connection } from './connection';
import { counter } from './counter';
import { details } from './details';
import { dossier } from './dossier';
import { entrance } from './entrance';
import { paper } from './paper';
import { patient } from './patient';
import { recall } from './recall';
import { record } from './record';
import { register } from './register';
import { reports } from './reports';
import { settings } from './settings';
import { terms } from './terms';
import { validation } from '../../../core/wording/fr/validation';

export const french = {
  about,
  app,
  care,
  catalog,
  commands,
  connection,
  counter,
  details,
  dossier,
  entrance,
  paper,
  patient,
  recall,
  record,
  register,
  reports,
  settings,
  terms,
  validation,
};
