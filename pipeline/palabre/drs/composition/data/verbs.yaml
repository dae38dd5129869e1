# A verb's template takes its subject x, its object y, its complement (given that complement's subject) and F.
# Its category says only where these stand.

verb:
  - name: copula with a noun phrase
    example: Quel est le prix ?
    drs: >-
      [x | definite(x), prix(x), question [y e | quel(y), être(e), tense(e, present), subject(e, x), object(e, y),
      attribute(e, y), x = y]]
    when: {lemma: [être], is: with an object}
    means: \x y clause F. happens(x, y, \e. relation('attribute', e, y) + equal(x, y) + F(e))
  - name: plain verb
    example: Henri regarde la télévision.
    drs: >-
      [x y e | named(x, "Henri", name), definite(y), télévision(y), regarder(e), tense(e, present), subject(e, x),
      object(e, y)]
    when: {not: with a complement}
    means: \x y clause F. happens(x, y, F)
  - name: near future
    example: Je vais résilier.
    drs: >-
      [x e | speaker(x), résilier(e), tense(e, future), subject(e, x)]
    when: {lemma: [aller], is: [with an infinitive, present]}
    means: timed('future')
  - name: recent past
    example: Je viens de payer.
    drs: >-
      [x e | speaker(x), payer(e), tense(e, past), subject(e, x)]
    when: {lemma: [venir], is: with de + infinitive}
    means: timed('past')
  - name: imminence
    example: Je suis sur le point de partir.
    drs: >-
      [x e | speaker(x), partir(e), tense(e, future), subject(e, x)]
    when: {lemma: [sur le point]}
    means: timed('future')
  - name: progressive
    example: Je suis en train de payer.
    drs: >-
      [x e | speaker(x), payer(e), tense(e, present), subject(e, x), "en train"(e)]
    when: {lemma: [en train]}
    means: \x y clause F. transparent(x, y, clause, \e. F(e) + quality(e))
  - name: no event of its own
    example: Il est allé payer.
    drs: >-
      [x e | pronoun(x), payer(e), tense(e, past), subject(e, x)]
    when: {lemma: [aller, être], not: [with an object, with a clause]}
    means: transparent
  - name: request formula
    example: Veuillez patienter.
    drs: >-
      [x p | addressee(x), p:requested [e | patienter(e), tense(e, present), subject(e, x)]]
    when: {lemma: [vouloir, merci, prière], is: imperative}
    means: transparent
  - name: thanks
    example: Merci d'avoir répondu.
    drs: >-
      [x e | addressee(x), répondre(e), tense(e, past), subject(e, x)]
    when: {lemma: [merci]}
    means: transparent
  - name: polite request
    example: Pouvez-vous vérifier mon dossier ?
    drs: >-
      [x y z | addressee(x), definite(y), dossier(y), speaker(z), owner(y, z),
      question [p | p:requested [e | vérifier(e), tense(e, present), subject(e, x), object(e, y)]]]
    when: {lemma: [pouvoir], is: a polite request}
    means: \x y clause. asking(transparent(x, y, clause))
  - name: necessity
    example: Je dois payer.
    drs: >-
      [x | speaker(x), necessary [e | payer(e), tense(e, present), subject(e, x)]]
    when: {lemma: [devoir, falloir]}
    means: \x y clause F. necessary(transparent(x, y, clause, F))
  - name: obligation
    example: Je suis obligé de payer.
    drs: >-
      [x e | speaker(x), obliger(e), tense(e, present), object(e, x), necessary [f | payer(f), subject(f, x)]]
    when: {lemma: [obliger, obligé, contraindre, forcer, censé, censer, nécessaire, obligatoire, indispensable]}
    means: \x y clause F. happens(x, y, \e. F(e) + necessary(clause(controlled(e), done)))
  - name: need
    example: J'ai besoin de changer de carte.
    drs: >-
      [x y e | speaker(x), besoin(y), avoir(e), tense(e, present), subject(e, x), object(e, y), nécessiter(e),
      necessary [z f | carte(z), changer(f), subject(f, x), de(f, z)]]
    when: {object: nouns of need}
    means: \x y clause F. happens(x, y, \e. F(e) + necessary(clause(x, done)))
  - name: possibility
    example: Je peux payer.
    drs: >-
      [x | speaker(x), possible [e | payer(e), tense(e, present), subject(e, x)]]
    when: {lemma: [pouvoir, risquer, possible, capable, en mesure, susceptible, probable, faillir]}
    means: \x y clause. maybe(transparent(x, y, clause))
  - name: permission
    example: J'ai le droit de résilier.
    drs: >-
      [x y e p | speaker(x), definite(y), droit(y), avoir(e), tense(e, present), subject(e, x), object(e, y),
      content(e, p), p:possible [f | résilier(f), subject(f, x)]]
    when: {object: nouns of permission}
    means: by_subject('possible')
  - name: impossibility
    example: Il est impossible de payer.
    drs: >-
      [not [possible [e | payer(e), tense(e, present)]]]
    when: {lemma: [impossible, incapable]}
    means: \x y clause. denying(maybe(transparent(x, y, clause)))
  - name: wish
    example: Je veux résilier.
    drs: >-
      [x e p | speaker(x), vouloir(e), tense(e, present), subject(e, x), content(e, p), p:desired [f | résilier(f),
      subject(f, x)]]
    when: {lemma: verbs of wish}
    means: by_subject('desired')
  - name: wish in the conditional
    example: J'aimerais résilier.
    drs: >-
      [x e p | speaker(x), aimer(e), tense(e, present), subject(e, x), content(e, p), p:desired [f | résilier(f),
      subject(f, x)]]
    when: {lemma: [aimer, adorer, apprécier], is: conditional}
    means: by_subject('desired')
  - name: wish with a light verb
    example: J'ai envie de partir.
    drs: >-
      [x y e p | speaker(x), envie(y), avoir(e), tense(e, present), subject(e, x), object(e, y), vouloir(e),
      content(e, p), p:desired [f | partir(f), subject(f, x)]]
    when: {object: nouns of wish}
    means: by_subject('desired')
  - name: attempt
    example: Je n'arrive pas à payer.
    drs: >-
      [x | speaker(x), not [e p | arriver(e), tense(e, present), subject(e, x), content(e, p),
      p:attempted [f | payer(f), subject(f, x)]]]
    when: {lemma: verbs of attempt, is: with an infinitive}
    means: by_subject('attempted')
  - name: attempt with a light verb
    example: J'ai du mal à payer.
    drs: >-
      [x y e p | speaker(x), mal(y), avoir(e), tense(e, present), subject(e, x), object(e, y), content(e, p),
      p:attempted [f | payer(f), subject(f, x)]]
    when: {object: [mal]}
    means: escaping('attempted')
  - name: embedded question
    example: Je ne sais pas si le colis est parti.
    drs: >-
      [x y | speaker(x), definite(y), colis(y), not [e | savoir(e), tense(e, present), subject(e, x)],
      question [f | partir(f), tense(f, past), subject(f, y)]]
    when: {is: with a question}
    means: \x y clause F. happens(x, y, \e. F(e) + aside(clause(x, done)))
  - name: idiom with an infinitive
    example: Je laisse tomber.
    drs: >-
      [x e | speaker(x), laisser(e), tense(e, present), subject(e, x), abandonner(e)]
    when: {is: an idiom with an infinitive}
    means: \x y clause F. happens(x, y, F)
  - name: request to another
    example: Je vous demande de rembourser.
    drs: >-
      [x y e p | speaker(x), addressee(y), demander(e), tense(e, present), subject(e, x), à(e, y), content(e, p),
      p:requested [f | rembourser(f), subject(f, y)]]
    when:
      lemma: [demander, prier, dire, ordonner, conseiller, recommander, suggérer, proposer, supplier, sommer, remercier,
              charger, rappeler]
      is: with de + infinitive
    means: by_object('requested')
  - name: request
    example: J'exige que vous remboursiez.
    drs: >-
      [x y e p | speaker(x), addressee(y), exiger(e), tense(e, present), subject(e, x), content(e, p),
      p:requested [f | rembourser(f), tense(f, present), subject(f, y)]]
    when: {lemma: [demander, exiger, réclamer, ordonner, attendre]}
    means: by_subject('requested')
  - name: invitation
    example: Je vous invite à patienter.
    drs: >-
      [x y e p | speaker(x), addressee(y), inviter(e), tense(e, present), subject(e, x), object(e, y), content(e, p),
      p:requested [f | patienter(f), subject(f, y)]]
    when: {lemma: [inviter, inciter, encourager, appeler], is: with an infinitive}
    means: by_object('requested')
  - name: report with an extracted object
    example: >-
      il/PRON/2/nsubj vend/V/0/root le/DET/4/det forfait/NOUN/2/obj que/PRON/7/obj je/PRON/7/nsubj crois/V/4/acl:relcl
      que/SCONJ/10/mark Léa/PROPN/10/nsubj choisit/V/7/ccomp
    drs: >-
      [w x y z e g p | pronoun(w), definite(x), forfait(x), vendre(g), tense(g, present), subject(g, w), object(g, x),
      speaker(y), named(z, "Léa", name), croire(e), tense(e, present), subject(e, y), content(e, p),
      p:reported [f | choisir(f), tense(f, present), subject(f, z), object(f, x)]]
    when: {lemma: verbs of report, object: [que], is: with a clause}
    means: \x y clause F. handed_down('object', y) + by_subject('reported', x, nobody, clause, F)
  - name: report
    example: Il dit que le colis est parti.
    drs: >-
      [x y e p | pronoun(x), definite(y), colis(y), dire(e), tense(e, present), subject(e, x), content(e, p),
      p:reported [f | partir(f), tense(f, past), subject(f, y)]]
    when: {lemma: verbs of report}
    means: by_subject('reported')
  - name: what another may not do
    example: Ce bug m'empêche de payer.
    drs: >-
      [x y e p | demonstrative(x), bug(x), speaker(y), empêcher(e), tense(e, present), subject(e, x), object(e, y),
      content(e, p), p:possible [f | payer(f), subject(f, y)]]
    when: {lemma: [empêcher, interdire, permettre, autoriser, dissuader]}
    means: by_object('possible')
  - name: what may not have happened
    example: Il accepte de rembourser.
    drs: >-
      [x e p | pronoun(x), accepter(e), tense(e, present), subject(e, x), content(e, p), p:possible [f | rembourser(f),
      subject(f, x)]]
    when:
      lemma: [oser, savoir, accepter, attendre, apprêter]
      not: with a clause
    means: by_subject('possible')
  - name: what is avoided
    example: Il refuse de rembourser.
    drs: >-
      [x e p | pronoun(x), refuser(e), tense(e, present), subject(e, x), content(e, p), p:possible [f | rembourser(f),
      subject(f, x)]]
    when:
      # To deny one of these is not to deny its infinitive: `n'hésitez pas à appeler`.
      lemma: [refuser, oublier, omettre, négliger, éviter, cesser, arrêter, hésiter, renoncer, tarder, craindre,
              manquer]
      not: with a clause
    means: escaping('possible')
  - name: known fact
    example: Je sais que le colis est parti.
    drs: >-
      [x y e p | speaker(x), definite(y), colis(y), savoir(e), tense(e, present), subject(e, x), content(e, p),
      p:asserted [f | partir(f), tense(f, past), subject(f, y)]]
    when:
      lemma: [savoir, voir, constater, remarquer, regretter, découvrir, réaliser, apercevoir, comprendre, oublier,
              ignorer, noter, apprendre, être, rendre, content, heureux, désolé, déçu, dommage, normal, inadmissible,
              vrai, faire, étonner, voilà]
      is: with a clause
    means: escaping('asserted')
  - name: clause run on with no que
    example: "J'insiste : le colis est cassé."
    drs: >-
      [x y e f | speaker(x), insister(e), tense(e, present), subject(e, x), definite(y), colis(y), casser(f),
      tense(f, present), object(f, y)]
    when: {is: with a clause, not: with que}
    means: \x y clause F. happens(x, y, F) + aside(clause(x, done))
  - name: any other clause
    example: J'ai rêvé que le colis arrivait.
    drs: >-
      [x y e p | speaker(x), definite(y), colis(y), rêver(e), tense(e, past), subject(e, x), content(e, p),
      p:reported [f | arriver(f), tense(f, past), subject(f, y)]]
    when: {is: with a clause}
    means: by_subject('reported')
  - name: appearance
    example: Le prix a l'air correct.
    drs: >-
      [x y e p | definite(x), prix(x), definite(y), air(y), avoir(e), tense(e, present), subject(e, x), object(e, y),
      sembler(e), content(e, p), p:asserted [s | correct(s), subject(s, x)]]
    fault: The adjective stands outside the proposition, which is left empty.
    when: {object: [air]}
    means: by_subject('asserted')
  - name: object control
    example: Il aide sa mère à payer.
    drs: >-
      [x y z e p | pronoun(x), definite(y), mère(y), pronoun(z), owner(y, z), aider(e), tense(e, present),
      subject(e, x), object(e, y), content(e, p), p:asserted [f | payer(f), subject(f, y)]]
    when:
      lemma: [aider, laisser, faire, voir, entendre, regarder, pousser, amener, conduire, envoyer, accuser, reprocher,
              convaincre, imposer, soupçonner, persuader, habituer, presser, entraîner]
    means: by_object('asserted')
  - name: predicate of the object
    example: Je le trouve cher.
    drs: >-
      [x y e p | speaker(x), pronoun(y), trouver(e), tense(e, present), subject(e, x), object(e, y), content(e, p),
      p:asserted [s | cher(s), subject(s, y)]]
    when: {is: with an object, not: with an infinitive}
    means: by_object('asserted')
  - name: subject control
    example: Il commence à payer.
    drs: >-
      [x e p | pronoun(x), commencer(e), tense(e, present), subject(e, x), content(e, p), p:asserted [f | payer(f),
      subject(f, x)]]
    means: by_subject('asserted')

