# The meaning of each unary rule of the grammar. A rule that is not here leaves the meaning as it is.

dropped subject:
  - name: imperative
    example: Remboursez ma commande.
    drs: >-
      [x y z p | addressee(x), definite(y), commande(y), speaker(z), owner(y, z), p:requested [e | rembourser(e),
      tense(e, present), subject(e, x), object(e, y)]]
    when: {is: imperative}
    means: \V. asking(V(understood('addressee', 'vous')))
  - name: impersonal verb
    example: Faut payer.
    drs: >-
      [necessary [e | payer(e), tense(e, present)]]
    when: {is: an impersonal verb}
    means: \V. V(raised(nobody))
  - name: shared subject
    example: il/PRON/2/nsubj paie/V/0/root il/PRON/4/nsubj signe/V/2/conj et/CCONJ/6/cc part/V/2/conj
    drs: >-
      [x y e f g | pronoun(x), payer(e), tense(e, present), subject(e, x), pronoun(y), signer(f), tense(f, present),
      subject(f, y), partir(g), tense(g, present), subject(g, x)]
    when: {is: sharing a subject}
    means: \V. V(raised(controller))
  - name: thanks
    example: Merci d'avoir répondu.
    drs: >-
      [x e | addressee(x), répondre(e), tense(e, past), subject(e, x)]
    when: {lemma: [merci]}
    means: \V. V(understood('addressee', 'vous'))
  - name: unspoken speaker
    example: Suis pas content.
    drs: >-
      [x | speaker(x), not [s | content(s), tense(s, present), subject(s, x)]]
    when: {is: first person}
    means: \V. V(understood('speaker', 'je'))
  - name: participle taken for a verb
    example: Obligé de relancer tous les matins.
    drs: >-
      [e x | speaker(x), obliger(e), object(e, x), necessary [[y | matin(y)] => [f | relancer(f), subject(f, x), time(f,
      y)]]]
    when: {form: [obligé, obligée, déçu, déçue]}
    means: \V. V(understood('speaker', 'je'))
  - name: unspoken addressee
    example: Avez reçu mon mail ?
    drs: >-
      [x y z | addressee(x), definite(y), mail(y), speaker(z), owner(y, z), question [e | recevoir(e), tense(e, past),
      subject(e, x), object(e, y)]]
    when: {is: second person}
    means: \V. V(understood('addressee', 'vous'))
  - name: unspoken topic
    example: Marche pas.
    drs: >-
      [x | demonstrative(x), not [e | marcher(e), tense(e, present), subject(e, x)]]
    means: \V. V(understood('demonstrative', 'ça'))

subjectless predicate:
  - name: what the speaker did
    example: Toujours pas reçu mon colis.
    drs: >-
      [x y z | speaker(x), definite(y), colis(y), speaker(z), owner(y, z), not [e | recevoir(e), tense(e, past),
      subject(e, x), object(e, y), toujours(e)]]
    when: {is: [a participle, with an object], not: passive}
    means: \V. adding(\e. tense(e, 'past'), V(understood('speaker', 'je')))
  - name: what the speaker cannot do
    example: Impossible de payer.
    drs: >-
      [x | speaker(x), not [possible [e | payer(e), subject(e, x)]]]
    when: {lemma: words said of oneself}
    means: \V. V(understood('speaker', 'je'))
  - name: predicate of nobody
    example: Comment résilier ?
    drs: >-
      [question [e | résilier(e), comment(e)]]
    means: \V. V(raised(nobody))

