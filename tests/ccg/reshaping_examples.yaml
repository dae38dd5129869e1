# For each step of palabre.ccg.reshaping, trees as written_trees.py reads them, often as a model gets them wrong.
# `changes` is all that the step does: a word's new form, lemma, upos, verb_form, head or relation, or that it is `merged`
# into another or `silent`. A tree with no `changes` is a counter-example. `after` names earlier steps that it needs.

merge_values:
  - tree: payez/V/0/root dix/NUM/3/nummod euros/NOUN/1/obj demain/ADV/1/advmod
    changes: {dix: merged, euros: {form: dix euros}, demain: {upos: NOUN, relation: obl}}
  - tree: payez/V/0/root un/DET/3/det café/NOUN/1/obj

merge_listed_expressions:
  - tree: venez/V/0/root à/ADP/3/case nouveau/ADJ/1/obl
    changes: {à: merged, nouveau: {form: à nouveau, lemma: à nouveau, upos: ADV, relation: advmod}}
  - tree: pars/V/0/root à/ADP/3/case cause/NOUN/1/obl de/ADP/5/case Paul/PROPN/3/nmod
    changes:
      à: merged
      de: merged
      cause: {form: à cause de, lemma: à cause de, upos: ADP, head: Paul, relation: case}
      paul: {head: pars, relation: obl}
  - tree: pensez/V/0/root à/ADP/4/case la/DET/4/det cause/NOUN/1/obl

ranges:
  - tree: venez/V/0/root de/ADP/3/case 9h/NOUN/1/obl à/ADP/5/case 11h/NOUN/3/nmod
    after: [merge_values]
    changes: {11h: {head: venez, relation: obl}}
  - tree: venez/V/0/root entre/ADP/3/case 9h/NOUN/1/obl et/CCONJ/5/cc 11h/NOUN/1/conj
    after: [merge_values]
    changes: {11h: {head: 9h}}
  - tree: venez/V/0/root à/ADP/3/case 9h/NOUN/1/obl ou/CCONJ/5/cc 11h/NOUN/3/conj
    after: [merge_values]

stray_hours:
  - tree: venez/V/0/root jeudi/NOUN/1/obl avant/ADP/4/case 11h/NOUN/2/nmod
    after: [merge_values]
    changes: {11h: {head: venez, relation: obl}}
  - tree: venez/V/0/root jeudi/NOUN/1/obl 9h/NOUN/2/nmod ou/CCONJ/6/cc à/ADP/6/case 11h/NOUN/2/conj
    after: [merge_values]
    changes: {à: silent}
  - tree: prenez/V/0/root le/DET/3/det train/NOUN/1/obj de/ADP/5/case 11h/NOUN/3/nmod
    after: [merge_values]