auxiliary:
  - name: perfect
    example: J'ai payé.
    drs: >-
      [x e | speaker(x), payer(e), tense(e, past), subject(e, x)]
    when: {is: perfect}
    means: adding(\e. tense(e, 'past'))
  - name: copula, passive, causative or complementiser
    example: Le site est lent.
    drs: >-
      [x s | definite(x), site(x), lent(s), tense(s, present), subject(s, x)]
    means: adding(\e. tense(e))

interjection:
  - name: a bare negation
    example: Pas du tout.
    drs: >-
      [e | dire(e), "pas du tout"(e)]
    when: {lemma: [pas, jamais, pas du tout]}
    means: \F. state('dire', \e. quality(e), '')
  - name: interjection
    example: Bonjour !
    drs: >-
      [e | dire(e), bonjour(e)]
    means: \F. state('dire', \e. quality(e) + F(e), '')

question:
  - name: question
    example: Le colis est-il arrivé ?
    drs: >-
      [x | definite(x), colis(x), question [e | arriver(e), tense(e, past), subject(e, x)]]
    means: \K F. question(K(F))

clause coordination:
  - name: or
    example: Vous remboursez ou je résilie.
    drs: >-
      [x y | addressee(x), speaker(y), [e | rembourser(e), tense(e, present), subject(e, x)] or [f | résilier(f),
      tense(f, present), subject(f, y)]]
    when: {is: joined by ou}
    means: \A B F. either(A(F), B(F))
  - name: nor
    example: Il ne mange ni ne boit.
    drs: >-
      [x | pronoun(x), not [e | manger(e), tense(e, present), subject(e, x)], not [f | boire(f), tense(f, present),
      subject(f, x)]]
    when: {is: joined by ni}
    means: \A B F. A(F) + negation(B, F)
  - name: and
    example: Il paie et il part.
    drs: >-
      [x y e f | pronoun(x), payer(e), tense(e, present), subject(e, x), pronoun(y), partir(f), tense(f, present),
      subject(f, y)]
    means: \A B F. A(F) + B(F)