nominal predicate:
  - name: noun phrase with no copula
    example: le/DET/2/det mail/NOUN/3/nsubj Paul/PROPN/0/root
    drs: >-
      [e x y | mail(x), definite(x), named(y, "Paul", name), être(e), subject(e, x)]
    when: {is: without a copula}
    means: \NP S F. S(\x. predicated(x) + aside(NP(done)) + state('être', \e. subject(e, x) + F(e), ''))
  - name: focus of a cleft
    example: C'est moi qui paie.
    drs: >-
      [e f x | speaker(x), payer(e), tense(e, present), subject(e, x), être(f), object(f, x), tense(f, present)]
    when: {is: the focus of a cleft, not: a common noun}
    means: >-
      \NP S F. S(\x. predicated(x) + NP(\y.
      state('être', \e. subject(e, x) + argument('object', e, y) + equal(x, y) + F(e), '')))
  - name: noun in a frame
    example: C'est le livreur qui a signé.
    drs: >-
      [e f x | livreur(x), definite(x), signer(e), subject(e, x), tense(e, past), être(f), attribute(f, x), tense(f,
      present)]
    when: {is: the focus of a cleft}
    means: >-
      \NP S F. S(\x. predicated(x) + NP(\y.
      state('être', \e. subject(e, x) + relation('attribute', e, y) + equal(x, y) + F(e), '')))
  - name: identity
    example: C'est moi.
    drs: >-
      [c x s | demonstrative(c), speaker(x), être(s), tense(s, present), subject(s, c), object(s, x), c = x]
    when: {not: a common noun}
    means: >-
      \NP S F. S(\x. predicated(x) + NP(\y.
      state('être', \e. subject(e, x) + argument('object', e, y) + equal(x, y) + F(e), 'être')))
  - name: noun after a copula
    example: Mon voisin est médecin.
    drs: >-
      [x y z s | definite(x), voisin(x), speaker(z), owner(x, z), médecin(y), être(s), tense(s, present), subject(s, x),
      attribute(s, y), x = y]
    means: >-
      \NP S F. S(\x. predicated(x) + NP(\y.
      state('être', \e. subject(e, x) + relation('attribute', e, y) + equal(x, y) + F(e))))

prepositional predicate:
  - name: state named by a noun
    example: La box est en panne.
    drs: >-
      [x y s | definite(x), box(x), panne(y), être(s), tense(s, present), subject(s, x), en(s, y)]
    when: {is: a set state}
    means: \PP S F. S(\x. predicated(x) + PP(\G. state('être', \e. subject(e, x) + G(e)), F))
  - name: clause taken for a place
    example: il/PRON/3/nsubj est/A/3/cop lent/ADJ/0/root et/CCONJ/7/cc que/SCONJ/7/mark je/PRON/7/nsubj paie/V/3/conj
    drs: >-
      [e f x y p | pronoun(x), lent(e), subject(e, x), tense(e, present), être(f), subject(f, x), tense(f, present),
      speaker(y), p:asserted [g | payer(g), tense(g, present), subject(g, y)], que(f, p)]
    when: {upos: [VERB]}
    means: \PP S F. S(\x. predicated(x) + PP(\G. state('être', \e. subject(e, x) + G(e), ''), F))
  - name: place or circumstance
    example: Le colis est à Lyon.
    drs: >-
      [x y s | definite(x), colis(x), named(y, "Lyon", name), être(s), tense(s, present), subject(s, x), à(s, y)]
    means: \PP S F. S(\x. predicated(x) + PP(\G. state('être', \e. subject(e, x) + G(e), 'être'), F))

verbless noun phrase:
  - name: greeting
    example: Bonne journée !
    drs: >-
      [x s e | journée(x), bon(s), subject(s, x), dire(e), content(e, x)]
    when: {lemma: greetings, not: with conjuncts apart}
    means: \NP F. NP(\y. state('dire', \e. relation('content', e, y) + F(e), ''))
  - name: noun alone
    example: Aucune réponse depuis lundi.
    drs: >-
      [t | specific(t), not [x e | réponse(x), exister(e), subject(e, x), attribute(e, x), depuis(x, t)]]
    means: \NP F. NP(\y. existence(y, F))

verbless prepositional phrase:
  - name: circumstance alone
    example: Depuis lundi.
    drs: >-
      [t e | specific(t), exister(e), depuis(e, t)]
    means: \PP. PP(\G. state('exister', G, ''))

infinitive as noun phrase:
  - name: infinitive as subject
    example: Payer est difficile.
    drs: >-
      [p s | p:possible [e | payer(e)], difficile(s), tense(s, present), subject(s, p)]
    means: \V P. proposition('possible', V(raised(nobody), done), P)

