# Words that steer resolution. Case and accents do not matter.
# `of` names classes of text/data/word_classes.yaml.

# Pronouns by the way they choose an antecedent, as typed.
pronouns:
  subject: [il, ils, elle, elles]
  object: [le, la, "l'", l, les]
  dative: [lui, leur, eux, lui-même, elle-même, eux-mêmes, elles-mêmes]
  en: [en]
  y: [y]
  neuter: [ça, cela, ceci, ce, "c'", c, "ç'"]
  latter: [celui-ci, celle-ci, ceux-ci, celles-ci, celui-là, celle-là, ceux-là, celles-là]
  same_noun: [celui, celle, ceux, celles, mien, mienne, miens, miennes, tien, tienne, sien, sienne, nôtre, vôtre]
owning_pronouns:
  speaker: [mien, mienne, miens, miennes, nôtre, nôtres]
  addressee: [tien, tienne, tiens, tiennes, vôtre, vôtres]
  other: [sien, sienne, siens, siennes]

# `il` is impersonal with these verbs,
impersonal_verbs: {of: [weather verbs], with: [falloir, venter]}
# with these when a clause or an infinitive follows,
impersonal_with_clause: [sembler, paraître, suffire, valoir, convenir, importer, arriver, apparaître, résulter,
  ressortir, avérer]
# and with these when a noun phrase follows as their object.
impersonal_with_object: [manquer, rester, exister, suffire, arriver]
# `il est ADJECTIVE de`, `il est ADJECTIVE que`
impersonal_adjectives: [possible, impossible, nécessaire, important, urgent, inadmissible, inacceptable, normal,
  anormal,
  difficile, facile, utile, inutile, préférable, interdit, évident, clair, vrai, probable, temps, indispensable,
  obligatoire, regrettable, dommage, rare, bon, essentiel, conseillé, recommandé, question, scandaleux, compliqué,
  tard, bien, mieux]

# `il m'a été demandé de`, `il est indiqué que`
impersonal_passives: {of: [verbs of report], with: [demander, conseiller, proposer, noter, préciser, prévoir,
  mentionner, stipuler]}

# `le` stands for a clause with these verbs, not for a thing.
clause_verbs: [savoir, dire, penser, croire, espérer, souhaiter, répéter, ignorer, promettre, jurer, être, regretter,
  avouer, pouvoir, falloir, devoir, supposer, redire, préciser, faire, demander, prouver, vouloir, constater, expliquer,
  comprendre, indiquer, mentionner, imaginer, apprendre, entendre, signaler]
# `en` and `y` stand for a thing only with these words. Elsewhere they are part of an idiom, or mean the situation.
words_with_en: [parler, servir, besoin, content, satisfait, ravi, déçu, décevoir, disposer, 
  désinscrire, désabonner, débarrasser, séparer, changer, acheter, racheter, commander, recevoir, envoyer, renvoyer]
words_with_y: [aller, retourner, rendre, habiter, déposer, souscrire, accéder, accès, connecter, inscrire, abonner,
  adhérer, répondre]
# With these, `y` is a place.
verbs_of_place: [aller, retourner, rendre, habiter, déposer]
# `ça`, or a missing subject, is a thing only as the subject of these verbs, and only for one of the `devices`.
verbs_of_working: [marcher, fonctionner, planter, bugger, buguer, ramer, clignoter, démarrer, redémarrer, allumer,
  éteindre, chauffer, ouvrir, arrêter]
devices: [appli, application, app, logiciel, site, box, téléphone, portable, mobile, smartphone, ordinateur, tablette,
  décodeur, routeur, modem, écran, imprimante, télé, télévision, montre, appareil, machine, chaudière, four, liseuse]
# The object of these is what a customer goes on about. After another verb, `ça` may be what was tried.
verbs_of_getting: [acheter, commander, recevoir, installer, télécharger, louer, réserver, offrir]
# These say that their subject is in a state, or undergoes something. With any other verb, `ils` are people.
verbs_of_undergoing:
  of: [verbs with être]
  with: [être, sembler, paraître, dater, durer, augmenter, baisser, manquer, correspondre, suffire, figurer, exister,
         permettre, servir, valoir, tenir, avoir, devoir, pouvoir]
  without: [venir, intervenir, aller]
# Pronouns that name no one, and that `il` may still take up.
indefinite_people: ["quelqu'un", chacun]
# Plurals for people in general. `ils` after one of them is more often the company.
the_public: [client, abonné, assuré, usager, utilisateur, consommateur, acheteur, adhérent, sociétaire, gens, citoyen,
  français]

