import type { app as italian } from '../it/app';
import type { Translation } from '../../../core/wording/translation';

export const app: Translation<typeof italian> = {
  screens: {
    owed: 'À fournir',
    patients: 'Patients',
    dossier: 'Dossier',
    counter: 'Comptoir',
    register: 'Registre',
    outbox: 'Envois',
    recalls: 'Rappels',
    reports: 'Journée',
    catalog: 'Médicaments',
    settings: 'Paramètres',
  },
  close: 'Fermer',
  details: 'Détails',
  country: 'Pays',
  language: 'Langue',
  lock: 'Verrouiller',
  line: {
    clashes_one: '{{count}} double délivrance',
    clashes_other: '{{count}} doubles délivrances',
    checking: 'Dossier : vérification…',
    online: 'Dossier en ligne',
    offline: 'Hors ligne',
    'no-dossier': 'Pas de dossier',
    login: 'Accès au dossier refusé',
    credentials: 'Identifiants à ressaisir',
    certificate: 'Certificat à vérifier',
    proxy: 'Accès au proxy refusé',
    stalled: 'Envoi à l’arrêt',
    queued_one: '{{count}} en attente',
    queued_other: '{{count}} en attente',
    refused_one: '{{count}} à vérifier',
    refused_other: '{{count}} à vérifier',
  },
  age: {
    minutes_one: 'depuis {{count}} min',
    minutes_other: 'depuis {{count}} min',
    hours_one: 'depuis {{count}} heure',
    hours_other: 'depuis {{count}} heures',
    days_one: 'depuis {{count}} jour',
    days_other: 'depuis {{count}} jours',
  },
  practice: {
    badge: 'Exercice',
    line: 'Connexion',
    barcodes: 'Codes d’exemple',
    pickCase: 'Choisissez un cas, puis cliquez sur ses codes-barres',
    card: 'Carte : {{name}}',
    slip: 'Prescription',
  },
  storage: {
    databaseRebuilt_one: 'Il manquait {{count}} entrée dans la base de données, reprise de la seconde copie.',
    databaseRebuilt_other:
      'Il manquait {{count}} entrées dans la base de données, reprises de la seconde copie.',
    journalRebuilt_one: 'Il manquait {{count}} entrée dans la seconde copie, reprise de la base de données.',
    journalRebuilt_other:
      'Il manquait {{count}} entrées dans la seconde copie, reprises de la base de données.',
    lost_one:
      '{{count}} entrée est endommagée et illisible ; le reste a été récupéré. Le titulaire peut la restaurer depuis une sauvegarde, dans Paramètres.',
    lost_other:
      '{{count}} entrées sont endommagées et illisibles ; le reste a été récupéré. Le titulaire peut les restaurer depuis une sauvegarde, dans Paramètres.',
    backupFailed: 'La dernière sauvegarde a échoué.',
  },
  errors: {
    'pack-missing':
      'Le paquet de règles utilisé manque ou est endommagé. Le titulaire peut le réimporter ou le retirer, dans Paramètres.',
    'amended-since':
      'Cette délivrance a été corrigée ou annulée entre-temps. Videz le comptoir et recommencez depuis le Registre.',
    'no-transactions':
      'Ce serveur n’accepte pas les transactions FHIR, sans lesquelles une délivrance pourrait arriver incomplète.',
    'host-gone': 'Cette fenêtre a perdu le contact avec Banco. Fermez-la et relancez Banco.',
    'bad-request': 'Une valeur n’a pas été acceptée.',
    'disk-full': 'Le disque est plein. Libérez de l’espace et réessayez.',
    'no-permission': 'Banco n’a pas le droit d’utiliser ce répertoire.',
    'not-found':
      'Le répertoire ou le fichier est introuvable. S’il est sur un disque externe, branchez celui-ci.',
    io: 'Le disque n’a pas terminé la lecture ou l’écriture. Réessayez ; si cela se répète, faites-le contrôler.',
    'newer-format':
      'Ces données viennent d’une version plus récente de Banco et n’ont pas été modifiées. Mettez Banco à jour.',
    'other-vault': 'Ces données appartiennent à une autre installation de Banco.',
    'out-of-step': 'Une autre fenêtre écrit dans les mêmes données. Fermez-la et réessayez.',
    damaged: 'Le fichier est endommagé.',
    unsupported: 'Ce n’est pas disponible dans cette fenêtre.',
    'no-dossier': 'Aucun dossier n’est configuré.',
    'bad-address': 'L’adresse du dossier est inutilisable.',
    'insecure-address': 'L’adresse doit commencer par https://, pour que les données voyagent chiffrées.',
    'credentials-locked':
      'Les identifiants du dossier sont illisibles. Saisissez-les à nouveau dans Paramètres.',
    dns: 'Le nom du serveur est introuvable : vérifiez l’adresse et la connexion Internet.',
    'secret-needed':
      'Un secret enregistré ne vaut que pour les adresses saisies avec lui. Saisissez-le à nouveau.',
    'bad-certificate':
      'Le certificat de la pharmacie est illisible. Choisissez le fichier .p12 ou .pfx, ou le certificat avec sa clé.',
    'bad-authority': 'Le fichier de l’autorité ne doit contenir que des certificats (.pem, .crt ou .cer).',
    'bad-signing-key':
      'La clé de signature est inutilisable. Il faut une clé privée RSA ou EC P-384, en PEM ou JWK, avec son ID.',
    'key-password': 'Le mot de passe du certificat ou de la clé est erroné ou manque.',
    'key-legacy':
      'Le certificat ou la clé utilise un chiffrement dépassé. Demandez un nouveau fichier, ou faites-le réexporter en AES-256.',
    'certificate-expired':
      'Le certificat de la pharmacie a expiré ou n’est pas encore valable. Si la date de l’ordinateur est juste, le titulaire doit en charger un nouveau dans Paramètres.',
    tls: 'La connexion chiffrée a échoué. Vérifiez l’adresse et son port.',
    'tls-untrusted':
      'Le certificat du serveur vient d’une autorité inconnue de Banco. Demandez le certificat de l’autorité (CA) au gestionnaire du dossier et chargez-le sous « Certificats et proxy ».',
    'tls-expired':
      'Le certificat du serveur a expiré ou n’est pas encore valable. Si la date de l’ordinateur est juste, prévenez le gestionnaire du dossier.',
    'tls-name':
      'Le certificat du serveur est établi à un autre nom. Saisissez l’adresse exactement comme elle vous a été donnée.',
    'tls-client':
      'Le serveur a refusé la connexion : en général, il exige le certificat de la pharmacie ou n’accepte pas celui qui est chargé. Vérifiez sous « Certificats et proxy ».',
    proxy:
      'Le proxy ne répond pas ou n’atteint pas le dossier. Vérifiez les deux adresses avec le gestionnaire du réseau.',
    'proxy-login':
      'Le proxy exige un utilisateur et un mot de passe, ou refuse ceux indiqués. Vérifiez-les sous « Certificats et proxy ».',
    'token-server':
      'Le serveur d’authentification n’a pas fourni de jeton, sans pourtant refuser l’accès. Si cela dure, vérifiez l’adresse du jeton.',
    unreachable: 'Le dossier est injoignable.',
    timeout: 'Le dossier n’a pas répondu à temps.',
    'reply-too-large': 'La réponse du dossier dépasse 50 Mo.',
    login: 'Le dossier refuse les identifiants. Le titulaire peut les renouveler dans Paramètres.',
    busy: 'Le dossier est surchargé ou en maintenance.',
    'server-error': 'Le dossier a rencontré une erreur.',
    'not-fhir':
      'Aucun serveur FHIR R4 ne répond à cette adresse. Vérifiez l’adresse, ou si le réseau demande de s’identifier.',
    'bad-reply': 'La réponse du dossier ne confirme pas la réception.',
    database: 'La base de données de cet ordinateur n’a pas répondu correctement.',
    'database-behind':
      'La modification est à l’abri dans la seconde copie, mais la base de données ne l’a pas prise (disque plein ?). Ne la réencodez pas : réessayez, elle ne sera pas doublée.',
    'clock-backwards':
      'L’horloge de l’ordinateur retarde sur le dernier enregistrement. Corrigez la date et l’heure, puis réessayez.',
    'owner-only': 'Seul le titulaire peut le faire.',
    'last-owner': 'Il doit rester au moins un titulaire qui puisse se connecter.',
    'wrong-secret': 'La phrase secrète, le PIN ou la clé est erroné.',
    'key-missing':
      'La clé qui ouvre les données manque ou est endommagée. Chaque sauvegarde en contient une copie.',
    'already-open': 'Banco est déjà ouvert dans une autre fenêtre. Utilisez-la, ou fermez-la et réessayez.',
    'not-a-backup': 'Ce fichier n’est pas une sauvegarde de Banco.',
    cut: 'Le fichier est tronqué : sa copie a été interrompue. Copiez-le à nouveau.',
  },
};
