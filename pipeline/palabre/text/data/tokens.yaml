# Where words begin and end.

# These keep their full stop, which then ends no sentence. Case counts.
abbreviations: >-
  M MM Mr Mme Mmes Mlle Dr Pr St Ste Sté Cie cf Cf pp p(?=\.\s\d) av apr bd env ex(?=\.\s[^A-Z]) réf Réf ref Ref tél Tél vol(?=\.\s\d) Vol(?=\.\s\d)
  art(?=\.\s\d) Art(?=\.\s\d) No(?=\.\s\d) chap fig janv févr fév avr juil oct nov déc c-à-d c\.-à-d

# Folded words that a full stop cuts short, where the sentence goes on. Others are completed from the lexicon.
clipped:
  {app: application, appli: appli, tel: téléphone, info: information, infos: informations, doc: document, fact: facture,
   com: commande, comm: commande, max: maximum, min: min, mn: mn, sec: sec, km: km, kg: kg, sem: semaine, tech: technicien,
   serv: service, conso: consommation, dispo: dispo, admin: administration, assur: assurance, pj: pièce, vs: versus,
   vir: virement, appt: appartement, resil: résiliation, dir: directeur, prod: produit, dep: département, adr: adresse, dern: dernier, urg: urgent, recom: recommandé}

# These are spelled out where their neighbours make a date of them, with or without a full stop.
short_weekdays: {lundi: lun, mardi: mar, mercredi: mer merc, jeudi: jeu, vendredi: ven vend, samedi: sam, dimanche: dim}
short_months:
  {janvier: jan janv, février: fév févr fev fevr, mars: mar, avril: avr, mai: "", juin: "", juillet: juil juill,
   août: aou aoû, septembre: sep sept, octobre: oct, novembre: nov, décembre: déc dec}
# These need more to go on.
short_dates_that_are_words: mer jeu vend sam jan sep sept

# These are cut from the number before them: 20euros, 3jours.
units: >-
  euros? eur balles? dollars? usd chf cts? centimes? jours? jrs? semaines? sem mois ans? heures? minutes? mins? mn
  secondes? sec fois go mo gigas? kg km cm mm mg ml kwh colis janvier février fevrier mars avril mai juin juillet août
  aout septembre octobre novembre décembre decembre

# A line that ends in one of these goes on in the next.
unfinished: le les l' du des au aux mon ma mes votre vos notre nos cette cet de d' à en dans sur chez et que qu' qui je j' ne n'

# These lose their vowel before another word.
elided: c ç d j l m n s t qu jusqu lorsqu puisqu quoiqu parcequ y

# An apostrophe or a hyphen does not cut these.
whole: >-
  aujourd'hui quelqu'un quelqu'une l'on c'est-à-dire presqu'île rendez-vous celui-ci celui-là celle-ci celle-là ceux-ci
  ceux-là celles-ci celles-là par-ci par-là jusque-là chez-moi chez-soi garde-à-vous qu'en-dira-t-on

# These are cut from the word before their hyphen.
clitics: je tu il elle on nous vous ils elles ce moi toi lui leur le la les y en ci là

contractions:
  au: à le
  aux: à les
  du: de le
  des: de les
  auquel: à lequel
  auxquels: à lesquels
  auxquelles: à lesquelles
  duquel: de lequel
  desquels: de lesquels
  desquelles: de lesquelles
