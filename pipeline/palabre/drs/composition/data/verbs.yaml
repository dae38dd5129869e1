# A verb's template takes its subject x, its object y, its complement (given that complement's subject) and F.
# Its category says only where these stand.

verb:
  - name: copula that says nothing
    example: je/PRON/2/nsubj suis/V/0/root/être
    drs: >-
      [e x | speaker(x), être(e), tense(e, present), subject(e, x)]
    when: {lemma: [être], is: with nothing said, not: with a complement}
    means: \x y clause F. happens(x, y, \e. F(e) + unstated(e))
  - name: copula with a noun phrase
    example: Quel est le prix ?
    drs: >-
      [x | definite(x), prix(x), question [y e | quel(y), être(e), tense(e, present), subject(e, x), object(e, y),
      attribute(e, y), x = y]]
    when: {lemma: [être], is: with an object}
    means: \x y clause F. happens(x, y, \e. relation('attribute', e, y) + equal(x, y) + F(e))
  - name: connective
    example: Il paie le loyer, sans oublier les charges.
    drs: >-
      [e x y z | pronoun(x), loyer(y), definite(y), payer(e), tense(e, present), subject(e, x), object(e, y), charge(z),
      count(z) >= 2, definite(z), not [f | oublier(f), subject(f, x), object(f, z)]]
    when: {is: a connective}
    means: \x y clause F. happens(x, y, \e. F(e) + unstated(e) + aside(clause(x, done)))
  - name: presentative
    example: Il y a un voyant qui clignote.
    drs: >-
      [x f e | voyant(x), clignoter(e), tense(e, present), subject(e, x), avoir(f), tense(f, present), object(f, x)]
    when: {lemma: [avoir], is: a presentative}
    means: \x y clause F. happens(x, y, \e. F(e) + unstated(e))
  - name: time gone by
    example: Ça fait deux ans.
    drs: >-
      [e x y | demonstrative(x), specific(y), faire(e), tense(e, present), subject(e, x), object(e, y)]
    when: {lemma: [faire], is: counting time, not: with a complement}
    means: \x y clause F. happens(x, y, \e. F(e) + unstated(e))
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
  - name: advice
    example: Il vaut mieux attendre.
    drs: >-
      [p | p:desired [e | attendre(e), tense(e, present), mieux(e)]]
    when: {lemma: [valoir, faire], is: with mieux}
    means: \x y clause F. proposition('desired', transparent(x, y, clause, F), done)
  - name: advice with an adjective
    example: Il est préférable d'attendre.
    drs: >-
      [e p | préférable(e), tense(e, present), p:desired [f | attendre(f)], content(e, p)]
    when: {lemma: words of advice, is: with a dummy subject}
    means: framing(by_object('desired'))
  - name: wish in an appraisal
    example: Ce serait gentil de rappeler.
    drs: >-
      [e p | gentil(e), tense(e, present), p:desired [f | rappeler(f)], content(e, p)]
    when: {lemma: words of approval, is: conditional}
    means: framing(\x y clause F. holds('desired', \e. appraiser(e), x, y, clause, F))
  - name: frame that asserts nothing
    example: Le but est de payer.
    drs: >-
      [e x p | but(x), definite(x), être(e), tense(e, present), subject(e, x), p:possible [f | payer(f)], content(e, p)]
    when: {lemma: [être], not: [with an object, with a plain statement], is: with a marked complement}
    means: framing(escaping_by_object('possible'))
  - name: frame
    example: >-
      le/DET/2/det malheur/NOUN/3/nsubj est/V/0/root/être que/SCONJ/6/mark je/PRON/6/nsubj pars/V/3/ccomp/partir
    drs: >-
      [e x y p | malheur(x), definite(x), être(e), tense(e, present), subject(e, x), speaker(y), p:asserted [f |
      partir(f), tense(f, present), subject(f, y)], content(e, p)]
    when: {lemma: [être, faire, avérer], is: with a plain statement}
    means: framing(escaping('asserted'))
  - name: reflexive frame
    example: Il se trouve que je déménage.
    drs: >-
      [e x p | trouver(e), tense(e, present), speaker(x), p:asserted [f | déménager(f), tense(f, present), subject(f,
      x)], content(e, p)]
    when: {lemma: [trouver], is: [a reflexive verb, with a plain statement]}
    means: framing(escaping('asserted'))
  - name: what it is about
    example: Il s'agirait de répondre.
    drs: >-
      [e p | agir(e), tense(e, present), p:desired [f | répondre(f)], content(e, p)]
    when: {lemma: [agir], is: with de + infinitive}
    means: framing(escaping_by_object('desired'))
  - name: what is enough
    example: Il suffit de signer.
    drs: >-
      [e p | suffire(e), tense(e, present), p:possible [f | signer(f)], content(e, p)]
    when: {lemma: [suffire], is: with de + infinitive}
    means: framing(escaping_by_object('possible'))
  - name: nothing but
    example: Il ne fait que mentir.
    drs: >-
      [x e | pronoun(x), mentir(e), tense(e, present), subject(e, x)]
    when: {lemma: [faire], is: [restricted, with an infinitive], not: with an object}
    means: transparent
  - name: what sometimes happens
    example: Il m'arrive de payer.
    drs: >-
      [e p x | arriver(e), tense(e, present), speaker(x), à(e, x), p:asserted [f | payer(f), subject(f, x)], content(e,
      p)]
    when: {lemma: [arriver], is: with a dummy subject}
    means: framing(by_object('asserted'))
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
  - name: bien vouloir
    example: Merci de bien vouloir patienter.
    drs: >-
      [p x | addressee(x), p:requested [e | patienter(e), subject(e, x), tense(e, present), bien(e)]]
    when: {form: [vouloir], is: with bien}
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
  - name: polite request with a light verb
    example: Auriez-vous l'amabilité de rappeler ?
    drs: >-
      [x y | addressee(x), amabilité(y), definite(y), question [p | p:requested [e | rappeler(e), subject(e, x),
      tense(e, present)]]]
    when: {object: nouns of courtesy, not: past}
    means: \x y clause. asking(transparent(x, y, clause))
  - name: gratitude in advance
    example: Je vous serais reconnaissant de rappeler.
    drs: >-
      [e p x y | speaker(x), reconnaissant(e), subject(e, x), addressee(y), à(e, y), tense(e, present),
      p:requested [f | rappeler(f), subject(f, y)], content(e, p)]
    when: {lemma: [reconnaissant], is: with de + infinitive, not: with a past infinitive}
    means: by_object('requested')
  - name: necessity
    example: Je dois payer.
    drs: >-
      [x | speaker(x), necessary [e | payer(e), tense(e, present), subject(e, x)]]
    when: {lemma: [devoir, falloir]}
    means: \x y clause F. necessary(transparent(x, y, clause, F))
  - name: what is left to do
    example: Il reste à payer.
    drs: >-
      [necessary [e | payer(e), tense(e, present)]]
    when: {lemma: [avoir, rester], is: with à + infinitive, not: [with an object, restricted]}
    means: \x y clause F. necessary(transparent(x, y, clause, F))
  - name: what one need only do
    example: Vous n'avez qu'à payer.
    drs: >-
      [x | addressee(x), possible [e | payer(e), subject(e, x), tense(e, present)]]
    when: {lemma: [avoir], is: with à + infinitive, not: with an object}
    means: \x y clause. maybe(transparent(x, y, clause))
  - name: obligation
    example: Je suis obligé de payer.
    drs: >-
      [x e | speaker(x), obliger(e), tense(e, present), object(e, x), necessary [f | payer(f), subject(f, x)]]
    when: {lemma: verbs of obligation}
    means: \x y clause F. happens(x, y, \e. F(e) + necessary(clause(controlled(e), done)))
  - name: need
    example: J'ai besoin de changer de carte.
    drs: >-
      [x y e | speaker(x), besoin(y), avoir(e), tense(e, present), subject(e, x), object(e, y), nécessiter(e),
      necessary [z f | carte(z), changer(f), subject(f, x), de(f, z)]]
    when: {object: nouns of need}
    means: \x y clause F. happens(x, y, \e. F(e) + necessary(clause(x, done)))
  - name: what is hard or easy to do
    example: Le site est facile à utiliser.
    drs: >-
      [e x p | site(x), definite(x), facile(e), subject(e, x), tense(e, present), p:possible [f | utiliser(f), object(f,
      x)], content(e, p)]
    when: {lemma: adjectives of ease, is: with à + infinitive and no object}
    means: \x y clause F. handed_down('object', x) + escaping('possible', x, y, \z. clause(nobody), F)
  - name: what cannot be done to it
    example: Le service est impossible à joindre.
    drs: >-
      [x | service(x), definite(x), not [possible [e | joindre(e), tense(e, present), object(e, x)]]]
    when: {lemma: [impossible], is: with à + infinitive and no object}
    means: \x y clause F. handed_down('object', x) + denying(maybe(transparent(nobody, y, clause)), F)
  - name: impersonal impossibility
    example: Impossible de payer.
    drs: >-
      [x | speaker(x), not [possible [e | payer(e), subject(e, x)]]]
    when: {lemma: [impossible], is: with de + infinitive}
    means: \x y clause. denying(maybe(transparent(participant(x), y, clause)))
  - name: impersonal possibility
    example: Est-ce possible de payer ?
    drs: >-
      [question [possible [e | payer(e), tense(e, present)]]]
    when: {lemma: [possible], is: with de + infinitive}
    means: \x y clause. maybe(transparent(participant(x), y, clause))
  - name: possibility
    example: Je peux payer.
    drs: >-
      [x | speaker(x), possible [e | payer(e), tense(e, present), subject(e, x)]]
    when: {lemma: [pouvoir, risquer, possible, capable, en mesure, susceptible, probable]}
    means: \x y clause. maybe(transparent(x, y, clause))
  - name: permission
    example: J'ai le droit de résilier.
    drs: >-
      [x y e p | speaker(x), definite(y), droit(y), avoir(e), tense(e, present), subject(e, x), object(e, y),
      content(e, p), p:possible [f | résilier(f), subject(f, x)]]
    when: {object: nouns of permission}
    means: by_subject('possible')
  - name: impossibility
    example: Je suis incapable de payer.
    drs: >-
      [x | speaker(x), not [possible [e | payer(e), tense(e, present), subject(e, x)]]]
    when: {lemma: [impossible, incapable]}
    means: \x y clause. denying(maybe(transparent(x, y, clause)))
  - name: what is ruled out
    example: Pas question de payer.
    drs: >-
      [e p x | speaker(x), "pas question"(e), subject(e, x), p:desired [not [f | payer(f), subject(f, x)]], content(e,
      p)]
    when: {lemma: [pas question, hors de question]}
    means: framing(\x y clause. by_subject('desired', x, y, opposite(clause)))
  - name: near miss
    example: J'ai failli résilier.
    drs: >-
      [x | speaker(x), not [e | résilier(e), subject(e, x), tense(e, past)]]
    when: {lemma: [faillir, loin]}
    means: \x y clause F. contrary(transparent(x, y, clause), F)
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
  - name: thanks for what was done
    example: Je vous remercie d'avoir répondu.
    drs: >-
      [e x y p | speaker(x), addressee(y), remercier(e), tense(e, present), subject(e, x), object(e, y), p:asserted [f |
      répondre(f), subject(f, y), tense(f, past)], content(e, p)]
    when: {lemma: [remercier, féliciter], is: with a past infinitive}
    means: escaping_by_object('asserted')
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
    when: {lemma: [demander, exiger, réclamer, ordonner, attendre], not: a reflexive verb}
    means: by_subject('requested')
  - name: invitation
    example: Je vous invite à patienter.
    drs: >-
      [x y e p | speaker(x), addressee(y), inviter(e), tense(e, present), subject(e, x), object(e, y), content(e, p),
      p:requested [f | patienter(f), subject(f, y)]]
    when: {lemma: [inviter, inciter, encourager, appeler], is: with an infinitive}
    means: by_object('requested')
  - name: disavowal
    example: Il nie avoir signé.
    drs: >-
      [e p x | pronoun(x), nier(e), tense(e, present), subject(e, x), p:reported [not [f | signer(f), subject(f, x),
      tense(f, past)]], content(e, p)]
    when: {lemma: [nier, démentir, contester]}
    means: \x y clause. by_subject('reported', x, y, opposite(clause))
  - name: accusation
    example: Il m'accuse de mentir.
    drs: >-
      [e p x y | pronoun(x), speaker(y), accuser(e), tense(e, present), subject(e, x), object(e, y), p:reported [f |
      mentir(f), subject(f, y)], content(e, p)]
    when: {lemma: [accuser, soupçonner, suspecter]}
    means: by_object('reported')
  - name: impression
    example: J'ai l'impression de rêver.
    drs: >-
      [e p x y | speaker(x), impression(y), definite(y), avoir(e), tense(e, present), subject(e, x), object(e, y),
      p:reported [f | rêver(f), subject(f, x)], content(e, p)]
    when: {object: [impression, sentiment]}
    means: by_subject('reported')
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
  - name: prevention
    example: Ce bug m'empêche de payer.
    drs: >-
      [e p x y | bug(x), demonstrative(x), speaker(y), empêcher(e), tense(e, present), subject(e, x), object(e, y),
      p:asserted [not [f | payer(f), subject(f, y)]], content(e, p)]
    when: {lemma: verbs of preventing, not: a reflexive verb}
    means: \x y clause. by_object('asserted', x, y, opposite(clause))
  - name: what is not done
    example: Il refuse de rembourser.
    drs: >-
      [e p x | pronoun(x), refuser(e), tense(e, present), subject(e, x), p:asserted [not [f | rembourser(f), subject(f,
      x)]], content(e, p)]
    when: {lemma: verbs of not doing, not: with a statement}
    means: \x y clause. by_subject('asserted', x, y, opposite(clause))
  - name: liberty taken
    example: Je me permets d'insister.
    drs: >-
      [e p x | speaker(x), permettre(e), tense(e, present), subject(e, x), p:asserted [f | insister(f), subject(f, x)],
      content(e, p)]
    when: {lemma: [permettre], is: a reflexive verb}
    means: by_subject('asserted')
  - name: permission or ban on another
    example: Ce code me permet de payer.
    drs: >-
      [e p x y | code(x), demonstrative(x), permettre(e), tense(e, present), subject(e, x), speaker(y), à(e, y),
      p:possible [f | payer(f), subject(f, y)], content(e, p)]
    when: {lemma: [interdire, défendre, déconseiller, permettre, autoriser, pousser, presser]}
    means: by_object('possible')
  # To deny one of these is not to deny its complement.
  - name: what is feared or put off
    example: N'hésitez pas à appeler.
    drs: >-
      [q x p | addressee(x), p:possible [f | appeler(f), subject(f, x)], q:requested [not [e | hésiter(e), tense(e,
      present), subject(e, x), content(e, p)]]]
    when: {lemma: [hésiter, tarder, craindre, redouter, douter, attendre]}
    means: escaping('possible')
  - name: fear
    example: J'ai peur de perdre.
    drs: >-
      [y e x p | speaker(x), peur(y), avoir(e), craindre(e), tense(e, present), subject(e, x), object(e, y),
      p:possible [f | perdre(f), subject(f, x)], content(e, p)]
    when: {object: [peur]}
    means: escaping('possible')
  - name: cause of a feeling
    example: Ça m'énerve de payer.
    drs: >-
      [e x y p | demonstrative(x), speaker(y), énerver(e), tense(e, present), subject(e, x), object(e, y),
      p:asserted [f | payer(f), subject(f, y)], content(e, p)]
    when: {lemma: verbs that cause a feeling, not: [conditional, passive, a reflexive verb]}
    means: escaping_by_object('asserted')
  - name: what is under way
    example: Je n'ai pas fini de payer.
    drs: >-
      [x p | speaker(x), p:asserted [f | payer(f), subject(f, x)], not [e | finir(e), subject(e, x), tense(e, past),
      content(e, p)]]
    when: {lemma: [finir, terminer, achever], is: with de + infinitive}
    means: escaping('asserted')
  - name: feeling about a fact
    example: Il ne regrette pas d'avoir déménagé.
    drs: >-
      [x p | pronoun(x), p:asserted [f | déménager(f), subject(f, x), tense(f, past)], not [e | regretter(e), tense(e,
      present), subject(e, x), content(e, p)]]
    when: {lemma: words of feeling, not: [conditional, future, with a dummy subject]}
    means: escaping('asserted')
  - name: feeling with a light verb
    example: Je n'ai pas honte de réclamer.
    drs: >-
      [x p | speaker(x), p:asserted [f | réclamer(f), subject(f, x)], not [y e | honte(y), avoir(e), tense(e, present),
      subject(e, x), object(e, y), content(e, p)]]
    when: {object: nouns of feeling, not: [conditional, future]}
    means: escaping('asserted')
  - name: known fact
    example: Je sais que le colis est parti.
    drs: >-
      [x y e p | speaker(x), definite(y), colis(y), savoir(e), tense(e, present), subject(e, x), content(e, p),
      p:asserted [f | partir(f), tense(f, past), subject(f, y)]]
    when: {lemma: words of knowing, is: with a clause}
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
  - name: seeming to do
    example: Il a l'air de dormir.
    drs: >-
      [x y e p | pronoun(x), definite(y), air(y), avoir(e), tense(e, present), subject(e, x), object(e, y), sembler(e),
      content(e, p), p:reported [f | dormir(f), subject(f, x)]]
    when: {object: [air], is: with de + infinitive}
    means: framing(by_subject('reported'))
  - name: appearance
    example: Le prix a l'air correct.
    drs: >-
      [x y e p | definite(x), prix(x), definite(y), air(y), avoir(e), tense(e, present), subject(e, x), object(e, y),
      sembler(e), content(e, p), p:asserted [s | correct(s), subject(s, x)]]
    when: {object: [air]}
    means: by_subject('asserted')
  - name: object control
    example: Il aide sa mère à payer.
    drs: >-
      [x y z e p | pronoun(x), definite(y), mère(y), pronoun(z), owner(y, z), aider(e), tense(e, present),
      subject(e, x), object(e, y), content(e, p), p:asserted [f | payer(f), subject(f, y)]]
    when: {lemma: verbs of making do, is: with someone to do it}
    means: by_object('asserted')
  - name: predicate of a reflexive
    example: Il se voit obligé de partir.
    drs: >-
      [e p x | pronoun(x), voir(e), tense(e, present), subject(e, x), object(e, x), p:asserted [f | obliger(f),
      object(f, x), necessary [g | partir(g), subject(g, x)]], content(e, p)]
    when: {lemma: [voir, trouver, sentir], is: a reflexive verb, not: with an object}
    means: by_subject('asserted')
  - name: predicate of the object
    example: Je le trouve cher.
    drs: >-
      [x y e p | speaker(x), pronoun(y), trouver(e), tense(e, present), subject(e, x), object(e, y), content(e, p),
      p:asserted [s | cher(s), subject(s, y)]]
    when: {is: with an object, not: with an infinitive}
    means: by_object('asserted')
  - name: habit
    example: J'ai l'habitude de payer.
    drs: >-
      [e p x y | speaker(x), habitude(y), definite(y), avoir(e), tense(e, present), subject(e, x), object(e, y),
      p:asserted [f | payer(f), subject(f, x)], content(e, p)]
    when: {object: [habitude, tendance]}
    means: by_subject('asserted')
  - name: appraisal of an action
    example: Il est difficile de payer.
    drs: >-
      [e p | difficile(e), tense(e, present), p:possible [f | payer(f)], content(e, p)]
    when: {is: [with an infinitive, with a dummy subject]}
    means: escaping_by_object('possible')
  # A missed assertion is better than a false one.
  - name: what may not have happened
    example: Il accepte de rembourser.
    drs: >-
      [e p x | pronoun(x), accepter(e), tense(e, present), subject(e, x), p:possible [f | rembourser(f), subject(f, x)],
      content(e, p)]
    when: {is: with an infinitive, not: an implying verb}
    means: by_subject('possible')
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
  - name: infinitive beside a denied wish
    example: il/PRON/3/nsubj ne/ADV/3/advmod veut/V/0/root/vouloir rien/PRON/3/obj ni/CCONJ/6/cc payer/Vinf/3/conj
    drs: >-
      [x | pronoun(x), not [y e | vouloir(e), tense(e, present), subject(e, x), object(e, y)], not [p | p:desired [f |
      payer(f), subject(f, x)]]]
    when: {is: [an infinitive beside a wish, under the same denial]}
    means: \A B F. A(F) + contrary(\G. proposition('desired', B(G), done), F)
  - name: infinitive beside a wish
    example: Il ne veut pas de cadeau mais rencontrer le gérant.
    drs: >-
      [p x z | pronoun(x), not [y e | cadeau(y), vouloir(e), tense(e, present), subject(e, x), object(e, y)], gérant(z),
      definite(z), p:desired [f | rencontrer(f), subject(f, x), object(f, z)]]
    when: {is: an infinitive beside a wish}
    means: \A B F. A(F) + proposition('desired', B(F), done)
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
