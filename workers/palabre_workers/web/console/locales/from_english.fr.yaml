# What the rules say in English, and its French. Each {} stands for any text, which is carried over in order.
"{} in {} messages within {}": "{} dans {} messages en {}"
"{} in {} conversations within {}": "{} dans {} conversations en {}"
"no answer from {} within {}": "aucune réponse ({}) en {}"
"yes after {}": "oui, après {}"
"no after {}": "non, après {}"
"{} after {}": "{}, après {}"
"A rule cannot ask for intent:{}": "Une règle ne peut pas utiliser intent:, car les intentions ne sont pas encore connues."
