# Every sentence of the console in French. en.yaml has the same keys and the same {values}.
calendar:
  months: janv. févr. mars avr. mai juin juil. août sept. oct. nov. déc.
  undated: sans date
  highest: "jusqu’à {count} {per}"
  per: {minute: par minute, hour: par heure, day: par jour, week: par semaine, month: par mois, year: par an}
layout:
  skip: Aller au contenu
  pages: Pages
  other_language: English
  theme: Passer du thème clair au thème sombre
  sign_out: Déconnexion
  loading: Chargement…
  offline: Le serveur ne répond pas. Vérifiez votre connexion, puis réessayez.
  copied: Lien copié
  first_page: Première page
  next_page: Page suivante
  paging: Pages de résultats
  range: "{first}–{last} sur {total}"
  messages: {one: "{count} message", other: "{count} messages"}
roles: {customer: Client, agent: Conseiller, bot: Robot}
severities: {low: Faible, medium: Moyenne, high: Haute, critical: Critique}
intents:
  cancel: Résiliation
  refund: Remboursement
  fraud: Fraude
  lost_or_stolen: Perte ou vol
  outage: Panne
  not_received: Non reçu
  legal_threat: Menace juridique
  human_agent: Veut un conseiller
  purchase: Achat
statuses:
  no_text: Aucun mot à analyser.
  other_language: "Pas en français : la recherche le trouve, mais il n’a pas de faits."
  rejected: Trop long pour être analysé.
