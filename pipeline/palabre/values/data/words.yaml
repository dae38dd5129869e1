# Each group maps a meaning to its folded spellings; `_` stands for a space or a hyphen.
# A rule's pattern names a group in braces: {month} matches any of its spellings.

month:
  janvier: janvier janv janv. jan
  février: fevrier fevr fevr. fev fev.
  mars: mars
  avril: avril avr avr.
  mai: mai
  juin: juin
  juillet: juillet juil juil. juill
  août: aout
  septembre: septembre sept
  octobre: octobre oct oct.
  novembre: novembre nov nov.
  décembre: decembre dec dec.

weekday: {lundi: lundi, mardi: mardi, mercredi: mercredi, jeudi: jeudi, vendredi: vendredi, samedi: samedi, dimanche: dimanche}

# The lemma, then the days from today.
near_day:
  avant-hier -2: avant_hier
  hier -1: hier
  aujourd'hui 0: aujourd'hui
  demain 1: demain
  après-demain 2: apres_demain

day_part:
  matin: matin matinee
  midi: midi
  après-midi: apres_midi aprem aprem_' aprm
  soir: soir soiree
  nuit: nuit

# The lemma, then the month and the day.
feast:
  Noël 12 25: noel
  an 1 1: le_jour_de_l'_an le_nouvel_an
  Toussaint 11 1: la_toussaint
  Saint-Valentin 2 14: la_saint_valentin

# A place in a month, from its end if negative.
rank:
  "1": premier premiere 1_er 1_ere 1_re
  "2": deuxieme second seconde 2_e 2_eme 2_nd 2_nde 2_ieme
  "3": troisieme 3_e 3_eme 3_ieme
  "4": quatrieme 4_e 4_eme 4_ieme
  "5": cinquieme 5_e 5_eme 5_ieme
  "-1": dernier derniere
  "-2": avant_dernier avant_derniere

direction:
  past: dernier derniere passe passee
  future: prochain prochaine pro qui_vient a_venir

# The lemma, the unit, and how many of it.
unit:
  an year 1: an ans
  année year 1: annee annees
  semestre month 6: semestre semestres
  trimestre month 3: trimestre trimestres
  mois month 1: mois
  semaine week 1: semaine semaines sem
  jour day 1: jour jours j jr jrs
  journée day 1: journee journees
  heure hour 1: heure heures h hr hrs
  heure minute 15: quart_d'_heure quarts_d'_heure
  minute minute 1: minute minutes min mins mn
  seconde second 1: seconde secondes sec secs

fraction:
  "15": et_quart
  "30": et_demi et_demie
  "-15": moins_le_quart moins_quart

about:
  "8": huitaine
  "10": dizaine
  "12": douzaine
  "15": quinzaine
  "20": vingtaine
  "30": trentaine
  "40": quarantaine
  "50": cinquantaine
  "60": soixantaine
  "100": centaine

# The lemma, the ISO 4217 code, and the worth of one.
currency:
  euro EUR 1: € euro euros eur eurs euro(s) balle balles boules
  centime EUR 0.01: centime centimes cts ct
  dollar USD 1: $ dollar dollars usd
  dollar CAD 1: dollars_canadiens dollar_canadien cad $_cad $_ca
  livre GBP 1: £ gbp livres_sterling livre_sterling
  franc CHF 1: chf francs_suisses franc_suisse
  franc XOF 1: fcfa cfa francs_cfa xof
  dirham MAD 1: dirham dirhams dh dhs
  yen JPY 1: ¥ yen yens jpy

scale:
  "1000": k mille
  "1000000": million millions m
  "1000000000": milliard milliards md mds

# The words that text2num reads.
numeral:
  cardinal: >-
    zero un une deux trois quatre cinq six sept huit neuf dix onze douze treize quatorze quinze seize vingt vingts trente
    quarante cinquante soixante septante huitante octante nonante cent cents mille milles million millions milliard milliards

# Before a date, these say where to look for it, whatever the tense.
leaning:
  past: depuis depuis_debut depuis_fin depuis_la_nuit_de date_de datant_de datee_de
  future: d'_ici
  nearest: >-
    prevu prevue prevus prevues prevu_pour prevue_pour prevus_pour prevues_pour programme programmee fixe_a fixee_a
    reporte_a reportee_a decale_a decalee_a repousse_a repoussee_a annonce_pour annoncee_pour promis_pour promise_pour

# What may stand between a day and its hour, in any number: `demain, de préférence avant 17h`.
time_link:
  word: >-
    , - : ( a vers de entre avant apres pour jusqu' a_partir_de de_les d'_ici environ a_le_plus_tard a_le_plus_tot
    de_preference si_possible uniquement seulement plutot sur_le_creneau dans_le_creneau pour_le_creneau
    sur_la_plage dans_la_plage sur_la_tranche dans_la_tranche horaire a_les_alentours_de a_les_environs_de autour_de

# The nouns that make the code after them an order number, or another reference.
numbered:
  order: commande commandes cde cmd achat reservation colis suivi envoi livraison expedition tracking
  reference: >-
    dossier reference ref ref. contrat facture ticket client compte reclamation incident sinistre identifiant serie
    transaction devis abonne adherent
