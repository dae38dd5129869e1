# What search by example needs to know beyond the ontology. Words are lemmas.
# `of` names classes of text/data/word_classes.yaml.

# Terms whose words are kinds of a thing, not names for the same one: `ma box` should not find `ma chaudière`.
broad: [
  appareil, énergie, logiciel, service, chose_attendue, article, marque, effet_personnel, papiers, sac, titre_de_transport,
  courrier, code, virement, paiement, compte, justice, transporteur, fournisseur, prix, crédit, interrompu, se_servir,
  se_mettre_en_route, parvenir, être_auteur, engager, changer, renseignement, prévention, démarche, intéresser, rendre,
  suspect, locution, agacement, assentiment, renonciation, ici, perte_de_client, autre_personne, temps_revolu,
  affaire_reglee, revirement, cela_dure, mot_negatif, mot_de_supposition, mot_de_liaison, reponse_oui, reponse_non,
  proposition, politesse]

# Words and terms that customers use for one another.
alike:
  - [colis, commande]
  - [résilier, mettre_fin]
  - [bloquer, blocage, verrouiller]
  - [refuser, rejeter]
  - [couper, coupure]
  - [changer, modifier]
  - [box, livebox, freebox, bbox, routeur, modem]
  - [application, appli, app]
  - [site, portail]
  - [télévision, télé, tv, téléviseur]
  - [ordinateur, ordi, pc]
  - [électricité, courant, élec]
  - [mail, e-mail, email, courriel]
  - [sms, texto]
  - [courrier, lettre]
  - [billet, ticket]
  - [prélèvement, débit]
  - [livreur, coursier]

# The same event told from the other side: who receives, or what arrives.
converses: {recevoir: [parvenir], parvenir: [recevoir], arriver: [recevoir, livrer], livrer: [recevoir, arriver]}
# Their object may take a preposition: `mettre fin à un contrat`, `changer d'adresse`.
phrasal: [mettre_fin, changer]
# To deny one is to assert the other.
opposites: {fonctionner: dysfonctionner, dysfonctionner: fonctionner}
# Their plain present announces what the author means to do: `je résilie`.
performative: [résilier, mettre_fin, s_en_aller, action_en_justice, acheter]
# With the noun of an action, they ask for it: `je veux un remboursement`.
wishing: [vouloir, demander]
# They only carry a modality, which the fact under them has, or are politeness.
carriers:
  of: [raising verbs, verbs of attempt]
  with: [aimer, désirer, compter, dire, affirmer, croire, penser, prétendre, promettre, possible, impossible, envisager,
         décider]
  without: [sembler, commencer, continuer, chercher, efforcer, tâcher, galérer]
carrying_nouns: {of: [nouns of wish, nouns of need], without: [hâte, obligation]}
polite: {of: [salutations], with: [remercier, plaire, excuser, désoler, prier, svp]}
# They say nothing about which thing is meant.
empty: [rien, personne, tout, chose, quelque chose, quelqu'un, fois, être, avoir, faire]