clause as noun phrase:
  - name: clause as subject
    example: qu'/SCONJ/3/mark il/PRON/3/nsubj parte/V/5/csubj m'/PRON/5/obj étonne/V/0/root
    drs: >-
      [x y p e | pronoun(x), speaker(y), p:possible [f | partir(f), tense(f, present), subject(f, x)], étonner(e),
      tense(e, present), subject(e, p), object(e, y)]
    means: \C P. proposition('possible', C(done), P)

apposition:
  - name: apposition
    example: Mon frère Paul a payé.
    drs: >-
      [x y z e | definite(x), frère(x), speaker(z), owner(x, z), named(y, "Paul", name), apposition(x, y), payer(e),
      tense(e, past), subject(e, x)]
    means: \NP. adding(\x. aside(NP(\y. relation('apposition', x, y))))

noun adjunct:
  - name: dont taken for the subject's
    example: La promotion dont le client profite est rare.
    drs: >-
      [x y e s | definite(x), promotion(x), definite(y), client(y), profiter(e), tense(e, present), subject(e, y),
      de(e, x), rare(s), tense(s, present), subject(s, x)]
    when: {form: [dont], is: in a clause that lacks its de}
    means: \NP. adding(\x. NP(\y. handed_down('de', y)))
  - name: noun on a noun
    example: Le service client ne répond pas.
    drs: >-
      [x y | definite(x), service(x), client(y), Circumstance(x, y), not [e | répondre(e), tense(e, present),
      subject(e, x)]]
    means: \NP. adding(\x. NP(\y. circumstance(x, y)))

adverbial noun phrase:
  - name: quantified time
    example: Tous les soirs, il paie.
    drs: >-
      [x | pronoun(x), [t | soir(t)] => [e | payer(e), tense(e, present), subject(e, x), time(e, t)]]
    when: {is: a quantifier}
    means: \NP K F. NP(\y. K(\e. F(e) + circumstance(e, y)))
  - name: topic taken for a circumstance
    example: Je les ai déjà payés, ces frais.
    drs: >-
      [x y e | speaker(x), demonstrative(y), frais(y), count(y) >= 2, payer(e), tense(e, past), subject(e, x),
      object(e, y), déjà(e)]
    when: {is: definite, not: a time}
    means: dislocating
  - name: time or measure
    example: Il paie demain.
    drs: >-
      [x t e | pronoun(x), specific(t), payer(e), tense(e, present), subject(e, x), time(e, t)]
    means: \NP. adding(\e. NP(\y. circumstance(e, y)))

remnant:
  - name: object of a gapped clause
    example: Henri mange une pomme et sa mère une poire.
    drs: >-
      [x y z w v e f | named(x, "Henri", name), pomme(y), manger(e), tense(e, present), subject(e, x), object(e, y),
      definite(z), mère(z), pronoun(w), owner(z, w), poire(v), manger(f), tense(f, present), subject(f, z),
      object(f, v)]
    means: \NP. adding(\x. NP(\y. circumstance(x, y)))

shared preposition:
  - name: conjunct without its preposition
    example: je/PRON/2/nsubj parle/V/0/root à/ADP/4/case Paul/PROPN/2/obl à/ADP/6/case Luc/PROPN/4/conj Léa/PROPN/4/conj
    drs: >-
      [x y z w e | speaker(x), named(y, "Paul", name), named(z, "Luc", name), named(w, "Léa", name), parler(e),
      tense(e, present), subject(e, x), à(e, y), à(e, z), à(e, w)]
    means: \NP. adding(\e. NP(\y. shared_link(e, y)))

dislocation:
  - name: dislocation
    example: Ce livre, je l'aime.
    drs: >-
      [x y e | speaker(x), demonstrative(y), livre(y), aimer(e), tense(e, present), subject(e, x), object(e, y)]
    means: dislocating

