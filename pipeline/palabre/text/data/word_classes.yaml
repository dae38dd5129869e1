# The classes of words that the grammar knows by name, and that other stages share. Most hold lemmas.
#
# A class is a list, or is made of others: {of: [classes], with: [words to add], without: [words to leave out]}.
# A word added to a class thus reaches every class made of it. The lexicon's `when`, context.yaml, discourse's words.yaml
# and the query's example.yaml take the same form. A class that only one lexicon entry needs is written in that entry.

# --- Fixed expressions ---

# Each is read as one word. Write a final `de`, `que` or `si` whole. A member that has only one word is ignored.
fixed adverbs:
  of: [negative expressions, adverbs of doubt, additive adverbs]
  with: [tout de suite, tout à fait, tout à l'heure, sans cesse, sans arrêt, en plus, à nouveau, par contre, quand même,
         au moins, au plus vite, au plus tôt, au plus tard, bien sûr, de toute façon, en revanche, d'ailleurs,
         de temps en temps, tout le temps, à peine, quelque part, dès que possible, si possible, de plus en plus,
         non seulement, tout de même, pas mal, du tout, pour rien, pour un rien, à jamais, à tout jamais,
         pas seulement,
         pas uniquement, pourquoi pas, n'importe quoi, n'importe comment, n'importe quand, n'importe où, sans plus,
         mine de rien, tout seul, toute seule, tout seuls, toutes seules, de ce fait, par exemple, en tout cas,
         au final, du coup, comme prévu, comme convenu, entre autres, entre autre, en même temps, de toute urgence,
         comme jamais, à peu près, en quelque sorte, tant bien que mal, bel et bien, de bout en bout, à juste titre,
         comme il se doit, ni plus ni moins, tôt ou tard, en effet, en général, en permanence, de surcroît,
         pour l'instant]
  without: [peut être]
fixed prepositions:
  of: [conditions]
  with: [à cause de, à partir de, à propos de, au sujet de, au lieu de, à la place de, au bout de, à côté de,
         à la suite de, en raison de, en cas de, de la part de, par rapport à, suite à, grâce à, auprès de, lors de,
         près de, jusqu'à, afin de, sans que, avant de, avant que, pour que, le temps que, tel que, telle que, tels que,
         telles que, faute de, de façon à, de manière à, dans le but de, en vue de, mis à part,
         jusqu'à ce que, en attendant que]
fixed politeness:
  [s'il vous plaît, s'il te plaît, s'il vous plait, s'il te plait, merci d'avance, de rien, n'est-ce pas]
fixed question particles: [est-ce que, est-ce qui]
# Connectives made of verbs state nothing. These are left out where they are set off, and have no object or subject.
fixed connectives:
  [pour commencer, pour finir, pour terminer, pour conclure, pour résumer, pour faire court, pour faire simple,
   pour être honnête, pour être franc, pour être franche, pour être précis, pour être précise, pour être plus précis,
   pour être plus précise, pour être clair, pour être claire, pour tout dire, pour ainsi dire, pour couronner le tout,
   à vrai dire, à dire vrai, autrement dit, ceci dit, cela dit, ceci étant, cela étant, ceci étant dit, cela étant dit,
   soit dit en passant, tout compte fait, tout bien réfléchi, quoi qu'il arrive, quoi qu'il advienne,
   quoi qu'il en soit, quoi qu'il se passe, quoi qu'on en dise, coûte que coûte, si je puis dire, si j'ose dire,
   si je comprends bien, si j'ai bien compris, si je ne me trompe pas, si besoin est, le cas échéant, qui plus est,
   comme on dit, à ce qu'il paraît, n'empêche, en attendant, en fait, dis donc, dites donc, dites, disons, tiens,
   voyons, rien à dire, rien à redire, le tour est joué, c'est à dire, pour ne rien arranger,
   cela va sans dire, il faut le dire, il faut bien le dire, on va dire, si on peut dire, si l'on peut dire,
   allez savoir, va savoir, allez comprendre, sauf erreur de ma part, cerise sur le gâteau]
# These take a noun or a clause, as a preposition would. Each ends with its verb.
connectives with a complement:
  [sans compter, sans oublier, sans parler, sachant, vu, étant donné, concernant, s'agissant, y compris, à savoir,
   à noter, à commencer, soit disant, soi disant, excepté, n'empêche]
tags: [ou pas, ou non, ou quoi, et tout, etc, etc., et caetera]
periphrases: [en train, en mesure, sur le point]

# --- Negation ---

negative adverbs: [pas, jamais, guère, point, nullement, aucunement]
negative expressions: [pas du tout, plus du tout, en aucun cas, nulle part]
negative pronouns: [rien, personne, aucun, nul]
# Every word that may complete a `ne`, or negate without one.
negations: {of: [negative adverbs, negative expressions, negative pronouns], with: [plus, sans, ni, non]}
# These deny whatever they modify. `plus` does only in some places.
adverbs of negation:
  of: [negative adverbs, negative expressions]
  with: [non, ni, pas encore, même pas, toujours pas, plus jamais, jamais plus, non pas, ne pas]
# The chunk reader keeps these with the finite verb before them, and those of the next class with a compound verb.
after a verb:
  of: [negative adverbs, negative expressions]
  with: [plus]
  without: [nullement, aucunement, en aucun cas, nulle part]
inside a verb: [rien, tout, tous, toutes]
before comparative plus: [de, le, la, les, beaucoup, peu, bien, encore, fois, sans, non, autant, euros, d', tant]
marks with expletive ne: [avant que, à moins que, sans que, de peur que]
words with expletive ne: [craindre, redouter, éviter, empêcher, peur, plus, moins, mieux, avoir]

# --- Conditions, doubt and other adverbs ---

words for if: [si, si jamais, à condition que, à condition de, au cas où, pourvu que]
words for unless: [sauf si, à moins que, à moins de]
words of purpose: [pour, afin de, afin que, pour que, de façon à, de manière à, dans le but de, en vue de]
conditions: {of: [words for if, words for unless], with: [même si], without: [pourvu que]}
adverbs of doubt: [peut-être, peut être, probablement, sans doute, éventuellement, sûrement, apparemment]
inverting adverbs: [peut-être, aussi, ainsi, sans doute, à peine, encore]
additive adverbs: [aussi, non plus]
# These stand for a verb that is left out: `et Marc aussi`.
ellipsis markers: {of: [additive adverbs], with: [pas, toujours pas, jamais]}
prepositions of time: [à, en, vers, dans]

# --- Pronouns and determiners ---

subject pronouns: [je, j', tu, il, elle, on, nous, vous, ils, elles, ce, c', ça]
neuter pronouns: [ce, ça, cela]
subject clitics: {of: [subject pronouns], without: [elle, nous, vous, elles, ça]}
clitics: [le, la, les, l', me, m', te, t', se, s', nous, vous, lui, leur, y, en, moi, toi]
reflexives: [se, s']
relative pronouns: [qui, que, qu', dont, où, lequel, quoi, laquelle, lesquels, lesquelles]
interrogatives: [qui, que, qu', quoi, où, quand, comment, pourquoi, combien, quel, lequel, combien de]
sure interrogatives: {of: [interrogatives], without: [qui, que, qu', où, quand, lequel]}
definite determiners: [le, ce, mon, ton, son, notre, votre, leur]
indefinite determiners: [un, une, des, plusieurs, quelques, certains, certaines]
# With `de`, these determine the noun that follows.
quantities:
  [beaucoup, peu, un peu, trop, assez, tant, autant, tellement, combien, plus, moins, pas, plein, davantage,
   suffisamment, énormément, pas mal, jamais, aucun, aucune, chacun, chacune, un, une, certains, certaines, plusieurs]
negative determiners: [aucun, nul, pas de, plus de, jamais de, zéro]
words that count: [tout, chaque, aucun, de, d', pas de, plus de, ni, sans]

# --- Verbs ---

raising verbs: [aller, pouvoir, devoir, venir, risquer, sembler, commencer, continuer, vouloir, falloir, souhaiter]
verbs of wish:
  [vouloir, souhaiter, désirer, compter, espérer, préférer, envisager, prévoir, décider, songer, menacer, tenir,
   projeter, prêt]
verbs of asking for: {of: [verbs of wish], with: [aimer, demander, exiger, réclamer, attendre]}
verbs of threat:
  [partir, quitter, résilier, changer, annuler, fermer, clôturer, porter, déposer, saisir, attaquer, bloquer, passer,
   arrêter, contacter, faire]
verbs of attempt: [essayer, tenter, arriver, réussir, parvenir, chercher, efforcer, tâcher, galérer]
words of ability: {of: [verbs of attempt], with: [pouvoir, possible, impossible]}
verbs of report:
  [dire, affirmer, croire, penser, prétendre, promettre, assurer, annoncer, déclarer, indiquer, expliquer, répondre,
   écrire, confirmer, jurer, estimer, supposer, imaginer, sembler, paraître, soutenir, raconter, signaler, garantir,
   nier, engager]
verbs of obligation:
  [obliger, obligé, contraindre, forcer, astreindre, imposer, censé, censer, nécessaire, obligatoire, indispensable,
   impératif]
# Their infinitive has the opposite sign. After Verbenet's refrain-69, neglect-75, stop-55.4, avoid-52 and forbid-67.
verbs of not doing:
  [refuser, oublier, omettre, négliger, abstenir, retenir, garder, priver, dispenser, empêcher, renoncer, arrêter,
   cesser, stopper, éviter, manquer, échouer]
verbs of preventing: [empêcher, dissuader, décourager, dispenser, épargner]
# Their infinitive has their own sign and modality. After begin-55.1, continue-55.3 and rush-53.2, with verbs of motion.
implying verbs:
  [commencer, recommencer, mettre, remettre, continuer, persister, obstiner, acharner, entêter, évertuer, finir,
   terminer, achever, dépêcher, empresser, hâter, contenter, borner, limiter, amuser, oser, daigner, retrouver, rester,
   venir, revenir, passer, repasser, partir, repartir, retourner, rentrer, sortir, courir, aller, faire, entendre,
   prendre, seul, premier, dernier]
# The same, where the object or the dative is the infinitive's subject.
verbs of making do:
  [aider, laisser, faire, voir, entendre, regarder, amener, conduire, envoyer, convaincre, persuader, habituer,
   entraîner]
# What these embed is taken for granted. After marvel-31.3 and amuse-31.1.
words of feeling:
  [regretter, réjouir, étonner, plaindre, excuser, féliciter, lasser, content, heureux, ravi, ravir, enchanté, fier,
   satisfait, satisfaire, soulagé, soulager, surpris, surprendre, étonné, déçu, décevoir, désolé, navré, triste,
   furieux, fâché, mécontent, fatigué, fatiguer, las, choquer, dégoûter, agacer, énervé, énerver, outrer, scandaliser]
verbs that cause a feeling:
  [étonner, surprendre, décevoir, choquer, dégoûter, agacer, énerver, fatiguer, saouler, soûler, gonfler, embêter,
   gêner, ennuyer, désoler, révolter, rassurer, reprocher]
words of knowing:
  [savoir, voir, constater, remarquer, regretter, découvrir, réaliser, apercevoir, comprendre, oublier, ignorer, noter,
   apprendre, être, rendre, souvenir, déplorer, faire, voilà, dommage, normal, anormal, inadmissible, inacceptable,
   honteux, scandaleux, regrettable, bizarre, étrange, étonnant, incroyable]
words of advice:
  [préférable, souhaitable, judicieux, important, urgent, essentiel, prudent, mieux, conseiller, recommander]
# In the conditional, these wish for what they embed.
words of approval:
  [être, bien, bon, mieux, super, top, cool, génial, sympa, gentil, aimable, utile, pratique, intéressant, agréable,
   appréciable, parfait, idéal, content, heureux, ravi, ravir]
verbs of asking whether:
  [savoir, demander, dire, voir, vérifier, ignorer, préciser, indiquer, confirmer, regarder, déterminer, expliquer,
   comprendre, décider, rappeler, souvenir, tester, chercher, informer, examiner, évaluer, être]
verbs whose purpose is denied: [appeler, téléphoner, écrire, contacter, venir, être, payer, dire, faire]
# What these give or ask for lets another act: `envoyez-moi un lien pour payer`.
verbs of enabling:
  [aider, guider, orienter, conseiller, renseigner, donner, redonner, envoyer, renvoyer, fournir, transmettre,
   communiquer, indiquer, expliquer, dire, montrer, laisser, prêter, accorder, proposer, offrir, débloquer]
verbs with à ce que: [demander, tenir, veiller, attendre, consentir]
verbs with être:
  [aller, venir, arriver, partir, repartir, revenir, devenir, redevenir, parvenir, intervenir, survenir, provenir,
   rester, tomber, retomber, naître, mourir, décéder, entrer, rentrer, sortir, ressortir, passer, repasser, monter,
   remonter, descendre, redescendre, retourner, apparaître, réapparaître, demeurer, advenir, disparaître, expirer]
weather verbs: [pleuvoir, neiger, grêler, bruiner]
impersonal verbs: {of: [weather verbs], with: [falloir, voici, voilà]}
verbs of presence: [rester, manquer, exister, arriver, passer, produire, venir, apparaître]
# These hardly go without an object, so they share that of the next conjunct: `il adore et elle déteste le foot`.
verbs that need an object:
  [adorer, aimer, détester, apprécier, acheter, vendre, louer, gérer, développer, utiliser, installer, configurer,
   créer, modifier, supprimer, annuler, recevoir, envoyer, ouvrir, vérifier, imprimer, signer, remplir, télécharger,
   réparer, remplacer, éteindre, débrancher, désinstaller, fabriquer, préparer, prendre, mettre, faire, obtenir,
   soutenir, lire, dater, scanner, compléter, valider, emballer]
verbs with de and no object: [dépendre, profiter, bénéficier, disposer, douter, rêver, discuter, provenir, parler]
verbs with de:
  of: [verbs with de and no object]
  with: [changer, manquer, venir, sortir, souffrir, servir, être, vivre, agir, jouer, partir]
verbs with a dative:
  [parler, répondre, écrire, téléphoner, mentir, plaire, convenir, dire, demander, expliquer, promettre, envoyer,
   donner, proposer, conseiller, permettre, indiquer, transmettre, communiquer, confirmer, signaler, fournir, offrir,
   vendre, prêter, manquer, arriver, sembler, suffire, appartenir, parvenir, annoncer, interdire, coûter, devoir,
   falloir]
verbs with a dative alone:
  of: [verbs with a dative, verbs with être]
  with: [déplaire, nuire, sourire, succéder, ressembler, échapper, servir, profiter, correspondre, incomber, importer,
         paraître, résister, obéir, pardonner, faire, vouloir, être, avoir, couper, raccrocher, rire, prendre, sauter,
         réclamer, souhaiter, jurer, garantir, assurer, préciser, raconter, refuser, accorder, afficher,
         montrer, ajouter, enlever, retirer, voler, apporter, imposer, reprocher, recommander, déconseiller]
verbs with a personal object:
  [aider, appeler, contacter, recontacter, joindre, remercier, prévenir, informer, avertir, inviter, prier, intéresser,
   attendre, écouter, harceler, arnaquer, empêcher, obliger, forcer, déranger, énerver, renseigner, convaincre,
   autoriser, menacer, insulter, ignorer, dépanner, relancer, guider, agacer, saouler, soûler, fatiguer, gêner,
   décevoir, inquiéter, ennuyer, dégoûter, embêter, gonfler, étonner, tenter]
# After these, an infinitive is a complement even where a noun stands between.
verbs with an infinitive:
  [demander, dire, prier, permettre, empêcher, interdire, autoriser, obliger, inviter, aider, conseiller, proposer,
   promettre, forcer, inciter, encourager, accuser, remercier, charger, recommander, reprocher, convaincre, essayer,
   persuader, dissuader]
# With these, `se` makes a passive: `ça se vend bien` has an implicit seller, but `l'écran s'éteint` has no agent.
verbs with a passive se:
  [vendre, acheter, payer, utiliser, observer, expliquer, faire, dire, lire, écrire, boire, manger, laver, régler,
   effectuer, conserver, administrer, justifier, calculer, mesurer, comprendre, traduire, caractériser, poser]
verbs of amount: [payer, coûter, gagner, dépenser, consommer, valoir, peser]
verbs of dates: [être, attendre, préférer, choisir, proposer]
# With no subject, these have lost a `je` or a `ça`; they give no order.
first-person forms: [suis, ai, peux, veux, sais, comprends, vais, dois, voudrais, aimerais, reçois]
third-person forms: [marche, fonctionne, bug, bugue, plante, rame, charge, manque, reste]

# --- Adjectives ---

participles of quality:
  [désolé, ravi, déçu, satisfait, insatisfait, fatigué, compliqué, élevé, pressé, âgé, mort, énervé, fâché, furieux,
   content, surpris, étonné, intéressé, censé, obligé, inquiet, précis, sacré, prêt, fort, court, gris, sûr, mûr, nu,
   cru, distinct, exact, parfait, gratuit, réputé, varié, poli, foncé, privé, dû, lié, situé, détaillé]
clipped states: [hs, ko, down]
adjectives of absence:
  of: [clipped states]
  with: [impossible, inexistant, absent, introuvable, indisponible, inaccessible, possible, nécessaire]
# After `rendre` and its object, these are the result, and do not tell which thing is given back.
states brought about:
  of: [adjectives of absence, adjectives of ease, ungradable adjectives]
  with: [stable, instable, fiable, fluide, rapide, lent, clair, public, gratuit, payant, obligatoire, inutile,
         inutilisable, illisible, invisible, injoignable, incompréhensible, inopérant, intuitif, efficace]
  without: [client, abonné]
# Before a noun with no verb, these are the main predicate: `très bon accueil`.
adjectives of appraisal:
  [bon, mauvais, excellent, super, superbe, magnifique, formidable, parfait, pire, meilleur, piètre, horrible]
# With no subject, these are about the speaker.
words said of oneself:
  [impossible, incapable, obligé, obliger, désolé, content, mécontent, satisfait, insatisfait, déçu, décevoir, ravi,
   furieux, dégoûter, pas question, hors de question]
adjectives of ease: [facile, simple, difficile, dur, compliqué, pénible, agréable, pratique]
ungradable adjectives:
  [possible, disponible, valable, valide, actif, accessible, joignable, compatible, visible, utilisable, fonctionnel,
   opérationnel, client, abonné, éligible, présent, dispo, lisible, étanche]

# --- Nouns ---

# A noun and the verb of its participle, which names a kind of thing and tells of no event.
compounds:
  [pièce joindre, fichier joindre, document joindre, compte joindre, lettre recommander, courrier recommander,
   envoi recommander, lettre suivre, vente forcer, achat grouper, pièce détacher, numéro masquer, appel masquer,
   numéro surtaxer, appel surtaxer, congé payer, carte prépayer, débit différer, valeur ajouter, bande dessiner,
   vente priver, idée recevoir, temps partager, conduite accompagner, découvert autoriser, espace dédier,
   montre connecter, objet connecter, balance connecter, bracelet connecter, menu dérouler]
nouns of need: [besoin, obligation]
nouns of permission: [droit, possibilité, moyen, occasion, autorisation]
nouns of wish: [envie, intention, hâte]
nouns of feeling: [honte, marre, regret, plaisir, honneur, chance, malheur, surprise, tort, raison, culot]
nouns of known fact:
  of: [nouns of time]
  with: [fait, dommage, honte, scandale, chance, souci, problème, bémol, regret]
nouns whose owner acts: [difficulté, facilité, mal, peine, tendance, capacité, intérêt, aide, temps, rapidité, lenteur]
things rendered: [service, visite, compte, hommage, justice, grâce, raison, réponse]
# After `c'est` or `il est`, these only bring in their clause.
nouns of a frame: [fois, temps, peine, question, ce]
nouns of aim: [but, objectif, idée, idéal, mieux, important, essentiel, souhait, risque, crainte, condition]
nouns of courtesy: [gentillesse, amabilité, obligeance, bonté]
# Nouns and adjectives whose infinitive or clause is really the verb's: `avoir envie de partir`.
light nouns:
  of: [nouns of need, nouns of permission, nouns of wish, nouns of feeling, nouns of courtesy]
  with: [peur, impression, sentiment, habitude, tendance, mal, air, accès]
nouns of time:
  [soir, matin, midi, nuit, jour, journée, soirée, matinée, après-midi, semaine, week-end, weekend, mois, an, année,
   fois, heure, minute, seconde, moment, été, hiver, lundi, mardi, mercredi, jeudi, vendredi, samedi, dimanche,
   lendemain, veille, temps]
things to follow:
  [colis, commande, livraison, envoi, dossier, demande, lien, instruction, consigne, indication, conseil, procédure,
   étape, tutoriel, guide, cours, formation, traitement, régime, actualité, évolution, avancement, compte, page,
   consommation, recommandation, affaire, match, série, route, chemin]
relatives:
  [mère, père, parent, fils, fille, enfant, frère, sœur, mari, femme, époux, épouse, conjoint, compagnon, compagne,
   oncle, tante, cousin, cousine, neveu, nièce, grand-mère, grand-père, belle-mère, beau-père, maman, papa, bébé]
acquaintances: [ami, amie, copain, copine, voisin, voisine, collègue, patron]
# Nouns that name someone who can own a thing: `la carte de ma mère`.
owners:
  of: [relatives, acquaintances]
  with: [client, cliente, propriétaire, locataire, vendeur, livreur, conseiller, technicien, médecin, société,
         entreprise, famille, homme, dame, monsieur, personne, utilisateur, titulaire]
titles: [monsieur, madame, messieurs, mesdames]
# Alone, these address someone or sign a message.
people:
  of: [relatives, acquaintances, titles]
  with: [client, cliente, gars, mec, bande, équipe, team, direction, responsable, docteur, maître, mademoiselle,
         mesdemoiselles, dame, mme, mr, mlle]
# Alone, these measure, point or close a message.
nouns that state nothing:
  of: [nouns of time, greetings]
  with: [étoile, point, chose, truc, genre, exemple, cas, côté, façon, suite, fin, reste, résultat, conclusion, bilan,
         objet, question, précision, remarque, référence, ps, nb, edit, salutation, bise, bisou, vœu, fête, courage,
         continuation, remerciement, attention, preuve, nombre, pire, force, demi, putain, merde, bordel, flûte,
         max, maximum, minimum, bref]

# --- Politeness ---

salutations: [bonjour, bonsoir, salut, merci]
greetings:
  of: [salutations]
  with: [journée, soirée, revoir, coucou, madame, monsieur, cordialement, ok, accord, bravo, pardon, hello, bienvenue,
         oui, non, svp]
pleas: [svp, stp, plaît, plait]
# Verbless requests: `merci de rappeler`.
requesting words: [merci, prière]
