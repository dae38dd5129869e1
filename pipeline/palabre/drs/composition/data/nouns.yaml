# Nouns, pronouns and determiners. The first entry whose `when` holds is taken; the last is the default.

noun:
  - name: noun
    example: Le colis est arrivé.
    drs: >-
      [x e | definite(x), colis(x), arriver(e), tense(e, past), subject(e, x)]
    means: itself

pronoun:
  - name: impersonal pronoun
    example: Il pleut.
    drs: >-
      [e | pleuvoir(e), tense(e, present)]
    when: {is: impersonal}
    means: raised(nobody)
  - name: value
    example: Je paie demain.
    drs: >-
      [x t e | speaker(x), specific(t), payer(e), tense(e, present), subject(e, x), time(e, t)]
    when: {is: a value}
    means: the('specific', itself)
  - name: speaker
    example: Je paie.
    drs: >-
      [x e | speaker(x), payer(e), tense(e, present), subject(e, x)]
    when: {lemma: [je, me, moi, nous, "on", moi-même]}
    means: the('speaker', itself)
  - name: addressee
    example: Vous payez.
    drs: >-
      [x e | addressee(x), payer(e), tense(e, present), subject(e, x)]
    when: {lemma: [tu, te, toi, vous, vous-même]}
    means: the('addressee', itself)
  - name: relative pronoun in a phrase
    example: Le conseiller avec qui je parle est gentil.
    drs: >-
      [x y e s | definite(x), conseiller(x), speaker(y), parler(e), tense(e, present), subject(e, y), avec(e, x),
      gentil(s), tense(s, present), subject(s, x)]
    when: {is: a relative pronoun}
    means: \P. P(antecedent)
  - name: third person
    example: Elle les donne.
    drs: >-
      [x y e | pronoun(x), pronoun(y), donner(e), tense(e, present), subject(e, x), object(e, y)]
    when: {lemma: [il, le, lui, elle, eux, en, "y", leur], upos: [PRON]}
    means: the('pronoun', itself)
  - name: demonstrative pronoun
    example: Ça marche.
    drs: >-
      [x e | demonstrative(x), marcher(e), tense(e, present), subject(e, x)]
    when: {lemma: [ce, ça, cela, ceci, celui, celui-ci, celui-là]}
    means: the('demonstrative', itself)
  - name: negative pronoun
    example: Personne ne répond.
    drs: >-
      [not [x e | répondre(e), tense(e, present), subject(e, x)]]
    when: {lemma: negative pronouns}
    means: none(itself)
  - name: floating quantifier
    example: Les colis ne sont pas tous arrivés.
    drs: >-
      [not [[x | colis(x)] => [e | arriver(e), tense(e, past), subject(e, x)]]]
    when: {is: a floating tous}
    means: raised(nobody)
  - name: universal pronoun
    example: Chacun paie.
    drs: >-
      [[x |] => [e | payer(e), tense(e, present), subject(e, x)]]
    when: {lemma: [tout, chacun]}
    means: \P. every(itself, P)
  - name: indefinite pronoun
    example: Quelqu'un répond.
    drs: >-
      [x e | répondre(e), tense(e, present), subject(e, x)]
    means: some(itself)

