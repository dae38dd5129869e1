# Each of these means an operator \K F on whatever it modifies: a clause, a verb phrase, a noun or another modifier.

modifier:
  - name: first ni
    example: Je n'ai ni facture ni contrat.
    drs: >-
      [x | speaker(x), not [g e | [y | facture(y), member(g, y)] or [z | contrat(z), member(g, z)], avoir(e),
      tense(e, present), subject(e, x), object(e, g)]]
    when: {lemma: [ni], is: of a conjunct with ni}
    means: unchanged
  - name: negative plus
    example: Ça marche plus.
    drs: >-
      [x | demonstrative(x), not [e | marcher(e), tense(e, present), subject(e, x)]]
    when: {lemma: [plus], is: negative plus}
    means: denying
  - name: lone ne
    example: Je ne peux payer.
    drs: >-
      [x | speaker(x), not [possible [e | payer(e), tense(e, present), subject(e, x)]]]
    when: {lemma: [ne], is: a lone ne}
    means: denying
  - name: jamais after a superlative
    example: C'est le pire hôtel que j'ai jamais vu.
    drs: >-
      [g x z y e f | demonstrative(x), speaker(z), hôtel(y), pire(e), subject(e, y), voir(f), subject(f, z), object(f,
      y), tense(f, past), jamais(f), definite(y), être(g), subject(g, x), attribute(g, y), x = y, tense(g, present)]
    when: {lemma: [jamais], is: under a superlative}
    means: adding(\e. quality(e))
  - name: negation
    example: Je ne paie pas.
    drs: >-
      [x | speaker(x), not [e | payer(e), tense(e, present), subject(e, x)]]
    when: {lemma: adverbs of negation}
    means: denying
  - name: negative pronoun as an adverb
    example: Aucun des clients n'a payé.
    drs: >-
      [not [x e | client(x), payer(e), tense(e, past), subject(e, x)]]
    when: {lemma: {of: [negative pronouns], without: [nul]}}
    means: denying
  - name: perhaps
    example: Il a peut-être payé.
    drs: >-
      [x | pronoun(x), possible [e | payer(e), tense(e, past), subject(e, x)]]
    when: {lemma: adverbs of doubt}
    means: maybe
  - name: otherwise
    example: Sinon je partirai.
    drs: >-
      [x | speaker(x), if [s | sinon(s)] then [e | partir(e), tense(e, future), subject(e, x)]]
    when: {lemma: [sinon], is: of what happens otherwise}
    means: \K F. provided(state('sinon', done, ''), K(F))
  - name: reflexive of a causative, as victim
    example: Je me suis fait voler mon sac.
    drs: >-
      [x y z e | speaker(x), definite(y), sac(y), speaker(z), owner(y, z), voler(e), tense(e, past), object(e, y),
      Causer(e, x), à(e, x)]
    when: {upos: [PRON], is: [reflexive, of a causative, of a transitive]}
    means: adding(\e. argument('à', e, own_subject))
  - name: reflexive of a causative
    example: Je me suis fait arnaquer.
    drs: >-
      [x e | speaker(x), arnaquer(e), tense(e, past), object(e, x), Causer(e, x)]
    when: {upos: [PRON], is: [reflexive, of a causative]}
    means: adding(\e. argument('object', e, own_subject))
  - name: reflexive object
    example: Il se regarde dans le miroir.
    drs: >-
      [x y e | pronoun(x), definite(y), miroir(y), regarder(e), tense(e, present), subject(e, x), object(e, x),
      dans(e, y)]
    when: {lemma: [se], label: [obj], not: [of a transitive, of a verb said of a thing]}
    means: adding(\e. argument('object', e, own_subject))
  - name: word with no meaning of its own
    example: Il y a un problème.
    drs: >-
      [x e | problème(x), avoir(e), tense(e, present), object(e, x)]
    when: {relation: [expl, case, det, cc, aux, subject]}
    means: unchanged
  - name: particle
    example: Je ne paie que dix euros.
    drs: >-
      [x y e | speaker(x), specific(y), payer(e), tense(e, present), subject(e, x), object(e, y)]
    when: {lemma: [ne, que, est-ce que, tout, ci, là, -ci, -là, se, de]}
    means: unchanged
  - name: dative speaker
    example: Il me répond.
    drs: >-
      [x y e | pronoun(x), speaker(y), répondre(e), tense(e, present), subject(e, x), à(e, y)]
    when: {lemma: [me, moi, nous], upos: [PRON]}
    means: adding(\e. given('speaker', itself, \y. argument('à', e, y)))
  - name: dative addressee
    example: Il vous envoie un message.
    drs: >-
      [x y z e | pronoun(x), addressee(y), message(z), envoyer(e), tense(e, present), subject(e, x), object(e, z),
      à(e, y)]
    when: {lemma: [te, toi, vous], upos: [PRON]}
    means: adding(\e. given('addressee', itself, \y. argument('à', e, y)))
  - name: dative pronoun and y
    example: Il lui répond.
    drs: >-
      [x y e | pronoun(x), pronoun(y), répondre(e), tense(e, present), subject(e, x), à(e, y)]
    when: {lemma: [lui, leur, "y", le], upos: [PRON]}
    means: adding(\e. given('pronoun', itself, \y. argument('à', e, y)))
  - name: en
    example: Il en parle.
    drs: >-
      [x y e | pronoun(x), pronoun(y), parler(e), tense(e, present), subject(e, x), de(e, y)]
    when: {lemma: [en], upos: [PRON]}
    means: adding(\e. given('pronoun', itself, \y. argument('de', e, y)))
  - name: numeral
    example: Deux colis sont arrivés.
    drs: >-
      [x e | colis(x), count(x) = 2, arriver(e), tense(e, past), subject(e, x)]
    when: {is: [a number, before its head]}
    means: adding(\x. counted(x))
  - name: adjective
    example: Un petit colis est arrivé.
    drs: >-
      [x s e | colis(x), petit(s), subject(s, x), arriver(e), tense(e, past), subject(e, x)]
    when: {upos: [ADJ], relation: [amod, conj, acl]}
    means: adding(\x. attribute(\e. subject(e, x)))
  - name: adverb
    example: Il répond vite.
    drs: >-
      [x e | pronoun(x), répondre(e), tense(e, present), subject(e, x), vite(e)]
    means: adding(\e. quality(e))

