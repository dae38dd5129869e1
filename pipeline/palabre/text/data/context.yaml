# Repairs that a word's neighbours make sure. What stays doubtful (most of a/à, ou/où, et/est) is left to the model.
#
# A pattern is a row of folded words, with the ones to replace in brackets. At each position, `|` separates choices,
# `@class` is any word of a class, `+` joins conditions, `+!` adds a denied one, and a final `?` or `*` makes the position
# optional or repeatable. `=word` is that exact spelling. The first word in brackets must be spelled out.
# `!` before the whole position denies all its choices. In a replacement, `<` is the first word replaced and `>`
# the last. The first rule that matches wins; the tests run every example.
#
# Classes are those below and those of word_classes.py: parts of speech, @vowel, @number, @name (it has a capital), @inverted (-vous), and
# @edge (punctuation, an emoji, the start or the end). `of` names classes of word_classes.yaml.

classes:
  subject: {of: [subject pronouns], with: [cela, qui], without: [ce]}
  third: il elle on ca cela qui
  clitic: {of: [clitics], without: [moi, toi]}
  ne: ne n'
  # Adverbs that may stand between an auxiliary and its verb.
  aside:
    of: [negative adverbs]
    with: [plus, rien, toujours, deja, encore, bien, meme, vraiment, tout, trop, enfin, aussi, donc, pourtant, juste,
           mal, beaucoup, completement, totalement, finalement, simplement, seulement, egalement, bientot, absolument,
           surement, peut-etre]
    without: [guère, point, nullement, aucunement]
  negation: {of: [negative adverbs], with: [plus, rien, toujours], without: [guère, point, nullement, aucunement]}
  avoir: ai as a avons avez ont avais avait avions aviez avaient aurai aura aurais aurait auriez auraient aie ait ayez avoir ayant
  etre: suis es est sommes etes sont etais etait etions etiez etaient ete etre serai sera seront serais serait sois soit
  modal: >-
    vais vas va allons allez vont veux veut voulons voulez veulent voudrais voudrait voulais voulu peux peut pouvons pouvez
    peuvent pourrais pourrait pourriez pourrai pu dois doit devons devez doivent devrais devrait faut faudrait faudra
    souhaite souhaiterai voudrai aimerai souhaiterais souhaitons aimerais veuillez pouvoir faire
  determiner: le la l' les un une des du au aux mon ma mes ton ta tes son sa ses notre nos votre vos leur leurs ce cet cette ces aucun aucune quel quelle chaque
  preposition: a de d' en pour par avec sans sur sous dans chez vers depuis
  wh: {of: [interrogatives], with: [quelle, quels, quelles], without: [qui, lequel, combien de]}
  opener:
    of: [salutations]
    with: [et, mais, donc, alors, car, sinon, svp, stp, ok, oui, non, bon, ben, bah, euh, aussi, enfin, puis, plait,
           maintenant, voila, franchement]
  function: >-
    le la les un une des du au aux de en pour par avec sans sur dans chez et ou mais que qui si je tu il elle on nous vous
    ils me te se ne pas plus mon ma mes ton ta tes sa ses votre vos ce cette ca lui tres bien tout
  # After one of these, `de` or `à` brings an infinitive.
  before_infinitive: >-
    impossible possible merci viens vient essaie essaye essayer tente envie besoin avant afin moyen train decide demande
    arrete arretez arreter refuse refusez oblige obligee intention arrive arrivent parviens reussi cherche
  # `j'ai été chercher` means `je suis allé chercher`.
  errand: chercher manger acheter recuperer retirer deposer visiter demander regarder verifier porter travailler jouer
  # After `avoir` or `à` these are nouns, not participles without their accent.
  bare_noun: >-
    envie hate honte tort galere peine cause force charge base place mesure pile distance table risque titre date affaire trace forme
    figure doute fraude arnaque greve urgence coutume chance idee juste double vide part puce vitesse terme cote piece
    signe source juge contre entre limite gaffe fonction nature confiance reserve vue influence controle preuve

