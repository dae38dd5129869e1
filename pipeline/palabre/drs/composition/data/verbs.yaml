# A verb's template takes its subject x, its object y, its complement (given that complement's subject) and F.
# Its category says only where these stand.

verb:
  - name: copula with a noun phrase
    example: Quel est le prix ?
    when: {lemma: [être], is: with an object}
    means: \x y clause F. happens(x, y, \e. relation('attribute', e, y) + equal(x, y) + F(e))
  - name: plain verb
    example: Henri regarde la télévision.
    when: {not: with a complement}
    means: \x y clause F. happens(x, y, F)
  - name: near future
    example: Je vais résilier.
    when: {lemma: [aller], is: [with an infinitive, present]}
    means: timed('future')
  - name: recent past
    example: Je viens de payer.
    when: {lemma: [venir], is: with de + infinitive}
    means: timed('past')
  - name: imminence
    example: Je suis sur le point de partir.
    when: {lemma: [sur le point]}
    means: timed('future')
  - name: progressive
    example: Je suis en train de payer.
    when: {lemma: [en train]}
    means: \x y clause F. transparent(x, y, clause, \e. F(e) + quality(e))
  - name: no event of its own
    example: Il est allé payer.
    when: {lemma: [aller, être], not: [with an object, with a clause]}
    means: transparent
  - name: request formula
    example: Veuillez patienter.
    when: {lemma: [vouloir, merci, prière], is: imperative}
    means: transparent
  - name: thanks
    example: Merci d'avoir répondu.
    when: {lemma: [merci]}
    means: transparent
  - name: polite request
    example: Pouvez-vous vérifier mon dossier ?
    when: {lemma: [pouvoir], is: a polite request}
    means: \x y clause. asking(transparent(x, y, clause))
  - name: necessity
    example: Je dois payer.
    when: {lemma: [devoir, falloir]}
    means: \x y clause F. necessary(transparent(x, y, clause, F))
  - name: obligation
    example: Je suis obligé de payer.
    when: {lemma: [obliger, obligé, contraindre, forcer, censé, censer, nécessaire, obligatoire, indispensable]}
    means: \x y clause F. happens(x, y, \e. F(e) + necessary(clause(controlled(e), done)))
  - name: need
    example: J'ai besoin de changer de carte.
    when: {object: nouns of need}
    means: \x y clause F. happens(x, y, \e. F(e) + necessary(clause(x, done)))
  - name: possibility
    example: Je peux payer.
    when: {lemma: [pouvoir, risquer, possible, capable, en mesure, susceptible, probable, faillir]}
    means: \x y clause. maybe(transparent(x, y, clause))
  - name: permission
    example: J'ai le droit de résilier.
    when: {object: nouns of permission}
    means: by_subject('possible')
  - name: impossibility
    example: Il est impossible de payer.
    when: {lemma: [impossible, incapable]}
    means: \x y clause. denying(maybe(transparent(x, y, clause)))
  - name: wish
    example: Je veux résilier.
    when: {lemma: verbs of wish}
    means: by_subject('desired')
  - name: wish in the conditional
    example: J'aimerais résilier.
    when: {lemma: [aimer, adorer, apprécier], is: conditional}
    means: by_subject('desired')
  - name: wish with a light verb
    example: J'ai envie de partir.
    when: {object: nouns of wish}
    means: by_subject('desired')
  - name: attempt
    example: Je n'arrive pas à payer.
    when: {lemma: verbs of attempt, is: with an infinitive}
    means: by_subject('attempted')
  - name: attempt with a light verb
    example: J'ai du mal à payer.
    when: {object: [mal]}
    means: escaping('attempted')
  - name: embedded question
    example: Je ne sais pas si le colis est parti.
    when: {is: with a question}
    means: \x y clause F. happens(x, y, \e. F(e) + aside(clause(x, done)))
  - name: idiom with an infinitive
    example: Je laisse tomber.
    when: {is: an idiom with an infinitive}
    means: \x y clause F. happens(x, y, F)
  - name: request to another
    example: Je vous demande de rembourser.
    when:
      lemma: [demander, prier, dire, ordonner, conseiller, recommander, suggérer, proposer, supplier, sommer, remercier,
              charger, rappeler]
      is: with de + infinitive
    means: by_object('requested')
  - name: request
    example: J'exige que vous remboursiez.
    when: {lemma: [demander, exiger, réclamer, ordonner, attendre]}
    means: by_subject('requested')
  - name: invitation
    example: Je vous invite à patienter.
    when: {lemma: [inviter, inciter, encourager, appeler], is: with an infinitive}
    means: by_object('requested')
  - name: report with an extracted object
    example: Le forfait que je crois que la locataire choisit est là.
    when: {lemma: verbs of report, object: [que], is: with a clause}
    means: \x y clause F. handed_down('object', y) + by_subject('reported', x, nobody, clause, F)
  - name: report
    example: Il dit que le colis est parti.
    when: {lemma: verbs of report}
    means: by_subject('reported')
  - name: what another may not do
    example: Ce bug m'empêche de payer.
    when: {lemma: [empêcher, interdire, permettre, autoriser, dissuader]}
    means: by_object('possible')
  - name: what may not have happened
    example: Il accepte de rembourser.
    when:
      lemma: [oser, savoir, accepter, attendre, apprêter]
      not: with a clause
    means: by_subject('possible')
  - name: what is avoided
    example: Il refuse de rembourser.
    when:
      # To deny one of these is not to deny its infinitive: `n'hésitez pas à appeler`.
      lemma: [refuser, oublier, omettre, négliger, éviter, cesser, arrêter, hésiter, renoncer, tarder, craindre,
              manquer]
      not: with a clause
    means: escaping('possible')
  - name: known fact
    example: Je sais que le colis est parti.
    when:
      lemma: [savoir, voir, constater, remarquer, regretter, découvrir, réaliser, apercevoir, comprendre, oublier,
              ignorer, noter, apprendre, être, rendre, content, heureux, désolé, déçu, dommage, normal, inadmissible,
              vrai, faire, étonner, voilà]
      is: with a clause
    means: escaping('asserted')
  - name: clause run on with no que
    example: "J'insiste : le colis est cassé."
    when: {is: with a clause, not: with que}
    means: \x y clause F. happens(x, y, F) + aside(clause(x, done))
  - name: any other clause
    example: J'ai rêvé que le colis était là.
    when: {is: with a clause}
    means: by_subject('reported')
  - name: appearance
    example: Le prix a l'air correct.
    when: {object: [air]}
    means: by_subject('asserted')
  - name: object control
    example: Il aide sa mère à payer.
    when:
      lemma: [aider, laisser, faire, voir, entendre, regarder, pousser, amener, conduire, envoyer, accuser, reprocher,
              convaincre, imposer, soupçonner, persuader, habituer, presser, entraîner]
    means: by_object('asserted')
  - name: predicate of the object
    example: Je le trouve cher.
    when: {is: with an object, not: with an infinitive}
    means: by_object('asserted')
  - name: subject control
    example: Il commence à payer.
    means: by_subject('asserted')

auxiliary:
  - name: perfect
    example: J'ai payé.
    when: {is: perfect}
    means: adding(\e. tense(e, 'past'))
  - name: copula, passive, causative or complementiser
    example: Le site est lent.
    means: adding(\e. tense(e))

interjection:
  - name: a bare negation
    example: Pas du tout.
    when: {lemma: [pas, jamais, pas du tout]}
    means: \F. state('dire', \e. quality(e), '')
  - name: interjection
    example: Bonjour !
    means: \F. state('dire', \e. quality(e) + F(e), '')

question:
  - name: question
    example: Le colis est-il arrivé ?
    means: \K F. question(K(F))

clause coordination:
  - name: or
    example: Vous remboursez ou je résilie.
    when: {is: joined by ou}
    means: \A B F. either(A(F), B(F))
  - name: nor
    example: Il ne mange ni ne boit.
    when: {is: joined by ni}
    means: \A B F. A(F) + negation(B, F)
  - name: and
    example: Il paie et il part.
    means: \A B F. A(F) + B(F)
