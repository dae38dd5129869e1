"""The verifier's labelled text."""

import pytest

from palabre.intents import load_rules
from palabre_training.errors import TrainingError
from palabre_training.verifier.corpus import Mark, parse_line, public_messages, written_messages

INTENTS = list(load_rules().by_name)


def test_marks_point_into_the_text_without_them():
    message = parse_line("Bon, {cancel,?refund|j'arrête tout} car {outage|rien ne marche}", INTENTS)
    assert message.text == "Bon, j'arrête tout car rien ne marche"
    assert message.marks == (Mark("cancel", 5, 18), Mark("refund", 5, 18, doubtful=True), Mark("outage", 23, 37))


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"ok\n{cancel|je pars", "line 2: a brace is not part of a mark"),
        (b"{cancell|je pars}", "line 1: there is no intent 'cancell'"),
        ("résilié".encode("latin-1"), "is not UTF-8, at byte 1"),
    ],
)
def test_a_wrong_line_is_named(tmp_path, content, cause):
    (tmp_path / "a.txt").write_bytes(content)
    with pytest.raises(TrainingError, match=cause):
        list(written_messages(INTENTS, tmp_path))


def test_the_written_messages_are_well_marked_and_cover_every_intent():
    marks = [mark.intent for message in written_messages(INTENTS) for mark in message.marks if not mark.doubtful]
    assert min(map(marks.count, INTENTS)) > 150


def test_labels_find_their_rows_in_the_public_sets(data):
    labelled = {message.text: [mark.intent for mark in message.marks] for message in public_messages(data)}
    assert labelled == {"Le guichet était ouvert.": [], "Elle se ferme toute seule.": ["outage"]}


def test_a_missing_set_is_named(tmp_path):
    with pytest.raises(TrainingError, match=r"messages\.tsv is missing"):
        list(public_messages(tmp_path))
