# The rules that find values. The longest match wins, and among equals the first rule.
#
# A pattern is a regular expression over folded tokens with one space between them. Before it runs, cardinals become
# digits (but `un` and `une` stay), hyphens between words become spaces, and digits are parted from letters: `14h30`
# is `14 h 30`. {name} matches a part below or a group of words.yaml and hands it to the rule's `reading`, a function
# of readings.py; {name:slot} hands it over under another name, and {name:} only matches.
# `after`, `not_after` and `not_before` are patterns for the neighbouring words.
#
# The tests run every example, as sent on Saturday 14 March 2026 at 09:05 in Paris. Brackets mark the mention, and the
# value may be preceded by the sentence's tense. A counter-example must give no value of that rule.

parts:
  amount: '[-+]?\d{1,12}(?:\.\d{1,3})?|une?'
  count: '\d{1,4}(?:\.\d)?|une?'
  day: '(?:3[01]|[12]\d|0?[1-9])(?: er)?|premier'
  month_number: '1[0-2]|0?[1-9]'
  year: '(?:1[5-9]|20)\d\d'
  short_year: '(?:19|20)?\d\d'
  # After a month, two figures are its year unless they count something or start a time.
  named_year: '{year:}|(?:'' )?\d\d(?! (?:{unit:}|{currency:}|{month:}|{a_plural:}|e|k|g|go|mo|km|kg|%|[-/] \d+ h) )'
  a_plural: '(?!(?:dans|sans|sous|vers|depuis|puis|mais|alors|apres|les|mes|ses|nos|vos|ces|nous|vous|ils|elles|suis|pas|plus|jamais|toujours) )[a-z]+[sx]'
  hour: '2[0-4]|[01]?\d|une'
  minute: '[0-5]?\d'
  sixty: '[0-5]\d'
  cents: '\d\d'
  hour_word: 'h|heures?'
  roughly: '(?:environ|presque|pres de|plus de|moins de|a peu pres|a peine|deja|bien|bientot|maintenant|tout juste|au moins|plus d''|moins d''|pres d'') '
  in_day_part: ' (?:a le |dans la |dans l'' |en |en fin d[e''] |en debut d[e''] )?(?!midi){day_part}'
  of_day_part: ' (?:de le|de l'') {day_part}'
  length: '(?:{count}|une {about} d[e'']) (?:bon(?:ne)?s? |petite?s? |long(?:ue)?s? )?{unit}(?: ouvr(?:e|able)s?)?(?: (?P<half>et demie?)|(?: et)? {count:second_count} {unit:second_unit}|(?:(?<= h)|(?<=heure)|(?<=heures)) {sixty})?|(?:une? )?(?P<only_half>demie?) {unit:halved}'
  clock_cue: 'a|vers|des|de les|avant|apres|entre|est|etait|partir de|entre \d+ (?:h|heures?)(?: \d+)? et'
  deadline_cue: 'a|en|vers|avant|apres|pour|depuis|d'' ici'
  length_cue: 'pendant|durant|en|sous|fait|faisait|attendu|attendre|attends|attend|patiente|patienter|dure|durer|passe|perdu|pris|mis|bout de|plus de|moins de|pres de|presque|toutes les|delai de|retard de'
  a_noun_or_number: '(?!(?:et|ou|mais|a|je|j''|on|il|elle|vous|nous|ca|c''|pour|pas|svp|stp|merci|vers|entre|avant|apres|jusqu''|de (?:les )?\d+ (?:h|heures?|a)|donc|car|sur|par|sans|comme|si|alors|dans|en|matin|soir) )\w+'

