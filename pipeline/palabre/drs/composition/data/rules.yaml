# The meaning of each unary rule of the grammar. A rule that is not here leaves the meaning as it is.

dropped subject:
  - name: imperative
    example: Remboursez ma commande.
    when: {is: imperative}
    means: \V. asking(V(understood('addressee', 'vous')))
  - name: impersonal verb
    example: Faut payer.
    when: {is: an impersonal verb}
    means: \V. V(raised(nobody))
  - name: shared subject
    example: il/PRON/2/nsubj paie/V/0/root il/PRON/4/nsubj signe/V/2/conj et/CCONJ/6/cc part/V/2/conj
    when: {is: sharing a subject}
    means: \V. V(raised(controller))
  - name: thanks
    example: Merci d'avoir répondu.
    when: {lemma: [merci]}
    means: \V. V(understood('addressee', 'vous'))
  - name: unspoken speaker
    example: Suis pas content.
    when: {is: first person}
    means: \V. V(understood('speaker', 'je'))
  - name: unspoken addressee
    example: Avez reçu mon mail ?
    when: {is: second person}
    means: \V. V(understood('addressee', 'vous'))
  - name: unspoken topic
    example: Marche pas.
    means: \V. V(understood('demonstrative', 'ça'))

subjectless predicate:
  - name: what the speaker did
    example: Toujours pas reçu mon colis.
    when: {is: [a participle, with an object], not: passive}
    means: \V. adding(\e. tense(e, 'past'), V(understood('speaker', 'je')))
  - name: what the speaker cannot do
    example: Impossible de payer.
    when: {lemma: [impossible, incapable, obligé, désolé]}
    means: \V. V(understood('speaker', 'je'))
  - name: predicate of nobody
    example: Comment résilier ?
    means: \V. V(raised(nobody))

nominal predicate:
  - name: identity
    example: C'est moi.
    when: {not: a common noun}
    means: >-
      \NP S F. S(\x. predicated(x) + NP(\y.
      state('être', \e. subject(e, x) + argument('object', e, y) + equal(x, y) + F(e), 'être')))
  - name: noun after a copula
    example: Mon voisin est médecin.
    means: >-
      \NP S F. S(\x. predicated(x) + NP(\y.
      state('être', \e. subject(e, x) + relation('attribute', e, y) + equal(x, y) + F(e))))

prepositional predicate:
  - name: state named by a noun
    example: La box est en panne.
    when: {is: a set state}
    means: \PP S F. S(\x. predicated(x) + PP(\G. state('être', \e. subject(e, x) + G(e)), F))
  - name: place or circumstance
    example: Le colis est à Lyon.
    means: \PP S F. S(\x. predicated(x) + PP(\G. state('être', \e. subject(e, x) + G(e), 'être'), F))

verbless noun phrase:
  - name: greeting
    example: Bonne journée !
    when: {lemma: greetings}
    means: \NP F. NP(\y. state('dire', \e. relation('content', e, y) + F(e), ''))
  - name: noun alone
    example: Aucune réponse depuis lundi.
    when: {is: a common noun}
    means: \NP F. NP(\y. state('exister', \e. subject(e, y) + relation('attribute', e, y) + F(e)))
  - name: name or value alone
    example: Henri.
    means: \NP F. NP(\y. state('exister', \e. subject(e, y) + F(e), ''))

verbless prepositional phrase:
  - name: circumstance alone
    example: Depuis lundi.
    means: \PP. PP(\G. state('exister', G, ''))

infinitive as noun phrase:
  - name: infinitive as subject
    example: Payer est difficile.
    means: \V P. proposition('possible', V(raised(nobody), done), P)

clause as noun phrase:
  - name: clause as subject
    example: qu'/SCONJ/3/mark il/PRON/3/nsubj parte/V/5/csubj m'/PRON/5/obj étonne/V/0/root
    means: \C P. proposition('possible', C(done), P)

apposition:
  - name: apposition
    example: Mon frère Paul a payé.
    means: \NP. adding(\x. aside(NP(\y. relation('apposition', x, y))))

noun adjunct:
  - name: dont taken for the subject's
    example: La promotion dont le client profite est là.
    when: {form: [dont], is: in a clause that lacks its de}
    means: \NP. adding(\x. NP(\y. handed_down('de', y)))
  - name: noun on a noun
    example: Le service client ne répond pas.
    means: \NP. adding(\x. NP(\y. circumstance(x, y)))

adverbial noun phrase:
  - name: quantified time
    example: Tous les soirs, il paie.
    when: {is: a quantifier}
    means: \NP K F. NP(\y. K(\e. F(e) + circumstance(e, y)))
  - name: topic taken for a circumstance
    example: Je les ai déjà payés, ces frais.
    when: {is: definite, not: a time}
    means: dislocating
  - name: time or measure
    example: Il paie demain.
    means: \NP. adding(\e. NP(\y. circumstance(e, y)))

remnant:
  - name: object of a gapped clause
    example: Henri mange une pomme et sa mère une poire.
    means: \NP. adding(\x. NP(\y. circumstance(x, y)))

shared preposition:
  - name: conjunct without its preposition
    example: je/PRON/2/nsubj parle/V/0/root à/ADP/4/case Paul/PROPN/2/obl à/ADP/6/case Luc/PROPN/4/conj Léa/PROPN/4/conj
    means: \NP. adding(\e. NP(\y. relation('Circumstance', e, y)))

dislocation:
  - name: dislocation
    example: Ce livre, je l'aime.
    means: dislocating

loose noun phrase:
  - name: loosely attached topic
    example: elle/PRON/2/nsubj plante/V/0/root votre/DET/4/det appli/NOUN/2/discourse
    when: {is: definite}
    means: dislocating
  - name: verbless clause beside another
    example: J'ai payé, aucune confirmation.
    when: {relation: [parataxis], is: a common noun, not: a greeting}
    means: \NP K F. K(F) + aside(NP(\y. state('exister', \e. subject(e, y) + relation('attribute', e, y))))
  - name: vocative or stray phrase
    example: Madame, je paie.
    means: \NP K F. aside(NP(done)) + K(F)

reduced relative:
  - name: participle on a noun
    example: Le colis envoyé lundi est perdu.
    means: \V. adding(\x. aside(V(raised(x), done)))

participial clause:
  - name: participle on a clause
    example: Arrivé en retard, il s'excuse.
    means: \V. adding(\e. aside(V(raised(controller), done)))

open relative clause:
  - name: cleft
    example: C'est moi à qui il parle.
    when: {is: a cleft}
    means: \C. adding(\x. about(x, C))
  - name: relative clause opened by a phrase
    example: Le conseiller avec qui je parle est gentil.
    means: \C. adding(\x. aside(about(x, C)))

parataxis:
  - name: condition taken for a clause of its own
    example: Je résilie si vous ne remboursez pas et que personne ne répond.
    when: {is: a condition}
    means: \C K F. provided(C(done), K(F))
  - name: clause before another
    example: Il pleut, je pars, dit-il.
    when: {is: before its head}
    means: \C K F. aside(C(done)) + K(F)
  - name: clause after another
    example: je/PRON/2/nsubj paie/V/0/root il/PRON/4/nsubj part/V/2/parataxis
    means: \C K F. K(F) + aside(C(done))