fact:
  # Each frame is affirmed | denied. {se} is the reflexive pronoun, if there is one. Elisions are made afterwards.
  action:
    past: "a {verb} | ne a pas {verb}"
    present: "{verb} | ne {verb} pas"
    future: "va {verb} | ne va pas {verb}"
  motion:
    past: "{se}est {verb} | ne {se}est pas {verb}"
    present: "{se}{verb} | ne {se}{verb} pas"
    future: "va {se}{verb} | ne va pas {se}{verb}"
  state:
    past: "était {verb} | ne était pas {verb}"
    present: "est {verb} | ne est pas {verb}"
    future: "sera {verb} | ne sera pas {verb}"
  passive:
    past: "a été {verb} | ne a pas été {verb}"
  desired:
    past: "voulait {se}{verb} | ne voulait pas {se}{verb}"
    present: "veut {se}{verb} | ne veut pas {se}{verb}"
    future: "veut {se}{verb} | ne veut pas {se}{verb}"
  required:
    past: "devait {se}{verb} | ne devait pas {se}{verb}"
    present: "doit {se}{verb} | ne doit pas {se}{verb}"
    future: "devra {se}{verb} | ne devra pas {se}{verb}"
  possible:
    past: "a pu {se}{verb} | ne a pas pu {se}{verb}"
    present: "peut {se}{verb} | ne peut pas {se}{verb}"
    future: "pourra {se}{verb} | ne pourra pas {se}{verb}"
  attempted:
    past: "a tenté de {se}{verb} | ne a pas réussi à {se}{verb}"
    present: "tente de {se}{verb} | ne arrive pas à {se}{verb}"
    future: "va tenter de {se}{verb} | ne arrivera pas à {se}{verb}"
  requested:
    past: "devrait {se}{verb} | ne devrait pas {se}{verb}"
    present: "devrait {se}{verb} | ne devrait pas {se}{verb}"
    future: "devrait {se}{verb} | ne devrait pas {se}{verb}"
  be: être
  vague: {on: quelqu’un, quelqu'un: quelqu’un, vous: l’interlocuteur, tu: l’interlocuteur, ce: cela, ça: cela, cela: cela, que: quoi}
  any: {rien: quoi que ce soit, personne: qui que ce soit}
  none: {rien: rien, personne: personne}
  exists:
    past: il y a eu | il ne y a pas eu
    present: il y a | il ne y a pas
    future: il y aura | il ne y aura pas
  unknown: "« {word} » (non identifié)"
  and: et
  as_does: de même que
  speakers: {customer: le client, agent: le conseiller, bot: le robot}
  by: {à: à, de: de, avec: avec, sans: sans, pour: pour, par: par, dans: dans, sur: sur, depuis: depuis, avant: avant, après: après, pendant: pendant, chez: chez, contre: contre, en: en, vers: vers}
  at: à
  contexts: {questioned: question, conditional: sous condition, reported: propos rapporté, requested: demande, answer: en réponse à une question}
  not: ne pas
  ambiguous: de tous, ou de certains
  doubtful: "douteux ({percent} %)"
  matching: "Fait correspondant :"
  list: Faits
  more: {one: "{count} autre fait", other: "{count} autres faits"}
search:
  title: Recherche
  mode: Chercher avec
  by_query: Requête
  by_example: Exemple
  label: Que chercher
  query_hint: Des mots, ou des conditions comme predicate:recevoir negated:true
  example_hint: Une phrase, comme je n’ai pas reçu mon colis
  submit: Chercher
  like: "Cette requête est tirée de votre exemple. Vous pouvez la modifier."
  widened: Élargi à
  and_more: "et {count} autres"
  filters: Filtres appliqués
  remove: "Retirer le filtre {filter}"
  results: Résultats
  share: Copier le lien
  export: "Exporter en {format}"
  save: En faire une règle
  refine: Affiner
  timeline: Messages dans le temps
  undated: {one: "{count} sans date", other: "{count} sans date"}
  period: Période
  periods: {24h: 24 heures, 7d: 7 jours, 30d: 30 jours}
  facets: {intent: Intention, predicate: Ce qui est dit, object: À propos de, platform: Plateforme, role: Rôle, author: Auteur}
  open: Ouvrir la conversation
  mistake: Cette requête contient une erreur
  no_query: Cet exemple ne donne aucune requête
  none: Aucun message ne correspond
  none_advice: Essayez moins de conditions ou une période plus longue, ou cherchez par l’exemple, avec une phrase qu’un client pourrait écrire.
  none_filtered: Chercher sans les filtres
  as_example: Le chercher comme exemple
  try: Essayez
  examples:
    parcel: Colis non reçu, cette semaine
    leaving: Compte résilier
    sums: Plus de 100 €
    like: "Comme « j’ai perdu ma carte »"
help:
  title: Comment chercher
  intro: La casse, les accents et la conjugaison ne comptent pas. Les conditions sur un fait portent sur le même fait. Choisissez un exemple pour le lancer.
  words: Un mot sous toutes ses formes, ou une expression entre guillemets
  fact: Ce qui est fait, à quoi, et si c’est nié
  author: Dit par l’auteur de lui-même, et non de son frère
  modality: Souhaité, demandé, mis en question, conditionnel…
  amount: Une somme d’argent
  confidence: Seulement les faits dont la lecture est la plus sûre, de 0 à 1
  message: L’intention, la plateforme, le rôle, l’auteur ou la date du message
  operators: OR (ou), NOT (sauf) et parenthèses ; une espace vaut AND (et)
  exact: Ce mot précis, sans ses synonymes
empty:
  title: Pas encore de messages
  advice: "Chargez un fichier de conversations pour pouvoir y chercher :"
  playground: Essayer le bac à sable en attendant
conversation:
  title: Conversation
  hint: Survolez un pronom souligné, ou atteignez-le avec Tab, pour voir ce qu’il désigne.
  no_antecedent: antécédent introuvable
  stands_for: "désigne {meaning}"
  earlier: Messages précédents
  later: Messages suivants
  search: Y chercher
  alerts: Ses alertes
  desk: Outil de support
  edited: modifié
  unknown: Cette conversation n’existe pas
  unknown_advice: Elle a peut-être été effacée, ou le lien est incomplet.
  unknown_message: Ce message n’est plus conservé
reading:
  open: Comment il a été lu
  show: Afficher l’analyse
  box: Sens (DRS)
  box_help: Ce dont on parle, puis ce qu’on en dit. Une boîte marquée ¬ est niée.
  formula: Formule
  other_readings: {one: "{count} autre lecture possible", other: "{count} autres lectures possibles"}
  derivation: Grammaire (CCG)
  derivation_help: Chaque trait réunit les mots qui le surmontent, par la règle notée à sa droite.
  graph: Graphe de sens
  graph_help: Les flèches vont d’une action à ce qui y prend part. Les pronoms n’y sont pas résolus.
  penman: En texte (PENMAN)
  pieces: "Aucune dérivation ne couvre toute cette phrase : elle a été lue par morceaux."
  differs: Cette lecture ne concorde plus avec ce qui est conservé.
  differs_why: Elle vient d’être refaite. Depuis l’arrivée du message, le modèle a pu changer, ou un message a pu être modifié ou supprimé. Les recherches et les alertes utilisent les faits conservés.
  cut: Seule la fin de la conversation qui le précède a été relue.
  left_out: {one: "{count} autre phrase n’est pas dessinée.", other: "{count} autres phrases ne sont pas dessinées."}
  rules:
    ">": application avant
    "<": application arrière
    ">B": composition avant
    "<Bx": composition croisée arrière
    conj: conjonction
    Φ: coordination
alerts:
  title: Alertes
  live: En direct
  paused: Reconnexion…
  arrived: Nouvelle alerte
  states: {open: À traiter, acknowledged: Prises en compte, wrong: Erronées, all: Toutes}
  state: État du traitement
  reviews: {open: Remise parmi les alertes à traiter, acknowledged: Prise en compte, wrong: Marquée comme erronée}
  acknowledge: Prendre en compte
  wrong: Marquer comme erronée
  undo: Annuler
  rule: Règle
  every_rule: Toutes les règles
  query: Parmi les messages qui correspondent à
  query_hint: Restreindre par une requête, comme platform:whatsapp
  filter: Filtrer
  why: Pourquoi
  raised_by:
    clause: Le message remplit une condition de la règle
    example: Le message ressemble à un exemple de la règle
    reply: Le message répond à un précédent
    verifier: Le modèle a reconnu cette intention dans ces mots
  confidence: "confiance {percent} %"
  counted: Messages comptés
  export: Télécharger les contre-exemples
  export_help: Placez ce fichier dans le dossier des règles. Celles qui apprennent par l’exemple en tiendront compte, et la commande « palabre rules test » indiquera les conditions à corriger.
  none: {open: Rien à traiter, acknowledged: Aucune alerte prise en compte, wrong: Aucune alerte marquée comme erronée, all: Aucune alerte}
  none_advice: Les nouvelles alertes s’affichent ici d’elles-mêmes, dès qu’elles sont levées.
  none_reviewed: Les alertes arrivent ici à mesure que vous les traitez.
  unknown: Cette alerte n’est plus conservée
  back: Retour à la liste
  read_only: Il faut le jeton d’écriture pour traiter les alertes.
rule:
  title: En faire une règle
  intro: Les nouveaux messages qui correspondent à cette requête lèveront une alerte. Ceux déjà conservés ne sont pas réanalysés.
  query: Requête
  query_help: Une règle examine une phrase à la fois.
  dropped: "Retiré, car une règle n’a pas d’horloge et ne connaît pas encore les intentions :"
  name: Nom
  name_help: Minuscules sans accents, chiffres et _, comme gros_remboursement.
  description: Description (facultative)
  severity: Gravité
  quiet: Puis se taire dans la conversation
  quiet_periods: {"0": Pas du tout, 30m: Pendant 30 minutes, 2h: Pendant 2 heures, 1d: Pendant un jour}
  roles: Messages examinés
  vetoes: Ignorer ce qui concerne quelqu’un d’autre, ou qui est déjà réglé
  save: Enregistrer la règle
  download: Télécharger le YAML
  cannot:
    no_folder: Ce serveur n’a pas de dossier de règles où enregistrer. Téléchargez la règle, placez-la dans un dossier, et lancez Palabre avec --rules sur ce dossier.
    one_file: Ce serveur lit ses règles dans un seul fichier, que la console ne réécrit pas. Téléchargez la règle et ajoutez-la à ce fichier, ou donnez un dossier à --rules.
    cluster: Sur un cluster, les workers lisent leurs propres fichiers de règles. Téléchargez la règle et ajoutez-la à leur dossier de règles.
    read_only: Le serveur ne peut pas écrire dans son dossier de règles. Téléchargez la règle et ajoutez-la vous-même à ce dossier.
    forbidden: Il faut le jeton d’administration pour enregistrer une règle. Vous pouvez la télécharger et la remettre à un administrateur.
  refused: La règle n’a pas été enregistrée
  bad_name: Un nom compte au plus 64 minuscules sans accents, chiffres et _, et commence par une lettre.
  taken: "Une règle ou un fichier de règles s’appelle déjà {name}. Choisissez un autre nom."
  no_query: Il faut une requête. Sans elle, chaque message lèverait une alerte.
  no_role: Choisissez les messages que la règle examine.
  saved: "La règle {name} est enregistrée"
  saved_in: "C’est le fichier {file} du dossier des règles. Modifiez ou supprimez ce fichier pour la changer."
  loading: Les règles sont en cours de rechargement…
  in_force: Elle est en vigueur.
  its_alerts: Voir ses alertes
  try: L’essayer dans le bac à sable
overview:
  title: Vue d’ensemble
  days: {one: "{count} jour", other: "{count} jours"}
  span: "Du {start} au {end}"
  messages: Messages
  before: "{count} sur la période précédente"
  with_alerts: Alertes à traiter
  all_time: Toutes dates confondues
  who: Messages comptés
  customers: Clients
  everyone: Tout le monde
  top_intent: Intention principale
  ingestion: Ingestion
  intents: Intentions dans le temps
  no_intents: Aucun message de cette période ne porte d’intention.
  frequent: Faits les plus fréquents
  no_facts: Aucun fait sur cette période.
  rising: Faits en hausse
  rising_help: Par rapport à la période précédente
  nothing_before: La période précédente n’a aucun message auquel comparer. Choisissez une période plus courte.
  no_rising: Rien ne se détache de la période précédente.
  waiting: "{count} en attente"
  same_scale: "Même échelle :"
  health: État de l’ingestion
  healthy: En marche
  troubled: À surveiller
  stored: Messages conservés
  newest: Message le plus récent
  last_accepted: Dernier message en direct
  backlog: En attente d’analyse
  dead_letters: Refusés (rebuts)
  outbox: Notifications en attente
  unknown: inconnu
  never: aucun
playground:
  title: Bac à sable
  intro: Écrivez une conversation et regardez-la s’analyser. Rien n’est conservé, et personne n’est prévenu.
  label: La conversation
  help: "Un message par ligne, sous la forme Nom : texte. Écrivez Nom (agent) : ou Nom (bot) : pour l’autre partie."
  submit: Analyser
  result: Analyse
  waiting: Rien à analyser pour l’instant
  waiting_advice: Écrivez une ligne, ou partez d’un exemple.
  too_long: "Le bac à sable accepte jusqu’à {lines} messages et {characters} caractères. Au-delà, utilisez palabre analyze."
  examples: {pronoun: Un pronom, answer: Une réponse brève, lookalikes: "Même mot, autres sens"}
sign_in:
  title: Se connecter
  intro: Saisissez un jeton fourni par la personne qui gère ce serveur. Se reconnecter avec un autre jeton ajoute son droit.
  token: Jeton
  failed: Ce jeton n’est pas valide.
errors:
  home: Retour à la recherche
  retry: Réessayer
  titles:
    "400": Cette demande ne peut pas aboutir
    "401": Connectez-vous d’abord
    "403": Vous n’avez pas ce droit
    "404": Cette page n’existe pas
    "413": C’est trop volumineux
    "429": Trop de demandes
    "500": Une erreur est survenue
    "503": La base de données est injoignable
  advice:
    "400": Le lien est peut-être incomplet ou périmé.
    "401": Votre session a peut-être expiré.
    "403": Rechargez la page, ou connectez-vous avec un jeton qui donne ce droit.
    "404": L’adresse est peut-être mal saisie ou incomplète.
    "413": Réessayez avec moins de texte.
    "429": Patientez quelques secondes, puis réessayez.
    "500": C’est un bogue de Palabre. Le journal du serveur dit où.
    "503": Réessayez dans un instant. Si cela dure, demandez à la personne qui gère Palabre de lancer palabre doctor.
