"""Sentences that nest as deeply as their length allows, under Python's own recursion limit."""

import inspect
import subprocess
import sys

import pytest
from written_trees import tree

from palabre import Context, Message, read
from palabre.graphs.building import graph_of
from palabre.reader import reading_of


def chain(length):
    """`je veux vouloir vouloir …`, each verb under the one before."""
    verbs = (f"vouloir/Vinf/{index + 2}/xcomp" for index in range(length))
    sentence = tree(" ".join(["je/PRON/2/nsubj veux/V/0/root", *verbs]))
    return " ".join(word.token.form for word in sentence.words), sentence


def with_frames_left(frames, function):
    def descend(depth):
        return descend(depth - 1) if depth > 0 else function()

    return descend(sys.getrecursionlimit() - len(inspect.stack(0)) - frames)


def test_reading_leaves_the_limit_alone():
    script = """
import sys
from palabre import read
from palabre.graphs.building import graph_of
before = sys.getrecursionlimit()
graph_of("Je paie.", read(["Je paie."])[0].sentences[0])
assert sys.getrecursionlimit() == before
"""
    subprocess.run([sys.executable, "-c", script], check=True)


def test_a_meaning_does_not_depend_on_the_callers_depth():
    text, sentence = chain(60)
    (shallow,) = reading_of(text, [sentence]).sentences
    (deep,) = with_frames_left(100, lambda: reading_of(text, [sentence])).sentences
    assert deep.full
    assert deep.meaning.box == shallow.meaning.box


@pytest.mark.parametrize("length", [60, 90, 120, 200, 300, 390])
def test_no_depth_stops_a_message(length):
    text, sentence = chain(length)
    reading = reading_of(text, [sentence])
    assert Context().update(Message(conversation_id="c", text=text), reading).status == "ok"
    assert graph_of(text, reading.sentences[0])


def test_the_longest_sentence_that_the_tagger_gives_has_its_facts():
    text = "Je dois " + "pouvoir vouloir " * 48 + "partir."
    facts = Context().update(Message(conversation_id="c", text=text), read([text])[0]).facts
    assert "partir" in [fact.predicate for fact in facts]
