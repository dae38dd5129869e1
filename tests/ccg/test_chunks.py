import random

import penman
import pytest
from msgspec.structs import replace

from palabre import Context, Message, read
from palabre.ccg.chunks import linked_chunks
from palabre.ccg.chunks.trees import to_chunks
from palabre.ccg.fragments import read_by_chunks
from palabre.drs.composition import compose
from palabre.drs.scope import readings, to_holes
from palabre.graphs import graph_of, to_penman
from palabre.reader import reading_of
from palabre.tagger.conllu import Row, sentence_of
from palabre.tagger.sentence import ROOT

FACTS = {
    "Le colis que j'attends depuis lundi est perdu.": ["attendre subject=lea object=colis", "perdre object=colis"],
    "Je ne veux pas résilier ni payer.": ["not vouloir", "not résilier desired", "not payer desired"],
    "Je n'ai reçu ni la facture ni le contrat.": ["not recevoir object=facture object=contrat"],
    "J'ai payé, mais si ça ne marche pas, je résilie.": ["payer", "not marcher conditional", "résilier conditional"],
    "Je pars si vous ne payez pas.": ["partir conditional", "not payer conditional"],
    "Je ne paie pas parce que le colis est cassé.": ["not payer", "casser"],
    "Je veux un remboursement, pas un échange.": ["vouloir object=remboursement", "not échange"],
    "Il a perdu deux ou trois colis.": ["perdre object=colis"],
    "Ce forfait est plus cher.": ["cher subject=forfait"],
    "Vous avez signé et payé.": ["signer subject=vous", "payer subject=vous"],
    "Henri va au parc et sa mère à la piscine.": ["aller subject=Henri à=parc", "aller subject=mère à=piscine"],
    "J'ai payé, vous avez reçu le chèque ?": ["payer", "recevoir questioned"],
}
VOCABULARY = """je/PRON le/PRON vous/PRON qui/PRON que/SCONJ si/SCONJ de/ADP à/ADP et/CCONJ ni/CCONJ ne/ADV pas/ADV
    plus/ADV est/AUX a/AUX -ce/PRON veux/VERB payer/VERB reçu/VERB colis/NOUN Léa/PROPN un/DET chaque/DET lent/ADJ
    deux/NUM demain/ADV merci/INTJ ,/PUNCT ?/PUNCT (/PUNCT )/PUNCT"""


def facts_of(text, reading):
    return Context().update(Message(conversation_id="c", author="lea", text=text), reading).facts


def by_chunks(text, sentence):
    """The sentence as the chunk reader reads it, with the model's heads and relations wiped out."""
    derivations = read_by_chunks([replace(word, head=ROOT, relation="dep") for word in sentence.tagged.words])
    return replace(sentence, derivations=derivations, meaning=compose(text, sentence.tagged.words, derivations)[0])


@pytest.mark.parametrize("text", FACTS)
def test_facts_keep_their_arguments_negation_and_condition(text):
    (reading,) = read([text])
    facts = facts_of(text, replace(reading, sentences=[by_chunks(text, one) for one in reading.sentences]))
    for fact, expected in zip(facts, FACTS[text], strict=True):
        arguments = {f"{argument.function}={argument.head}" for argument in fact.arguments}
        said = [word for word in expected.split() if word not in arguments]
        assert said == [*["not"] * fact.negated, fact.predicate, *fact.modality]


def test_the_notation():
    (reading,) = read(["Henri mange une pomme et sa mère une poire."])
    assert [" ".join(line.split()) for line in to_chunks(reading.sentences[0].tagged.words).splitlines()] == [
        "1 noun [Henri] subject → 2",
        "2 verb [mange]",
        "3 noun [une pomme] object → 2",
        "4 coordinator [et] coordination → 5",
        "5 noun [sa mère] coordination → 2",
        "6 noun [une poire] ellipsis → 5",
    ]


def flat(pairs):
    rows, text = [], ""
    for form, upos, verb_form in pairs:
        features = f"VerbForm={verb_form}" if upos in ("VERB", "AUX") else None
        rows.append(Row(form, None, upos, features, int(bool(rows)), "dep", len(text), len(text) + len(form)))
        text += form + " "
    return text, sentence_of(rows)


def test_a_sentence_too_long_for_the_search_gives_its_facts():
    clause = [
        (*word.split("/"), "Fin") for word in ["il/PRON", "ne/ADV", "paie/VERB", "pas/ADV", "Léa/PROPN", ",/PUNCT"]
    ]
    text, sentence = flat(clause * 70)
    reading = reading_of(text, [sentence])
    assert not reading.sentences[0].full
    assert [(fact.predicate, fact.negated) for fact in facts_of(text, reading)] == [("payer", True)] * 70


def test_any_words_are_linked_and_get_a_graph_and_readings():
    chance, vocabulary = random.Random(5), [word.split("/") for word in VOCABULARY.split()]
    for _ in range(250):
        size = chance.randint(1, 14)
        text, sentence = flat((*chance.choice(vocabulary), chance.choice(["Fin", "Inf", "Part"])) for _ in range(size))
        chunks = linked_chunks(sentence.words)
        assert [index for chunk in chunks for lexeme in chunk.lexemes for index in lexeme.words] == list(range(size))
        chunked = by_chunks(text, reading_of(text, [sentence]).sentences[0])
        graph = graph_of(text, chunked)
        assert len(penman.decode(to_penman(graph)).instances()) == len(graph.nodes), text
        assert readings(chunked.meaning)[0] is chunked.meaning.box
        assert to_holes(chunked.meaning).startswith("l0: ")