# These judge the situation, and do not finish the message before.
situation_predicates: [changer, servir, aller, faire, suffire, commencer, dépendre, amuser, énerver, agacer, saouler,
  soûler, gonfler,
  déranger, étonner, arranger, convenir, durer, valoir, vouloir, signifier, craindre, inadmissible, inacceptable,
  normal,
  anormal, possible, impossible, honteux, scandaleux, incroyable, dommage, grave, urgent, bon, bien, parfait, super,
  gentil, vrai, faux, exact, clair, sûr, pareil, ridicule, pénible, fou, dingue, abusé, abuser, noter, honte, scandale,
  blague, arnaque, vol, fois, tout, ça, cela, important, lamentable, insupportable, intolérable, génial, top, ok, dire,
  savoir, comprendre, trouver, plaisir, cas, problème, erreur, faute]

# What follows one of these and a colon is direct speech,
verbs_of_saying: [dire, répondre, écrire, sortir, lancer, balancer, répéter, rétorquer, crier, déclarer, annoncer]
# and the subject of one of these is the `je` of a quotation.
verbs_of_quoting:
  of: [verbs of report]
  with: [sortir, lancer, balancer, répéter, rétorquer, crier, hurler, demander, préciser, ajouter, envoyer, afficher,
         marquer, mettre, laisser]
  without: [sembler, paraître]

# `on` is not the author with these verbs.
done_by_others: [voler, dérober, pirater, hacker, arnaquer, escroquer, usurper, cambrioler, agresser, moquer,
  facturer, prélever, débiter]

# These make a noun phrase another thing than the last one of its noun.
contrasting: [autre, nouveau, ancien, premier, deuxième, second, troisième, dernier, prochain, précédent, suivant,
  vieux]
# These lack their noun in `j'en veux une neuve` and `la première`.
elliptic: [un, une, autre, nouveau, nouvelle, neuf, neuve, deuxième, second, seconde, premier, première,
  troisième, ancienne]
# These say nothing that tells two things apart.
not_distinguishing: [même, fameux, fichu, foutu, satané, maudit, cher, pauvre, dit]

# What a noun is, where the computed table lacks it or has another sense.
sorts:
  person:
    of: [relatives, acquaintances]
    with: [conseiller, conseillère, technicien, technicienne, livreur, livreuse, facteur, factrice, vendeur, vendeuse,
           client, cliente, agent, chauffeur, coursier, transporteur, conjointe, patronne, responsable, gardien,
           gardienne, avocat, avocate, banquier, banquière, médiateur, plombier, électricien, installateur, dépanneur,
           réparateur, propriétaire, locataire, escroc, voleur, pirate, fraudeur, arnaqueur, monsieur, madame, dame,
           gars, type, mec, personne, gens, fermier, interlocuteur, interlocutrice, acheteur, expéditeur, destinataire,
           commercial, contrôleur, hôtesse, caissier, caissière, gérant, gérante, chien, âne, cheval, officier,
           soldat, capitaine, colonel, lieutenant, major, baron, abbé, curé, prêtre, docteur, médecin, mademoiselle,
           demoiselle, garçon, homme, élève, camarade, maître, roi, reine, seigneur, maire, ministre, juge, victime,
           témoin, mme, mlle, mr, m., gendre, mamie, papi, pote, coloc, colocataire]
    without: [belle-mère, beau-père]
  organisation: [banque, agence, opérateur, fournisseur, assureur, sav, support, équipe, société, entreprise, magasin,
    boutique, concurrent, police, gendarmerie, poste, compagnie, mutuelle, marque, hotline, administration, service,
    consulat, ambassade, mairie, préfecture, caisse, organisme, enseigne, assistance]
  place: [domicile, maison, appartement, adresse, bureau, relais, gare, garage, quartier, rue, ville, entrepôt, dépôt,
    étranger, aéroport, parc, restaurant, hôtel, cuisine, salon, chambre, cave]
  time: {of: [nouns of time], with: [instant], without: [weekend, été, hiver, lendemain, veille]}
  thing: [carte, colis, commande, compte, box, téléphone, portable, mobile, smartphone, ordinateur, tablette, appli,
    application, site, code, facture, contrat, abonnement, forfait, ligne, virement, paiement, prélèvement,
    remboursement, chèque, courrier, lettre, mail, e-mail, email, message, sms, lien, dossier, article, produit, paquet,
    écran, décodeur, routeur, modem, câble, chargeur, batterie, imprimante, connexion, réseau, internet, wifi, fibre,
    offre, option, billet, ticket, portefeuille, sac, passeport, papier, clé, compteur, chaudière, voiture, vélo,
    livraison, réclamation, demande, formulaire, document, photo, argent, somme, montant, frais, télé, télévision,
    télécommande, casque, montre, chaussure, robe, veste, livre, lecteur, terminal, jeu, appareil, machine, assurance,
    rendez-vous,
    boulot, quotidien, guide, cadre, voyant, bras, corps, chiffre, mineur, serveur, navigateur, composant, suivi, reçu]
