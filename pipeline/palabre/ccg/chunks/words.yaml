subject clitics: [je, j', tu, il, ils, "on", ce, c']
persons: {je: 1Sing, j': 1Sing, tu: 2Sing, nous: 1Plur, vous: 2Plur}
after a verb: [pas, plus, jamais, guère, point, pas du tout, plus du tout]
inside a verb: [rien, tout, tous, toutes]
expressions: [est -ce que, est -ce qui]
# After these, an infinitive is a complement even where a noun stands between.
verbs with an infinitive:
  [demander, dire, prier, permettre, empêcher, interdire, autoriser, obliger, inviter, aider, conseiller, proposer,
   promettre, forcer, inciter, encourager, accuser, remercier, charger, recommander, reprocher, convaincre, essayer]
titles: [monsieur, madame, messieurs, mesdames]
