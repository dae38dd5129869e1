# Word lists to find the boilerplate of a post or a mail. Words are folded: lower case, no accents.

# Signs that only lay the text out.
ornaments: "* = > • · ● ▪ ► → ⇒ | _ ~ #"

# --- Mentions, hashtags and links ---

# These need what follows them, beside prepositions and determiners.
governors: que qu' comme contre entre selon malgre sauf envers apres avant voici versus ni concernant
# What follows these verbs is not their object: `ça rame @Voltix`.
verbs_without_object: >-
  fonctionner marcher ramer buguer beuguer bugger laguer deconner abuser exagerer dormir rigoler plaisanter suffire durer
  aller venir revenir arriver partir tomber rester passer continuer recommencer mentir moquer foutre plaire repondre
  dire faire agir reagir bouger capter planter sauter pouvoir falloir
# These open a clause whose verb has no subject before it.
subjectless_verbs: faut faudrait faudra fallait suffit parait
# Before a mention, these say where a post comes from or who else should see it.
relays: rt via cc coucou

# --- Labels ---

# Before a colon, these name the kind of text that follows, with any modifiers: `petite précision :`.
labels: >-
  objet sujet titre re tr fw fwd ps p.s. pps nb n.b. pi edit reedit update maj mise ajout note remarque precision question
  info information rappel resultat conclusion bilan moralite resume synthese exemple ex motif raison contexte objectif
  situation message commentaire avis reponse suggestion proposition conseil bemol point constat consequence explication
  detail description verdict important attention avantage inconvenient reference ref solution experience etape cas
# Any other lone noun is a label before a clause, except those that say what has happened: `panne : plus rien ne marche`.
happenings: >-
  panne bug beug coupure erreur arnaque escroquerie fraude vol perte piratage retard refus echec blocage fuite honte
  scandale catastrophe deception urgence
# A line that opens with one of these and a colon is a mail's header, unless it holds a clause.
headers: de a cc cci envoye expediteur destinataire from to sent

# --- Signatures ---

# A line that holds one of these is no name, title or address.
in_no_signature: ps p.s. nb aucun aucune merci svp urgent ?
# A name on the line after this one opens a signature too.
farewell: (merci|bonne (journee|soiree|reception|continuation)|a bientot|bises|bisous)( \S+){0,4}
# Regular expressions over words with a space between them. Each must end its sentence, or come before a name.
closings:
  - ((tres|bien) )*(cordialement|cdlt|cdt|respectueusement|amicalement)( votre| a (vous|tous))?
  - bien (a (vous|toi)|sincerement)
  - ((avec|recevez) )?(mes |nos )?((sinceres|meilleures|cordiales|respectueuses) )?salutations( distinguees| cordiales)?
  - >-
    (dans (l'|cette) attente( \S+){0,12}? )?((je|nous) vous (prie|prions) (d'|de)|veuillez) (\S+ ){0,2}?(agreer|recevoir|croire|accepter)
    (\S+ ){0,14}?(salutations?|sentiments|consideration)( (les|plus|mes|distinguee?s?|meilleure?s|sinceres|respectueu\w+|cordiales))*
  - dans l' attente (de (votre|vos) (reponse|retour|nouvelles)|de vous lire|d' une? (reponse|retour))( rapide| favorable)?( de votre part)?
  - dans cette attente
  - envoye (de|depuis|a partir de) (mon|l' application) (\S+ )?(iphone|ipad|smartphone|mobile|android|galaxy|samsung|mail)( \S+){0,3}
  - (telecharger|obtenir|telechargez|obtenez) outlook pour (ios|android)