# Nouns for several people, which a plural pronoun may take up: `la banque … ils`.
collective: [famille, couple, groupe, personnel, direction, gouvernement]

# What everyday verbs take, where the computed table lacks them or has another sense.
selection:
  animate: [dire subject, répondre subject, promettre subject, raccrocher subject, rappeler subject, appeler subject,
    vouloir subject, payer subject, acheter subject, commander subject, rembourser subject, refuser subject,
    venir subject, habiter subject, travailler subject, savoir subject, penser subject, croire subject, mentir subject,
    décéder subject,
    oublier subject, perdre subject, envoyer subject, livrer subject, déposer subject, réparer subject, voler subject,
    utiliser subject, résilier subject, conseiller subject, recevoir subject, signer subject, essayer subject,
    installer subject, aimable subject, poli subject, impoli subject, désagréable subject, gentil subject,
    malade subject, absent subject, content subject, furieux subject, sympa subject, compétent subject,
    incompétent subject, injoignable subject, incapable subject, malhonnête subject, sérieux subject, sourd subject,
    réactif subject, appeler object, rappeler object, contacter object, joindre object, remercier object,
    prévenir object, rencontrer object, insulter object, aider object, informer object, relancer object, battre object,
    carte owner, compte owner, téléphone owner, commande owner, colis owner, contrat owner, abonnement owner]
  inanimate: [marcher subject, fonctionner subject, clignoter subject, planter subject, bugger subject, buguer subject,
    ramer subject, coûter subject, expirer subject, démarrer subject, redémarrer subject, allumer subject,
    éteindre subject, afficher subject, charger subject, chauffer subject, fuir subject, contenir subject,
    vide subject, déchirer object, mouiller object, écraser object, vider object, périmer object,
    cassé subject, abîmé subject, fragile subject, introuvable subject, inaccessible subject, indisponible subject,
    erroné subject, incorrect subject, faux subject, actif subject, inactif subject, conforme subject,
    rouge subject, vert subject, orange subject, noir subject, instable subject, illimité subject, valable subject,
    refuser object, rejeter object, autoriser object, chercher object, tester object, essayer object,
    défectueux subject, illisible subject, invalide subject, valide subject, cher subject, gratuit subject,
    lent subject, large subject, étroit subject, neuf subject, incomplet subject, inutilisable subject, panne subject,
    hs subject,
    résilier object, annuler object, acheter object, commander object, envoyer object, renvoyer object,
    retourner object, recevoir object, perdre object, bloquer object, débloquer object, activer object,
    désactiver object, réparer object, redémarrer object, brancher object, débrancher object, installer object,
    réinstaller object, désinstaller object, utiliser object, ouvrir object, fermer object, clôturer object,
    casser object, abîmer object, endommager object, expédier object, signer object, remplir object, saisir object,
    déposer object, vendre object, manger object, lire object, télécharger object, pirater object, allumer object,
    éteindre object, égarer object, régler object, valider object, modifier object, supprimer object, donner object,
    échanger object, fournir object, récupérer object, imprimer object, livrer object, voler object,
    écran owner, batterie owner, prix owner, montant owner, contenu owner, emballage owner, voyant owner, tarif owner,
    garantie owner, chargeur owner, notice owner, poids owner, statut owner, suivi owner, solde owner, plafond owner,
    livraison owner, expédition owner, expiration owner, activation owner, résiliation owner, puce owner, date owner]

# Nouns that bring a topic up and are seldom taken up themselves: `j'ai un souci avec ma box, elle…`.
light_nouns: [problème, souci, question, besoin, envie, impression, numéro, plupart, suite, part, sujet, propos, cause,
  raison, peur, chose, façon, manière, sorte, cas, fait, retard, panne, dommage, honte, bémol, étoile, fois, moyen,
  sens,
  intention, catastrophe, plaisir, merci, bug, marre, principal, prénom, conversation, situation, chance, contrôle,
  erreur, rapport, moment]

# Titles that show a name's gender.
titles:
  Masc: [m, m., mr, monsieur]
  Fem: [mme, madame, mlle, mademoiselle]

