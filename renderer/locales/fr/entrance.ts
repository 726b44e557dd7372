import type { entrance as italian } from '../it/entrance';
import type { Translation } from '../../../core/wording/translation';

export const entrance: Translation<typeof italian> = {
  welcome: {
    title: 'Comment voulez-vous commencer ?',
    pitch: 'Banco enregistre les délivrances, avec ou sans connexion, et les envoie au Dossier Farmaceutico.',
    practice: 'Essayer avec des exemples',
    practiceHint:
      'Des patients, des prescriptions et un dossier d’exercice sont prêts. Pas besoin de scanner, et rien ne se mêle aux vraies données.',
    real: 'Configurer la pharmacie',
    realHint:
      'Il faut deux minutes, le code ministériel et votre codice fiscale. Le dossier peut être connecté plus tard.',
  },
  setUp: {
    title: 'Configurer la pharmacie',
    pharmacy: 'Pharmacie et titulaire',
    owner: 'Titulaire',
    finish: 'Ouvrir le comptoir',
  },
  next: 'Suivant',
  signIn: 'Connexion',
  enter: 'Entrer',
  locked: 'Banco est verrouillé',
  who: 'Qui êtes-vous ?',
  pinOrPassphrase: 'PIN ou phrase secrète',
  useRecoveryKey: 'J’ai la clé de secours',
  recoveryKey: 'Clé de secours',
  wait: 'Trop d’essais : attendez {{seconds}} s',
  rebuilding: 'Reconstruction des données :',
  recovered: {
    title: 'Choisissez une nouvelle phrase secrète',
    hint: 'La clé de secours a ouvert les données. Remettez-la en lieu sûr.',
  },
  lost: {
    title: 'Saisissez à nouveau ces données',
    hint: 'Elles se trouvaient dans une partie endommagée des archives. Les délivrances lisibles ont été récupérées.',
  },
  restore: {
    title: 'Restaurer une sauvegarde',
    ontoEmpty:
      'Choisissez la dernière sauvegarde. Il faut une phrase secrète de l’époque, ou la clé de secours.',
    intoStore:
      'Banco sauvegarde d’abord l’état actuel, puis ajoute ce qui manque. Les délivrances plus récentes que la sauvegarde restent.',
    pick: 'Choisir la sauvegarde',
    unchanged: 'Rien n’a été modifié',
    found: 'Sauvegarde intacte, du {{when}}.',
    submit: 'Restaurer',
    working: 'Restauration :',
    done_one: 'Restauration terminée : {{count}} entrée récupérée.',
    done_other: 'Restauration terminée : {{count}} entrées récupérées.',
  },
  failure: {
    title: 'Banco ne peut pas continuer',
    untouched: 'Rien n’a été supprimé.',
    rebuildHint:
      'Rien n’a été supprimé. Si réessayer ne suffit pas, Banco peut reconstruire la base de données à partir de la seconde copie : elle aura toutes les délivrances confirmées, mais pas les brouillons.',
    folder: 'Répertoire des données : {{folder}}',
    retry: 'Réessayer',
    rebuild: 'Reconstruire la base',
    resetPractice: 'Réinitialiser l’exercice',
  },
};
