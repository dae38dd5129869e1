import random
from itertools import combinations

from palabre.ccg.derivation import nodes
from palabre.drs.notation.linear import parse_linear
from palabre.graphs import Edge, Graph, Node
from palabre_schemas import Message
from palabre_workers.web.console.drawings.boxes import draw_box
from palabre_workers.web.console.drawings.derivation import draw_derivation
from palabre_workers.web.console.drawings.graph import draw_graph
from palabre_workers.web.console.marks import Mark, runs_of
from palabre_workers.web.console.pronouns import pronoun_marks, speaker_name
from palabre_workers.web.console.replay import MOST_EARLIER_MESSAGES, replay
from palabre_workers.web.language import language


def analysed(analyser, *lines):
    context = analyser.open_context(None)
    messages = [
        Message(conversation_id="c", message_id=str(number), author=author, text=text)
        for number, (author, text) in enumerate(line.split(": ", 1) for line in lines)
    ]
    return list(map(context.update, messages, analyser.read([message.text for message in messages])))


def test_a_box_tells_referents_from_words_that_look_like_them():
    box = draw_box(parse_linear('[x1 | named(x1, "x1 e2", person), not [e2 | payer(e2)]]'))
    [named], [operator, inner] = box.conditions
    assert [symbol.text for symbol in named if symbol.is_referent] == ["x1"]
    assert "".join(symbol.text for symbol in named) == 'named(x1, "x1 e2", person)'
    assert (operator[0].text, inner.referents) == ("¬", ("e2",))


def test_a_derivation_has_every_word_and_a_line_for_every_node(analyser):
    texts = ["Si je ne le reçois pas demain, je veux être remboursé.", "Léa et Paul ont payé", "merci"]
    for [sentence] in (reading.sentences for reading in analyser.read(texts)):
        [derivation] = sentence.derivations
        drawn = draw_derivation(derivation, sentence.tagged.words, whole=True)
        forms = [word.token.form for word in sentence.tagged.words]
        assert [word for column in drawn.columns for word, _ in column] == forms
        assert {sum(step.width for step in row) for row in drawn.rows} == {len(drawn.columns)}
        assert sum(bool(step.category) for row in drawn.rows for step in row) == len(list(nodes(derivation.root)))
        assert len(drawn.rows[-1]) == 1


def test_no_two_shapes_of_a_graph_overlap_even_with_cycles():
    generator = random.Random(1)
    for size in [1, *(generator.randint(2, 14) for _ in range(150))]:
        concepts = [Node(f"v{n}", "m" * generator.randint(1, 40), (("polarity", "-"),) * (n % 3)) for n in range(size)]
        pairs = [(n, generator.randrange(n)) for n in range(1, size)]
        pairs += [(generator.randrange(size), generator.randrange(size)) for _ in range(size // 2)]
        edges = [Edge(f"v{a}", "ARG1", f"v{b}") for a, b in (generator.sample(pair, 2) for pair in pairs)]
        drawn = draw_graph(Graph("v0", tuple(concepts), tuple(edges)))
        assert len(drawn.arrows) == sum(edge.source != edge.target for edge in edges)
        shapes = drawn.concepts + drawn.roles
        for one, other in combinations(shapes, 2):
            apart = abs(one.x - other.x) >= (one.width + other.width) / 2
            assert apart or abs(one.y - other.y) >= (one.height + other.height) / 2
        assert all(shape.width / 2 <= shape.x <= drawn.width - shape.width / 2 for shape in shapes)


def test_overlapping_marks_keep_the_text_whole_and_a_long_text_is_cut_around_its_match():
    runs = runs_of("😡 ma carte bleue", [Mark(2, 10, "antecedent", "a"), Mark(5, 16), Mark(40, 50)])
    assert [(run.text, run.matched, run.antecedents) for run in runs] == [
        ("😡 ", False, ""), ("ma ", False, "a"), ("carte", True, "a"), (" bleue", True, ""),
    ]  # fmt: skip
    runs = runs_of("a" * 5000 + "colis" + "b" * 5000, [Mark(5000, 5005)])
    assert [run.text for run in runs if run.matched] == ["colis"]
    assert sum(len(run.text) for run in runs) < 1500


def test_pronouns_are_tied_to_their_words_and_to_speakers(analyser):
    messages = analysed(
        analyser, "Léa: J'ai un souci avec ma carte.", "Léa: Je l'ai perdue.", "Léa: ma commande, je l'ai jamais reçue"
    )
    marks = pronoun_marks(messages, language("fr"))
    spans = [
        (mark, message.text[mark.start : mark.end])
        for message, own in zip(messages, marks, strict=True)
        for mark in own
    ]
    antecedents = {mark.name: words for mark, words in spans if mark.kind == "antecedent"}
    found = [(words, antecedents[mark.name].split()[-1]) for mark, words in spans if mark.kind == "pronoun"]
    assert found == [("l'", "carte"), ("l'", "commande")]
    assert {mark.name for mark, _ in spans if mark.kind == "participant"} == {speaker_name("Léa")}


def test_a_replay_agrees_with_what_was_stored_until_its_context_changes(analyser):
    first, second = analysed(analyser, "Léa: J'ai commandé une lampe.", "Léa: Je l'ai cassée.")
    same = replay(analyser, [first], second)
    assert same.agrees and "lampe" in same.sentences[0].referents.values()
    assert not replay(analyser, [], second).agrees


def test_a_replay_gives_the_other_readings_of_scope(analyser):
    [sentence] = replay(analyser, [], *analysed(analyser, "Léa: Chaque client a un conseiller.")).sentences
    assert len({sentence.formula, *sentence.other_formulas}) == 2


def test_a_replay_is_bounded(analyser):
    *earlier, last = analysed(analyser, *["Léa: Je paie."] * (MOST_EARLIER_MESSAGES + 5), "Léa: " + "Je pars. " * 15)
    found = replay(analyser, earlier, last)
    assert (len(found.sentences), found.left_out, found.context_cut, found.agrees) == (12, 3, True, True)
