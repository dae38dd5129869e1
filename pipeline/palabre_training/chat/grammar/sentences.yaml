# Whole sentences, and the notation of all four files.
# Each rule lists phrases, of which one is drawn. A phrase is a list of items: the one with no `:relation` is the head.
# A phrase with no head lends its items to the phrase that uses it.
#   word, word/UPOS   a word, labelled as the treebanks most often label it
#   lemma@W           an inflected word, by its Lefff tag: W infinitive, K participle, P present, C conditional,
#                     I imperfect, F future, A adjective or determiner, s and p nouns. The tree decides the agreement.
#   $rule, %list@s    another rule; a word from words.yaml, or from the treebanks for the `attested` lists
#   ( ... )           a phrase; name( ... ) passes it through a function of clauses.py
#   item?             present one time in three;  item=person marks a name
sentence:
  - $opening:discourse? $clause $closing:discourse?
  - $opening:discourse? $clause $closing:discourse?
  - $clause
  - $clause
  - $clause
  - $opening:discourse? $question
  - $question
  - $opening:discourse? $request $closing:discourse?
  - $request $closing:discourse?
  - $opening:discourse? $verbless $closing:discourse?
  - $complex
  - $opening:discourse? $complex
  - $formula
  - $rare
  - $rare
  - $opening:discourse? $colloquial
  - $opening:discourse? $misleading
# Words that look like another class, and phrases that seem to belong to the wrong word.
misleading:
  - present( $device:nsubj $noun_like $adjunct? )
  - present( ( $definite:det %product=product ):nsubj $noun_like )
  - present( ça:nsubj $noun_like ) $adjunct?
  - present( $subject_thing:nsubj être@W:cop %degree:advmod? %verb_like@A )
  - "%device %verb_like@A:amod ( et:cc %verb_like@A ):conj?"
  - ( à:case ce:det jour/NOUN ,:punct? ):obl:mod $plain
  - à:mark $avoids %manner:advmod?
  - $customer:nsubj avoir@P ( hâte/NOUN ( de:mark $customer_does ):xcomp ):obj:lvc
  - inverted( vous:nsubj vouloir@W $remedy:obj )
  - inverted( vous:nsubj vouloir@W ( que/SCONJ:mark subjunctive( je:nsubj $agent_does ) ):ccomp )
  - asked( quand/ADV:advmod $comes ( $definite:det %goods@s ):nsubj )
  - voici/VERB ( le@A:det %paper@s ( que/PRON:obj present( $gives ) ( le@A:det %worker@s ):nsubj ):acl:relcl ):obj
  - "%goods@s ( $handled $date:obl:mod ):acl"
  - "%goods@s ( livrer@K %state@A:xcomp ):acl"
noun_like: [chauffer@W, ramer@W, planter@W, couper@W, bloquer@W, charger@W, sonner@W, sauter@W, lâcher@W, siffler@W, casser@W]
avoids: [fuir@W, éviter@W, revoir@W, suivre@W, améliorer@W, oublier@W]
comes: [arriver@P, arriver@F, partir@P, revenir@F]
rare:
  - "%greeting:discourse? $addressee:vocative $clause"
  - "%greeting:discourse $addressee:vocative ,:punct? $request"
  - "@Nom/PROPN:vocative $clause"
  - $clause $hashtag:discourse $hashtag:discourse?
  - $gapping
  - $shared_object
  - $shared_object
  - $dislocation
  - $dislocation
  - $cleft
  - $conjunction:cc $clause
hashtag: ["#honte/X", "#sav/X", "#arnaque/X", "#fail/X", "#merci/X", "#retard/X", "#jamaisplus/X", "#help/X"]
opening: ["%greeting", "%greeting ,:punct", "%greeting", "%reaction", "%reaction ,:punct?", "%reaction %reaction:discourse",
  "$acknowledgement ,:punct?", $please]
acknowledgement:
  - d':case accord/NOUN
  - pas:advmod de/DET:det souci/NOUN
  - pas:advmod de/DET:det problème/NOUN
  - très:advmod bien/ADV
  - merci/INTJ beaucoup:advmod?
  - désolé/ADJ
  - parfait/ADJ
closing: [$please, $please, ",:punct $please", merci/INTJ, ",:punct? merci/INTJ", "merci/INTJ ( d':case avance/NOUN ):nmod",
  ",:punct? $farewell", ",:punct? $farewell"]
farewell:
  - bonne/ADJ:amod journée/NOUN
  - bonne/ADJ:amod soirée/NOUN
  - cordialement/ADV
  - merci/INTJ beaucoup:advmod
  - à:case le:det revoir/NOUN
please:
  - svp/INTJ
  - svp/INTJ
  - stp/INTJ
  - s'/SCONJ:mark il:expl:subj vous:iobj plaît/VERB
  - s'/SCONJ:mark il:expl:subj vous:iobj plaît/VERB
  - s'/SCONJ:mark il:expl:subj te:iobj plaît/VERB
addressee: [madame/NOUN, monsieur/NOUN, $person_name, "%first_name=person", "@Nom/PROPN"]
conjunction: [et, et, et, mais, mais, ou/CCONJ, car/CCONJ]
formula:
  - "%greeting $addressee:vocative?"
  - "%reaction"
  - "%reaction:discourse? merci/INTJ beaucoup:advmod? $addressee:vocative?"
  - "%reaction:discourse? merci/INTJ beaucoup:advmod? ( pour/ADP:case votre:det %remedy@s ):nmod"
  - merci/INTJ ( de:case votre:det %remedy@s ):nmod
  - merci/INTJ:discourse? bonne/ADJ:amod journée/NOUN ( à:case vous ):nmod?
  - merci/INTJ:discourse? à:case le:det revoir/NOUN
  - "%reaction:discourse? $acknowledgement"
  - d':case accord/NOUN merci/INTJ:discourse
  - "%reaction:discourse? toujours:advmod pas"
  - "%reaction:discourse? %degree:advmod? %verdict merci/INTJ:discourse?"
  - non/INTJ merci/INTJ:discourse
  - désolé/ADJ ( pour/ADP:case le@A:det %trouble@s ):obl:mod
