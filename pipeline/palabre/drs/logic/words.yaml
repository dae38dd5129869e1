# Words that the prover treats apart. Any other adjective is a plain property: a red car is red and a car.

# An `ancien client` need not be a `client`.
noun_cancelling: [ancien, ex, faux, futur, prétendu, présumé, soi-disant, supposé, potentiel, éventuel]

# A `petit éléphant` need not be a `petit animal`.
relative_to_noun: [petit, grand, gros, énorme, minuscule, long, court, lourd, léger, jeune, vieux, rapide, lent, bon,
                   mauvais, excellent, habile, compétent, doué, meilleur, pire, premier, dernier, principal, seul]

# Each adjective and its opposite measure one thing, so `plus rapide` is `moins lent`, and nothing is both.
opposites: {grand: petit, rapide: lent, long: court, lourd: léger, vieux: jeune, bon: mauvais, haut: bas, large: étroit,
            riche: pauvre, chaud: froid, fort: faible, facile: difficile}

# These change nothing that the prover can use: `pas encore livré` is `pas livré`.
vacuous: [aussi, également, encore, déjà, pourtant, donc, alors, mais, puis, ensuite, enfin, jamais,
          effectivement, maintenant, plusieurs, quelques, certain, au moins, au plus, du tout, de le tout, propre]

# With these, a number is an upper bound as well as a lower one.
exact: [exactement, seul, seulement, précisément]

# An event with one of these may not have come about, so it is no instance of the plain verb.
event_cancelling: [en train, en train de, presque, peu, à peine, rarement, quasiment, soi-disant, apparemment]

# The infinitive after these has come about.
bring_about: [réussir, parvenir, arriver, voir, entendre, regarder]

# These name a share of a whole.
proportions: [plupart, majorité, moitié, tiers, quart, beaucoup de, nombreux]