preposition:
  - name: without
    example: Je reste sans réponse.
    drs: >-
      [x e | speaker(x), rester(e), tense(e, present), subject(e, x), not [y | réponse(y), avec(e, y)]]
    when: {lemma: [sans, sauf]}
    means: \NP. adding(\e. negation(NP, \y. relation('avec', e, y)))
  - name: condition with no verb
    example: Si problème, je rappelle.
    drs: >-
      [x | speaker(x), if [y s | problème(y), exister(s), subject(s, y), attribute(s, y)] then [e | rappeler(e),
      tense(e, present), subject(e, x)]]
    when: {lemma: [si]}
    means: \NP K F. provided(NP(\y. existence(y, done)), K(F))
  - name: in case of
    example: En cas de refus, je partirai.
    drs: >-
      [x | speaker(x), if [s | cas(s)] then [e y | partir(e), tense(e, future), subject(e, x), refus(y),
      "en cas de"(e, y)]]
    when: {lemma: [en cas de], is: of a circumstance}
    means: \NP K F. provided(state('cas', done, ''), K(\e. F(e) + NP(\y. link(e, y))))
  - name: preposition of a quantifier
    example: Je n'ai parlé à personne.
    drs: >-
      [x | speaker(x), not [y e | parler(e), tense(e, past), subject(e, x), à(e, y)]]
    when: {is: of a quantifier}
    means: \NP K F. NP(\y. K(\e. F(e) + link(e, y)))
  - name: preposition
    example: Je parle au conseiller.
    drs: >-
      [x y e | speaker(x), definite(y), conseiller(y), parler(e), tense(e, present), subject(e, x), à(e, y)]
    means: \NP. adding(\e. NP(\y. link(e, y)))