# The cue words of a short reply. `agree` confirms a question as it was put, negation and all.
answers:
  "yes": [oui, ouais, ouai, oué, ouep, yes, bien sûr, évidemment, absolument, volontiers, affirmatif, bah oui, ben oui,
    mais oui, eh oui, ah oui, euh oui, hélas oui, malheureusement oui]
  agree: [exactement, tout à fait, en effet, effectivement, c' est ça, c' est cela, c' est exact, exact,
    oui c' est ça, oui exactement, oui en effet, oui tout à fait]
  contradict: [si, mais si, bah si, ben si, ah si, si si, bien sûr que si]
  "no": [non, nan, nope, toujours pas, pas du tout, jamais, absolument pas, toujours rien, rien du tout,
    bah non, ben non, mais non, eh non, ah non, euh non, hélas non, malheureusement non, bien sûr que non,
    évidemment que non, évidemment pas, surtout pas, certainement pas, pas vraiment, plus du tout, même pas, négatif]
  not yet: [pas encore, pas encore fait, non pas encore, ce n' est pas encore fait, c' est pas encore fait, pas fait]
  done: [fait, déjà fait, c' est fait, c' est déjà fait, voilà qui est fait, c' est chose faite,
    ça y est, ça a été fait, cela a été fait, cela est fait, je l' ai fait, je l' ai déjà fait, j' ai déjà fait,
    je viens de le faire]
  # These take back what the speaker said,
  repair: [pardon, oups, oops, "*", enfin, en fait, je voulais dire, je veux dire, je me suis trompé,
    je me suis trompée, je corrige, correction, rectification, erratum, au temps pour moi, autant pour moi,
    excusez -moi]
  # these put one thing in the place of another,
  rather: [plutôt, de préférence, je préfère, je préférerais, finalement]
  # and these deny the phrase that follows.
  denial: [pas, et pas, mais pas, non pas, et non, et non pas, au lieu de, à la place de, plutôt que]
  # These say nothing.
  filler:
    of: [salutations, titles]
    with: [re, alors, désolé, désolée, cordialement, ok, d' accord, ah, euh, oh, ben, bah, voilà, merci beaucoup,
           svp, s' il vous plaît, s' il te plaît, je vous prie, très bien, parfait]
  # What follows these answers nothing.
  courtesy: [merci pour, merci de, merci à, merci beaucoup pour, pardon pour, désolé pour, désolée pour]
  frame: [c' est, c' était, ce sera, va pour, disons, je prends, je choisis]
# A question made only of these keeps the talk going, and its answer is no fact: `êtes-vous toujours là ?`
ritual_words: [être, là, avoir, faire, aider, aide, besoin, chose, question, contact, exact, raison, correct, clair]
# What follows `je comprends que` or `puis-je confirmer` is not a direct question.
framing_verbs: [comprendre, clarifier, confirmer, savoir, demander, supposer]
# `le second`, in answer to a choice.
ranks:
  first: [premier, première, 1er]
  second: [second, seconde, deuxième, 2e, 2ème]
  last: [dernier, dernière]
  both: [deux]
# `oui, deux fois` states no thing.
counts: [fois, reprise]
# `quel jour ?` asks when, and `quel montant ?` how much.
nouns_for_when: [jour, date, heure, moment, temps, mois, année, créneau]
nouns_for_how_much: [montant, prix, somme, tarif]
negations: {of: [negations]}
# These are an answer even with no comma after them.
run_on_answers: [oui, ouais, ouai, non, nan]
# These say nothing by themselves.
greetings: {of: [salutations], with: [re, alors, désolé, désolée, pardon, cordialement, ok, accord]}
question_words:
  of: [interrogatives]
  with: [quelle, quels, quelles, laquelle, lesquels, lesquelles]
  without: [combien de]

# After a bare noun phrase, these repeat the sentence before.
ellipsis_markers: {of: [additive adverbs], with: [également]}

# A message that ends in one of these may be finished by the next.
dangling: [de, pour, sur, avec, dans, par, chez, depuis, que]
infinitive_verbs:
  of: [raising verbs, verbs of attempt]
  with: [aimer, compter, désirer, préférer, espérer, penser, refuser, oublier, décider, demander]
  without: [sembler, commencer, continuer, efforcer, tâcher, galérer]
# These do not take the next message as their object.
intransitive_verbs: [marcher, fonctionner, aller, venir, arriver, partir, planter, bugger, ramer, clignoter, répondre,
  démarrer, rester, passer, tomber, disparaître, déménager, patienter, suffire, durer, revenir, insister, comprendre]

# An event with one of these is out of narrative order.
out_of_order: [avant, auparavant, déjà, aussi, également, pourtant, précédemment, même, veille]