deadlines:
  - tree: payez/V/0/root d'/ADP/3/case ici/ADV/1/advmod jeudi/NOUN/1/obl
    after: [merge_values]
    changes: {d': merged, ici: {form: d'ici, lemma: d'ici, upos: ADP, head: jeudi, relation: case}}
  - tree: partez/V/0/root d'/ADP/3/case ici/ADV/1/advmod vite/ADV/1/advmod

auxiliaries:
  - tree: il/PRON/3/nsubj a/A/3/aux/être bloqué/ADJ/0/root/bloqué
    changes: {a: {lemma: avoir}, bloqué: {lemma: bloquer, upos: VERB}}
  - tree: il/PRON/3/nsubj est/A/3/cop bloqué/ADJ/0/root/bloqué

copular_suis:
  - tree: je/PRON/2/nsubj suis/V/0/root/suivre votre/DET/4/det voisin/NOUN/2/obj
    changes:
      je: {head: voisin}
      suis: {lemma: être, upos: AUX, head: voisin, relation: aux}
      voisin: {head: null, relation: root}
  - tree: je/PRON/2/nsubj suis/V/0/root/suivre votre/DET/4/det conseil/NOUN/2/obj

object_clitics:
  - tree: je/PRON/3/nsubj la/DET/3/obj vois/V/0/root
    changes: {la: {upos: PRON}}
  - tree: je/PRON/2/nsubj vois/V/0/root la/DET/4/det gare/NOUN/2/obj

personal_clitics:
  - tree: il/PRON/3/nsubj me/PRON/4/obj laisse/V/0/root partir/Vinf/3/xcomp
    changes: {me: {head: laisse}}
  - tree: il/PRON/3/nsubj me/PRON/3/expl parle/V/0/root
    changes: {me: {relation: obl}}
  - tree: je/PRON/3/nsubj me/PRON/3/expl trompe/V/0/root

pronoun_cases:
  - tree: il/PRON/3/nsubj me/PRON/3/obj répond/V/0/root
    changes: {me: {relation: obl}}
  - tree: il/PRON/3/nsubj me/PRON/3/iobj aide/V/0/root
    changes: {me: {relation: object}}
  - tree: il/PRON/3/nsubj me/PRON/3/obj regarde/V/0/root

resumed_phrases:
  - tree: elle/PRON/3/nsubj me/PRON/3/iobj fatigue/V/0/root cette/DET/5/det imprimante/NOUN/3/obj
    changes: {me: {relation: object}, imprimante: {relation: dislocated}}
  - tree: je/PRON/3/nsubj lui/PRON/3/iobj écris/V/0/root ,/PUNCT/6/punct à/ADP/6/case Paul/PROPN/3/obl
    changes: {lui: silent}
  - tree: elle/PRON/3/nsubj me/PRON/3/iobj vend/V/0/root cette/DET/5/det imprimante/NOUN/3/obj

subject_ca:
  - tree: ça/DET/2/det/son plante/NOUN/0/root
    changes: {ça: {lemma: ça, upos: PRON, relation: subject}, plante: {lemma: planter, upos: VERB, verb_form: Fin}}
  - tree: sa/DET/2/det plante/NOUN/0/root

subject_vous:
  - tree: vous/PRON/2/obj exagérez/V/0/root
    changes: {vous: {relation: subject}}
  - tree: ne/ADV/3/advmod vous/PRON/3/obj inquiétez/V/0/root pas/ADV/3/advmod

floating_quantifiers:
  - tree: ils/PRON/4/nsubj ont/A/4/aux tous/PRON/4/obj signé/Vpp/0/root
    changes: {tous: {upos: ADV, relation: advmod}}
  - tree: ils/PRON/4/nsubj ont/A/4/aux tout/PRON/4/obj signé/Vpp/0/root

doubled_subjects:
  - tree: Paul/PROPN/4/nsubj et/CCONJ/4/cc Léa/PROPN/4/nsubj partent/V/0/root
    changes: {et: {head: Léa}, léa: {head: Paul, relation: conj}}
  - tree: Paul/PROPN/4/nsubj ,/PUNCT/4/punct il/PRON/4/nsubj part/V/0/root

doubled_objects:
  - tree: je/PRON/3/nsubj la/PRON/3/obj cherche/V/0/root ma/DET/5/det clé/NOUN/3/obj
    changes: {clé: {relation: dislocated}}
  - tree: il/PRON/3/nsubj me/PRON/3/obj rend/V/0/root ma/DET/5/det clé/NOUN/3/obj
    changes: {me: {relation: obl}}
  - tree: je/PRON/2/nsubj cherche/V/0/root ma/DET/4/det clé/NOUN/2/obj

missing_subjects:
  - tree: Paul/PROPN/2/vocative exagère/V/0/root//Person=3
    changes: {paul: {relation: subject}}
  - tree: Paul/PROPN/2/vocative répondez/V/0/root//Person=2

missing_objects:
  - tree: il/PRON/2/nsubj manque/V/0/root trois/NUM/4/nummod boulons/NOUN/2/obl
    changes: {boulons: {relation: object}}
  - tree: il/PRON/2/nsubj sonne/V/0/root trois/NUM/4/nummod fois/NOUN/2/obl

fronted_objects:
  - tree: quel/DET/2/det pull/NOUN/3/obj voulez/V/0/root -vous/PRON/3/nsubj rendre/Vinf/3/xcomp
    changes: {pull: {head: rendre}}
  - tree: quel/DET/2/det client/NOUN/3/obj laissez/V/0/root -vous/PRON/3/nsubj partir/Vinf/3/xcomp

answers:
  - tree: non/ADV/3/advmod je/PRON/3/nsubj reste/V/0/root
    changes: {non: {relation: discourse}}
  - tree: colis/NOUN/0/root non/ADV/3/advmod livré/Vpp/1/acl

negations:
  - tree: je/PRON/3/nsubj ne/ADV/5/advmod veux/V/0/root pas/ADV/5/advmod partir/Vinf/3/xcomp
    changes: {ne: {head: veux}, pas: {head: veux}}
  - tree: il/PRON/2/nsubj roule/V/0/root plus/ADV/4/advmod vite/ADV/2/advmod

silence_punctuation:
  - tree: venez/V/0/root !/PUNCT/1/punct 🙂/SYM/1/discourse
    changes: {"!": silent, 🙂: silent}
  - tree: "?/PUNCT/0/root"

merge_fixed_expressions:
  - tree: Léa/PROPN/3/nsubj Morin/PROPN/1/flat part/V/0/root
    changes: {léa: {form: léa morin, lemma: léa morin}, morin: merged}
  - tree: Léa/PROPN/2/nsubj part/V/0/root Morin/PROPN/1/flat
    changes: {morin: {relation: nmod}}
  - tree: Léa/PROPN/2/nsubj appelle/V/0/root Morin/PROPN/2/obj

silence_disfluencies:
  - tree: euh/INTJ/4/discourse tu/PRON/3/reparandum je/PRON/4/nsubj pars/V/0/root
    changes: {euh: silent, tu: silent}
  - tree: je/PRON/2/nsubj reste/V/4/reparandum il/PRON/4/nsubj part/V/0/root
    changes: {reste: {relation: parataxis}}
  - tree: je/PRON/2/nsubj pars/V/0/root ou/CCONJ/5/cc il/PRON/5/nsubj reste/V/2/conj

counted_en:
  - tree: j'/PRON/3/nsubj en/PRON/3/iobj prends/V/0/root deux/NUM/3/obj
    changes: {en: {relation: object}, deux: {upos: ADV, relation: advmod}}
  - tree: j'/PRON/3/nsubj en/PRON/3/iobj connais/V/0/root le/DET/5/det prix/NOUN/3/obj

false_complements:
  - tree: je/PRON/2/nsubj pars/V/0/root si/SCONJ/5/mark il/PRON/5/nsubj vient/V/2/ccomp
    changes: {vient: {relation: advcl}}
  - tree: j'/PRON/2/nsubj appelle/V/0/root ,/PUNCT/5/punct aucune/DET/5/det tonalité/NOUN/2/obj
    changes: {tonalité: {relation: parataxis}}
  - tree: je/PRON/2/nsubj demande/V/0/root si/SCONJ/5/mark il/PRON/5/nsubj vient/V/2/ccomp

partitive_objects:
  - tree: il/PRON/2/nsubj boit/V/0/root pas/ADV/2/advmod de/ADP/5/case lait/NOUN/2/obl
    changes: {lait: {relation: object}}
  - tree: il/PRON/2/nsubj parle/V/0/root pas/ADV/2/advmod de/ADP/5/case lait/NOUN/2/obl

participles:
  - tree: il/PRON/3/nsubj a/A/3/aux signé/Vpp/0/root et/CCONJ/5/cc payé/V/3/conj
    changes: {payé: {verb_form: Part}}
  - tree: il/PRON/3/nsubj a/A/3/aux signé/Vpp/0/root et/CCONJ/5/cc partira/V/3/conj

noun_conjuncts:
  - tree: prenez/V/0/root un/DET/3/det sac/NOUN/1/obj et/CCONJ/6/cc une/DET/6/det clé/NOUN/1/conj
    changes: {clé: {head: sac}}
  - tree: prenez/V/0/root un/DET/3/det sac/NOUN/1/obj et/CCONJ/6/cc aucune/DET/6/det clé/NOUN/1/conj

question_particles:
  - tree: est/V/0/root -ce/PRON/1/nsubj que/SCONJ/5/mark tu/PRON/5/nsubj viens/V/1/ccomp
    changes:
      est: {form: est-ce que, lemma: est-ce que, upos: ADV, verb_form: null, head: viens, relation: advmod}
      -ce: merged
      que: merged
      viens: {head: null, relation: root}
  - tree: est/A/3/cop -ce/PRON/3/nsubj grave/ADJ/0/root

quantities:
  - tree: vends/V/0/root beaucoup/ADV/1/obj de/ADP/4/case livres/NOUN/2/obl
    changes:
      beaucoup: {form: beaucoup de, lemma: beaucoup de, upos: DET, head: livres, relation: det}
      de: merged
      livres: {head: vends, relation: object}
  - tree: parle/V/0/root beaucoup/ADV/1/advmod de/ADP/4/case livres/NOUN/1/obl

prepositional_clefts:
  - tree: c'/PRON/4/nsubj est/A/4/cop à/ADP/4/case Léa/PROPN/0/root que/SCONJ/7/mark je/PRON/7/nsubj parle/V/4/advcl:cleft
    changes: {c': silent, est: silent, que: silent, léa: {head: parle, relation: obl}, parle: {head: null, relation: root}}
  - tree: c'/PRON/3/nsubj est/A/3/cop Léa/PROPN/0/root qui/PRON/5/nsubj parle/V/3/advcl:cleft

outer_copulas:
  - tree: le/DET/2/det hic/NOUN/6/nsubj:outer est/A/6/cop que/SCONJ/6/mark je/PRON/6/nsubj pars/V/0/root
    changes: {hic: {head: est}, est: {upos: VERB, head: null, relation: root}, pars: {head: est, relation: complement}}
  - tree: le/DET/2/det prix/NOUN/4/nsubj est/A/4/cop bas/ADJ/0/root

fronted_predicates:
  - tree: quel/ADJ/0/root est/A/1/cop le/DET/4/det prix/NOUN/1/nsubj
    changes: {quel: {head: est, relation: object}, est: {upos: VERB, head: null, relation: root}, prix: {head: est}}
  - tree: le/DET/2/det prix/NOUN/4/nsubj est/A/4/cop bas/ADJ/0/root

causatives:
  - tree: il/PRON/2/nsubj fait/V/0/root réparer/Vinf/2/xcomp
    changes: {il: {head: réparer}, fait: {head: réparer, relation: aux}, réparer: {head: null, relation: root}}
  - tree: il/PRON/2/nsubj veut/V/0/root réparer/Vinf/2/xcomp

light_verbs:
  - tree: j'/PRON/2/nsubj ai/V/0/root envie/NOUN/2/obj de/ADP/5/mark dormir/Vinf/3/acl
    changes: {dormir: {head: ai, relation: complement}}
  - tree: merci/NOUN/0/root de/ADP/3/mark signer/Vinf/1/acl
    changes: {merci: {upos: VERB, verb_form: Fin}, signer: {relation: complement}}
  - tree: j'/PRON/2/nsubj ai/V/0/root un/DET/4/det pull/NOUN/2/obj à/ADP/6/mark rendre/Vinf/4/acl

shared_objects:
  - tree: il/PRON/2/nsubj imprime/V/0/root et/CCONJ/4/cc signe/V/2/conj le/DET/6/det bail/NOUN/4/obj
    changes: {bail: {head: imprime}}
  - tree: il/PRON/2/nsubj entre/V/0/root et/CCONJ/4/cc signe/V/2/conj le/DET/6/det bail/NOUN/4/obj

gapping:
  - tree: >-
      Luc/PROPN/2/nsubj va/V/0/root à/ADP/4/case Lyon/PROPN/2/obl et/CCONJ/6/cc Léa/PROPN/4/conj à/ADP/8/case
      Nice/PROPN/6/nmod
    changes: {léa: {head: va}, nice: {relation: orphan}}
  - tree: Luc/PROPN/2/nsubj va/V/0/root à/ADP/4/case Lyon/PROPN/2/obl et/CCONJ/7/cc à/ADP/7/case Nice/PROPN/4/conj

main_clause_que:
  - tree: que/SCONJ/3/mark je/PRON/3/nsubj patiente/V/0/root
    changes: {que: silent}
  - tree: dites/V/0/root que/SCONJ/4/mark je/PRON/4/nsubj patiente/V/1/ccomp

stray_conjunctions:
  - tree: et/CCONJ/3/cc je/PRON/3/nsubj pars/V/0/root
    changes: {et: silent}
  - tree: ni/CCONJ/2/cc sac/NOUN/0/root
    changes: {ni: {upos: ADV, relation: advmod}}
  - tree: signez/V/0/root et/CCONJ/3/cc partez/V/1/conj

lift_crossing_arcs:
  - tree: un/DET/2/det avis/NOUN/3/nsubj arrive/V/0/root de/ADP/5/case Lyon/PROPN/2/nmod
    changes: {lyon: {head: arrive, relation: obl}}
  - tree: un/DET/2/det avis/NOUN/5/nsubj de/ADP/4/case Lyon/PROPN/2/nmod arrive/V/0/root

surplus_arguments:
  - tree: Paul/PROPN/2/nsubj vient/V/0/root -il/PRON/2/nsubj
    changes: {-il: {relation: expl}}
  - tree: Paul/PROPN/3/nsubj il/PRON/3/nsubj vient/V/0/root
    changes: {paul: {relation: dislocated}}
  - tree: il/PRON/2/nsubj boit/V/0/root pas/ADV/2/advmod de/ADP/5/case lait/NOUN/2/obj
    changes: {de: {relation: det}}
  - tree: Paul/PROPN/2/nsubj boit/V/0/root un/DET/4/det thé/NOUN/2/obj

identifying_frames:
  - tree: il/PRON/3/expl:subj s'/PRON/3/expl:pv agit/V/0/root/agir de/ADP/5/case fraude/NOUN/3/obl:arg
    changes:
      s': silent
      de: silent
      il: {head: fraude}
      agit: {lemma: être, upos: AUX, head: fraude, relation: aux}
      fraude: {head: null, relation: root}
  - tree: il/PRON/2/nsubj agit/V/0/root/agir de/ADP/4/case nuit/NOUN/2/obl

clipped_states:
  - tree: box/NOUN/0/root hs/PROPN/1/appos
    changes: {hs: {upos: ADJ, relation: amod}}
  - tree: victoire/NOUN/0/root par/ADP/3/case ko/NOUN/1/nmod

resulting_states:
  - tree: rendez/V/0/root/rendre la/DET/3/det ligne/NOUN/1/obj stable/ADJ/3/amod
    changes: {stable: {head: rendez, relation: complement}}
  - tree: rendez/V/0/root/rendre la/DET/3/det veste/NOUN/1/obj bleue/ADJ/3/amod

bare_infinitives:
  - tree: laissez/V/0/root/laisser tomber/Vinf/1/obj
    changes: {tomber: {relation: complement}}
  - tree: laissez/V/0/root/laisser le/DET/3/det dîner/NOUN/1/obj

object_predicates:
  - tree: ça/PRON/3/nsubj me/PRON/3/iobj rend/V/0/root/rendre malade/NOUN/3/obj
    changes: {malade: {upos: ADJ, relation: complement}}
  - tree: il/PRON/3/nsubj me/PRON/3/iobj rend/V/0/root/rendre service/NOUN/3/obj

comparisons:
  - tree: >-
      un/DET/2/det pays/NOUN/0/root tel/ADJ/2/amod que/SCONJ/6/mark Malte/PROPN/6/nsubj exporte/V/3/advcl
    after: [merge_listed_expressions]
    changes:
      pays: {head: exporte, relation: subject}
      tel que: {head: Malte}
      malte: {head: pays, relation: nmod}
      exporte: {head: null, relation: root}
  - tree: un/DET/2/det pays/NOUN/0/root tel/ADJ/2/amod que/SCONJ/6/mark je/PRON/6/nsubj rêve/V/3/advcl
    after: [merge_listed_expressions]

time_spans:
  - tree: des/DET/2/det mois/NOUN/0/root de/ADP/4/case silence/NOUN/2/nmod
    changes: {mois: {head: silence, relation: nmod}, de: silent, silence: {head: null, relation: root}}
  - tree: des/DET/2/det mois/NOUN/0/root que/PRON/5/obj je/PRON/5/nsubj paie/V/2/acl:relcl
    changes: {mois: {head: paie, relation: obl}, que: silent, paie: {head: null, relation: root}}
  - tree: le/DET/2/det mois/NOUN/0/root de/ADP/4/case préavis/NOUN/2/nmod

refusals:
  - tree: pas/ADV/2/advmod moyen/NOUN/0/root de/ADP/4/mark payer/Vinf/2/acl
    changes: {pas: merged, moyen: {form: pas moyen, lemma: impossible, upos: ADJ}, payer: {relation: complement}}
  - tree: un/DET/2/det moyen/NOUN/0/root de/ADP/4/mark payer/Vinf/2/acl

missing_things:
  - tree: zéro/NUM/2/nummod excuse/NOUN/0/root
    changes: {zéro: {lemma: aucun, upos: DET, relation: det}}
  - tree: toujours/ADV/3/advmod sans/ADP/3/case chauffage/NOUN/0/root
    changes: {sans: {lemma: aucun, upos: DET, relation: det}}
  - tree: partez/V/0/root sans/ADP/3/case bagage/NOUN/1/obl

listed_statements:
  - tree: aucun/DET/2/det suivi/NOUN/0/root ,/PUNCT/4/punct délai/NOUN/2/appos long/ADJ/4/amod
    changes: {délai: {relation: parataxis}}
  - tree: un/DET/2/det forfait/NOUN/0/root option/NOUN/2/appos incluse/ADJ/3/amod

missing_complements:
  - tree: conseillers/NOUN/0/root incapables/ADJ/1/amod de/ADP/4/mark répondre/Vinf/2/advcl
    changes: {répondre: {relation: complement}}
  - tree: empêchez/V/0/root/empêcher le/DET/3/det client/NOUN/1/obj de/ADP/5/mark partir/Vinf/3/acl
    changes: {partir: {head: empêchez, relation: complement}}
  - tree: veillez/V/0/root/veiller à/ADP/3/case ce/PRON/1/obl que/SCONJ/6/mark je/PRON/6/nsubj signe/V/3/acl
    changes: {à: silent, ce: silent, signe: {head: veillez, relation: complement}}
  - tree: prenez/V/0/root la/DET/3/det peine/NOUN/1/obj de/ADP/5/mark lire/Vinf/3/acl

pseudo_clefts:
  - tree: >-
      ce/PRON/6/dislocated que/PRON/4/obj je/PRON/4/nsubj veux/V/1/acl:relcl/vouloir c'/PRON/6/nsubj/ce
      est/V/0/root/être partir/Vinf/6/xcomp
    changes:
      ce: silent
      que: silent
      veux: {head: null, relation: root}
      c': silent
      est: silent
      partir: {head: veux}
  - tree: >-
      ce/PRON/6/dislocated que/PRON/4/obj je/PRON/4/nsubj fais/V/1/acl:relcl/faire c'/PRON/6/nsubj/ce
      est/V/0/root/être partir/Vinf/6/xcomp
