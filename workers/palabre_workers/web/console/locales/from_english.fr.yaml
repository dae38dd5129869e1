# What the rules say in English, and its French. Each {} stands for any text, which is carried over in order.
"{} in {} messages within {}": "{} dans {} messages en {}"
"{} in {} conversations within {}": "{} dans {} conversations en {}"
"no answer from {} within {}": "aucune réponse ({}) en {}"
"yes after {}": "oui, après {}"
"no after {}": "non, après {}"
"{} after {}": "{}, après {}"
"A rule cannot ask for intent:{}": "Une règle ne peut pas utiliser intent:, car les intentions ne sont pas encore connues."
# The grammar's rules that change a phrase's category.
adverbial noun phrase: GN adverbial
asyndeton: asyndète
bare noun: nom nu
clause as noun phrase: proposition nominalisée
dropped subject: sujet omis
fronting: antéposition
infinitive as noun phrase: infinitif nominalisé
loose noun phrase: GN détaché
nominal predicate: attribut nominal
noun adjunct: nom épithète
open relative clause: relative sans lacune
parataxis: parataxe
participial clause: participiale
prepositional phrase: groupe prépositionnel
prepositional predicate: attribut prépositionnel
reduced relative: relative réduite
relative clause: relative
remnant: ellipse
shared preposition: préposition partagée
subjectless predicate: prédicat sans sujet
type-raising: montée de type
verbless noun phrase: GN sans verbe
verbless prepositional phrase: GP sans verbe