rules:
  - name: a day near today
    reading: moment
    pattern: '{near_day}(?:{in_day_part})?'
    examples:
      "je pars [demain]": 2026-03-15
      "reçu [hier soir]": 2026-03-13
      "[avant-hier]": 2026-03-12
      "[après demain dans la matinée]": 2026-03-16
      "[Aujourd’hui]": 2026-03-14

  - name: a part of today
    reading: moment
    pattern: '(?P<today>ce|cet|cette) {day_part}|la (?P<night>nuit) (?:derniere|passee)'
    not_before: -la
    examples:
      "depuis [ce matin]": 2026-03-14
      "[cet après-midi]": 2026-03-14
      "[la nuit dernière]": 2026-03-13
    counter_examples: [ce soir-là]

  - name: a weekday
    reading: moment
    pattern: '(?:ce )?{weekday}(?: {direction})?(?:{in_day_part})?'
    not_after: le|les|chaque|un|premier|dernier
    examples:
      "[lundi dernier]": 2026-03-09
      "[samedi prochain]": 2026-03-21
      "payé [mardi]": past 2026-03-10
      "je viendrai [mardi matin]": future 2026-03-17
      "en panne depuis [jeudi]": present 2026-03-12
    counter_examples: [fermé le lundi, chaque mardi]

  - name: a weekday of another week
    reading: moment
    pattern: '(?:le )?{weekday} (?:de la {unit:period} {direction}|en (?P<weeks_on>8|15))'
    examples:
      "[mardi de la semaine dernière]": 2026-03-03
      "[jeudi en huit]": 2026-03-26

  - name: a day and its month
    reading: moment
    pattern: '(?:le |ce )?(?:{weekday:} )?{day} {month}(?: {named_year:year}| {direction})?(?:{in_day_part})?'
    examples:
      "débité [le 3 mars]": past 2026-03-03
      "débité [le 20 décembre]": past 2025-12-20
      "je partirai [le 3 mars]": future 2027-03-03
      "je déménage [le premier octobre]": present 2026-10-01
      "à partir du [1er avril]": future 2026-04-01
      "[lundi 2 févr. 2026]": 2026-02-02
      "[le vingt-cinq décembre dernier]": 2025-12-25
      "elle était prévue pour [le 20 mars]": past 2026-03-20
      "j'annulerai ma commande du [3 mars]": future 2026-03-03
      "né [le 29 février]": past 2024-02-29
      "[le 3 sept]": future 2026-09-03
      "acheté [le 12 juin 23] chez vous": past 2023-06-12
      "née [le 8 mai 47]": past 1947-05-08
      "valable jusqu'au [30 juin 27]": present 2027-06-30
      "[le 12 juin] 23 euros ont disparu": past 2025-06-12
      "[le 12 juin] 23 cartons sont partis": past 2025-06-12
      "[jeu. 9 avr. 26]": 2026-04-09
      "[le 18 Déc. 2021]": 2021-12-18
    counter_examples: [le 31 février]

  - name: the first day of a range
    reading: moment
    pattern: 'le {day}(?= (?:a|et) le {day:} {month}(?: {named_year:year})? )'
    examples:
      "absent du [3] au 5 avril": future 2026-04-03
      "entre [le 1er] et le 10 juin 2025": 2025-06-01

  - name: a date in figures
    reading: moment
    pattern: '(?:le )?(?:{weekday:} )?{day}(?P<mark>[/.-]){month_number}(?P=mark){short_year:year}'
    examples:
      "[le 01/03/2020]": 2020-03-01
      "[3.4.26]": 2026-04-03
      "[12-03-2026]": 2026-03-12
    counter_examples: [le 30/02/2026, version 1.2.3]

  - name: a day and month in figures
    reading: moment
    pattern: '(?:le (?:{weekday:} )?|{weekday:} |(?=\d\d/0\d|\d\d/1[12]|0\d/))(?!24/0?7){day}/{month_number}'
    examples:
      "commandé [le 28/02]": past 2026-02-28
      "livraison [17/03]": future 2026-03-17
    counter_examples: [noté 8/10, ouvert 24/7, "1/2 litre"]

  - name: an ISO date
    reading: moment
    pattern: '(?:le )?{year}-{month_number}-{day}'
    examples:
      "[2026-03-01]": 2026-03-01

  - name: a day of the month
    reading: moment
    pattern: '(?:le (?:{weekday} )?|{weekday:weekday_too} )(?!premier){day}(?: de (?:ce|le) (?P<this_month>mois)(?: {direction})?)?'
    not_before: '{a_noun_or_number:}|[%€/]|- \d+ h'
    not_after: tape|taper|tapez|sur|compose|composer|appele|appeler|appelez|dans|est
    examples:
      "prélevé [le 5]": past 2026-03-05
      "je serai livré [le 5] et pas avant": future 2026-04-05
      "[lundi 16]": future 2026-03-16
      "[le 23] de 10h à midi": future 2026-03-23
      "[le 10 du mois prochain]": 2026-04-10
    counter_examples: [le 3 pièces, appelez le 15, le premier]

  - name: a rank in a month
    reading: moment
    pattern: '(?:le |la |l'' |ce ){rank} (?:(?:{weekday}|jour|(?P<week>semaine)|(?P<weekend>week end|weekend|we)) |(?<=premier ))(?:(?:de le mois )?d[e''] {month}(?: {named_year:year})?|de (?:le|(?P<this_month>ce)) mois(?: -ci)?)(?: {direction})?(?:{in_day_part})?'
    examples:
      "[le premier jeudi du mois prochain]": 2026-04-02
      "[le dernier lundi du mois]": future 2026-03-30
      "[le premier lundi du mois]": future 2026-04-06
      "[le premier lundi de ce mois]": future 2026-03-02
      "[le 2ème mercredi du mois dernier]": 2026-02-11
      "[le 3e vendredi de juin]": future 2026-06-19
      "[le deuxième dimanche du mois d'octobre 2024]": 2024-10-13
      "[l'avant-dernier mardi de février]": past 2026-02-17
      "[le dernier jour de février]": past 2026-02-28
      "[le premier du mois prochain]": 2026-04-01
      "[la première semaine de juin]": future 2026-W23
      "[le dernier week-end d'avril]": future 2026-04-25
      "[le 1er mardi de juin à 10h]": future 2026-06-02T10:00
      "[le cinquième lundi du mois prochain]": ""
    counter_examples: [chaque premier lundi du mois, le premier lundi de chaque mois, le dernier de la liste]

  - name: a feast
    reading: moment
    pattern: '{feast}(?: {year}| {direction})?'
    after: a|pour|avant|apres|depuis|d' ici
    examples:
      "commandé avant [Noël]": past 2025-12-25
    counter_examples: [le père Noël]

  - name: a month and its year
    reading: moment
    pattern: '(?:(?:le )?mois d[e''] |debut |fin |mi )?{month}(?: {named_year:year}| {direction})'
    examples:
      "en [mars 2025]": 2025-03
      "abonné depuis [juin 07]": 2007-06
      "depuis [sept. 99]": 1999-09
      "en [mars dernier]": 2025-03
      "[fin juin prochain]": 2026-06

  - name: a month
    reading: moment
    pattern: '(?:(?:le )?mois d[e''] |debut |fin |mi |(?<= en )|(?<= depuis )|(?<= de )|(?<= d'' )|(?<= avant )|(?<= pour )|(?<= ici )|(?<= des ))(?!sept |jan ){month}'
    examples:
      "depuis [janvier]": present 2026-01
      "au [mois d'août]": future 2026-08
      "[fin novembre]": past 2025-11
    counter_examples: [mai je sais pas]

  - name: a year
    reading: moment
    pattern: '{year}'
    after: en|depuis|avant|apres|d' ici|debut|fin|annee
    not_before: '{currency:}|{unit:}|e|points|fois'
    examples:
      "client depuis [2019]": "2019"
    counter_examples: [2019 euros, en 2000 jours]

  - name: this, last or next period
    reading: moment
    pattern: '(?:la|le|l'') {unit:period} {direction}|(?:ce|cette) (?=semaine|mois|annee){unit:period_too}(?: -ci)?'
    not_before: -la
    examples:
      "[la semaine dernière]": 2026-W10
      "[le mois prochain]": 2026-04
      "[l'an passé]": "2025"
      "[ce mois-ci]": 2026-03
    counter_examples: [le jour dernier]

  - name: the end of the month
    reading: moment
    pattern: '(?:la )?(?P<month_end>fin) de (?:le |ce )?(?P<this_month>mois)(?: {direction})?'
    examples:
      "à [la fin du mois]": 2026-03-31
      "[fin du mois prochain]": 2026-04-30

  - name: the end of the year
    reading: moment
    pattern: '(?:la )?(?P<year_end>fin) (?:de l''|d''|de cette) annee(?: {direction}| {year})?'
    after: '{deadline_cue:}'
    examples:
      "avant [la fin de l'année]": 2026-12-31
      "en [fin d'année dernière]": 2025-12-31
      "depuis [fin d'année 2023]": 2023-12-31
    counter_examples: [joyeuse fin d'année, les fêtes de fin d'année]

  - name: the end of the week
    reading: moment
    pattern: '(?:la )?fin de (?:la |cette )?(?=semaine){unit:period}(?: {direction})?'
    after: '{deadline_cue:}'
    examples:
      "avant [la fin de la semaine]": 2026-W11
      "en [fin de semaine prochaine]": 2026-W12
    counter_examples: [bonne fin de semaine]

  - name: the end of today
    reading: moment
    pattern: 'la (?P<today>fin) de (?:la |l'' )(?:journee|{day_part})'
    after: avant|d' ici
    not_before: de|d'
    examples:
      "avant [la fin de la journée]": 2026-03-14

  - name: a weekend
    reading: moment
    pattern: '(?:ce|le(?= \w+(?: end)? {direction:})) (?P<weekend>week end|weekend|we)(?: {direction})?'
    examples:
      "[ce week-end]": present 2026-03-14
      "[le week-end dernier]": 2026-03-07

  - name: some time ago
    reading: ago
    pattern: '(?:il )?y a (?:{roughly:})?(?:{length}|(?:quelques|plusieurs|des|de les) {unit:vague})(?: de (?:cela|ca))?'
    not_before: que|qu'|(?:de|d') (?!le |la |les |l' |me |m' |vous |mon |ma )\w+
    examples:
      "commandé [il y a trois jours]": 2026-03-11
      "[il y a 2h]": 2026-03-14T07:05
      "[y a une semaine]": 2026-03-07
      "[il y a plus d'un mois]": 2026-02-14
      "[il y a une dizaine de jours]": 2026-03-04
      "[il y a quelques jours]": ""
    counter_examples: [il y a trois jours de retard, il y a deux mois que j'attends]

  - name: some time from now
    reading: from_now
    pattern: '(?:dans|d'' ici) (?:{roughly:})?(?:{length}|quelques {unit:vague})'
    examples:
      "[dans deux semaines]": 2026-03-28
      "[d'ici 48h]": 2026-03-16T09:05
      "[dans un quart d'heure]": 2026-03-14T09:20
      "[dans 1mois]": 2026-04-14
    counter_examples: [dans les temps]

  - name: a length of time after its cue
    reading: duration
    pattern: '{length}'
    after: '{length_cue:}'
    examples:
      "j'ai attendu [14h30]": PT14H30M
      "sous [24h]": PT24H
      "en [un jour]": P1D

  - name: a time of day after its cue
    reading: moment
    pattern: '{hour} {hour_word:}(?: {minute}(?: mi?n)?| {fraction}| moins {minute:minutes_to})?(?:{of_day_part})?'
    after: '{clock_cue:}'
    not_after: (?:il|on|elle|y) a
    not_before: de retard|d' attente|de route
    examples:
      "à [14h30]": future 2026-03-14T14:30
      "entre [7h] et 9h": past 2026-03-14T07:00
      "vers [8 h]": future 2026-03-15T08:00
      "à [22 heures]": past 2026-03-13T22:00
      "à [trois heures et quart de l'après-midi]": present 2026-03-14T15:15
      "à [dix heures moins cinq]": present 2026-03-14T09:55
      "[demain à 14h30]": 2026-03-15T14:30
      "[hier soir vers 8h]": 2026-03-13T20:00
      "[le 9 août 2023 à 18:25]": 2023-08-09T18:25
      "à [9h lundi]": future 2026-03-16T09:00
      "[cette nuit à 2h]": past 2026-03-14T02:00
      "[lundi 15h]": future 2026-03-16T15:00
      "[lundi à 9h], mardi aussi": future 2026-03-16T09:00
      "[demain 6h]": 2026-03-15T06:00
    counter_examples: [on a 5 heures devant nous, une ou deux heures]

  - name: a time of day by its look
    reading: moment
    pattern: '(?:(?=(?:0?[7-9]|0\d|1\d|2[0-3]) h )|(?=\S+ \S+ (?:\d+ )?de l[e''] (?:matin|soir|apres))){hour} {hour_word:}(?: {sixty:minute})?(?:{of_day_part})?'
    not_before: de|d'|que|qu'|/
    examples:
      "depuis [8h]": present 2026-03-14T08:00
      "depuis [3h du matin]": present 2026-03-14T03:00
      "rdv [15H45]": 2026-03-14T15:45
    counter_examples: [depuis 2h, 12h de retard]

  - name: a time with a colon
    reading: moment
    pattern: '{hour}:{sixty:minute}(?::{sixty:})?'
    examples:
      "avant [9:30]": present 2026-03-14T09:30
    counter_examples: ["score 3:1"]

  - name: noon or midnight
    reading: moment
    pattern: '(?P<noon>midi|minuit)(?: {fraction}| {sixty:minute}| pile)?'
    not_after: le|apres|ce|un
    examples:
      "avant [midi]": future 2026-03-14T12:00
      "[demain midi]": 2026-03-15T12:00
      "[ce soir à minuit]": 2026-03-15T00:00
    counter_examples: [dans le Midi]

  - name: a length of time
    reading: duration
    pattern: '(?!un jour |une seconde \w|une (?:bonne )?(?:journee|annee) ){length}'
    not_before: '/ (?:24|7)'
    examples:
      "depuis [trois jours]": P3D
      "depuis [2h]": PT2H
      "[un an et demi]": P1Y6M
      "[une demi-heure]": PT30M
      "[1h30] d'attente": PT1H30M
      "[2 mois et 3 jours]": P2M3D
      "[5 jours ouvrés]": P5D
      "[une quinzaine de jours]": P15D
      "[1,5 an]": P1Y6M
    counter_examples: [un jour peut-être, une seconde fois, 24h/24]

  - name: an amount and its currency
    reading: money
    pattern: '(?:{amount}|une {about} d[e''])(?: {scale})?(?: d[e''])? {currency}(?:(?: et)? {count:cents} (?:centimes?|cts?)| {cents:cents_too}(?! (?:{unit:}|{currency:}|{month:}|fois|%) ))?'
    examples:
      "[49,90 €]": 49.90 EUR
      "[49€90]": 49.90 EUR
      "[trois cent cinquante euros]": 350.00 EUR
      "[90 balles]": 90.00 EUR
      "[1 500,50 euros]": 1500.50 EUR
      "[1.500€]": 1500.00 EUR
      "[15.99€]": 15.99 EUR
      "[2k€]": 2000.00 EUR
      "[1,5 million d'euros]": 1500000.00 EUR
      "[douze euros cinquante]": 12.50 EUR
      "[un euro et 5 centimes]": 1.05 EUR
      "[50 centimes]": 0.50 EUR
      "un solde de [-20€]": -20.00 EUR
      "[20 CHF]": 20.00 CHF
      "[30 euros] 12 fois": 30.00 EUR
    counter_examples: [une balle perdue, de l'euro]

  - name: a currency sign and its amount
    reading: money
    pattern: '(?=[€$£]|eur |usd |chf ){currency} (?=\d){amount}'
    examples:
      "[$1,299.99]": 1299.99 USD
      "[EUR 12,00]": 12.00 EUR

  - name: an amount with e for euros
    reading: money
    pattern: '(?=\d){amount} e(?: {cents})?'
    not_after: le|la|l'|un|une|mon|ma|ton|ta|son|sa|notre|votre|leur|ce|cette|suis|arrive|classe|paris|lyon|marseille
    not_before: fois|etage|arrondissement|jour|semaine|mois|annee|appel|relance|siecle|place|edition|tentative|essai|colis|commande|message|mail|carte|ligne|rang|regiment|tour|minute
    examples:
      "prélevé de [45e]": 45.00 EUR
      "[19e99]": 19.99 EUR
    counter_examples: [la 2e fois, 3e relance, dans le 15e]
