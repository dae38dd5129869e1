# Terms that the other files build on. By convention: x, y things; e an event; N a noun; P a scope; NP a noun phrase;
# V a verb phrase; K the clause or phrase being modified; C a subordinate clause; F what is still to be said of K.

unchanged: \K. K
adding: \extra K F. K(\x. F(x) + extra(x))
denying: \K F. negation(K, F)
maybe: \K F. possible(K(F))
asking: \K F. proposition('requested', K(F), done)

some: \N P. thing(\x. N(x) + P(x))
none: \N P. negation(some(N), P)
the: \trigger N P. given(trigger, N, P)
itself: \x. mentioned(x)
understood: \trigger head. the(trigger, \x. unspoken(head, x))
owned: \trigger N x. N(x) + given(trigger, itself, \y. relation('owner', x, y))

dislocating: \NP K F. aside(NP(\x. dislocated(x))) + K(F)

# A verb's event, with its subject x and its object y.
happens: \x y F. event(\e. subject(e, x) + object(e, y) + F(e))
# A verb whose event has a proposition for content. `who` gives the complement's subject from the event.
holds: >-
  \attitude who x y clause F.
  happens(x, y, \e. F(e) + proposition(attitude, clause(who(e), done), \p. relation('content', e, p)))
by_subject: \attitude x y clause F. holds(attitude, \e. x, x, y, clause, F)
by_object: \attitude x y clause F. holds(attitude, \e. controlled(e), x, y, clause, F)
# The same, where denying the verb does not deny its complement.
escaping: >-
  \attitude x y clause F.
  happens(x, y, \e. F(e) + background(attitude, clause(x, done), \p. relation('content', e, p)))
# A verb with no event of its own hands its tense and its modifiers to its complement.
transparent: \x y clause F. clause(x, \e. tense(e) + F(e))
timed: \name x y clause F. clause(x, \e. tense(e, name) + F(e))
escaping_by_object: >-
  \attitude x y clause F.
  happens(x, y, \e. F(e) + background(attitude, clause(controlled(e), done), \p. relation('content', e, p)))
# A verb that only frames its clause has an event, but no fact.
framing: \verb x y clause F. verb(x, y, clause, \e. F(e) + unstated(e))
# A complement with the opposite sign.
opposite: \clause x F. contrary(clause(x), F)
