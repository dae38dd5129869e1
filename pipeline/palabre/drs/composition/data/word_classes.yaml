verbs with être:
  [aller, venir, arriver, partir, repartir, revenir, devenir, redevenir, parvenir, intervenir, survenir, provenir, rester,
   tomber, retomber, naître, mourir, décéder, entrer, rentrer, sortir, ressortir, passer, repasser, monter, remonter,
   descendre, redescendre, retourner, apparaître, réapparaître, demeurer, advenir, disparaître, expirer]
impersonal verbs: [falloir, pleuvoir, neiger, grêler, bruiner, voici, voilà]
verbs of wish:
  [vouloir, souhaiter, désirer, compter, espérer, préférer, envisager, prévoir, décider, songer, menacer, tenir, projeter,
   prêt]
verbs of request:
  [demander, prier, dire, ordonner, conseiller, recommander, suggérer, proposer, supplier, sommer, remercier, charger,
   rappeler]
verbs of report:
  [dire, affirmer, croire, penser, prétendre, promettre, assurer, annoncer, déclarer, indiquer, expliquer, répondre,
   écrire, confirmer, jurer, estimer, supposer, imaginer, sembler, paraître, soutenir, raconter, signaler, garantir, nier,
   engager]
verbs of the unrealised:
  [oser, savoir, accepter, attendre, apprêter]
# To deny one of these is not to deny its infinitive: `n'hésitez pas à appeler`.
verbs of avoidance:
  [refuser, oublier, omettre, négliger, éviter, cesser, arrêter, hésiter, renoncer, tarder, craindre, manquer]
factive verbs:
  [savoir, voir, constater, remarquer, regretter, découvrir, réaliser, apercevoir, comprendre, oublier, ignorer, noter,
   apprendre, être, rendre, content, heureux, désolé, déçu, dommage, normal, inadmissible, vrai, faire, étonner,
   voilà]
verbs of object control: [aider, laisser, faire, voir, entendre, regarder, pousser, amener, conduire, envoyer, accuser,
                          reprocher, convaincre, imposer, soupçonner, persuader, habituer, presser, entraîner]
verbs with de and no object: [dépendre, profiter, bénéficier, disposer, douter, rêver, discuter, provenir, parler]
verbs of presence: [rester, manquer, exister, arriver, passer, produire, venir, apparaître]
# `ça se vend bien` has an unspoken seller, where `l'écran s'éteint` has no one behind it.
verbs with a passive se:
  [vendre, acheter, payer, utiliser, observer, expliquer, faire, dire, lire, écrire, boire, manger, laver, régler,
   effectuer, conserver, administrer, justifier, calculer, mesurer, comprendre, traduire, caractériser, poser]
verbs of amount: [payer, coûter, gagner, dépenser, consommer, valoir, peser]
verbs of dates: [être, attendre, préférer, choisir, proposer]

participles of quality:
  [désolé, ravi, déçu, satisfait, insatisfait, fatigué, compliqué, élevé, pressé, âgé, mort, énervé, fâché, furieux,
   content, surpris, étonné, intéressé, censé, obligé, inquiet, précis, sacré, prêt, fort, court, gris, sûr, mûr, nu,
   cru, distinct, exact, parfait, gratuit, réputé, varié, poli, foncé, privé, dû, lié, situé, détaillé]
ungradable adjectives:
  [possible, disponible, valable, valide, actif, accessible, joignable, compatible, visible, utilisable, fonctionnel,
   opérationnel, client, abonné, éligible, présent, dispo, lisible, étanche]

adverbs of negation:
  [pas, jamais, guère, point, nullement, aucunement, non, ni, pas du tout, plus du tout, en aucun cas, nulle part,
   pas encore, même pas, toujours pas, plus jamais, jamais plus, non pas, ne pas]
before comparative plus: [de, le, la, les, beaucoup, peu, bien, encore, fois, sans, non, autant, euros, "d'", tant]
marks with expletive ne: [avant que, à moins que, sans que, de peur que]
words with expletive ne: [craindre, redouter, éviter, empêcher, peur, plus, moins, mieux, avoir]

sure interrogatives: [comment, pourquoi, combien, combien de, quoi, quel]
inverting adverbs: [peut-être, aussi, ainsi, sans doute, à peine, encore]
# With no subject, these have lost a `je` or a `ça`; they give no order.
first-person forms: [suis, ai, peux, veux, sais, comprends, vais, dois, voudrais, aimerais, reçois]
third-person forms: [marche, fonctionne, bug, bugue, plante, rame, charge, manque, reste]
pleas: [svp, stp, plaît, plait]

words that count: [tout, chaque, aucun, de, "d'", pas de, plus de, ni, sans]
indefinite determiners: [un, une, des, plusieurs, quelques, certains, certaines]
prepositions of time: [à, en, vers, dans]
greetings: [bonjour, bonsoir, salut, merci, journée, soirée, revoir, coucou, madame, monsieur, cordialement, ok, accord,
            bravo, pardon, hello, bienvenue, oui, non, svp]
# Nouns that name someone who can own a thing: `la carte de ma mère`.
owners:
  [mère, père, parent, fils, fille, enfant, frère, sœur, mari, femme, époux, épouse, conjoint, compagnon, compagne, ami,
   amie, copain, copine, voisin, voisine, collègue, oncle, tante, cousin, cousine, neveu, nièce, grand-mère, grand-père,
   belle-mère, beau-père, maman, papa, client, cliente, patron, propriétaire, locataire, vendeur, livreur, conseiller,
   technicien, médecin, société, entreprise, famille, homme, dame, monsieur, personne, utilisateur, titulaire, bébé]
