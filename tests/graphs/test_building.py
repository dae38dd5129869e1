import penman
import pytest

from palabre import read
from palabre.drs.composition.lexicon import sections
from palabre.graphs import building, graph_of, to_penman, words
from palabre.reader import read_sentence
from palabre.tagger import Tagger
from palabre.text import segment

GRAPHS = {
    "Je ne veux pas résilier mon contrat.": """
        (v / vouloir :polarity - :ARG0 (j / je) :ARG1 (r / résilier :ARG0 j :ARG1 (c / contrat :poss j)))""",
    "Je vous demande de payer très vite.": """
        (d / demander :ARG0 (j / je) :ARG1 (p / payer :ARG0 v :mod (v2 / vite :mod (t / très))) :prep-à (v / vous))""",
    "Pouvez-vous vérifier ?": "(p / pouvoir :mode interrogative :ARG0 (v / vous) :ARG1 (v2 / vérifier :ARG0 v))",
    "Le contrat a été signé par Paul.": '(s / signer :ARG0 (p / person :name "Paul") :ARG1 (c / contrat))',
    "Je cherche le colis que vous avez envoyé.": """
        (c / chercher :ARG0 (j / je) :ARG1 (c2 / colis :ARG1-of (e / envoyer :ARG0 (v / vous))))""",
    "Il adore et elle déteste le foot.": """
        (e / et :op1 (a / adorer :ARG0 (i / il) :ARG1 (f / foot)) :op2 (d / détester :ARG0 (i2 / il) :ARG1 f))""",
    "Je n'ai jamais rien reçu.": "(r / recevoir :polarity - :ARG0 (j / je) :ARG1 (r2 / rien))",
    "Je ne vais pas partir.": "(p / partir :polarity - :ARG0 (j / je))",
    "Il part sans payer.": "(p / partir :ARG0 (i / il) :manner (p2 / payer :polarity - :ARG0 i))",
    "Annulez ma commande.": "(a / annuler :mode imperative :ARG0 (v / vous) :ARG1 (c / commande :poss (j / je)))",
    "Il pleut.": "(p / pleuvoir)",
}


def graph(text):
    return graph_of(text, read([text])[0].sentences[0])


@pytest.mark.parametrize("text", GRAPHS)
def test_graph(text):
    assert to_penman(graph(text)).split() == GRAPHS[text].split()


def test_a_node_has_the_span_of_its_word():
    found = graph("Je résilie.")
    assert [(node.variable, node.start, node.end) for node in found.nodes] == [(found.top, 3, 10), ("j", 0, 2)]


def test_what_users_type_stays_inside_its_node():
    for text in ['Il lit (a/b) :ARG0 "x" \\ ~1 #2', "Voir http://x.fr/a?b=(1) of :polarity -", "Il paie \x1b[2J"]:
        found = graph(text)
        written = to_penman(found)
        assert "\x1b" not in written
        assert len(penman.decode(written).instances()) == len(found.nodes)
        assert len(penman.decode(written).edges()) == len(found.edges)


def test_a_sentence_of_emoji_alone_has_a_graph():
    ((sentence,),) = Tagger().tag_groups([segment("😡")])
    assert len(graph_of("😡", read_sentence("😡", sentence)).nodes) == 1


def test_every_entry_that_graphs_name_is_in_the_lexicon():
    tables = (words.DENYING, words.SILENT, words.TRANSPARENT, words.OBJECT_CONTROL, words.REFLEXIVES, words.CLITICS)
    named = set().union(*tables, words.OWNERS, words.CLAUSES, building.UNSPOKEN)
    assert named <= {entry.name for entries in sections().values() for entry in entries}
