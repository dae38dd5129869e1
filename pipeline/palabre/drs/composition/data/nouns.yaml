# Nouns, pronouns and determiners. The first entry whose `when` holds is taken; the last is the default.

noun:
  - name: noun
    example: Le colis est arrivé.
    means: itself

pronoun:
  - name: impersonal pronoun
    example: Il pleut.
    when: {is: impersonal}
    means: raised(nobody)
  - name: value
    example: Je paie demain.
    when: {is: a value}
    means: the('specific', itself)
  - name: speaker
    example: Je paie.
    when: {lemma: [je, me, moi, nous, "on", moi-même]}
    means: the('speaker', itself)
  - name: addressee
    example: Vous payez.
    when: {lemma: [tu, te, toi, vous, vous-même]}
    means: the('addressee', itself)
  - name: relative pronoun in a phrase
    example: Le conseiller avec qui je parle est gentil.
    when: {is: a relative pronoun}
    means: \P. P(antecedent)
  - name: third person
    example: Elle les donne.
    when: {lemma: [il, le, lui, elle, eux, en, "y", leur], upos: [PRON]}
    means: the('pronoun', itself)
  - name: demonstrative pronoun
    example: Ça marche.
    when: {lemma: [ce, ça, cela, ceci, celui, celui-ci, celui-là]}
    means: the('demonstrative', itself)
  - name: negative pronoun
    example: Personne ne répond.
    when: {lemma: negative pronouns}
    means: none(itself)
  - name: floating quantifier
    example: Les colis ne sont pas tous arrivés.
    when: {is: a floating tous}
    means: raised(nobody)
  - name: universal pronoun
    example: Chacun paie.
    when: {lemma: [tout, chacun]}
    means: \P. every(itself, P)
  - name: indefinite pronoun
    example: Quelqu'un répond.
    means: some(itself)

determiner:
  - name: not all my
    example: Tous mes colis ne sont pas arrivés.
    when: {lemma: [mon, notre], is: of a denied universal}
    means: \N P. every(owned('speaker', N), P)
  - name: not all your
    example: Tous vos colis ne sont pas arrivés.
    when: {lemma: [ton, votre], is: of a denied universal}
    means: \N P. every(owned('addressee', N), P)
  - name: not all their
    example: Tous ses colis ne sont pas arrivés.
    when: {lemma: [son, leur], is: of a denied universal}
    means: \N P. every(owned('pronoun', N), P)
  - name: not all the
    example: Les colis ne sont pas tous arrivés.
    when: {lemma: [le, ce], is: of a denied universal}
    means: \N P. every(N, P)
  - name: my
    example: Mon colis est arrivé.
    when: {lemma: [mon, notre]}
    means: \N. the('definite', owned('speaker', N))
  - name: your
    example: Votre colis est arrivé.
    when: {lemma: [ton, votre]}
    means: \N. the('definite', owned('addressee', N))
  - name: their
    example: Son colis est arrivé.
    when: {lemma: [son, leur]}
    means: \N. the('definite', owned('pronoun', N))
  - name: universal
    example: Chaque client paie.
    when: {is: of a universal}
    means: \N P. every(N, P)
  - name: negative determiner
    example: Aucun colis n'est arrivé.
    when: {lemma: [aucun, nul, pas de, jamais de, zéro]}
    means: none
  - name: no more
    example: Plus de réseau depuis lundi.
    when: {lemma: [plus de], is: negative plus}
    means: none
  - name: article of a name
    example: La France est belle.
    when: {lemma: [le], is: of a name}
    means: the('name')
  - name: definite article
    example: Le colis est arrivé.
    when: {lemma: [le]}
    means: the('definite')
  - name: demonstrative determiner
    example: Ce colis est arrivé.
    when: {lemma: [ce]}
    means: the('demonstrative')
  - name: specific indefinite
    example: Je n'ai pas reçu un colis que j'ai commandé.
    when: {is: of a specific}
    means: the('specific')
  - name: vague quantity
    example: Beaucoup de clients paient.
    when: {lemma: [beaucoup de, peu de, trop de, assez de, plusieurs]}
    means: \N. some(\x. N(x) + quality(x))
  - name: indefinite
    example: Un colis est arrivé.
    means: some

bare noun:
  - name: bare name
    example: Henri paie.
    when: {is: a name}
    means: the('name')
  - name: bare noun
    example: Je porte plainte.
    means: some

# A group has its conjuncts for members, so that what is said of it is said once.
noun phrase coordination:
  - name: or
    example: Je veux un échange ou un remboursement.
    when: {is: joined by ou}
    means: >-
      \A B. some(\g. group(g) + either(A(\x. relation('member', g, x)), B(\y. relation('member', g, y))))
  - name: neither
    example: Je n'ai ni facture ni contrat.
    when: {is: joined by ni}
    means: >-
      \A B. none(\g. group(g) + either(A(\x. relation('member', g, x)), B(\y. relation('member', g, y))))
  - name: and
    example: Je veux une lampe et un miroir.
    means: \A B. some(\g. group(g) + A(\x. relation('member', g, x)) + B(\y. relation('member', g, y)))
