# Spellings that need no context. Missing accents and apostrophes, and most typos, are found without being listed.

# The standard words, then the lower-case ways of typing them.
short_forms:
  # Greetings and politeness
  bonjour: bjr bjour bonjr bnjr bj
  bonsoir: bsr bsoir bnsr
  salut: slt slu
  coucou: cc
  merci: mrc mci merki mercii
  svp: s.v.p s.v.p. silvouplait silvousplait siouplait svpp sivouplé
  stp: steuplait steuplé stplait
  s' il vous plaît: s'il-vous-plait s'il-vous-plaît
  s' il te plaît: s'il-te-plait s'il-te-plaît
  désolé: dsl dzl
  cordialement: cdlt cdt crdlt
  d' accord: dac dacc dak dakor daccord dacord
  putain: ptn
  wesh: wsh
  ok: oki okk okey oké
  oui: wi vi
  ouais: ouai wé oué ouè
  non: nn
  t' inquiète: tkt tqt
  au revoir: aurevoir au-revoir
  # Subjects glued to their verb
  j' ai: jai jé jais jè
  j' aime: jaime
  j' étais: jétais jetais jété
  j' en: jen
  j' y: jy
  j' en ai: jenai jané
  je suis: chui chuis jsui jsuis shui
  je sais: chais ché jsé jsai
  je sais pas: jsp chépa chaipas jsépa
  j' en peux plus: jpp
  je peux: jpe jpeu
  je veux: jve jveu
  je vais: jvé jv jvai
  je me: jme
  je te: jte
  je le: jle
  je vous: jvs
  je l' ai: jlai j'lai
  je m' en: jmen
  c' est: cest cé cè ces't c'es c'et
  c' était: cetait cétait cété ct
  s' est: sest
  n' est: nest
  n' ai: nai
  n' a: na
  n' y: ny
  m' a: m'à
  il a: ila
  on a: ona
  j' ai pas: jaipas jaipa jépa
  c' est pas: cpa cpas cestpas cépa
  c' est bon: cbon
  y a: ya y'a y-a
  y avait: yavait yavé y'avait
  y aura: yaura
  y a pas: yapa yapas
  y en a: yena yana
  il y a: ilya
  s' il: sil
  qu' il: quil kil
  qu' ils: quils kils
  qu' on: quon kon
  qu' un: quun qun
  est -ce que: eske esk esque estceque
  est -ce: estce
  qu' est -ce que: keske kesk qesque quesque
  qu' est -ce qui: keski
  qu' est -ce que tu: kestu
  ça va: cava çava sava
  on m' a: onma
  il m' a: ilma
  d' un: dun
  s' en: sen
  s' y: sy
  m' as: mas
  t' ai: tai
  qu' est: quest
  l' air: lair
  l' homme: lhomme
  d' en: den
  # Grammatical words
  ça: ca
  pas: pa
  pour: pr
  vous: vs vou
  nous: ns
  votre: vtre vtr
  dans: ds dan
  avec: avc ac avk
  sans: ss
  chez: chz
  que: ke q
  qui: ki
  quoi: koi kwa koa
  quand: qd qnd kan qan
  quand même: qdm qmm
  quel: kel
  quelle: kelle
  comment: cmt cmnt koman komen
  comme: cmme kom
  combien: cmb cbn combi1
  pourquoi: pk pq pkoi pquoi prq prk pourkoi prquoi
  parce que: pcq pck psk pske pcque parceque parske paske parcque psq
  parce qu': parcequ'
  donc: dc dnc
  tout: tt
  toute: tte
  tous: ts
  toutes: ttes
  quelque: qq qlq qque qlque
  quelques: qqs qques qlqs qlques
  quelqu'un: qqn qqun qq1 qlq1 qlqn quelquun quelqun kelkun
  quelque chose: qqch qqc qqchose qlqch quelquechose
  plusieurs: plrs plsrs plusieur
  rien: ri1 rin
  moi: mwa
  toi: twa
  même: meme
  n' importe quoi: nimp nawak nimportequoi
  par contre: parcontre
  bien sûr: biensur biensûr
  tout le temps: toutletemps tlt
  tout le monde: tlm
  apparemment: askip
  # Adverbs
  toujours: tjs tjr tjrs tj toujour tjours
  jamais: jms jamai
  beaucoup: bcp bocou
  maintenant: mtn mnt maint mntn
  aujourd'hui: ajd auj ojd ajdh aujd aujourdhui aujourdui aujourd-hui aujourdh'ui
  demain: 2m1 2main dem1 dm1
  déjà: deja déja dejà dja
  encore: enc encor
  vraiment: vrmt vrm vrmnt vraiement vrément vrement
  assez: asser assé
  trop: tro trp
  bien: bi1 bn
  très: tres
  peut-être: p'têtre p'tetre ptet ptetre ptêtre pê p-e peutetre p'tet ptete
  pendant: pdt pdnt
  depuis: dps dpuis depui
  avant: avt
  après: aprs
  longtemps: lgtps lgtmps longtps
  en fait: enfait enfaite enft
  normalement: normalmt nrmlt
  seulement: slmt
  rapidement: rapidmt
  sûrement: surement surment
  environ: env.
  sinon: snn
  c'est-à-dire: cest-à-dire cest-a-dire cad càd c-à-d c-a-d c-à-d.
  voilà: voila vla
  # Verbs
  être: etre etr
  été: ete
  êtes: ête
  faire: fair
  paraît: parait
  fonctionne: fctn fctne
  perd: pert
  fait: fé fai
  sais: sé sai
  faut: fo
  vais: vé
  viens: vien
  peut: pe
  veut: ve
  plaît: plait
  # Nouns and adjectives
  problème: pb prb pbm prob blème pblm pbl
  problèmes: pbs pbms
  rendez-vous: rdv rdvs rv r.d.v r.d.v. rendezvous
  téléphone: tél tél. tph
  carte: cb
  message: msg mess
  messages: msgs
  commande: cde cmd cmde
  colis: coli
  contrat: contra
  panne: pane
  connexion: connection conection
  déconnexion: déconnection deconnection
  compte: cpte cpt
  mot de passe: mdp
  remboursement: rbt rbst rembt remb
  prélèvement: prlv prlvt prelvt
  virement: virt
  abonnement: abo abt
  livraison: livr
  numéro: num
  âge: age
  hâte: hate
  exemple: exple
  nickel: niquel nikel
  temps: tps tmps
  jour: jr
  jours: jrs
  week-end: weekend
  petit: ptit pti p'tit
  petite: ptite p'tite
  nouveau: nv nvo
  nouvelle: nvlle nvelle
  monsieur: msieur m'sieur

# A lone word in capitals is not looked up above, except these.
shouted_short_forms: svp stp rdv cb tjs tjrs bcp pb mdp mdr ok jai cest jen

# These keep their capitals, even in a message that is all capitals.
acronyms: >-
  HS SAV RIB IBAN BIC SIM SMS MMS PIN PUK TV PC USB PDF TVA TTC HT GPS ADSL DAB TPE QR URL CGV CGU LDD PEL PEA CDI CDD RER TER
  TGV EUR USD CHF GBP ORANGE FREE RED CARREFOUR BOULANGER