rules:
  - name: an apostrophe typed apart
    pattern: "[c|d|j|l|m|n|s|t|qu|jusqu '] @vowel"
    becomes: <'
    examples: {"l 'écran": l' écran, "j ' ai": j' ai}

  - name: g t for j'étais
    pattern: "[=g =t]"
    becomes: j' étais
    examples: {g t là: j' étais là}
  - name: c t for c'était
    pattern: "[=c =t]"
    becomes: c' était
    examples: {c t pas moi: c' était pas moi}
  - name: mn for mon, where it counts no minutes
    pattern: "!@number [=mn] !@edge"
    becomes: mon
    examples: {c'est mn compte: c' est mon compte}
  - name: u for eu
    pattern: "@avoir @aside* [=u] !@edge"
    becomes: eu
    examples: {j'ai u un souci: j' ai eu un souci}
  - name: c for sais
    pattern: "je|tu @ne? [=c]"
    becomes: sais
    examples: {je c pas: je sais pas}
  - name: o for au
    pattern: "@infinitive|@participle [=o] @noun|@number"
    becomes: au
    examples: {rappeler o bureau: rappeler à le bureau}
  - name: es for est-ce
    pattern: "@edge|@wh [=es] que|qu'"
    becomes: est -ce
    examples: {quand es ke ça part: quand est -ce que ça part}
  - name: c for c'est
    pattern: "!@number|@preposition [=c] !est|etait|etaient|a|@edge"
    becomes: c' est
    examples: {c pas normal: c' est pas normal, c urgent: c' est urgent}
  - name: C for C'est
    pattern: "@edge [c] !est|etait|etaient|a|et|ou|@edge"
    becomes: c' est
    examples: {C nul: C' est nul}
  - name: g for j'ai
    pattern: "!@number|de|en|par|le|un [=g] !@edge|@number+!@vowel"
    becomes: j' ai
    examples: {g pas reçu: j' ai pas reçu, 500 g de thé: 500 g de thé}
  - name: G for J'ai
    pattern: "@edge [g] @aside|@participle|@determiner|@infinitive"
    becomes: j' ai
    examples: {G perdu ma carte: J' ai perdu ma carte}

  - name: an apostrophe typed as a space
    pattern: "!@number|' [=c|=d|=j|=l|=m|=n|=s|=t|qu|jusqu|lorsqu|puisqu] @vowel+!et+!il+!ils+!elle+!on"
    becomes: <'
    examples: {l ecran s eteint: l' écran s' éteint, 5 m à pied: 5 m à pied, la taille M est grande: la taille M est grande}
  - name: the same before a subject
    pattern: "[=s|=d|qu|lorsqu|puisqu] il|ils|elle|on"
    becomes: <'
    examples: {s il vous plait: s' il vous plaît}
  - name: the same at the start
    pattern: "@edge+!'|@opener [c|d|j|l|m|n|s|t] @vowel+!et+!ou+!@name"
    becomes: <'
    examples: {J ai payé: J' ai payé}
  - name: the same after a number
    pattern: "[=j|=c|=n] ai|est|avais|etait"
    becomes: <'
    examples: {le 3 j ai payé: le 3 j' ai payé}
  - name: je cut short
    pattern: "!@number [j|j'] @verb_je+!@vowel|@clitic+!@vowel|ne"
    becomes: je
    examples: {j'peux pas: je peux pas, j vous dis: je vous dis}
  - name: de cut short
    pattern: "!@number [=d] @noun|@infinitive|@determiner"
    becomes: de
    examples: {pas d réseau: pas de réseau}
  - name: t for t'es
    pattern: "!@number [=t] la|@adjective|@aside"
    becomes: t' es
    examples: {t pas sérieux: t' es pas sérieux}
  - name: c for ce
    pattern: "@preposition [=c] @noun|que|qui"
    becomes: ce
    examples: {en c moment: en ce moment}
  - name: v for vais
    pattern: "je @clitic* [=v]"
    becomes: vais
    examples: {je v partir: je vais partir}

  - name: ma for m'a where no noun can begin
    pattern: "il|on|ne [ma]"
    becomes: m' a
    examples: {on ma prit 20 euros: on m' a pris 20 euros}
  - name: ma for m'a after a subject
    pattern: "@third|@ne|personne [ma] @aside* @participle|@infinitive|pas"
    becomes: m' a
    examples: {il ma dit: il m' a dit, on ma vole ma carte: on m' a volé ma carte}
  - name: ma for m'a before a participle
    pattern: "[ma] @participle+!@feminine|pas|rien|jamais|toujours|deja|encore|ete"
    becomes: m' a
    examples: {le livreur ma menti: le livreur m' a menti, ma commande: ma commande}
  - name: ma for m'a before a participle and its object
    pattern: "@noun|@name [ma] @participle+!@noun|@infinitive+!@feminine @determiner|@number"
    becomes: m' a
    examples: {la banque ma prelever 20 euros: la banque m' a prélevé 20 euros}
  - name: ta for t'a
    pattern: "@third|@ne [ta] @aside* @participle"
    becomes: t' a
    examples: {on ta dit: on t' a dit}
  - name: ta for t'as
    pattern: "!@determiner [ta|tas] @participle+!@feminine+!@verb_tu|dit|fait|pas|rien|jamais|toujours|deja|encore|un|une|le|la|les"
    becomes: t' as
    examples: {ta pas compris: t' as pas compris, un tas de: un tas de}
  - name: tes for t'es
    pattern: "@edge|@opener [tes] pas|vraiment|trop|un|une|ou|la|qui"
    becomes: t' es
    examples: {tes pas là: t' es pas là}
  - name: la for l'ai
    pattern: "je @ne? [la|les|lé|le] @aside* @participle+!@verb_je+!@verb_il"
    becomes: l' ai
    examples: {je la recu: je l' ai reçu, je la paye: je la paye}
  - name: lai for l'ai
    pattern: "je|ne|vous|te|me [lai|lais|lait]"
    becomes: l' ai
    examples: {je lai perdue: je l' ai perdue}
  - name: la for l'a
    pattern: "il|on|elle|qui|personne @ne? me|nous|vous? [=la] @aside* @participle+!@verb_il+!@feminine"
    becomes: l' a
    examples: {il la perdu: il l' a perdu, il la fait: il la fait}
  - name: la for l'a after a noun
    pattern: "@noun [=la] @participle+!@verb_il+!@feminine+!@name"
    becomes: l' a
    examples: {ma femme la recu: ma femme l' a reçu}
  - name: la for l'a after a subject noun
    pattern: "@edge|@opener @determiner @noun [=la] @infinitive+!@feminine"
    becomes: l' a
    examples: {le livreur la laisser dehors: le livreur l' a laissé dehors}
  - name: la for l'a before a negation
    pattern: "il|on @ne? me|nous|vous? [=la] pas|jamais|toujours|deja"
    becomes: l' a
    examples: {on me la pas livré: on me l' a pas livré}
  - name: la for l'a between a noun and a denied participle
    pattern: "@noun [=la] pas|jamais|toujours|deja @aside* @participle|@infinitive"
    becomes: l' a
    examples: {le facteur la pas livré: le facteur l' a pas livré}
  - name: t' for tu
    pattern: "@edge|@opener|@wh|si|que [t'] as|es|avais|etais|aurais"
    becomes: tu
    examples: {t'as pas payé: tu as pas payé, je t'ai payé: je t' ai payé}
  - name: foi for fois
    pattern: "@number|deux|trois|quatre|plusieurs|chaque [=foi]"
    becomes: fois
    examples: {débité 2 foi: débité 2 fois, de bonne foi: de bonne foi}
  - name: bug as a verb
    pattern: "ca|qui|appli|application|site|jeu|box|ecran|ordi [=bug|beug]"
    becomes: bugue
    examples: {ça bug de partout: ça bugue de partout, un bug: un bug}
  - name: tel for téléphone before a relative
    pattern: "un [tel] qui|que|il|@edge"
    becomes: téléphone
    examples: {un tel qui sonne: un téléphone qui sonne, un tel retard: un tel retard}
  - name: la for l'as
    pattern: "tu @ne? [=la] @aside* @participle+!@verb_tu+!@verb_il"
    becomes: l' as
    examples: {tu la vu: tu l' as vu}
  - name: lavez for l'avez
    pattern: "[lavez] @aside* @participle"
    becomes: l' avez
    examples: {vous lavez perdu: vous l' avez perdu}
  - name: lavais for l'avais
    pattern: "[lavais] @aside* @participle"
    becomes: l' avais
    examples: {je lavais dit: je l' avais dit}
  - name: mon for m'ont
    pattern: "il|ils|elles|qui @ne? [mon|mont] @aside* @participle|@infinitive"
    becomes: m' ont
    examples: {ils mon coupé la ligne: ils m' ont coupé la ligne}
  - name: né for n'ai
    pattern: "je [=né|=nais|=nes] @negation|aucun|aucune"
    becomes: n' ai
    examples: {je né pas reçu: je n' ai pas reçu}
  - name: ni for n'y
    pattern: "je|il|on [ni] arrive|a|comprends|peux|crois"
    becomes: n' y
    examples: {je ni arrive pas: je n' y arrive pas}
  - name: yen for y en
    pattern: "!@number|le|un [yen] a|avait|aura"
    becomes: y en
    examples: {yen a marre: y en a marre}
  - name: men for m'en
    pattern: "je|ne|vais|vous [men] @verb"
    becomes: m' en
    examples: {je men vais: je m' en vais}
  - name: dune for d'une
    pattern: "!@determiner|@adjective|de [=dune] @feminine|@noun|@adjective|de|des"
    becomes: d' une
    examples: {besoin dune carte: besoin d' une carte}
  - name: laide for l'aide
    pattern: "de|pour|avec|a [=laide]"
    becomes: l' aide
    examples: {il me faut de laide: il me faut de l' aide}
  - name: qu'elle for quelle before a noun
    pattern: "@edge|@preposition|@opener [qu' elle] raison|honte|arnaque|date|heure|adresse|solution|demarche|procedure|deception|surprise|catastrophe|horreur|blague|facon|maniere|difference|offre|galere|belle|bonne|mauvaise"
    becomes: quelle
    examples: {pour qu'elle raison: pour quelle raison, pour qu'elle marche: pour qu' elle marche}
  - name: qu'elle for quelle in a question
    pattern: "@edge+!,|@opener+!et+!mais+!alors+!puis|savoir [qu' elle] est|serait|sera|etait la|l'|votre|ma|cette"
    becomes: quelle
    examples: {qu'elle est la suite: quelle est la suite, je crois qu'elle est la seule: je crois qu' elle est la seule}
  - name: sois for soit before a clause
    pattern: "!je|tu|ne|@clitic|le|y [=sois] je|j'|tu|il|elle|on|vous|ils|ca|c'"
    becomes: soit
    examples: {sois il vient sois je pars: soit il vient soit je pars, sois gentil: sois gentil}
  - name: sois for soit after a third person
    pattern: "il|elle|on|ce|ca|cela @ne? [=sois]"
    becomes: soit
    examples: {pour que ce sois fait: pour que ce soit fait}
  - name: quelle for qu'elle
    pattern: "@verb|@participle|parce [quelle] @ne|me|m'|se|s'|a|soit|@verb_il+!@noun+!@adjective+!@etre"
    becomes: qu' elle
    examples: {je vois quelle ne marche pas: je vois qu' elle ne marche pas}

  - name: sa for ça before a verb
    pattern: "[sa] @ne|me|m'|se|s'|te|vous|nous|y|a|en|ma|c'|je|j'|@edge+!«+!\"+!(+!'|@verb_il+!@feminine|@verb_je+!@feminine"
    becomes: ça
    examples: {sa fait deux jours: ça fait deux jours, c'est comme sa: c' est comme ça, sa commande: sa commande}
  - name: sa for ça before a verb that is a noun too
    pattern: "!@preposition [sa] marche|coupe|rame|passe|plante|charge|dure|presse|change|traine|bloque|continue|continu|recommence|aide"
    becomes: ça
    examples: {sa marche pas: ça marche pas}
  - name: sa for ça before a negation
    pattern: "[sa] @verb_il pas|plus|toujours|jamais @edge"
    becomes: ça
    examples: {sa capte pas: ça capte pas}
  - name: on for ont
    pattern: "ils|elles @ne? @clitic* [on]"
    becomes: ont
    examples: {ils on coupé: ils ont coupé, ils m'on dit: ils m' ont dit}
  - name: on for ont after a plural noun
    pattern: "les|mes|vos|ces|des @noun @ne? m'|nous? [on] @aside* ete|@participle+!@verb_il"
    becomes: ont
    examples: {les techniciens on coupé: les techniciens ont coupé}
  - name: ont for on
    pattern: "@edge|@opener|qu'|si|quand [ont] me|m'|ne|n'|se|a|est|va|peut|ma|nous|vous"
    becomes: on
    examples: {ont me dit: on me dit}
  - name: son for sont
    pattern: "ils|elles|ne @clitic* [son] @aside|@participle|@adjective|en"
    becomes: sont
    examples: {ils son nuls: ils sont nuls}
  - name: et for est
    pattern: "il|c'|n'|s'|m' [et|=é]"
    becomes: est
    examples: {il et cassé: il est cassé}
  - name: est for ai
    pattern: "j'|je @ne? l'|vous|en|lui? [=est|=et|=é|=ais|=es|=a|=à]"
    becomes: ai
    examples: {j'est payé: j' ai payé, je n'est pas reçu: je n' ai pas reçu}
  - name: ses for c'est
    pattern: "@edge|@opener|que [ses|ces|sait|=cet] pas|vraiment|un|une|le|la|quoi|trop|du|n'|bon|possible|normal|inadmissible|inacceptable|urgent !@finite|@ne"
    becomes: c' est
    examples: {ses pas normal: c' est pas normal, ses pas sont lents: ses pas sont lents}
  - name: ses for s'est
    pattern: "@third|@ne|@noun [ses|ces|sais|sait] fait|@participle+!@noun+!@infinitive+!@feminine"
    becomes: s' est
    examples: {ma carte ses fait avaler: ma carte s' est fait avaler}
  - name: se for ce
    pattern: "[se] matin|soir|midi|moment|mois|probleme|que|qui|qu'|n'|week-end"
    becomes: ce
    examples: {depuis se matin: depuis ce matin}
  - name: et for est after a subject noun
    pattern: "@edge|@opener @determiner @noun [et] @aside* @participle+!@finite+!@name"
    becomes: est
    examples: {mon colis et perdu: mon colis est perdu, ma carte et mon code: ma carte et mon code}
  - name: avais for avez
    pattern: "@edge+!,+!)|@opener|@wh+!que+!qu'|si vous @ne? m'|l'|nous? [avais|avait|=avé|aver]"
    becomes: avez
    examples: {vous avais reçu mon mail: vous avez reçu mon mail, on vous avait dit: on vous avait dit}
  - name: pouvais for pouvez
    pattern: "@edge+!,+!)|@opener|@wh+!que+!qu'|si vous @ne? [pouvais|pouvait]"
    becomes: pouvez
    examples: {vous pouvais me rappeler: vous pouvez me rappeler}
  - name: conte for compte
    pattern: "mon|votre [conte|comte] !de|d'|prefere"
    becomes: compte
    examples: {mon conte est bloqué: mon compte est bloqué}
  - name: ou for où at the end
    pattern: "est|sont|etes|es|passe [=ou] @edge+!,+!...+!…+!(+!«+!\"+!-"
    becomes: où
    examples: {il est ou: il est où}
  - name: s'est for c'est
    pattern: "@edge|@opener [s' est] un|une|le|la|quoi|du|normal|possible|inadmissible"
    becomes: c' est
    examples: {s'est une honte: c' est une honte}
  - name: c'est for s'est
    pattern: "il|ne [c'] est"
    becomes: s'
    examples: {il c'est éteint: il s' est éteint}
  - name: ce for se
    pattern: "il|on|ils|ne [ce] @finite|@verb"
    becomes: se
    examples: {il ce bloque: il se bloque}
  - name: peu for peux
    pattern: "je|tu @ne? @clitic* [peu]"
    becomes: peux
    examples: {je peu pas: je peux pas}
  - name: peu for peut
    pattern: "il|on|ne @clitic* [peu]"
    becomes: peut
    examples: {on peu pas: on peut pas}
  - name: sui for suis
    pattern: "je @ne? me? [sui|suit]"
    becomes: suis
    examples: {je sui client: je suis client}
  - name: se for ce between a verb and its noun
    pattern: "@finite+!@subject+!@ne+!@modal+!@noun|@participle+!@noun [se] @noun+!@infinitive+!@finite"
    becomes: ce
    examples: {j'ai acheté se four: j' ai acheté ce four}
  - name: prix for pris after avoir
    pattern: "@subject|@noun|@clitic @avoir+!a @aside* [prix]"
    becomes: pris
    examples: {j'ai pri le train: j' ai pris le train}
  - name: prix for pris before its object
    pattern: "@avoir @aside* [prix] @determiner+!du+!des+!au"
    becomes: pris
    examples: {le vendeur a prix ma carte: le vendeur a pris ma carte}
  - name: don for dont
    pattern: "@noun [=don] je|j'|tu|il|elle|on|nous|vous|ils"
    becomes: dont
    examples: {la pièce don j'ai besoin: la pièce dont j' ai besoin, un don je crois: un don je crois}
  - name: mai for mais after a verb
    pattern: "@participle|@finite+!@noun [=mai] !@edge+!@number"
    becomes: mais
    examples: {il est venu mai trop tard: il est venu mais trop tard}
  - name: the future of a wish, which is its conditional
    pattern: "je|j' [voudrai|aimerai|souhaiterai|prefererai|desirerai]"
    becomes: <s
    examples: {je voudrai un devis: je voudrais un devis}
  - name: plu for plus after any other verb
    pattern: "@finite+!@avoir [=plu]"
    becomes: plus
    examples: {je reçois plu vos mails: je reçois plus vos mails, ça m'a plu: ça m' a plu}
  - name: pu for plus
    pattern: "@finite+!@avoir [pu|plu] @edge|de|d'|rien|depuis|du|a"
    becomes: plus
    examples: {ça marche pu: ça marche plus, j'ai pas pu: j' ai pas pu}
  - name: plu for plus at the start
    pattern: "@edge|@opener [pu|plu] de|d'|rien|aucun|aucune|moyen"
    becomes: plus
    examples: {plu de réseau: plus de réseau}
  - name: pu for plus after avoir
    pattern: "@avoir [pu|plu] de|d'|internet|acces"
    becomes: plus
    examples: {j'ai pu de réseau: j' ai plus de réseau}
  - name: mai for mais
    pattern: "!@number|en|de|d'|depuis|fin|debut|mi|premier|pour|avant|et|ou|@name [=mai|=ms|=mé|=mes] @subject|rien|toujours|le|la|mon|ma|ce"
    becomes: mais
    examples: {bien mai je pars: bien mais je pars, en mai je pars: en mai je pars}
  - name: mai for mais before pas, which mes may count
    pattern: "!@number|@preposition|fin|debut|@name [=mai|=ms|=mé|=mes] pas @participle|@determiner|@aside|@adjective"
    becomes: mais
    examples: {payé mai pas livré: payé mais pas livré, il compte mes pas: il compte mes pas}
  - name: mm for même
    pattern: "!@number [=mm] !@edge"
    becomes: même
    examples: {g mm pas reçu: j' ai même pas reçu}
  - name: tel for téléphone
    pattern: "mon|ton|son|votre|le|par|au|ce|nouveau [tel]"
    becomes: téléphone
    examples: {mon tel est HS: mon téléphone est HS, un tel retard: un tel retard}
  - name: co for connexion
    pattern: "ma|la|de|une|votre [=co]"
    becomes: connexion
    examples: {plus de co: plus de connexion}
  - name: co for connecter
    pattern: "me|se|te [=co]"
    becomes: connecter
    examples: {impossible de me co: impossible de me connecter}
  - name: m'a for ma where no verb can stand
    pattern: "@preposition|@infinitive+!@noun [m' a] @feminine+!@aside"
    becomes: ma
    examples: {pour activer m'a carte: pour activer ma carte}
  - name: m'a for ma at the start
    pattern: "@edge+!,|@opener+!et+!mais+!puis [m' a] @feminine+!@aside+!@participle"
    becomes: ma
    examples: {m'a box est en panne: ma box est en panne, m'a coûté cher: m' a coûté cher}
  - name: sans for s'en
    pattern: "@third|@ne|ils|elles [sans|sens|cent|sang] fout|fou|fous|foutent|fiche|fichent|moque|moquent|occupe|occupent|va|vont|sort|sert|charge"
    becomes: s' en
    examples: {il sans fou: il s' en fout}
  - name: sens for s'en before an infinitive
    pattern: "@modal|pourra|pas|plus|de|pour [sans|sens] servir|occuper|sortir|aller|passer|rendre @edge|pour|compte|de"
    becomes: s' en
    examples: {impossible de sans servir: impossible de s' en servir}
  - name: ce for se before an infinitive
    pattern: "[=ce] @infinitive+!@noun+!@adjective"
    becomes: se
    examples: {pour ce connecter: pour se connecter, ce dîner: ce dîner}
  - name: ce for se before a verb
    pattern: "elle|ca|qui|@noun+!@finite [=ce] @finite+!@noun+!@etre+!@modal+!@subject|ferme|coupe|bloque|lance|passe"
    becomes: se
    examples: {l'appli ce ferme: l' appli se ferme}
  - name: se for ce before être
    pattern: "@edge|@opener|que [se] serait|sera|soit !@participle|@aside+!bien"
    becomes: ce
    examples: {se serait bien: ce serait bien, se serait trompé: se serait trompé}
  - name: se for ce after a preposition
    pattern: "@preposition+!en [se] @noun+!@infinitive+!@participle"
    becomes: ce
    examples: {avec se colis: avec ce colis}
  - name: ces for c'est before an adverb
    pattern: "[ses|ces] tres|trop|vraiment|super|toujours|deja @adjective|@participle !@noun+!@aside"
    becomes: c' est
    examples: {ces très lent: c' est très lent, ces très belles photos: ces très belles photos}
  - name: s'est for c'est with no subject
    pattern: "@edge+!,+!)|@opener+!et+!mais+!puis+!donc+!alors+!aussi|que [s' est] @aside* @adjective+!@participle|pas|trop|tres"
    becomes: c' est
    examples: {s'est lent: c' est lent}
  - name: c'est for s'est after a subject
    pattern: "on|elle|qui|ca [c'] est @aside* passe|eteint|eteinte|arrete|arretee|trompe|trompee|mis|mise|produit|rendu|excuse|excusee|occupe|occupee"
    becomes: s'
    examples: {elle c'est éteinte: elle s' est éteinte}
  - name: sont for son
    pattern: "@preposition [sont] @noun"
    becomes: son
    examples: {avec sont code: avec son code}
  - name: son for sont after a plural noun
    pattern: "les|mes|vos|ces|ses @noun [son] @aside|@participle+!@noun|en"
    becomes: sont
    examples: {les colis son pas là: les colis sont pas là}
  - name: mont for m'ont
    pattern: "!@determiner|@preposition [=mont] @aside* @participle|@infinitive"
    becomes: m' ont
    examples: {vos agents mont menti: vos agents m' ont menti}
  - name: il for ils
    pattern: "[=il] @ne? @clitic* ont|sont|font|vont|veulent|peuvent|disent|savent"
    becomes: ils
    examples: {il ont coupé: ils ont coupé}
  - name: peut for peu
    pattern: "un|tres|trop|depuis|sous [=peut|=peux] !etre"
    becomes: peu
    examples: {un peut lent: un peu lent, quelqu'un peut venir: quelqu'un peut venir}
  - name: peu for peut before an infinitive
    pattern: "elle|ca|qui|quelqu'un|personne @clitic* [peu] pas? @clitic* @infinitive|@participle+!@adjective"
    becomes: peut
    examples: {qui peu m'aider: qui peut m' aider}
  - name: quelle for qu'elle before a pronoun
    pattern: "[quelle] @ne|me|m'|se|s' !fut"
    becomes: qu' elle
    examples: {et quelle ne marche pas: et qu' elle ne marche pas}
  - name: faite for faites
    pattern: "@edge+!,|@opener|vous|wesh|wsh [=faite] quelque|quoi|un|une|vite|votre|attention|preuve|rien|pas|vous|moi"
    becomes: faites
    examples: {vous faite quoi: vous faites quoi}
  - name: dite for dites
    pattern: "@edge+!,|@opener|vous me|nous? [=dite] moi|nous|que|qu'|quoi|rien"
    becomes: dites
    examples: {vous me dite que non: vous me dites que non}
  - name: vielle for vieille
    pattern: "une|ma|tres|trop|est|cette [=vielle] !a"
    becomes: vieille
    examples: {une vielle box: une vieille box}
  - name: mare for marre
    pattern: "@avoir|@aside [mare|mar]"
    becomes: marre
    examples: {j'en ai mare: j' en ai marre}
  - name: mètre for mettre
    pattern: "@modal @aside* @clitic+!le+!les* [metre|maitre]"
    becomes: mettre
    examples: {je peux pas mètre la carte: je peux pas mettre la carte}
  - name: conte for compte in a phrase
    pattern: "en|rendu|rends|rend|rendre|tenir|tenu [conte|comte]"
    becomes: compte
    examples: {pris en conte: pris en compte}
  - name: cour for cours
    pattern: "en|au [=cour|=court] de|d'|depuis|@edge !appel|assises|cassation|justice"
    becomes: cours
    examples: {c'est en cour: c' est en cours, en cour d'appel: en cour d' appel}
  - name: voir for voire
    pattern: "@edge+!.|@adjective+!@aside+!@participle [=voir] meme|pire|impossible|inexistant|plus|@adjective+!@noun+!@aside+!@determiner+!@preposition+!@participle"
    becomes: voire
    examples: {lent voir inutilisable: lent voire inutilisable}
  - name: vue for vu
    pattern: "!@determiner|@preposition|@avoir|@etre|@adjective+!hs [=vue] que|qu'"
    becomes: vu
    examples: {je pars vue que rien ne va: je pars vu que rien ne va}
  - name: quand for quant
    pattern: "[quand] =à|au|aux moi|vous|lui|eux|mon|ma|mes|votre|vos"
    becomes: quant
    examples: {quand à moi: quant à moi}
  - name: d'avantage for davantage
    pattern: "!pas|plus|peu|aucun|titre|@noun+!@infinitive+!@participle+!@finite [d' =avantage]"
    becomes: davantage
    examples: {payer d'avantage: payer davantage}
  - name: sensé for censé
    pattern: "[=sensé|=sensée|=sensés|=sencé] @clitic* @infinitive"
    becomes: censé
    examples: {il est sensé venir: il est censé venir}
  - name: hors for or
    pattern: "@edge [=hors] @subject|,"
    becomes: or
    examples: {hors je paie: or je paie}
  - name: face for fasse
    pattern: "je|il|on|elle @ne? @clitic* [=face]"
    becomes: fasse
    examples: {il faut que je face quoi: il faut que je fasse quoi}
  - name: été for a été after ça
    pattern: "ca|cela [=été]"
    becomes: a été
    examples: {ça été long: ça a été long}
  - name: dut for dû
    pattern: "@avoir @aside* [dut|=due|=dus] @infinitive|@clitic"
    becomes: dû
    examples: {j'ai dut payer: j' ai dû payer}
  - name: pus for pu
    pattern: "@avoir @aside* [=pus|=put] @clitic* @infinitive"
    becomes: pu
    examples: {j'ai pas pus venir: j' ai pas pu venir}
  - name: plu for plus before de
    pattern: "!@avoir|@aside|@clitic [=plu] de|d'|rien|aucun|aucune"
    becomes: plus
    examples: {depuis hier plu de réseau: depuis hier plus de réseau}
  - name: ps for pas
    pattern: "@finite+!@noun [=ps] !@edge|@number"
    becomes: pas
    examples: {je peux ps payer: je peux pas payer}
  - name: et for est before t-il
    pattern: "[et|=es] t'|t|-t il|elle|-il|-elle"
    becomes: est
    examples: {et t'il prêt: est -t-il prêt}
  - name: tord for tort
    pattern: "=à|a [tord] @edge|et|par|de|sur"
    becomes: tort
    examples: {débité à tord: débité à tort}
  - name: l'on without its apostrophe
    pattern: "que|si|ou|et|lorsque [=l on]"
    becomes: l'on
    examples: {si l on paie: si l'on paie}
  - name: ras-le-bol
    pattern: "[ral|ra bol]"
    becomes: ras-le-bol
    examples: {ral bol: ras-le-bol}
  - name: si non for sinon
    pattern: "@edge|@opener [si non] @subject"
    becomes: sinon
    examples: {si non je pars: sinon je pars}
  - name: bug as a verb after its subject
    pattern: "@determiner @noun+!@adjective [=bug|beug] pas|plus|encore|toujours|tout|souvent|depuis|comme|sans|beaucoup|trop|quand"
    becomes: bugue
    examples: {ma tablette bug encore: ma tablette bugue encore, un gros bug depuis hier: un gros bug depuis hier}
  - name: conte for compte before an infinitive
    pattern: "je|il|on|elle @ne? [conte] @aside* @clitic* @infinitive"
    becomes: compte
    examples: {je conte partir: je compte partir}
  - name: fonction for fonctionne
    pattern: "@ne|ca [=fonction]"
    becomes: fonctionne
    examples: {ma box ne fonction plus: ma box ne fonctionne plus}
  - name: et for est before a state
    pattern: "@edge|@opener @determiner @noun [et] en|hors|tres|trop|vraiment|toujours|encore|deja !@determiner|@subject|plus|pas|rien|aucun|aucune"
    becomes: est
    examples: {le site et en panne: le site est en panne, un mois et toujours rien: un mois et toujours rien}
  - name: ou et for où est
    pattern: "@edge|sais|savoir|pas|dire [=ou et] @determiner"
    becomes: où est
    examples: {je sais pas ou et mon colis: je sais pas où est mon colis}
  - name: ou for où after a noun of place or time
    pattern: "moment|jour|endroit|cas|heure|la|mesure|pays|d' [=ou] @subject"
    becomes: où
    examples: {le jour ou je pars: le jour où je pars}

  - name: à for a
    pattern: "il|on|y|n'|m'|l'|t' [=à]"
    becomes: a
    examples: {il à payé: il a payé}
  - name: à for a before été
    pattern: "[=à] @aside* ete|eu"
    becomes: a
    examples: {ma carte à été volée: ma carte a été volée}
  - name: a for à after its word
    pattern: "jusqu'|grace|quant|contrairement [=a]"
    becomes: à
    examples: {jusqu'a demain: jusqu' à demain}
  - name: a for à in a phrase
    pattern: "!il|elle|on|y|n'|m'|l'|qui|ca|en [=a] =cause|partir|nouveau|propos|domicile|distance|bientot|demain|quoi|qui|moi|toi|vous|me|m'|se|s'|quel|quelle"
    becomes: à
    examples: {a cause de vous: à cause de vous, j'arrive pas a me connecter: j' arrive pas à me connecter}
  - name: a for à after a verb that takes it
    pattern: "arrive|arrives|arrivons|arrivez|arrivent|parviens|reussi|commence|cherche|tiens|pense|mal @aside* [=a] @infinitive|le|la|les|l'|y|en"
    becomes: à
    examples: {j'arrive pas a payer: j' arrive pas à payer}
  - name: a for à before an infinitive written as a participle
    pattern: "@subject|@ne|@avoir @aside* arrive|arrivent|parviens|reussi @aside* [=a] @participle+!ete"
    becomes: à
    examples: {j'ai pas réussi a payé: j' ai pas réussi à payer}
  - name: a for à after an infinitive
    pattern: "@modal|de|d'|pour @aside* @infinitive|@participle [=a] @determiner|quelqu'un"
    becomes: à
    examples: {je veux parler a un conseiller: je veux parler à un conseiller}
  - name: a for à after a word that takes it
    pattern: "repondu|parle|fin|acces|suite|face|rapport|acceder [=a] mon|ma|mes|votre|vos|ce|cette|un|une|la|l'"
    becomes: à
    examples: {pas répondu a mon mail: pas répondu à mon mail}
  - name: a for à in à tort
    pattern: "@avoir|@etre @participle [=a] tort"
    becomes: à
    examples: {j'ai été prélevé a tort: j' ai été prélevé à tort}
  - name: était for été
    pattern: "@avoir+!=à @aside* [etait|etais]"
    becomes: été
    examples: {ma ligne a était coupée: ma ligne a été coupée}
  - name: fais for fait
    pattern: "@avoir|suis|est @aside* [fais]"
    becomes: fait
    examples: {je me suis fais voler: je me suis fait voler}
  - name: conseillé for conseiller
    pattern: "un|mon|votre|au|aucun|vrai [conseille]"
    becomes: conseiller
    examples: {parler à un conseillé: parler à un conseiller}
  - name: a for à in mise à jour
    pattern: "mise|mises|mis|mettre [=a] jour"
    becomes: à
    examples: {la mise a jour: la mise à jour}
  - name: du for dû
    pattern: "@avoir @aside* [=du] @infinitive+!@noun|me|m'|le|la|les|vous|se|s'|etre"
    becomes: dû
    examples: {j'ai du payer: j' ai dû payer, j'ai du pain: j' ai de le pain}
  - name: du for dû before à
    pattern: "[=du] a|au|aux"
    becomes: dû
    examples: {c'est du à quoi: c' est dû à quoi}
  - name: des for dès
    pattern: "[des] que|qu'|aujourd'hui|demain|maintenant|lors|le|la|l'|ce|lundi|mardi|mercredi|jeudi|vendredi"
    becomes: dès
    examples: {des que possible: dès que possible}
  - name: ou for où
    pattern: "@edge|@opener|savoir|sais|dire [ou] en? est|sont|se|puis !-ce"
    becomes: où
    examples: {ou est mon colis: où est mon colis, ou est-ce un bug: ou est -ce un bug}
  - name: ou for où before est-ce que
    pattern: "@edge|@opener [ou] est -ce|ce que|qu'"
    becomes: où
    examples: {ou est-ce que je paie: où est -ce que je paie}
  - name: sur for sûr
    pattern: "suis|es|etes|bien|pas [=sur] que|qu'|@edge"
    becomes: sûr
    examples: {"bien sur, merci": "bien sûr , merci"}
  - name: la for là
    pattern: "@etre @aside* [=la] @edge+!«+!\"+!(+!-+!...+!…+!,|depuis|pour|je|j'"
    becomes: là
    examples: {"vous etes la ?": "vous êtes là ?"}

  - name: aujourd'hui
    pattern: "[aujourd hui]"
    becomes: aujourd'hui
    examples: {aujourd hui: aujourd'hui}
  - name: quelqu'un
    pattern: "[quelqu|quelque un] !@noun|@adjective"
    becomes: quelqu'un
    examples: {quelqu un: quelqu'un}
  - name: peut-être after a verb or at the start
    pattern: "@edge+!,+!)|@avoir|@etre|@modal|@finite+!@noun+!@adjective|mais|oui|alors|donc [peut etre] !@participle"
    becomes: peut-être
    examples: {je vais peut etre partir: je vais peut-être partir, il peut être là: il peut être là}
  - name: peut-être after an auxiliary
    pattern: "@avoir|@etre [peut etre]"
    becomes: peut-être
    examples: {j'ai peut etre oublié: j' ai peut-être oublié}
  - name: peut-être before a clause
    pattern: "!@ne [peut etre] que|qu'|pas|je|j'|il|on|vous"
    becomes: peut-être
    examples: {bref peut etre que oui: bref peut-être que oui}
  - name: rendez-vous
    pattern: "@determiner|de|en|sur|sans|prendre|pris|avoir|ai|nouveau|autre|prochain|premier|deux [rendez vous|-vous]"
    becomes: rendez-vous
    examples: {un rendez vous: un rendez-vous}
  - name: après-midi
    pattern: "l'|cet|cette|un|une|demain|hier|bon|bonne|lundi|mardi|mercredi|jeudi|vendredi|samedi|dimanche [apres midi]"
    becomes: après-midi
    examples: {cet apres midi: cet après-midi}
  - name: après-demain
    pattern: "[apres demain]"
    becomes: après-demain
    examples: {apres demain: après-demain}
  - name: avant-hier
    pattern: "[avant hier]"
    becomes: avant-hier
    examples: {avant hier: avant-hier}
  - name: week-end
    pattern: "[week end]"
    becomes: week-end
    examples: {ce week end: ce week-end}
  - name: we for week-end
    pattern: "ce|le|bon|du [we]"
    becomes: week-end
    examples: {bon we: bon week-end}
  - name: e-mail
    pattern: "[e mail]"
    becomes: e-mail
    examples: {un e mail: un e-mail}
  - name: là-bas
    pattern: "[la bas]"
    becomes: là-bas
    examples: {la bas: là-bas}
  - name: ci-joint
    pattern: "[ci joint]"
    becomes: ci-joint
    examples: {ci joint: ci-joint}
  - name: a pronoun and même
    pattern: "[moi|toi|soi|eux meme|memes]"
    becomes: <->
    examples: {moi meme: moi-même}
  - name: celui-ci
    pattern: "[celui|celle|ceux|celles ci|=là]"
    becomes: <->
    examples: {celui ci: celui-ci}
  - name: ci after a noun
    pattern: "ce|cet|cette|ces @noun [ci]"
    becomes: -ci
    examples: {ce mois ci: ce mois -ci}
  - name: a t il
    pattern: "@verb_il [t|t'|-t il|elle|on|-il|-elle|-on]"
    becomes: -t->
    examples: {y a t il un souci: y a -t-il un souci, va t'elle arriver: va -t-elle arriver}
  - name: est-ce que
    pattern: "@edge|@wh|@opener|@noun est [ce] que|qu'|qui"
    becomes: -ce
    examples: {est ce que ça marche: est -ce que ça marche, c'est ce que je dis: c' est ce que je dis}
  - name: est-ce
    pattern: "@edge|@wh|@opener est|serait|etait [ce] possible|normal|bien|le|la|un|une|vrai|pas"
    becomes: -ce
    examples: {est ce normal: est -ce normal}

  - name: an inverted vous
    pattern: "!vous|qui|et|ou|@clitic|@ne|@aside @ne? @clitic+!vous* @verb_vous+!veuillez [vous]"
    becomes: -vous
    examples:
      pouvez vous verifier: pouvez -vous vérifier
      pourquoi ne m'avez vous pas appelé: pourquoi ne m' avez -vous pas appelé
      vous pouvez vous connecter: vous pouvez vous connecter
      veuillez vous connecter: veuillez vous connecter
  - name: an inverted tu
    pattern: "@edge|@wh|@opener @ne? @clitic* @verb_tu [tu] !@verb_tu|@ne"
    becomes: -tu
    examples: {peux tu m'aider: peux -tu m' aider}
  - name: an inverted je
    pattern: "@edge|@wh|@opener dois|pourrais|suis|vais|ai|serai|aurai|devrais [je] !@verb_je+!@infinitive+!@participle|@ne"
    becomes: -je
    examples: {que dois je faire: que dois -je faire}
  - name: puis-je
    pattern: "puis [je] @clitic* @infinitive"
    becomes: -je
    examples: {puis je payer: puis -je payer, puis je pars: puis je pars}
  - name: an inverted il
    pattern: "!@subject|@clitic+!y+!s'|@ne est|faut|peut|serait|doit|sont|ont|vont|peuvent|pourrait|etait|faudrait [il|on|ils|elle|elles] !@finite+!@participle+!@adjective|@ne|@avoir|@etre|@clitic|fait|dit|aussi|meme|seule|qui"
    becomes: ->
    examples: {est il possible: est -il possible, ma carte est elle bloquée: ma carte est -elle bloquée, c'est elle: c' est elle}
  - name: moi after an imperative
    pattern: "!@subject|@clitic|@ne|@determiner @imperative+!@noun|dis|dites|faites|donne|laisse|aide|passe|excuse|envoie [moi] !je|j'|aussi"
    becomes: -moi
    examples: {remboursez moi: remboursez -moi, vous parlez moi je paie: vous parlez moi je paie}
  - name: moi after an imperative written as an infinitive
    pattern: "@edge|@opener @infinitive [moi] !meme|aussi"
    becomes: -moi
    examples: {rembourser moi: remboursez -moi}
  - name: nous after an imperative
    pattern: "@edge|@opener @imperative+@verb_vous+!veuillez+!pouvez+!allez+!venez [nous] !@infinitive|@verb_nous"
    becomes: -nous
    examples: {rappelez nous: rappelez -nous}
  - name: le after an imperative
    pattern: "@edge|@opener @imperative+@verb_vous [le|la|les] @edge|moi|svp|vite|maintenant|immediatement"
    becomes: ->
    examples: {annulez la svp: annulez -la svp}
