# Verb frames, and the ways to realise their arguments. constructions.py crosses them. Model-written.
#
# A frame gives its verb's infinitive, present and participle, and its arguments by deep function.
# The verbs alternate between the two halves of the suite.
frames:
  intransitive:
    - {verb: [travailler, travaille, travaillé], subject: le technicien}
    - {verb: [protester, proteste, protesté], subject: la cliente}
    - {verb: [dormir, dort, dormi], subject: le gardien}
    - {verb: [mentir, ment, menti], subject: le vendeur}
    - {verb: [sourire, sourit, souri], subject: la caissière}
    - {verb: [démissionner, démissionne, démissionné], subject: le directeur}
  transitive:
    - {verb: [signer, signe, signé], subject: le client, object: le contrat}
    - {verb: [vérifier, vérifie, vérifié], subject: la conseillère, object: le dossier}
    - {verb: [réparer, répare, réparé], subject: le plombier, object: la chaudière}
    - {verb: [perdre, perd, perdu], subject: le livreur, object: la clé}
    - {verb: [choisir, choisit, choisi], subject: la locataire, object: le forfait}
    - {verb: [contester, conteste, contesté], subject: le voisin, object: la facture}
  dative:
    - {verb: [parler, parle, parlé], subject: le client, à: la conseillère}
    - {verb: [répondre, répond, répondu], subject: le vendeur, à: la cliente}
    - {verb: [téléphoner, téléphone, téléphoné], subject: la gérante, à: le fournisseur}
    - {verb: [obéir, obéit, obéi], subject: le stagiaire, à: le patron}
    - {verb: [écrire, écrit, écrit], subject: le locataire, à: le médiateur}
    - {verb: [plaire, plaît, plu], subject: le candidat, à: la directrice}
  genitive:
    - {verb: [profiter, profite, profité], subject: le client, de: la promotion}
    - {verb: [douter, doute, douté], subject: le banquier, de: la signature}
    - {verb: [rêver, rêve, rêvé], subject: la voisine, de: le voyage}
    - {verb: [bénéficier, bénéficie, bénéficié], subject: le retraité, de: la remise}
    - {verb: [discuter, discute, discuté], subject: le notaire, de: le projet}
    - {verb: [hériter, hérite, hérité], subject: la cousine, de: la maison}
  ditransitive:
    - {verb: [donner, donne, donné], subject: le vendeur, object: le ticket, à: la cliente}
    - {verb: [transmettre, transmet, transmis], subject: la banque, object: le dossier, à: le notaire}
    - {verb: [prêter, prête, prêté], subject: le garagiste, object: la voiture, à: le client}
    - {verb: [vendre, vend, vendu], subject: le voisin, object: le vélo, à: la pharmacienne}
    - {verb: [montrer, montre, montré], subject: la passagère, object: le billet, à: le contrôleur}
    - {verb: [rendre, rend, rendu], subject: le gardien, object: la valise, à: la touriste}

# A pattern needs the arguments that it names. {rest} is the others, in their canonical places after the verb.
# {s}, {o}, {a} and {d} are the subject, the object, and the phrases after à and de, each without its preposition.
# A pronoun's argument is set up by `before`, a sentence of its own. `heads` overrides what an argument should be.
realisations:
  canonical:
    - "{s} {finite} {rest}."
    - "{s} a {participle} {rest}."
    - {text: "{s} ne {finite} pas {rest}.", negated: true}
    - "chaque {s_noun} {finite} {o_one} {o_noun} {rest}."
  passive:
    - "{o} est {o_participle} {rest} par {s}."
    - "{o} a été {o_participle} par {s} {rest}."
    - {text: "{o} ne sera pas {o_participle} par {s} {rest}.", negated: true}
    - "{o} doit être {o_participle} {rest} par {s}."
    - "{o_one} {o_noun} est {o_participle} {rest} par chaque {s_noun}."
  relative:
    - "{s} qui {finite} {rest} est là."
    - "je connais {s} qui a {participle} {rest}."
    - "{o} que {s} {finite} {rest} est là."
    - "je cherche {o} que {s} a {o_participle} {rest}."
    - "voici {o} que {finite} {s} {rest}."
    - "{o} que {s} veut {infinitive} {rest} est là."
    - "{o} que je crois que {s} {finite} {rest} est là."
    - "{o} qui est {o_participle} {rest} par {s} est là."
    - "{a} à qui {s} {finite} {rest} est là."
    - "je connais {a} à {a_which} {s} a {participle} {rest}."
    - "{d} dont {s} {finite} est là."
    - "je connais {d} dont {s} veut {infinitive}."
  question:
    - {text: "{s} {finite}-t-{s_pronoun} {rest} ?", asks: true}
    - {text: "est-ce que {s} {finite} {rest} ?", asks: true}
    - {text: "qui {finite} {rest} ?", asks: true, heads: {subject: qui}}
    - {text: "{s_what} {s_noun} a {participle} {rest} ?", asks: true}
    - {text: "{o_what} {o_noun} {s} {finite}-t-{s_pronoun} {rest} ?", asks: true}
    - {text: "que {finite} {s} {rest} ?", asks: true, heads: {object: que}}
    - {text: "qu'est-ce que {s} {finite} {rest} ?", asks: true, heads: {object: que}}
    - {text: "à qui {s} {finite}-t-{s_pronoun} {rest} ?", asks: true, heads: {à: qui}}
    - {text: "à {a_what} {a_noun} est-ce que {s} a {participle} {rest} ?", asks: true}
    - {text: "de quoi {s} {finite}-t-{s_pronoun} ?", asks: true, heads: {de: quoi}}
    - {text: "par qui {o} est-{o_pronoun} {o_participle} {rest} ?", asks: true, heads: {subject: qui}}
  clitic:
    - {before: "{s}", text: "{s_pronoun} {finite} {rest}."}
    - {before: "{o}", text: "{s} {o_clitic} {finite} {rest}."}
    - {before: "{o}", text: "{s} ne {o_clitic} a pas {o_participle} {rest}.", negated: true}
    - {before: "{o}", text: "{s} veut {o_clitic} {infinitive} {rest}."}
    - {before: "{a}", text: "{s} lui {finite} {rest}."}
    - {before: "{a}", text: "{s} lui a {participle} {rest}."}
    - {before: "{d}", text: "{s} en {finite}."}
  cleft:
    - "c'est {s} qui {finite} {rest}."
    - {text: "ce n'est pas {s} qui a {participle} {rest}.", negated: true}
    - "c'est {o} que {s} {finite} {rest}."
    - "c'est à {a} que {s} {finite} {rest}."
    - "c'est de {d} que {s} {finite}."
    - "c'est par {s} que {o} est {o_participle} {rest}."
  control:
    - "{s} veut {infinitive} {rest}."
    - "{s} essaie de {infinitive} {rest}."
    - "{s} promet à Paul de {infinitive} {rest}."
    - "Paul demande à {s} de {infinitive} {rest}."
    - "Paul oblige {s} à {infinitive} {rest}."
    - "Paul persuade {s} de {infinitive} {rest}."
    - "{s} est {s_invited} à {infinitive} {rest}."
    - {text: "{s} part sans {infinitive} {rest}.", negated: true}
  raising:
    - "{s} semble {infinitive} {rest}."
    - "{s} paraît avoir {participle} {rest}."
    - "{s} commence à {infinitive} {rest}."
    - "{s} risque de {infinitive} {rest}."
    - "{o} semble être {o_participle} {rest} par {s}."
    - "il semble que {s} a {participle} {rest}."
    - "Paul voit {s} {infinitive} {rest}."