determiner:
  - name: not all my
    example: Tous mes colis ne sont pas arrivés.
    drs: >-
      [y | speaker(y), not [[x | colis(x), owner(x, y)] => [e | arriver(e), tense(e, past), subject(e, x)]]]
    when: {lemma: [mon, notre], is: of a denied universal}
    means: \N P. every(owned('speaker', N), P)
  - name: not all your
    example: Tous vos colis ne sont pas arrivés.
    drs: >-
      [y | addressee(y), not [[x | colis(x), owner(x, y)] => [e | arriver(e), tense(e, past), subject(e, x)]]]
    when: {lemma: [ton, votre], is: of a denied universal}
    means: \N P. every(owned('addressee', N), P)
  - name: not all their
    example: Tous ses colis ne sont pas arrivés.
    drs: >-
      [y | pronoun(y), not [[x | colis(x), owner(x, y)] => [e | arriver(e), tense(e, past), subject(e, x)]]]
    when: {lemma: [son, leur], is: of a denied universal}
    means: \N P. every(owned('pronoun', N), P)
  - name: not all the
    example: Les colis ne sont pas tous arrivés.
    drs: >-
      [not [[x | colis(x)] => [e | arriver(e), tense(e, past), subject(e, x)]]]
    when: {lemma: [le, ce], is: of a denied universal}
    means: \N P. every(N, P)
  - name: my
    example: Mon colis est arrivé.
    drs: >-
      [x y e | definite(x), colis(x), speaker(y), owner(x, y), arriver(e), tense(e, past), subject(e, x)]
    when: {lemma: [mon, notre]}
    means: \N. the('definite', owned('speaker', N))
  - name: your
    example: Votre colis est arrivé.
    drs: >-
      [x y e | definite(x), colis(x), addressee(y), owner(x, y), arriver(e), tense(e, past), subject(e, x)]
    when: {lemma: [ton, votre]}
    means: \N. the('definite', owned('addressee', N))
  - name: their
    example: Son colis est arrivé.
    drs: >-
      [x y e | definite(x), colis(x), pronoun(y), owner(x, y), arriver(e), tense(e, past), subject(e, x)]
    when: {lemma: [son, leur]}
    means: \N. the('definite', owned('pronoun', N))
  - name: universal
    example: Chaque client paie.
    drs: >-
      [[x | client(x)] => [e | payer(e), tense(e, present), subject(e, x)]]
    when: {is: of a universal}
    means: \N P. every(N, P)
  - name: negative determiner
    example: Aucun colis n'est arrivé.
    drs: >-
      [not [x e | colis(x), arriver(e), tense(e, past), subject(e, x)]]
    when: {lemma: {of: [negative determiners], without: [plus de]}}
    means: none
  - name: no more
    example: Plus de réseau depuis lundi.
    drs: >-
      [t | specific(t), not [x e | réseau(x), exister(e), subject(e, x), attribute(e, x), depuis(x, t)]]
    when: {lemma: [plus de], is: negative plus}
    means: none
  - name: none of the
    example: Aucun des clients n'a payé.
    drs: >-
      [not [x e | client(x), payer(e), subject(e, x), tense(e, past)]]
    when: {lemma: [le, ce], is: under aucun}
    means: some
  - name: article of a name
    example: La France est belle.
    drs: >-
      [x s | named(x, "France", name), beau(s), tense(s, present), subject(s, x)]
    when: {lemma: [le], is: of a name}
    means: the('name')
  - name: definite article
    example: Le colis est arrivé.
    drs: >-
      [x e | definite(x), colis(x), arriver(e), tense(e, past), subject(e, x)]
    when: {lemma: [le]}
    means: the('definite')
  - name: demonstrative determiner
    example: Ce colis est arrivé.
    drs: >-
      [x e | demonstrative(x), colis(x), arriver(e), tense(e, past), subject(e, x)]
    when: {lemma: [ce]}
    means: the('demonstrative')
  - name: specific indefinite
    example: Je n'ai pas reçu un colis que j'ai commandé.
    drs: >-
      [x y z f | speaker(x), speaker(z), specific(y), colis(y), commander(f), tense(f, past), subject(f, z),
      object(f, y), not [e | recevoir(e), tense(e, past), subject(e, x), object(e, y)]]
    when: {is: of a specific}
    means: the('specific')
  - name: vague quantity
    example: Beaucoup de clients paient.
    drs: >-
      [x e | client(x), count(x) >= 2, "beaucoup de"(x), payer(e), tense(e, present), subject(e, x)]
    when: {lemma: [beaucoup de, peu de, trop de, assez de, plusieurs]}
    means: \N. some(\x. N(x) + quality(x))
  - name: indefinite
    example: Un colis est arrivé.
    drs: >-
      [x e | colis(x), arriver(e), tense(e, past), subject(e, x)]
    means: some

bare noun:
  - name: bare name
    example: Henri paie.
    drs: >-
      [x e | named(x, "Henri", name), payer(e), tense(e, present), subject(e, x)]
    when: {is: a name}
    means: the('name')
  - name: bare noun
    example: Je porte plainte.
    drs: >-
      [x y e | speaker(x), plainte(y), porter(e), tense(e, present), subject(e, x), object(e, y), plaindre(e)]
    means: some

# A group has its conjuncts for members, so that what is said of it is said once.
noun phrase coordination:
  - name: conjunct under the first's negation
    example: >-
      je/PRON/2/nsubj vends/V/0/root/vendre zéro/NUM/4/nummod pain/NOUN/2/obj ou/CCONJ/6/cc gâteau/NOUN/4/conj
    drs: >-
      [x | speaker(x), not [y e | pain(y), vendre(e), tense(e, present), subject(e, x), object(e, y)],
      not [z f | gâteau(z), vendre(f), tense(f, present), subject(f, x), object(f, z)]]
    when: {is: sharing a negation}
    means: \A B P. A(P) + negation(B, P)
  - name: statements with no verb
    example: Retards et aucune excuse.
    drs: >-
      [x e | retard(x), count(x) >= 2, exister(e), subject(e, x), attribute(e, x), not [y f | excuse(y), exister(f),
      subject(f, y), attribute(f, y)]]
    when: {is: listed apart, not: [joined by ou, joined by ni]}
    means: \A B P. A(P) + B(P)
  - name: or
    example: Je veux un échange ou un remboursement.
    drs: >-
      [x g e | speaker(x), [y | échange(y), member(g, y)] or [z | remboursement(z), member(g, z)], vouloir(e),
      tense(e, present), subject(e, x), object(e, g)]
    when: {is: joined by ou}
    means: >-
      \A B. some(\g. group(g) + either(A(\x. relation('member', g, x)), B(\y. relation('member', g, y))))
  - name: neither
    example: Je n'ai ni facture ni contrat.
    drs: >-
      [x | speaker(x), not [g e | [y | facture(y), member(g, y)] or [z | contrat(z), member(g, z)], avoir(e),
      tense(e, present), subject(e, x), object(e, g)]]
    when: {is: joined by ni}
    means: >-
      \A B. none(\g. group(g) + either(A(\x. relation('member', g, x)), B(\y. relation('member', g, y))))
  - name: and
    example: Je veux une lampe et un miroir.
    drs: >-
      [x g y z e | speaker(x), lampe(y), member(g, y), miroir(z), member(g, z), vouloir(e), tense(e, present),
      subject(e, x), object(e, g)]
    means: \A B. some(\g. group(g) + A(\x. relation('member', g, x)) + B(\y. relation('member', g, y)))
