# English for the commonest words of support chat, written by a model. A word with several usual senses there is left
# out, and so stays in French. A verb gives its past and participle where they are irregular.
verbs:
  accepter: accept
  accéder: get access, got access, got access
  acheter: buy, bought, bought
  activer: activate
  adorer: love
  aider: help
  aimer: like
  ajouter: add
  aller: go, went, gone
  annuler: cancel, cancelled, cancelled
  appeler: call
  arrêter: stop, stopped, stopped
  arriver: arrive
  attendre: wait for
  augmenter: raise
  avoir: have, had, had
  abîmer: damage
  baisser: lower
  bloquer: block
  bouger: move
  casser: break, broke, broken
  changer: change
  chercher: look for
  choisir: choose, chose, chosen
  commander: order
  comprendre: understand, understood, understood
  confirmer: confirm
  connaître: know, knew, known
  consulter: look at
  contacter: contact
  contester: dispute
  continuer: continue
  correspondre: correspond
  coûter: cost, cost, cost
  créer: create
  croire: believe
  débiter: debit
  débloquer: unblock
  demander: ask for
  déménager: move house
  déposer: leave, left, left
  désactiver: deactivate
  devoir: owe
  dire: say, said, said
  disparaître: disappear
  donner: give, gave, given
  durer: last
  échouer: fail
  écouter: listen to
  écrire: write, wrote, written
  envoyer: send, sent, sent
  essayer: try
  expédier: ship, shipped, shipped
  expliquer: explain
  facturer: bill
  fermer: close
  fonctionner: work
  garder: keep, kept, kept
  indiquer: show, showed, shown
  installer: install
  lire: read, read, read
  livrer: deliver
  modifier: change
  noter: note
  obtenir: get, got, got
  oublier: forget, forgot, forgotten
  ouvrir: open
  parler: talk
  partir: leave, left, left
  payer: pay, paid, paid
  penser: think, thought, thought
  perdre: lose, lost, lost
  pirater: hack
  préférer: prefer, preferred, preferred
  prélever: debit
  préparer: prepare
  promettre: promise
  proposer: offer
  quitter: leave, left, left
  recevoir: receive
  réclamer: claim
  reconnaître: recognise
  récupérer: get back, got back, got back
  redémarrer: restart
  refuser: refuse
  regarder: look at
  réinstaller: reinstall
  rembourser: refund
  remercier: thank
  remplacer: replace
  renvoyer: send back, sent back, sent back
  réparer: repair
  répondre: reply
  réserver: book
  résilier: cancel, cancelled, cancelled
  rester: stay
  retrouver: find, found, found
  revenir: come back, came back, come back
  savoir: know, knew, known
  se connecter: log in, logged in, logged in
  se plaindre: complain
  sécuriser: secure
  signaler: report
  signer: sign
  souhaiter: wish for
  souscrire: take out, took out, taken out
  supprimer: delete
  télécharger: download
  transmettre: pass on
  travailler: work
  trouver: find, found, found
  utiliser: use
  valider: validate
  vendre: sell, sold, sold
  venir: come, came, come
  vérifier: check
  voir: see, saw, seen
  voler: steal, stole, stolen
  vouloir: want
# Only where the subject is a thing: people who `marchent` walk.
verbs_of_things: {marcher: work, planter: crash}
others: {
  abonnement: subscription, achat: purchase, adresse: address, aimable: kind, appareil: device, application: app,
  argent: money, avocat: lawyer, banque: bank, billet: ticket, boutique: shop, box: router, carte: card, cher: expensive,
  client: customer, code: code, colis: parcel, collègue: colleague, commande: order, compte: account, conseiller: adviser,
  content: pleased, contrat: contract, correctif: fix, courrier: letter, demande: request, désolé: sorry,
  disponible: available, document: document, dossier: file, en colère: angry, en panne: out of order, en retard: late,
  enquête: inquiry, équipe: team, erreur: error, facture: bill, forfait: plan, formulaire: form, frère: brother,
  garantie: warranty, internet: internet, lent: slow, lettre: letter, livraison: delivery, livreur: courier,
  maison: house, médiateur: ombudsman, message: message, numéro: number, offre: offer, paiement: payment, paquet: package,
  photo: photo, plainte: complaint, prélèvement: direct debit, prix: price, problème: problem, produit: product,
  remboursement: refund, remise: discount, rendez-vous: appointment, réponse: answer, réseau: network, service: service,
  site: site, sœur: sister, souci: problem, suivi: tracking, technicien: technician, téléphone: phone,
  transporteur: carrier, urgent: urgent, virement: transfer, voisin: neighbour}