loose noun phrase:
  - name: loosely attached topic
    example: elle/PRON/2/nsubj plante/V/0/root votre/DET/4/det appli/NOUN/2/discourse
    drs: >-
      [x y e | definite(x), appli(x), addressee(y), owner(x, y), planter(e), tense(e, present), subject(e, x)]
    when: {is: definite}
    means: dislocating
  - name: verbless clause beside another
    example: J'ai payé, aucune confirmation.
    drs: >-
      [x e | speaker(x), payer(e), tense(e, past), subject(e, x), not [y f | confirmation(y), exister(f), subject(f, y),
      attribute(f, y)]]
    when: {relation: [parataxis], not: a greeting, is: a noun or a list}
    means: \NP K F. K(F) + aside(NP(\y. existence(y, done)))
  - name: vocative or stray phrase
    example: Madame, je paie.
    drs: >-
      [x y e | madame(y), speaker(x), payer(e), tense(e, present), subject(e, x)]
    means: \NP K F. aside(NP(done)) + K(F)

reduced relative:
  - name: infinitive on a noun
    example: Il me donne envie de partir.
    drs: >-
      [y p f x z | pronoun(x), envie(y), p:possible [e | partir(e), subject(e, z)], content(y, p), donner(f), tense(f,
      present), subject(f, x), object(f, y), speaker(z), à(f, z)]
    when: {is: a marked infinitive}
    means: \V. adding(\x. proposition('possible', V(raised(controller), done), \p. relation('content', x, p)))
  - name: participle on a noun
    example: Le colis envoyé lundi est perdu.
    drs: >-
      [x t e f | definite(x), colis(x), specific(t), envoyer(e), object(e, x), time(e, t), perdre(f), tense(f, present),
      object(f, x)]
    means: \V. adding(\x. aside(V(raised(x), done)))

participial clause:
  - name: participle of the object
    example: >-
      je/PRON/2/nsubj reçois/V/0/root un/DET/4/det mail/NOUN/2/obj annonçant/Vpp/2/advcl/annoncer la/DET/7/det
      hausse/NOUN/5/obj
    drs: >-
      [y e x z f | speaker(x), mail(y), recevoir(e), tense(e, present), subject(e, x), object(e, y), hausse(z),
      definite(z), annoncer(f), subject(f, y), object(f, z)]
    when: {is: said of the object}
    means: \V. adding(\e. aside(V(raised(controlled(e)), done)))
  - name: participle on a clause
    example: Arrivé hier, il repart.
    drs: >-
      [x t e f | pronoun(x), specific(t), arriver(e), subject(e, x), time(e, t), repartir(f), tense(f, present),
      subject(f, x)]
    means: \V. adding(\e. aside(V(raised(controller), done)))

open relative clause:
  - name: cleft
    example: C'est moi à qui il parle.
    drs: >-
      [x y s e | speaker(x), être(s), tense(s, present), object(s, x), pronoun(y), parler(e), tense(e, present),
      subject(e, y), à(e, x)]
    when: {is: a cleft}
    means: \C. adding(\x. about(x, C))
  - name: relative clause opened by a phrase
    example: Le conseiller avec qui je parle est gentil.
    drs: >-
      [x y e s | definite(x), conseiller(x), speaker(y), parler(e), tense(e, present), subject(e, y), avec(e, x),
      gentil(s), tense(s, present), subject(s, x)]
    means: \C. adding(\x. aside(about(x, C)))

parataxis:
  - name: condition taken for a clause of its own
    example: Je résilie si vous ne remboursez pas et que personne ne répond.
    drs: >-
      [x y | speaker(x), addressee(y), if [not [e | rembourser(e), tense(e, present), subject(e, y)],
      not [z f | répondre(f), tense(f, present), subject(f, z)]] then [g | résilier(g), tense(g, present),
      subject(g, x)]]
    when: {is: a condition}
    means: \C K F. provided(C(done), K(F))
  - name: clause before another
    example: Il pleut, je pars, dit-il.
    drs: >-
      [x y e f g | pleuvoir(e), tense(e, present), speaker(x), partir(f), tense(f, present), subject(f, x), pronoun(y),
      dire(g), tense(g, present), subject(g, y)]
    when: {is: before its head}
    means: \C K F. aside(C(done)) + K(F)
  - name: clause after another
    example: je/PRON/2/nsubj paie/V/0/root il/PRON/4/nsubj part/V/2/parataxis
    drs: >-
      [x y e f | speaker(x), payer(e), tense(e, present), subject(e, x), pronoun(y), partir(f), tense(f, present),
      subject(f, y)]
    means: \C K F. K(F) + aside(C(done))
