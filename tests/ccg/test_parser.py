import random

from msgspec.structs import replace
from written_trees import tree

from palabre.ccg.conversion import supertags_of
from palabre.ccg.derivation import leaves
from palabre.ccg.notation import to_auto
from palabre.ccg.parser import parse
from palabre.discourse import Discourse, merge
from palabre.drs.composition import compose
from palabre.drs.logic.scope import free_referents
from palabre.drs.structure import Not, Predicate, all_conditions
from palabre.reader import read_sentence, reading_of
from palabre.tagger.conllu import Row, sentence_of
from palabre.tagger.sentence import Alternatives
from palabre_schemas import Message

TELESCOPE = "il/PRON/2/nsubj voit/V/0/root Léa/PROPN/2/obj avec/ADP/5/case ça/PRON/2/obl:mod"
VOCABULARY = """je/PRON le/PRON se/PRON qui/PRON que/SCONJ si/SCONJ de/ADP sans/ADP et/CCONJ ni/CCONJ ne/ADV pas/ADV
    plus/ADV est/AUX a/AUX -ce/PRON veux/VERB payer/VERB reçu/VERB fait/VERB colis/NOUN Léa/PROPN un/DET chaque/DET
    mon/DET aucun/PRON lent/ADJ deux/NUM demain/ADV merci/INTJ ,/PUNCT ?/PUNCT"""
RELATIONS = """nsubj obj iobj obl:mod nmod det case mark cc conj advmod amod aux:tense cop xcomp ccomp acl:relcl acl
    advcl fixed punct discourse reparandum dislocated orphan parataxis expl:subj appos nsubj:outer csubj"""


def sure(sentence):
    tags = supertags_of(sentence.words)
    return [
        Alternatives({tag: 0.0}, {word.head: 0.0}, {word.relation: 0.0})
        for word, tag in zip(sentence.words, tags, strict=True)
    ]


def heads(derivation):
    return {leaf.head.form: leaf.head.head and leaf.head.head.form for leaf in leaves(derivation.root)}


def test_n_best_ranks_distinct_analyses():
    sentence = tree(TELESCOPE)
    choices = sure(sentence)
    choices[4] = replace(choices[4], heads={1: -0.3, 2: -1.5}, relations={"obl:mod": -0.3, "nmod": -1.5})
    derivations = parse(replace(sentence, alternatives=choices), n_best=2).derivations
    assert [heads(derivation)["ça"] for derivation in derivations] == ["voit", "léa"]
    assert derivations[0].cost < derivations[1].cost


def test_the_search_overrules_a_supertag_that_cannot_parse():
    sentence = tree(TELESCOPE)
    choices = sure(sentence)
    choices[1] = replace(choices[1], supertags={"NP/N": -0.1, r"(S[dcl]\NP)/NP": -0.6})
    (derivation,) = parse(replace(sentence, alternatives=choices)).derivations
    assert str(leaves(derivation.root)[1].category) == r"(S[dcl]\NP)/NP"


def test_the_search_overrules_a_head_that_cannot_parse():
    good = tree("il/PRON/2/nsubj paie/V/0/root la/DET/4/det note/NOUN/2/obj")
    wrong = tree("il/PRON/2/nsubj paie/V/0/root la/DET/2/det note/NOUN/2/obj")
    choices = sure(good)
    choices[2] = replace(choices[2], heads={1: -0.6, 3: -0.8})
    assert heads(parse(replace(wrong, alternatives=choices)).derivations[0])["la"] == "note"


def read(sentence):
    return read_sentence(" ".join(word.token.form for word in sentence.words), sentence)


def symbols(box):
    return {condition.symbol for condition in all_conditions(box) if isinstance(condition, Predicate)}


def test_fragments_keep_a_clause_under_its_negation():
    # No rule coordinates an infinitive with an interjection.
    line = (
        "je/PRON/2/nsubj veux/V/0/root pas/ADV/2/advmod partir/Vinf/2/xcomp et/CCONJ/6/cc zut/INTJ/4/conj "
        "il/PRON/8/nsubj paie/V/2/parataxis"
    )
    reading = read(tree(line))
    (denied,) = [condition.box for condition in reading.meaning.box.conditions if isinstance(condition, Not)]
    assert not reading.full
    assert symbols(denied) == {"vouloir", "partir"}
    assert symbols(reading.meaning.box) == {"vouloir", "partir", "payer"}


def test_any_tree_gives_a_closed_meaning_and_prints():
    vocabulary, relations = VOCABULARY.split(), RELATIONS.split()
    chance = random.Random(7)
    for _ in range(1500):
        size = chance.randint(1, 8)
        order = chance.sample(range(1, size + 1), size)
        parents = {word: chance.choice(order[:place]) if place else 0 for place, word in enumerate(order)}
        rows, text = [], ""
        for word in range(1, size + 1):
            form, upos = chance.choice(vocabulary).split("/")
            features = f"VerbForm={chance.choice(['Fin', 'Inf', 'Part'])}" if upos in ("VERB", "AUX") else None
            span = len(text), len(text) + len(form)
            rows.append(Row(form, None, upos, features, parents[word], chance.choice(relations), *span))
            text += form + " "
        sentence = sentence_of(rows)
        reading = reading_of(text, [sentence])
        resolved = Discourse().resolve(Message(conversation_id="c", text=text), reading)
        assert not free_referents(merge(resolved)), rows
        if reading.sentences[0].full:
            assert to_auto(reading.sentences[0].derivations[0], sentence.words).count("<L ") == size


def test_a_verb_labelled_as_an_auxiliary_keeps_the_meaning_of_its_category():
    sentence = tree("il/PRON/2/nsubj paie/V/0/root et/CCONJ/4/cc fait/V/2/conj ça/PRON/4/obj")
    (derivation,) = parse(sentence).derivations
    leaves(derivation.root)[3].head.relation = "aux"
    meaning, _ = compose("il paie et fait ça", sentence.words, [derivation])
    assert symbols(meaning.box) == {"payer", "faire"}
