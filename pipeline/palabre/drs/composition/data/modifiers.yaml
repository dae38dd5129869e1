# Each of these means an operator \K F on whatever it modifies: a clause, a verb phrase, a noun or another modifier.

modifier:
  - name: first ni
    example: Je n'ai ni facture ni contrat.
    when: {lemma: [ni], is: of a conjunct with ni}
    means: unchanged
  - name: negative plus
    example: Ça marche plus.
    when: {lemma: [plus], is: negative plus}
    means: denying
  - name: lone ne
    example: Je ne peux payer.
    when: {lemma: [ne], is: a lone ne}
    means: denying
  - name: negation
    example: Je ne paie pas.
    when: {lemma: adverbs of negation}
    means: denying
  - name: negative pronoun as an adverb
    example: Aucun des clients n'a payé.
    when: {lemma: {of: [negative pronouns], without: [nul]}}
    means: denying
  - name: perhaps
    example: Il a peut-être payé.
    when: {lemma: adverbs of doubt}
    means: maybe
  - name: reflexive of a causative, as victim
    example: Je me suis fait voler mon sac.
    when: {upos: [PRON], is: [reflexive, of a causative, of a transitive]}
    means: adding(\e. argument('à', e, own_subject))
  - name: reflexive of a causative
    example: Je me suis fait arnaquer.
    when: {upos: [PRON], is: [reflexive, of a causative]}
    means: adding(\e. argument('object', e, own_subject))
  - name: reflexive object
    example: Il se regarde dans le miroir.
    when: {lemma: [se], label: [obj], not: of a transitive}
    means: adding(\e. argument('object', e, own_subject))
  - name: word with no meaning of its own
    example: Il y a un problème.
    when: {relation: [expl, case, det, cc, aux, subject]}
    means: unchanged
  - name: particle
    example: Je ne paie que dix euros.
    when: {lemma: [ne, que, est-ce que, tout, ci, là, -ci, -là, se, de]}
    means: unchanged
  - name: dative speaker
    example: Il me répond.
    when: {lemma: [me, moi, nous], upos: [PRON]}
    means: adding(\e. given('speaker', itself, \y. argument('à', e, y)))
  - name: dative addressee
    example: Il vous envoie un message.
    when: {lemma: [te, toi, vous], upos: [PRON]}
    means: adding(\e. given('addressee', itself, \y. argument('à', e, y)))
  - name: dative pronoun and y
    example: Il lui répond.
    when: {lemma: [lui, leur, "y", le], upos: [PRON]}
    means: adding(\e. given('pronoun', itself, \y. argument('à', e, y)))
  - name: en
    example: Il en parle.
    when: {lemma: [en], upos: [PRON]}
    means: adding(\e. given('pronoun', itself, \y. argument('de', e, y)))
  - name: numeral
    example: Deux colis sont arrivés.
    when: {is: [a number, before its head]}
    means: adding(\x. counted(x))
  - name: adjective
    example: Un petit colis est arrivé.
    when: {upos: [ADJ], relation: [amod, conj, acl]}
    means: adding(\x. attribute(\e. subject(e, x)))
  - name: adverb
    example: Il répond vite.
    means: adding(\e. quality(e))

preposition:
  - name: without
    example: Je reste sans réponse.
    when: {lemma: [sans, sauf]}
    means: \NP. adding(\e. negation(NP, \y. relation('avec', e, y)))
  - name: preposition of a quantifier
    example: Je n'ai parlé à personne.
    when: {is: of a quantifier}
    means: \NP K F. NP(\y. K(\e. F(e) + link(e, y)))
  - name: preposition
    example: Je parle au conseiller.
    means: \NP. adding(\e. NP(\y. link(e, y)))

subordinator:
  - name: unless
    example: Je résilie sauf si vous remboursez.
    when: {lemma: words for unless}
    means: \C K F. either(K(F), C(done))
  - name: if
    example: Si le colis arrive, je paie.
    when: {lemma: words for if}
    means: \C K F. provided(C(done), K(F))
  - name: second condition
    example: >-
      je/PRON/2/nsubj paie/V/0/root si/SCONJ/5/mark il/PRON/5/nsubj vient/V/2/advcl et/CCONJ/9/cc que/SCONJ/9/mark
      il/PRON/9/nsubj signe/V/5/conj
    when: {lemma: [que], is: of a second condition}
    means: \C K F. provided(C(done), K(F))
  - name: without
    example: Il part sans payer.
    when: {lemma: [sans, sans que, au lieu de, plutôt que]}
    means: \C. adding(\e. negation(C, done))
  - name: purpose
    example: J'appelle pour résilier.
    when: {lemma: [pour, afin de, afin que, pour que], not: of a past infinitive}
    means: \C. adding(\e. proposition('intended', C(done), \p. relation('Purpose', e, p)))
  - name: what has yet to happen
    example: Prévenez-moi avant qu'il ne parte.
    when: {lemma: [avant que, jusqu'à ce que, en attendant que]}
    means: \C. adding(\e. aside(possible(C(done))))
  - name: infinitive of a noun
    example: J'ai un colis à renvoyer.
    when: {lemma: [de, à], is: of a noun's clause, not: of a past infinitive}
    means: \C. adding(\x. proposition('possible', C(done), \p. relation('content', x, p)))
  - name: clause of a noun
    example: J'ai la preuve que le colis est parti.
    when: {lemma: [que], is: of a noun's clause}
    means: \C. adding(\x. proposition('reported', C(done), \p. relation('content', x, p)))
  - name: circumstantial clause
    example: Je ne paie pas parce que le colis est cassé.
    means: \C. adding(\e. background('asserted', C(done), \p. connective(e, p)))

relative:
  - name: cleft on the subject
    example: Ce n'est pas mon fils qui a fait cet achat.
    when: {is: of a cleft on the subject}
    means: \R. adding(\x. asserted(x, R(x, done)))
  - name: cleft
    example: Ce n'est pas lui que j'appelle.
    when: {is: of a cleft}
    means: \R. adding(\x. R(x, done))
  - name: relative clause
    example: Le colis que j'attends est perdu.
    means: \R. adding(\x. aside(R(x, done)))

# What the antecedent is to a relative clause that lacks nothing.
relative adjunct:
  - name: dont, of an infinitive
    example: Je connais le projet dont le notaire veut discuter.
    when: {form: [dont], is: of a verb with an infinitive}
    means: \x K F. handed_down('de', x) + K(F)
  - name: dont
    example: Le colis dont je parle est perdu.
    when: {form: [dont]}
    means: \x. adding(\e. argument('de', e, x))
  - name: où
    example: La ville où j'habite est petite.
    when: {form: [où]}
    means: \x. adding(\e. argument('à', e, x))
  - name: que
    example: C'est ici que j'habite.
    means: \x. unchanged

modifier coordination:
  # With `ou`, this says less than the sentence does, but nothing that it does not.
  - name: two conditions
    example: Je paie si le colis arrive ou si vous remboursez.
    when: {is: a second condition}
    means: \A B K. A(B(K))
  - name: or
    example: Je paie par carte ou par chèque.
    when: {is: joined by ou}
    means: \A B. adding(\e. either(A(raised(e), done), B(raised(e), done)))
  - name: and
    example: Je paie par carte et par chèque.
    means: \A B K. locally(B)(A(K))