subordinator:
  - name: unless
    example: Je résilie sauf si vous remboursez.
    drs: >-
      [x y | speaker(x), addressee(y), [e | résilier(e), tense(e, present), subject(e, x)] or [f | rembourser(f),
      tense(f, present), subject(f, y)]]
    when: {lemma: words for unless}
    means: \C K F. either(K(F), C(done))
  - name: if
    example: Si le colis arrive, je paie.
    drs: >-
      [x y | definite(x), colis(x), speaker(y), if [e | arriver(e), tense(e, present),
      subject(e, x)] then [f | payer(f), tense(f, present), subject(f, y)]]
    when: {lemma: words for if}
    means: \C K F. provided(C(done), K(F))
  - name: second condition
    example: >-
      je/PRON/2/nsubj paie/V/0/root si/SCONJ/5/mark il/PRON/5/nsubj vient/V/2/advcl et/CCONJ/9/cc que/SCONJ/9/mark
      il/PRON/9/nsubj signe/V/5/conj
    drs: >-
      [x y z | speaker(x), pronoun(y), pronoun(z), if [e | venir(e), tense(e, present),
      subject(e, y)] then [if [f | signer(f), tense(f, present), subject(f, z)] then [g | payer(g), tense(g, present),
      subject(g, x)]]]
    when: {lemma: [que], is: of a second condition}
    means: \C K F. provided(C(done), K(F))
  - name: without
    example: Il part sans payer.
    drs: >-
      [x e | pronoun(x), partir(e), tense(e, present), subject(e, x), not [f | payer(f), subject(f, x)]]
    when: {lemma: [sans, sans que, au lieu de, plutôt que, faute de]}
    means: \C. adding(\e. negation(C, done))
  - name: purpose of what is denied
    example: Je n'ai pas le code pour activer la carte.
    drs: >-
      [x y z p | speaker(x), code(y), definite(y), carte(z), definite(z), p:intended [f | activer(f), subject(f, x),
      object(f, z)], not [e | avoir(e), tense(e, present), subject(e, x), object(e, y), Purpose(e, p)]]
    when: {lemma: words of purpose, is: of a purpose that stands, not: of a past infinitive}
    means: \C. adding(\e. background('intended', C(done), \p. relation('Purpose', e, p)))
  - name: purpose
    example: J'appelle pour résilier.
    drs: >-
      [x e p | speaker(x), appeler(e), tense(e, present), subject(e, x), Purpose(e, p), p:intended [f | résilier(f),
      subject(f, x)]]
    when: {lemma: words of purpose, not: of a past infinitive}
    means: \C. adding(\e. proposition('intended', C(done), \p. relation('Purpose', e, p)))
  - name: what has yet to happen
    example: Prévenez-moi avant qu'il ne parte.
    drs: >-
      [x y z p | addressee(x), speaker(y), pronoun(z), p:requested [e | prévenir(e), tense(e, present), subject(e, x),
      object(e, y)], possible [f | partir(f), tense(f, present), subject(f, z)]]
    when: {lemma: [avant que, jusqu'à ce que, en attendant que]}
    means: \C. adding(\e. aside(possible(C(done))))
  - name: infinitive that has yet to happen
    example: Vérifiez avant de payer.
    drs: >-
      [p x | addressee(x), possible [f | payer(f), subject(f, x)], p:requested [e | vérifier(e), tense(e, present),
      subject(e, x)]]
    when: {lemma: [avant de, avant, quitte à], not: under a past verb}
    means: \C. adding(\e. aside(possible(C(done))))
  - name: infinitive with no host
    example: À éviter.
    drs: >-
      [e | exister(e), possible [f | éviter(f)]]
    when: {lemma: [à], is: of an utterance}
    means: \C. adding(\e. possible(C(done)))
  - name: what is to be done to a thing
    example: J'ai un colis à renvoyer.
    drs: >-
      [y p f x | speaker(x), colis(y), p:possible [e | renvoyer(e), subject(e, x), object(e, y)], content(y, p),
      avoir(f), tense(f, present), subject(f, x), object(f, y)]
    when: {lemma: [à], is: [of a noun's clause, of an infinitive that lacks its object]}
    means: >-
      \C. adding(\x. handed_down('object', x) + proposition('possible', C(done), \p. relation('content', x, p)))
  - name: infinitive of a noun
    example: J'ai pris la décision de partir.
    drs: >-
      [f x y p | speaker(x), décision(y), p:possible [e | partir(e), subject(e, x)], content(y, p), definite(y),
      prendre(f), décider(f), subject(f, x), object(f, y), tense(f, past)]
    when: {lemma: [de, à], is: of a noun's clause, not: of a past infinitive}
    means: \C. adding(\x. proposition('possible', C(done), \p. relation('content', x, p)))
  - name: known fact of a noun
    example: Dommage que le prix monte.
    drs: >-
      [x f y e | dommage(x), prix(y), definite(y), monter(e), tense(e, present), subject(e, y), exister(f), subject(f,
      x)]
    when: {lemma: [que], is: of a fact that a noun names}
    means: \C. adding(\x. aside(C(done)))
  - name: clause of a noun
    example: J'ai la preuve que le colis est parti.
    drs: >-
      [x y z e p | speaker(x), definite(y), preuve(y), definite(z), colis(z), avoir(e), tense(e, present),
      subject(e, x), object(e, y), content(y, p), p:reported [f | partir(f), tense(f, past), subject(f, z)]]
    when: {lemma: [que], is: of a noun's clause}
    means: \C. adding(\x. proposition('reported', C(done), \p. relation('content', x, p)))
  - name: stray infinitive
    example: il/PRON/2/nsubj parle/V/0/root de/ADP/4/mark partir/Vinf/2/advcl
    drs: >-
      [e x p | pronoun(x), parler(e), tense(e, present), subject(e, x), p:possible [f | partir(f), subject(f, x)], de(e,
      p)]
    when:
      lemma: [de, près de, sauf, à part, hormis, quant à, histoire de]
      not: [of a past infinitive, of a finite clause]
    means: \C. adding(\e. background('possible', C(done), \p. connective(e, p)))
  - name: circumstantial clause
    example: Je ne paie pas parce que le colis est cassé.
    drs: >-
      [x y p | speaker(x), definite(y), colis(y), p:asserted [f | casser(f), tense(f, present), object(f, y)],
      not [e | payer(e), tense(e, present), subject(e, x), "parce que"(e, p)]]
    means: \C. adding(\e. background('asserted', C(done), \p. connective(e, p)))

relative:
  - name: cleft on the subject
    example: Ce n'est pas mon fils qui a fait cet achat.
    drs: >-
      [x z y | definite(x), fils(x), speaker(z), owner(x, z), demonstrative(y), achat(y), not [s e | être(s),
      tense(s, present), attribute(s, x), faire(e), tense(e, past), subject(e, x), object(e, y), acheter(e)]]
    when: {is: of a cleft on the subject}
    means: \R. adding(\x. asserted(x, R(x, done)))
  - name: cleft
    example: Ce n'est pas lui que j'appelle.
    drs: >-
      [x y | pronoun(x), speaker(y), not [s e | être(s), tense(s, present), object(s, x), appeler(e), tense(e, present),
      subject(e, y), object(e, x)]]
    when: {is: of a cleft}
    means: \R. adding(\x. R(x, done))
  - name: relative clause parted from its noun
    example: J'ai reçu une lettre hier qui réclame un acompte.
    drs: >-
      [y e x z f w | speaker(x), lettre(y), recevoir(e), subject(e, x), object(e, y), acompte(z), réclamer(f), tense(f,
      present), subject(f, y), object(f, z), specific(w), time(e, w), tense(e, past)]
    when: {form: [qui], is: of a clause on a verb}
    means: \R. adding(\e. aside(R(controlled(e), done)))
  - name: relative clause
    example: Le colis que j'attends est perdu.
    drs: >-
      [x y e f | definite(x), colis(x), speaker(y), attendre(e), tense(e, present), subject(e, y), object(e, x),
      perdre(f), tense(f, present), object(f, x)]
    means: \R. adding(\x. aside(R(x, done)))

# What the antecedent is to a relative clause that lacks nothing.
relative adjunct:
  - name: dont, of an infinitive
    example: Je connais le projet dont le notaire veut discuter.
    drs: >-
      [x y z e f p | speaker(x), definite(y), projet(y), connaître(e), tense(e, present), subject(e, x), object(e, y),
      definite(z), notaire(z), vouloir(f), tense(f, present), subject(f, z), content(f, p), p:desired [g | discuter(g),
      subject(g, z), de(g, y)]]
    when: {form: [dont], is: of a verb with an infinitive}
    means: \x K F. handed_down('de', x) + K(F)
  - name: dont
    example: Le colis dont je parle est perdu.
    drs: >-
      [x y e f | definite(x), colis(x), speaker(y), parler(e), tense(e, present), subject(e, y), de(e, x), perdre(f),
      tense(f, present), object(f, x)]
    when: {form: [dont]}
    means: \x. adding(\e. argument('de', e, x))
  - name: où
    example: La ville où j'habite est petite.
    drs: >-
      [x y e s | definite(x), ville(x), speaker(y), habiter(e), tense(e, present), subject(e, y), à(e, x), petit(s),
      tense(s, present), subject(s, x)]
    when: {form: [où]}
    means: \x. adding(\e. argument('à', e, x))
  - name: que
    example: C'est ici que j'habite.
    drs: >-
      [x s e | speaker(x), ici(s), tense(s, present), habiter(e), tense(e, present), subject(e, x)]
    means: \x. unchanged

modifier coordination:
  # With `ou`, this says less than the sentence does, but nothing that it does not.
  - name: two conditions
    example: Je paie si le colis arrive ou si vous remboursez.
    drs: >-
      [x y z | speaker(x), definite(y), colis(y), addressee(z), if [e | arriver(e), tense(e, present),
      subject(e, y)] then [if [f | rembourser(f), tense(f, present), subject(f, z)] then [g | payer(g),
      tense(g, present), subject(g, x)]]]
    when: {is: a second condition}
    means: \A B K. A(B(K))
  - name: or
    example: Je paie par carte ou par chèque.
    drs: >-
      [x e | speaker(x), payer(e), tense(e, present), subject(e, x), [y | carte(y), par(e, y)] or [z | chèque(z),
      par(e, z)]]
    when: {is: joined by ou}
    means: \A B. adding(\e. either(A(raised(e), done), B(raised(e), done)))
  - name: and
    example: Je paie par carte et par chèque.
    drs: >-
      [x y z e | speaker(x), payer(e), tense(e, present), subject(e, x), carte(y), par(e, y), chèque(z), par(e, z)]
    means: \A B K. locally(B)(A(K))
