# In multiword expressions, an elided word is followed by a space, and a final `de`, `que` or `si` is written whole.
multiword adverbs:
  [pas du tout, plus du tout, tout de suite, tout à fait, tout à l' heure, sans doute, sans cesse, sans arrêt,
   non plus, en plus, à nouveau, par contre, quand même, au moins, au plus vite, au plus tôt, au plus tard, bien sûr,
   de toute façon, en revanche, d' ailleurs, de temps en temps, tout le temps, à peine, nulle part, quelque part,
   dès que possible, si possible, en aucun cas, de plus en plus, non seulement, tout de même, pas mal, du tout,
   pour rien, pour un rien, à jamais, pas seulement, pas uniquement, pourquoi pas, n' importe quoi, n' importe comment,
   n' importe quand, n' importe où, sans plus, mine de rien]
multiword prepositions:
  [à cause de, à partir de, à propos de, au sujet de, au lieu de, à la place de, au bout de, à côté de,
   à la suite de, en raison de, en cas de, de la part de, par rapport à, suite à, grâce à, auprès de, lors de,
   près de, jusqu' à, afin de, à condition de, à condition que, à moins de, à moins que, au cas où, sauf si, même si,
   sans que, avant de, avant que, pour que, si jamais]
multiword politeness: [s' il vous plaît, s' il te plaît, s' il vous plait, s' il te plait, merci d' avance,
                       de rien, n' est -ce pas]

tags: [ou pas, ou non, ou quoi, et tout, etc, etc., et caetera]
negations: [pas, plus, jamais, rien, aucun, personne, sans, ni, guère, nullement, aucunement, point, nul, non,
            pas du tout, plus du tout, en aucun cas, nulle part]
relative pronouns: [qui, que, qu', dont, où, lequel, quoi, laquelle, lesquels, lesquelles]
interrogatives: [qui, que, qu', quoi, où, quand, comment, pourquoi, combien, quel, lequel, combien de]
subject pronouns: [je, j', tu, il, elle, "on", nous, vous, ils, elles, ce, c', ça]
clitics: [le, la, les, l', me, m', te, t', se, s', nous, vous, lui, leur, "y", en, moi, toi]
raising verbs: [aller, pouvoir, devoir, venir, risquer, sembler, commencer, continuer, vouloir, falloir, souhaiter]
# These hardly go without an object, so they share that of the next conjunct: `il adore et elle déteste le foot`.
verbs that need an object:
  [adorer, aimer, détester, apprécier, acheter, vendre, louer, gérer, développer, utiliser, installer, configurer, créer,
   modifier, supprimer, annuler, recevoir, envoyer, ouvrir, vérifier, imprimer, signer, remplir, télécharger, réparer,
   remplacer, éteindre, débrancher, désinstaller, fabriquer, préparer, prendre, mettre, faire, obtenir, soutenir, lire,
   dater, scanner, compléter, valider, emballer]
verbs of asking whether:
  [savoir, demander, dire, voir, vérifier, ignorer, préciser, indiquer, confirmer, regarder, déterminer, expliquer,
   comprendre, décider, rappeler, souvenir, tester, chercher, informer, examiner, évaluer, être]
verbs with de: [changer, parler, dépendre, manquer, profiter, bénéficier, disposer, venir, sortir, souffrir, servir, être,
                douter, rêver, discuter, vivre, provenir, agir, jouer, partir]
verbs with a dative:
  [parler, répondre, écrire, téléphoner, mentir, plaire, convenir, dire, demander, expliquer, promettre, envoyer, donner,
   proposer, conseiller, permettre, indiquer, transmettre, communiquer, confirmer, signaler, fournir, offrir, vendre,
   prêter, manquer, arriver, sembler, suffire, appartenir, parvenir, annoncer, interdire, coûter, devoir, falloir]
verbs with a personal object:
  [aider, appeler, contacter, recontacter, joindre, remercier, prévenir, informer, avertir, inviter, prier,
   intéresser, attendre, écouter, harceler, arnaquer, empêcher, obliger, forcer, déranger, énerver, renseigner,
   convaincre, autoriser, menacer, insulter, ignorer, dépanner, relancer, guider, agacer, saouler, soûler, fatiguer, gêner,
   décevoir, inquiéter, ennuyer, dégoûter, embêter, gonfler, étonner, tenter]
echoes: [aussi, non plus, pas, toujours pas, jamais]
reflexives: [se, s']

# With `de`, these determine the noun that follows.
quantities: [beaucoup, peu, un peu, trop, assez, tant, autant, tellement, combien, plus, moins, pas, plein, davantage,
             suffisamment, énormément, pas mal, jamais, aucun, aucune, chacun, chacune, un, une, certains, certaines,
             plusieurs]

# Nouns and adjectives whose infinitive or clause is really the verb's: `avoir envie de partir`.
light nouns: [envie, intention, besoin, droit, peur, impression, hâte, possibilité, moyen, habitude, obligation, mal,
              marre, air, accès]
periphrases: [en train, en mesure, sur le point]
# Verbless requests: `merci de rappeler`.
requesting words: [merci, prière]
conditions: [si, si jamais, même si, sauf si, à condition que, à condition de, à moins que, à moins de, au cas où]
nouns of time:
  [soir, matin, midi, nuit, jour, journée, soirée, matinée, après-midi, semaine, week-end, weekend, mois, an, année, fois,
   heure, minute, seconde, moment, été, hiver, lundi, mardi, mercredi, jeudi, vendredi, samedi, dimanche, lendemain,
   veille, temps]
definite determiners: [le, ce, mon, ton, son, notre, votre, leur]
things to follow: [colis, commande, livraison, envoi, dossier, demande, lien, instruction, consigne, indication, conseil,
                   procédure, étape, tutoriel, guide, cours, formation, traitement, régime, actualité, évolution,
                   avancement, compte, page, consommation, recommandation, affaire, match, série, route, chemin]
